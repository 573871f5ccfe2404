// Holds the built command to MEASUR's own results: `tsx scripts/check-measur-cases.ts FOLDER`, after `npm run build`.
// The folder holds MEASUR exports, each NAME.json beside a NAME.expected.json.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { bin } from "../package.json";

interface Figures {
  netHeat: number;
  grossInput: number;
}

interface Expected {
  /** `repaired` is there when MEASUR drops or mis-scales an item. */
  scenarios: { measur: Figures; repaired?: Figures }[];
}

interface Printed {
  warnings: string[];
  scenarios: { name: string; netHeat: number | null; grossHeat: number | null }[];
}

const TOLERANCE = 0.001;
const SUFFIX = ".expected.json";
/** An arc furnace with neither electricity nor off-gas entered: MEASUR's gross input means nothing, and ours must warn. */
const WITHOUT_GROSS = "eaf-2018";

function printed(file: string): Printed | undefined {
  const json = execFileSync(process.execPath, [join(__dirname, "..", bin.phast), "balance", file, "--json"]);
  return (JSON.parse(String(json)) as { assessments: Printed[] }).assessments[0];
}

/** The largest deviation in the file; NaN if anything is missing. */
function deviationOf(folder: string, name: string): number {
  const expected = JSON.parse(readFileSync(join(folder, name + SUFFIX), "utf8")) as Expected;
  const ours = printed(join(folder, `${name}.json`));
  if (ours?.scenarios.length !== expected.scenarios.length) return NaN;
  const mayLackGross = name === WITHOUT_GROSS;
  const warns = ours.scenarios[0]?.grossHeat === null && ours.warnings.some((text) => text.includes("no gross input"));
  if (mayLackGross && !warns) return NaN;
  const ratios = expected.scenarios.flatMap(({ measur, repaired = measur }, index) => {
    const { netHeat, grossHeat } = ours.scenarios[index] ?? {};
    const gross = mayLackGross && grossHeat === null ? [] : [(grossHeat ?? NaN) / repaired.grossInput];
    return [(netHeat ?? NaN) / repaired.netHeat, ...gross];
  });
  return Math.max(...ratios.map((ratio) => Math.abs(ratio - 1)));
}

function check(folder: string): boolean {
  const names = readdirSync(folder).flatMap((file) => (file.endsWith(SUFFIX) ? file.slice(0, -SUFFIX.length) : []));
  const passed = names.filter((name) => {
    const deviation = deviationOf(folder, name);
    console.log(`${deviation <= TOLERANCE ? "ok  " : "FAIL"} ${(deviation * 100).toFixed(3)}%  ${name}`);
    return deviation <= TOLERANCE;
  });
  console.log(`${passed.length} of ${names.length} files are within ${TOLERANCE * 100}% in every scenario.`);
  return names.length > 0 && passed.length === names.length;
}

const [folder] = process.argv.slice(2);
if (folder === undefined) console.error("Give the folder of MEASUR cases.");
process.exitCode = folder !== undefined && check(folder) ? 0 : 1;
