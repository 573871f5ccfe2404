import { refuse } from "../errors";
import type { Findings } from "./findings";
import type { Series } from "./repeats";
import type { AreaLine } from "./roles";
import { Sums } from "./sums";
import { AREA } from "./words";

export type AreaSeries = Series<AreaLine>;

export interface Sorted {
  areas: AreaSeries[];
  /** Stated totals that are no sum of a run of areas, to be checked against the whole balance. */
  unmatched: AreaSeries[];
  omitted: { series: AreaSeries; reason: string }[];
  warnings: string[];
  /** A stated total covers all the areas. */
  isConfirmed: boolean;
}

/** How far off a sum may be, at most, for a line that says it is a total, has no label, or has some other label. */
const MOST_OFF = { stated: 0.1, unlabelled: 0.02, labelled: 0.001 };
const LONGEST_GROUP = 30;
const IS_TOTAL = "It is a total, which is not added again.";

/** "Zone 3" and "Zone B" are both "zone". */
const stemOf = ({ line }: AreaSeries): string => line.key.replace(/(^| )(\d+|\p{L})$|\d+$/u, "");

/** Walks down the area axis, telling areas from the totals among them. */
class Walk {
  readonly sorted: Sorted = { areas: [], unmatched: [], omitted: [], warnings: [], isConfirmed: false };
  private readonly sums = new Sums();
  /** Sums of every line that may be an area, for totals that stand above their parts. */
  private readonly ahead: Sums;
  private passed = 0;
  private groupStart = 0;
  private confirmedCount = -1;
  /** The last total of all the areas so far, and whether nothing should follow it. */
  private closing?: { series: AreaSeries; count: number };
  private readonly isLabelled: boolean;

  constructor(
    all: readonly AreaSeries[],
    private readonly mayGuess: boolean,
    private readonly findings: Findings,
  ) {
    this.ahead = new Sums(all.filter(({ line }) => line.kind === "area").map(({ figures }) => figures));
    this.isLabelled = all.some(({ line }) => line.name !== "");
    all.forEach((series) => this.step(series));
    this.sorted.isConfirmed = this.confirmedCount === this.sums.count;
    const { closing } = this;
    const late = closing && this.sorted.areas[closing.count];
    if (late && !late.line.isChosen && !this.sorted.isConfirmed) {
      this.warn(late, `stands after the total ${findings.line(closing.series.line)}, but is counted as an area.`);
    }
  }

  private step(series: AreaSeries): void {
    const { kind, isChosen } = series.line;
    if (kind === "heading") this.groupStart = this.sums.count;
    else if (kind === "area") {
      this.passed++;
      if (isChosen) this.count(series);
      else this.plainLine(series);
    } else if (kind === "namedTotal") this.namedTotal(series);
    else if (kind === "net" || kind === "total") this.statedTotal(series);
    else if (kind === "gross" && this.sums.count > 0) this.closing = { series, count: this.sums.count };
  }

  private warn({ line }: AreaSeries, message: string): void {
    this.sorted.warnings.push(`${this.findings.line(line)} ${message}`);
  }

  private count(series: AreaSeries): void {
    this.sorted.areas.push(series);
    this.sums.add(series.figures);
  }

  private omit(series: AreaSeries, reason: string): void {
    this.sorted.omitted.push({ series, reason });
    this.groupStart = this.sums.count;
  }

  /** Where the run of areas starts that ends just above the line and adds up to it. */
  private runAbove({ figures }: AreaSeries, shortest: number, mostOff: number): number | undefined {
    const end = this.sums.count;
    const nearby = Array.from({ length: Math.min(end, LONGEST_GROUP) }, (_, back) => end - back - 1);
    const starts = [0, this.groupStart, ...nearby.filter((start) => end - start >= shortest)];
    return starts.find((start) => (start > 0 || end >= shortest) && this.sums.match(figures, start, end, mostOff));
  }

  private isSumOfNext({ figures }: AreaSeries, mostOff: number): boolean {
    const { ahead, passed } = this;
    const nearby = Array.from({ length: Math.min(ahead.count - passed, LONGEST_GROUP) }, (_, on) => passed + on + 1);
    return [...nearby, ahead.count].some((end) => end - passed > 1 && ahead.match(figures, passed, end, mostOff));
  }

