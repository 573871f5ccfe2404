const ROUNDS = 61;
/** Milliseconds; in a comparison, quicker work is repeated until it takes this long. */
const SHORTEST_SAMPLE = 20;

function sample(work: () => unknown, shortest: number): number {
  const start = performance.now();
  let runs = 0;
  do {
    work();
    runs++;
  } while (performance.now() - start < shortest);
  return (performance.now() - start) / runs;
}

const medianOf = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1] ?? NaN;

/** Milliseconds for one call. */
export interface Timing {
  readonly quickest: number;
  readonly median: number;
}

export function time(work: () => unknown): Timing {
  const times = Array.from({ length: ROUNDS }, () => sample(work, 0));
  return { quickest: Math.min(...times), median: medianOf(times) };
}

export interface Comparison {
  /** Milliseconds. */
  readonly first: number;
  readonly second: number;
  /** The second's time over the first's. */
  readonly ratio: number;
}

/** Medians over rounds in which two jobs take turns, so that a busy machine slows both alike. */
export function compare(first: () => unknown, second: () => unknown): Comparison {
  const round = (): [number, number] => [sample(first, SHORTEST_SAMPLE), sample(second, SHORTEST_SAMPLE)];
  const rounds = Array.from({ length: ROUNDS }, round);
  return {
    first: medianOf(rounds.map(([time]) => time)),
    second: medianOf(rounds.map(([, time]) => time)),
    ratio: medianOf(rounds.map(([a, b]) => b / a)),
  };
}
