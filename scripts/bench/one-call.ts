// Runs in a process of its own, so that the peak memory is that of one call.
import { CALLS_AT_LIMIT } from "./at-limit";

const [library = "", name = "", rows] = process.argv.slice(2);

void import(library).then(({ PHAST }) => {
  const call = CALLS_AT_LIMIT[name]?.(PHAST, (cell) => Array.from({ length: Number(rows) }, (_, row) => [cell(row)]));
  const start = performance.now();
  call?.();
  console.log(JSON.stringify([performance.now() - start, process.resourceUsage().maxRSS / 1000]));
});