  private statedTotal(series: AreaSeries): void {
    const start = this.runAbove(series, 1, MOST_OFF.stated);
    const { count } = this.sums;
    if (start === 0) this.confirmedCount = count;
    if (start === undefined && !this.isSumOfNext(series, MOST_OFF.stated)) this.sorted.unmatched.push(series);
    if (count > 0 && (series.line.kind === "net" || (start === 0 && series.line.key === "total")))
      this.closing = { series, count };
    this.omit(series, IS_TOTAL);
  }

  private namedTotal(series: AreaSeries): void {
    const { key } = series.line;
    if (this.runAbove(series, 2, MOST_OFF.unlabelled) !== undefined || this.isSumOfNext(series, MOST_OFF.labelled)) {
      return this.omit(series, IS_TOTAL);
    }
    const area = AREA.exec(key)?.[0].trim();
    const isLast = this.passed === this.ahead.count && this.passed > 1;
    if (!area && isLast) return this.statedTotal(series);
    if (!area || this.sorted.areas.at(-1)?.line.key.includes(area)) {
      this.warn(series, "is no sum of the areas next to it, so it is counted as an area.");
    }
    this.count(series);
  }

  private plainLine(series: AreaSeries): void {
    const { line } = series;
    const isArea = AREA.test(line.key);
    const hasLostLabel = this.isLabelled && line.name === "";
    if (this.closing && this.closing.series.line.kind !== "total" && !isArea) {
      this.warn(
        series,
        `stands after ${this.findings.line(this.closing.series.line)}, so it is not counted as an area.`,
      );
      return this.omit(series, "It stands among the results, after the total.");
    }
    if (this.mayGuess && this.isHiddenTotal(series, isArea, hasLostLabel)) return;
    if (hasLostLabel && this.passed === 1 && line.order === 0 && !line.stated) {
      refuse(
        `${this.findings.line(line)} has numbers but no label, so it could be a header or an area. Give it a label.`,
      );
    }
    if (hasLostLabel) this.warn(series, "has no label, and is counted as an area.");
    this.count(series);
  }

  /** Leaves out a line that is a sum without saying so. Small round figures add up by chance, so those only warn. */
  private isHiddenTotal(series: AreaSeries, isArea: boolean, hasLostLabel: boolean): boolean {
    const { sums, ahead, passed } = this;
    const { figures } = series;
    const mostOff = hasLostLabel ? MOST_OFF.unlabelled : MOST_OFF.labelled;
    const partsFrom = (start: number): number =>
      figures.reduce((most, _, slot) => Math.max(most, sums.of(slot, start).parts), 0);
    const start = [0, this.groupStart].find(
      (from) => sums.match(figures, from, sums.count, mostOff) && partsFrom(from) > 1,
    );
    const headsAll = passed === 1 && ahead.count > 2 && ahead.match(figures, 1, ahead.count, mostOff);
    const previous = this.sorted.areas.at(-1);
    const isInSeries =
      this.isLabelled && !hasLostLabel && previous !== undefined && stemOf(previous) === stemOf(series);
    if (start === undefined && !(headsAll && !isArea)) return false;

    const place = start === undefined ? "after" : "before";
    const isTelling =
      start !== undefined &&
      (passed === ahead.count ||
        partsFrom(start) > 2 ||
        figures.some(({ value, scale }) =>
          /[1-9]\d*[1-9]\d*[1-9]/.test((value / scale).toPrecision(9).replace(".", "")),
        ));
    if (!hasLostLabel && (isArea || isInSeries || !isTelling)) {
      this.warn(
        series,
        `equals the sum of the areas ${place} it, but is counted as an area. Leave it out if it is a total.`,
      );
      return false;
    }
    if (!hasLostLabel) this.warn(series, `equals the sum of the areas ${place} it, so it is left out as a total.`);
    this.omit(series, `It equals the sum of the areas ${place} it.`);
    return true;
  }
}

/** Parts areas from totals. Where a stated total confirms every line above it, none is suspected of being a sum. */
export function sortOutTotals(all: readonly AreaSeries[], findings: Findings): Sorted {
  const hasTotal = all.some(({ line }) => line.kind === "net" || line.kind === "total");
  const trusting = hasTotal ? new Walk(all, false, findings).sorted : undefined;
  return trusting?.isConfirmed ? trusting : new Walk(all, true, findings).sorted;
}
