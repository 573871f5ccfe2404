import { refuse } from "../errors";
import { isBlank, isEmpty, isNumber } from "./entry";
import { entryAt, type FigureReader } from "./figures";
import type { Findings } from "./findings";
import type { Line } from "./frame";
import type { CaseSeries } from "./repeats";
import type { AreaLine } from "./roles";
import type { Figure } from "./types";
import { AVAILABLE, COMBUSTION_EFFICIENCY, SHARE } from "./words";

/** The one line of a kind; the user's choice goes before any found by its label. */
export function soleLine(
  lines: readonly AreaLine[],
  kind: "availableHeat" | "exothermicHeat",
  findings: Findings,
): AreaLine | undefined {
  const all = lines.filter((line) => line.kind === kind);
  const choices = [all.filter(({ isChosen }) => isChosen), all.filter(({ key }) => AVAILABLE.test(key)), all];
  const [line, rival] = choices.find((some) => some.length > 0) ?? [];
  const what = kind === "availableHeat" ? "available heat" : "exothermic heat";
  if (line && rival)
    refuse(`${findings.line(line)} and ${findings.line(rival)} both give the ${what}. Keep one of them.`);
  if (!line) return undefined;
  for (const other of all) if (other !== line) findings.leaveOut(other, `${findings.line(line)} gives the ${what}.`);
  if (!line.isChosen && COMBUSTION_EFFICIENCY.test(line.key))
    findings.warn(`${findings.line(line)} is read as ${what}.`);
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
