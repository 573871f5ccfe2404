import { quote, refuse } from "../errors";
import { formatNumber, formatPercent } from "../units/format";
import { SIDE_BY_SIDE } from "./columns";
import { isFigure } from "./entry";
import { rounding } from "./figures";
import type { Findings } from "./findings";
import type { Line } from "./frame";
import type { AreaLine } from "./roles";
import { Sums } from "./sums";
import type { AreaSeries } from "./totals";
import type { TableCase } from "./types";
import { CASE, FLUE, MAYBE_FLUE } from "./words";

/** A stated result this close to ours differs only by rounding along the way. */
const CLOSE_ENOUGH = 0.001;

/** The same areas listed again, under "Modified" or in another unit, must not be added to the first list. */
export function refuseSecondList(lines: readonly AreaLine[], axis: readonly Line[], findings: Findings): void {
  const seen = new Set<string>();
  const comesAgain = (line?: AreaLine): boolean => line !== undefined && seen.has(line.key) && !line.isChosen;
  lines.forEach((line, slot) => {
    const above = axis[line.order - 1];
    if (above && comesAgain(line) && !above.entries.some(isFigure)) {
      if (CASE.test(above.key)) refuse(`${findings.line(above)} seems to start another case. ${SIDE_BY_SIDE}`);
      const isPlainHeading = lines[slot - 1]?.order === above.order;
      if (!isPlainHeading && comesAgain(lines[slot + 1]))
        refuse(`${findings.line(above)} seems to start a second table. Give one table at a time.`);
    }
    if (line.kind === "area") seen.add(line.key);
  });
}

export function warnOfOddAreas(areas: readonly AreaSeries[], findings: Findings): void {
  const seen = new Set<string>();
  for (const { line, figures } of areas) {
    if (FLUE.test(line.key) || MAYBE_FLUE.test(line.key)) {
      findings.warn(`${findings.line(line)} is counted as an area. Leave it out if available heat already covers it.`);
    }
    if (/\bgross\b/.test(line.key) && !line.isChosen) {
      findings.warn(`${findings.line(line)} is counted as an area. Leave it out if it is the heat input.`);
    }
    if (line.name !== "" && seen.has(line.name))
      findings.warn(`${findings.line(line)} is listed again, and counted again.`);
    seen.add(line.name);
    const negative = figures.find(({ value }) => value < 0);
    if (negative)
      findings.warn(`${findings.cell(negative.at)} is negative, so ${quote(line.name || "it")} counts as a heat gain.`);
    if (figures.every(({ blank }) => blank)) continue;
    for (const { at, blank } of figures) {
      if (blank)
        findings.warn(`${findings.cell(at)} holds no figure and counts as 0, though another case has one there.`);
    }
  }
}

/** Warns where a total, flue loss or gross input in the table is not what its areas give. */
export function checkResults(
  results: readonly AreaSeries[],
  areas: readonly AreaSeries[],
  cases: readonly TableCase[],
  findings: Findings,
): void {
  const sums = new Sums(areas.map(({ figures }) => figures));
  const flues = new Sums(results.filter(({ line }) => line.kind === "flue").map(({ figures }) => figures));
  const firstFlue = results.find(({ line }) => line.kind === "flue");

  cases.forEach(({ name, availableHeat, exothermicHeat }, slot) => {
    const net = sums.of(slot);
    const flue = flues.of(slot);
    const credit = exothermicHeat?.value ?? 0;
    const share = availableHeat?.value ?? 1;
    const input = net.value / share;
    const inputSlack =
      net.slack / share + (availableHeat ? (Math.abs(input) * Math.min(rounding(availableHeat), 0.005)) / share : 0);

    if (firstFlue && !availableHeat && flue.value > 0 && net.value > 0) {
      const implied = formatPercent(net.value / (net.value + flue.value));
      findings.warn(
        `${findings.line(firstFlue.line)} is not counted as an area, because the flue loss is worked out from ` +
          `available heat. For ${quote(name)}, the table's flue loss means an available heat of ${implied}.`,
      );
    }
    for (const { line, figures } of results) {
      const figure = figures[slot];
      if (!figure || figure.value === 0) continue;
      const isOff = (ours: number, slack: number): boolean =>
        Math.abs(figure.value - ours) > slack + rounding(figure) + CLOSE_ENOUGH * Math.abs(ours);
      const disagree = (source: string, ours: number): void =>
        findings.warn(
          `${findings.cell(figure.at)} gives ${quote(line.label)} as ${formatNumber(figure.value / figure.scale)}, ` +
            `but ${source} ${formatNumber(ours / figure.scale)} ${figure.unit}.`,
        );
      if (line.kind === "flue" || line.kind === "gross") {
        const ours = line.kind === "flue" ? input - net.value : input - credit;
        const isWhole = line.kind === "gross" || flues.count === 1;
        if (availableHeat && isWhole && isOff(ours, inputSlack)) disagree("the areas and available heat give", ours);
        else if (line.kind === "gross" && figure.value < net.value - credit && isOff(net.value - credit, net.slack))
          disagree("the areas alone add up to", net.value);
      } else {
        const wholes = [net.value, net.value + flue.value, input].flatMap((whole) => [whole, whole - credit]);
        if (wholes.every((whole) => isOff(whole, net.slack + flue.slack))) disagree("the areas add up to", net.value);
      }
    }
  });
}
