const ROUNDS = 61;
/** Milliseconds; quicker work is repeated until it takes this long. */
const SHORTEST_SAMPLE = 20;

function sample(work: () => unknown): number {
  const start = performance.now();
  let runs = 0;
  do {
    work();
    runs++;
  } while (performance.now() - start < SHORTEST_SAMPLE);
  return (performance.now() - start) / runs;
}

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1] ?? NaN;

export interface Comparison {
  /** Milliseconds. */
  readonly first: number;
  readonly second: number;
  /** The second's time over the first's. */
  readonly ratio: number;
}

/** Medians over rounds in which two jobs take turns, so that a busy machine slows both alike. */
export function compare(first: () => unknown, second: () => unknown): Comparison {
  const rounds = Array.from({ length: ROUNDS }, () => [sample(first), sample(second)] as const);
  return {
    first: median(rounds.map(([time]) => time)),
    second: median(rounds.map(([, time]) => time)),
    ratio: median(rounds.map(([a, b]) => b / a)),
  };
}
