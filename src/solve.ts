const MOST_STEPS = 100;
const CLOSE_ENOUGH = 1e-10;

/**
 * Where `gap` crosses zero between two temperatures that bracket it, by the Illinois form of false position.
 * It takes about ten steps where bisection takes fifty, which matters over a year of hourly rows.
 */
export function solveBetween(first: number, second: number, gap: (temp: number) => number): number {
  let [kept, keptGap] = [first, gap(first)];
  let [latest, latestGap] = [second, gap(second)];
  if (keptGap === 0) return kept;
  for (let step = 0; step < MOST_STEPS && latestGap !== 0 && Math.abs(latest - kept) > CLOSE_ENOUGH; step++) {
    const next = latest - (latestGap * (latest - kept)) / (latestGap - keptGap);
    const nextGap = gap(next);
    if (nextGap * latestGap < 0) [kept, keptGap] = [latest, latestGap];
    else keptGap /= 2;
    [latest, latestGap] = [next, nextGap];
  }
  return latest;
}

/** Linear between the listed points, and level beyond them. Points ascend in x. */
export function interpolate(points: readonly (readonly [x: number, y: number])[], x: number): number {
  if (points.length === 1) return points[0]?.[1] ?? NaN;
  let previous: readonly [number, number] | undefined;
  for (const point of points) {
    if (x <= point[0]) {
      return previous
        ? previous[1] + ((point[1] - previous[1]) * (x - previous[0])) / (point[0] - previous[0])
        : point[1];
    }
    previous = point;
  }
  return previous?.[1] ?? NaN;
}
