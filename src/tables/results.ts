import { quote, refuse } from "../errors";
import { formatNumber, formatPercent } from "../units/format";
import { isBlank, isEmpty, isNumber } from "./entry";
import { entryAt, rounding, type FigureReader } from "./figures";
import type { Findings } from "./findings";
import type { Line } from "./frame";
import type { CaseSeries } from "./repeats";
import type { AreaLine } from "./roles";
import { Sums } from "./sums";
import type { AreaSeries } from "./totals";
import type { Figure, TableCase } from "./types";
import { SHARE } from "./words";

/** A stated result this close to ours differs only by rounding along the way. */
const CLOSE_ENOUGH = 0.001;

/** The one line of a kind; the user's choice goes before any found by its label. */
export function soleLine(
  lines: readonly AreaLine[],
  kind: "availableHeat" | "exothermicHeat",
  findings: Findings,
): AreaLine | undefined {
  const all = lines.filter((line) => line.kind === kind);
  const [line, rival] = all.some(({ isChosen }) => isChosen) ? all.filter(({ isChosen }) => isChosen) : all;
  const what = kind === "availableHeat" ? "available heat" : "exothermic heat";
  if (line && rival)
    refuse(`${findings.line(line)} and ${findings.line(rival)} both give the ${what}. Keep one of them.`);
  for (const other of all)
    if (other !== line) findings.leaveOut(other, `You chose another ${other.what} for the ${what}.`);
  return line;
}

/** From the case's own cell, or else from its twin in another unit or the shares beside it. */
export function readAvailableHeat(
  line: Line,
  kase: CaseSeries,
  next: Line | undefined,
  reader: FigureReader,
): Figure | undefined {
  const shares = next && (next.stated?.kind === "share" || SHARE.test(next.key)) ? [next] : [];
  const entries = [kase.line, ...kase.twins, ...shares].map((other) => entryAt(line, other));
  const given = entries.filter((entry) => !isBlank(entry) && !isEmpty(entry));
  const entry = given.find(isNumber) ?? given[0];
  return entry && reader.share(entry);
}

/** Exothermic heat is a credit whichever sign it is written with. */
export function asCredit(figure: Figure): Figure {
  return figure.value < 0 ? { ...figure, value: -figure.value, scale: -figure.scale } : figure;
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
      } else {
        const wholes = [net.value, net.value + flue.value, input].flatMap((whole) => [whole, whole - credit]);
        if (wholes.every((whole) => isOff(whole, net.slack + flue.slack))) disagree("the areas add up to", net.value);
      }
    }
  });
}
