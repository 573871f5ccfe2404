import { refuse } from "../errors";
import type { Findings } from "./findings";
import type { Series } from "./repeats";
import type { AreaLine } from "./roles";
import { Sums } from "./sums";
import type { Figure } from "./types";
import { AREA } from "./words";

export type AreaSeries = Series<AreaLine>;

export interface Sorted {
  areas: AreaSeries[];
  /** Stated totals that are no sum of a run of areas, to be checked against the whole balance. */
  unmatched: AreaSeries[];
  omitted: { line: AreaLine; reason: string }[];
  warnings: string[];
}

/** A line that equals a sum of its neighbours without saying so. Small round figures do that by chance. */
interface Suspicion {
  place: "before" | "after";
  isTelling: boolean;
}

/** What to do with a suspected sum. */
type Policy = "count" | "leaveOut" | "weigh";

/** How far off a sum may be, at most, for a line that says it is a total, has no label, or has some other label. */
const MOST_OFF = { stated: 0.1, unlabelled: 0.02, labelled: 0.001 };
const LONGEST_GROUP = 30;
const IS_TOTAL = "It is a total, which is not added again.";

/** "Zone 3" and "Zone B" are both "zone". */
const stemOf = ({ key }: AreaLine): string => key.replace(/(^| )(\d+|\p{L})$|\d+$/u, "");
const hasThreeDigits = ({ value, scale }: Figure): boolean => /\.\d+[1-9]/.test((value / scale).toExponential(9));

/** The start of a last block that an empty line parts from the known areas, if it names none itself. */
function firstStray(areas: readonly AreaSeries[]): AreaSeries | undefined {
  const emptyBefore = ({ line }: AreaSeries): number => line.index - line.order;
  const known = areas.filter(({ line }) => line.isChosen || AREA.test(line.key));
  const [first, last] = [areas[0], known.at(-1)];
  if (!first || !last || emptyBefore(last) !== emptyBefore(first)) return undefined;
  return areas.find((area) => emptyBefore(area) > emptyBefore(last));
}

/** Walks down the area axis, telling areas from the totals among them. */
class Walk implements Sorted {
  readonly areas: AreaSeries[] = [];
  readonly unmatched: AreaSeries[] = [];
  readonly omitted: Sorted["omitted"] = [];
  readonly warnings: string[] = [];
  /** A stated total covers all the areas. */
  readonly isConfirmed: boolean;

  private readonly counted = new Sums();
  /** Every line that may be an area, for totals that stand above their parts. */
  private readonly candidates: AreaSeries[];
  private readonly ahead: Sums;
  private readonly isLabelled: boolean;
  private passed = 0;
  private groupStart = 0;
  private confirmedCount = -1;
  /** The last line that usually ends the list of areas, and how many stood before it. */
  private closing?: { line: AreaLine; count: number };

  constructor(
    all: readonly AreaSeries[],
    private readonly policy: Policy,
    private readonly findings: Findings,
  ) {
    this.candidates = all.filter(({ line }) => line.kind === "area");
    this.ahead = new Sums(this.candidates.map(({ figures }) => figures));
    this.isLabelled = all.some(({ line }) => line.name !== "");
    all.forEach((series) => this.step(series));
    this.isConfirmed = this.confirmedCount === this.areas.length;
    const { closing } = this;
    const late = closing && this.areas[closing.count];
    if (late && !late.line.isChosen && !this.isConfirmed) {
      this.warn(late, `stands after ${findings.line(closing.line)}, but is counted as an area.`);
    }
    const stray = this.isConfirmed ? undefined : firstStray(this.areas);
    if (stray) this.warn(stray, "is set apart from the other areas, but is counted as one.");
  }

  private step(series: AreaSeries): void {
    const { line } = series;
    if (line.kind === "heading") this.groupStart = this.areas.length;
    else if (line.kind === "area") this.plainLine(series);
    else if (line.kind === "namedTotal") this.namedTotal(series);
    else if (line.kind === "net" || line.kind === "total") this.statedTotal(series);
    else if (line.kind === "gross") this.close(line);
  }

  private warn({ line }: AreaSeries, message: string): void {
    this.warnings.push(`${this.findings.line(line)} ${message}`);
  }

  private count(series: AreaSeries): void {
    this.areas.push(series);
    this.counted.add(series.figures);
  }

  private omit({ line }: AreaSeries, reason: string): void {
    this.omitted.push({ line, reason });
    this.groupStart = this.areas.length;
  }

  private close(line: AreaLine): void {
    if (this.areas.length > 0) this.closing = { line, count: this.areas.length };
  }

  /** Where the run of areas starts that ends just above the line and adds up to it. */
  private runAbove({ figures }: AreaSeries, shortest: number, mostOff: number): number | undefined {
    const end = this.areas.length;
    const nearby = Array.from({ length: Math.min(end, LONGEST_GROUP) }, (_, back) => end - back - 1);
    const starts = [0, this.groupStart, ...nearby].filter((start) => end - start >= shortest);
    return starts.find((start) => this.counted.match(figures, start, end, mostOff));
  }

