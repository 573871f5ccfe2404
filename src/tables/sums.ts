import { rounding } from "./figures";
import type { Figure } from "./types";

interface Sum {
  value: number;
  /** How far rounding may have moved it. */
  slack: number;
  /** How many of its parts are not 0. */
  parts: number;
}

const NOTHING: Sum = { value: 0, slack: 0, parts: 0 };

/** Running sums of a list of areas in every case, so that any run of them adds up at once. */
export class Sums {
  private readonly running: Sum[][] = [[]];

  constructor(areas: readonly (readonly Figure[])[] = []) {
    areas.forEach((figures) => this.add(figures));
  }

  get count(): number {
    return this.running.length - 1;
  }

  add(figures: readonly Figure[]): void {
    const before = this.running[this.count] ?? [];
    this.running.push(
      figures.map((figure, slot) => {
        const { value, slack, parts } = before[slot] ?? NOTHING;
        return {
          value: value + figure.value,
          slack: slack + rounding(figure),
          parts: parts + Number(figure.value !== 0),
        };
      }),
    );
  }

  /** The areas from `start` up to but not including `end`, in one case. */
  of(slot: number, start = 0, end = this.count): Sum {
    const [from, to] = [this.running[start]?.[slot] ?? NOTHING, this.running[end]?.[slot] ?? NOTHING];
    return { value: to.value - from.value, slack: to.slack - from.slack, parts: to.parts - from.parts };
  }

  /** The most areas of a run that are other than 0 in any one case. */
  parts(start: number, end = this.count): number {
    return (this.running[end] ?? []).reduce((most, _, slot) => Math.max(most, this.of(slot, start, end).parts), 0);
  }

  /** Whether figures are a run's sum in every case, within rounding but never by more than the share `mostOff`. */
  match(figures: readonly Figure[], start: number, end: number, mostOff: number): boolean {
    if (start >= end || figures.every(({ value }) => value === 0)) return false;
    return figures.every((figure, slot) => {
      const { value, slack } = this.of(slot, start, end);
      const off = Math.abs(figure.value - value);
      if (figure.blank || off <= 1e-9 * Math.abs(value)) return true;
      return off <= mostOff * Math.abs(value) && off <= slack + rounding(figure);
    });
  }
}
