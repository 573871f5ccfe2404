import { quote, refuse } from "../errors";
import { rounding } from "./figures";
import type { Findings } from "./findings";
import type { Line } from "./frame";
import type { Figure } from "./types";
import { CASE, CHANGE, withoutFiller } from "./words";

/** A line with its figures, in the order of the lines that cross it. */
export interface Series<L extends Line = Line> {
  line: L;
  figures: Figure[];
}

export interface CaseSeries extends Series {
  /** Lines left out that say the same in another unit. */
  twins: Line[];
}

/** People convert with factors such as 3,400 Btu per kWh or 4 Btu per kcal. */
const CONVERSION_ERROR = 0.01;
const MOST_COMPARED = 8;

const valueAt = ({ figures }: Series, slot: number): number => figures[slot]?.value ?? 0;
const sumOf = ({ figures }: Series): number => figures.reduce((sum, { value }) => sum + value, 0);
export const unitOf = ({ figures }: Series): Figure["unit"] =>
  (figures.find(({ value }) => value !== 0) ?? figures[0])?.unit;

/** A column shows every figure to the same decimal, so its finest figure tells its precision. */
function precision({ figures }: Series): number {
  return figures.reduce((finest, figure) => Math.min(finest, rounding(figure) || Infinity), Infinity);
}

function saysTheSame(a: Series, b: Series): boolean {
  const slack = precision(a) + precision(b);
  const agrees = ({ value }: Figure, slot: number): boolean =>
    Math.abs(value - valueAt(b, slot)) <= slack + CONVERSION_ERROR * Math.abs(value);
  return Number.isFinite(slack) && a.figures.every(agrees);
}

function isDifference(series: Series, earlier: readonly Series[]): boolean {
  const slack = 3 * precision(series);
  const fits = (a: Series, b: Series): boolean =>
    series.figures.every(
      ({ value }, slot) => Math.abs(valueAt(a, slot) - valueAt(b, slot) - value) <= slack + 1e-9 * Math.abs(value),
    );
  return Number.isFinite(slack) && earlier.some((a) => earlier.some((b) => a !== b && fits(a, b)));
}

function isShareOf(series: Series, base: Series): boolean {
  const [sum, baseSum] = [sumOf(series), sumOf(base)];
  const written = sum / (series.figures[0]?.scale ?? 1);
  const addsUp = [1, 100].some((whole) => Math.abs(written / whole - 1) < 0.025);
  const fits = ({ value }: Figure, slot: number): boolean =>
    Math.abs(value / sum - valueAt(base, slot) / baseSum) < 0.011;
  return addsUp && series.figures.length > 1 && Math.abs(sum / baseSum - 1) > 0.5 && series.figures.every(fits);
}

/** Why a line whose label does not say so is worked out from the cases before it. */
function derivedReason(series: Series, kept: readonly Series[]): string | undefined {
  const { key, stated } = series.line;
  const isNamedChange = CHANGE.test(key);
  if (CASE.test(key) && !isNamedChange) return undefined;
  const earlier = kept.length > MOST_COMPARED ? [...kept.slice(0, 1), ...kept.slice(1 - MOST_COMPARED)] : kept;
  if (!stated && earlier.some((base) => isShareOf(series, base))) return "Its figures are the shares of another case.";
  const isTelling = isNamedChange || series.figures.filter(({ value }) => value !== 0).length > 1;
  return isTelling && isDifference(series, earlier) ? "Its figures are the difference between two cases." : undefined;
}

/** Drops cases that repeat another in a second unit, keeping the more precise, and unlabelled shares and savings. */
export function distinctCases(all: readonly Series[], findings: Findings): CaseSeries[] {
  const kept: CaseSeries[] = [];
  const byName = new Map<string, CaseSeries>();
  const isLabelled = all.some(({ line }) => line.label !== "");
  for (const series of all) {
    const { line } = series;
    const name = withoutFiller(line.key);
    const isChosen = findings.options.caseRoles?.[line.index] === "case";
    const namesake = name === "" ? kept.at(-1) : byName.get(name);
    if (namesake && !isChosen && unitOf(namesake) !== unitOf(series)) {
      if (saysTheSame(namesake, series)) {
        const isFiner =
          precision(series) < 0.99 * precision(namesake) && !findings.options.caseRoles?.[namesake.line.index];
        const [finer, coarser] = isFiner ? [series, { ...namesake }] : [namesake, series];
        findings.leaveOut(coarser.line, `It repeats ${quote(finer.line.label || "the same case")} in another unit.`);
        const { name: caseName, at } = namesake.line;
        Object.assign(namesake, { line: { ...finer.line, name: caseName, at }, figures: finer.figures });
        namesake.twins.push(coarser.line);
        continue;
      }
      findings.warn(
        `${findings.line(line)} looks like ${findings.line(namesake.line)} in another unit, but their figures differ, so it is read as a case of its own.`,
      );
    }
    const reason = isChosen ? undefined : derivedReason(series, kept);
    if (reason) {
      findings.leaveOut(line, reason);
      if (!CHANGE.test(line.key)) findings.warn(`${findings.line(line)} was left out. ${reason}`);
      continue;
    }
    if (!isChosen && isLabelled && line.label === "") {
      refuse(
        `${findings.line(line)} has figures but no name. Name the case, or remove them. If a figure was cut in two at its comma, join it again.`,
      );
    }
    if (!isChosen && CHANGE.test(line.key)) findings.warn(`${findings.line(line)} is read as a case, not as savings.`);
    const entry = { ...series, twins: [] };
    kept.push(entry);
    byName.set(name, entry);
  }
  return kept;
}

/** Drops an area that repeats the one of the same name in a second unit. */
export function distinctAreas<S extends Series>(all: readonly S[], findings: Findings): S[] {
  const byName = new Map<string, S>();
  return all.filter((series, slot) => {
    const { line } = series;
    const namesake = line.key === "" ? all[slot - 1] : byName.get(line.key);
    byName.set(line.key, series);
    const isRepeat = namesake && unitOf(namesake) !== unitOf(series) && saysTheSame(namesake, series);
    if (!isRepeat || findings.options.roles?.[line.index]) return true;
    findings.leaveOut(line, `It repeats ${quote(namesake.line.label)} in another unit.`);
    return false;
  });
}

/** Numbers the names that come again: "Walls", "Walls (2)". */
export function uniqueNames(names: readonly string[]): string[] {
  const taken = new Set(names);
  const counts = new Map<string, number>();
  return names.map((name) => {
    let count = counts.get(name) ?? 0;
    do count++;
    while (count > 1 && taken.has(`${name} (${count})`));
    counts.set(name, count);
    return count > 1 ? `${name} (${count})` : name;
  });
}
