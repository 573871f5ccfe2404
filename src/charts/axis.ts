import { formatNumber } from "../units/format";

export interface Axis {
  readonly ticks: readonly { readonly label: string; readonly position: number }[];
  /** From 0 at the low end to 1 at the high end. */
  readonly position: (value: number) => number;
}

/** Round numbers from below the least value to above the greatest, through 0, in about `steps` steps at most. */
export function axisFor(values: readonly number[], steps: number): Axis {
  const least = values.reduce((a, b) => Math.min(a, b), 0);
  const greatest = values.reduce((a, b) => Math.max(a, b), 0);
  const rough = Math.max(1e-300, (greatest - least) / Math.max(1, steps));
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 2.5, 5].find((multiple) => multiple * power >= rough) ?? 10);
  const first = Math.floor(least / step);
  const count = Math.max(1, Math.ceil(greatest / step) - first);
  return {
    ticks: Array.from({ length: count + 1 }, (_, index) => ({
      label: formatNumber((first + index) * step),
      position: index / count,
    })),
    position: (value) => (value / step - first) / count,
  };
}