  /** Where the run of lines ends that starts just below the line and adds up to it. */
  private runBelow({ figures }: AreaSeries, mostOff: number): number | undefined {
    const { ahead, passed } = this;
    const nearby = Array.from({ length: Math.min(ahead.count - passed, LONGEST_GROUP) }, (_, on) => passed + on + 1);
    return [...nearby, ahead.count].find(
      (end) => ahead.match(figures, passed, end, mostOff) && ahead.parts(passed, end) > 1,
    );
  }

  private statedTotal(series: AreaSeries): void {
    const { line } = series;
    const start = this.runAbove(series, 1, MOST_OFF.stated);
    if (start === 0) this.confirmedCount = this.areas.length;
    if (start === undefined && this.runBelow(series, MOST_OFF.stated) === undefined) this.unmatched.push(series);
    if (line.kind === "net" || (start === 0 && line.key === "total")) this.close(line);
    this.omit(series, IS_TOTAL);
  }

  private namedTotal(series: AreaSeries): void {
    const run = this.runAbove(series, 2, MOST_OFF.unlabelled) ?? this.runBelow(series, MOST_OFF.labelled);
    if (run !== undefined) return this.omit(series, IS_TOTAL);
    const area = AREA.exec(series.line.key)?.[0].trim();
    const isLast = this.passed === this.ahead.count && this.passed > 1;
    if (!area && isLast) return this.statedTotal(series);
    if (!area || this.areas.at(-1)?.line.key.includes(area)) {
      this.warn(series, "is no sum of the areas next to it, so it is counted as an area.");
    }
    this.count(series);
  }

  private plainLine(series: AreaSeries): void {
    const { line } = series;
    const { closing, findings, policy } = this;
    this.passed++;
    if (line.isChosen) return this.count(series);
    if (closing && closing.line.kind !== "total" && !AREA.test(line.key)) {
      this.warn(series, `stands after ${findings.line(closing.line)}, so it is not counted as an area.`);
      return this.omit(series, "It stands among the results, after the total.");
    }

    const hasLostLabel = this.isLabelled && line.name === "";
    const hasParts = (this.candidates[this.passed]?.line.depth ?? 0) > line.depth;
    const suspicion = policy === "count" ? undefined : this.suspect(series, hasLostLabel, hasParts);
    if (suspicion) {
      const fact = `equals the sum of the areas ${suspicion.place} it`;
      if (policy === "leaveOut" || suspicion.isTelling) {
        if (policy === "weigh" && !hasLostLabel) this.warn(series, `${fact}, so it is left out as a total.`);
        return this.omit(series, `It ${fact}.`);
      }
      this.warn(series, `${fact}, but is counted as an area. Leave it out if it is a total.`);
    } else if (hasLostLabel) {
      if (line.order === 0 && !line.stated) {
        refuse(`${findings.line(line)} has numbers but no label, so it could be a header or an area. Give it a label.`);
      }
      this.warn(series, "has no label, and is counted as an area.");
    } else if (hasParts && policy === "weigh") {
      this.warn(series, "is counted, and so are the rows set in under it. Leave it out if it is their total.");
    }
    this.count(series);
  }

  private suspect(series: AreaSeries, hasLostLabel: boolean, hasParts: boolean): Suspicion | undefined {
    const { counted, ahead, passed } = this;
    const { line, figures } = series;
    const mostOff = hasLostLabel ? MOST_OFF.unlabelled : MOST_OFF.labelled;
    const previous = this.areas.at(-1)?.line;
    const isInSeries = previous !== undefined && previous.name !== "" && stemOf(previous) === stemOf(line);
    const weigh = (place: Suspicion["place"], isAtEnd: boolean, parts: number): Suspicion => {
      const signs = [isAtEnd, parts > 2, figures.some(hasThreeDigits)].filter(Boolean).length;
      return { place, isTelling: hasLostLabel || (!isInSeries && signs >= (AREA.test(line.key) ? 3 : 2)) };
    };

    const start = [0, this.groupStart].find(
      (from) => counted.match(figures, from, counted.count, mostOff) && counted.parts(from) > 1,
    );
    if (start !== undefined) return weigh("before", passed === ahead.count, counted.parts(start));
    const end = this.runBelow(series, hasParts ? MOST_OFF.stated : mostOff);
    if (end === undefined || (isInSeries && !hasParts)) return undefined;
    // The charge comes first and is often as large as all the rest.
    const headsAll = passed === 1 && end === ahead.count && !AREA.test(line.key);
    return headsAll && !hasParts
      ? weigh("after", true, ahead.parts(passed, end))
      : { place: "after", isTelling: hasParts };
  }
}

/** Parts areas from totals. A stated total that confirms one reading of the doubtful lines settles them all. */
export function sortOutTotals(all: readonly AreaSeries[], findings: Findings): Sorted {
  const hasTotal = all.some(({ line }) => line.kind === "net" || line.kind === "total");
  for (const policy of hasTotal ? (["count", "leaveOut"] as const) : []) {
    const walk = new Walk(all, policy, findings);
    if (walk.isConfirmed) return walk;
  }
  return new Walk(all, "weigh", findings);
}
