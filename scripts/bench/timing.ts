const ROUNDS = 60;
/** Milliseconds; quicker work is repeated until it takes this long. */
const SHORTEST_SAMPLE = 5;

function sample(work: () => unknown): number {
  const start = performance.now();
  let runs = 0;
  do {
    work();
    runs++;
  } while (performance.now() - start < SHORTEST_SAMPLE);
  return (performance.now() - start) / runs;
}

/** The least milliseconds that each of two jobs takes. They take turns, so that a busy machine slows both alike. */
export function bestTimes(first: () => unknown, second: () => unknown): [number, number] {
  let best: [number, number] = [Infinity, Infinity];
  for (let round = 0; round < ROUNDS; round++)
    best = [Math.min(best[0], sample(first)), Math.min(best[1], sample(second))];
  return best;
}
