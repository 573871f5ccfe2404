import { quote, refuse } from "../errors";
import { bareValue, isBlank, isEmpty, isFailedFigure, isFigure, isNumber, isText, type Entry } from "./entry";
import type { Findings } from "./findings";
import type { Line } from "./frame";
import type { StatedUnit } from "./stated-unit";
import * as words from "./words";

/**
 * What a line of the area axis is. "total" is sure to be a sum of some areas; "namedTotal", such as
 * "Total wall losses", is one only if its figures say so.
 */
export type Kind =
  "area" | "availableHeat" | "exothermicHeat" | "net" | "total" | "namedTotal" | "flue" | "gross" | "heading";

export interface AreaLine extends Line {
  kind: Kind;
  /** The user gave its role, so no guess may change it. */
  isChosen: boolean;
}

const BY_CHOICE = "You chose to leave it out.";
const NO_FIGURES = "It holds no figures.";

function otherUnitReason(stated: StatedUnit | undefined): string | undefined {
  if (stated?.kind === "share") return "It holds shares, not heat rates.";
  const isOther = stated?.kind === "energy" || stated?.kind === "other";
  return isOther ? `It is in ${stated.text}, which is not a heat rate such as Btu/h or kW.` : undefined;
}

/** Why a line is no heat rate, going by its label and the units in its cells. */
function otherQuantityReason(line: Line, entries: readonly Entry[], axis: "area" | "case"): string | undefined {
  const reasons = entries.filter(isNumber).map(({ stated }) => otherUnitReason(stated));
  const reason = reasons.every(Boolean) ? reasons[0] : undefined;
  if (reason) return reason;
  const hasHeatCells = entries.some(({ stated }) => stated?.kind === "heat");
  if (hasHeatCells || line.stated?.kind === "heat") return undefined;
  if (words.SHARE.test(line.key)) return otherUnitReason({ kind: "share" });
  const isOther = words.namesOtherQuantity(line.key, axis);
  return otherUnitReason(line.stated) ?? (isOther ? "Its label names something other than a heat rate." : undefined);
}

/** "Available heat" in heat units, rather than as a share, is the net heat by another name. */
function holdsHeat({ stated, entries }: Line): boolean {
  if (stated) return stated.kind === "heat";
  const isHeat = (entry: Entry): boolean => entry.stated?.kind === "heat" || (bareValue(entry) ?? 0) >= 1000;
  return entries.some(isHeat);
}

function kindOf(line: Line): Kind {
  const { key } = line;
  const isArea = words.AREA.test(key);
  if (words.AVAILABLE.test(key)) return holdsHeat(line) ? "net" : "availableHeat";
  if (words.COMBUSTION_EFFICIENCY.test(key)) return "availableHeat";
  if (words.EXOTHERMIC.test(key) && !words.MAYBE_FLUE.test(key) && !words.GROSS.test(key)) return "exothermicHeat";
  const core = words.withoutFiller(key);
  // "Total losses excluding flue gas" is a total, and "Flue duct wall" an area.
  const mentionsFlue = /\b(excl|incl|without|with|before|ohne)/.test(key);
  if (words.FLUE.test(key) && !isArea && !mentionsFlue) return "flue";
  if (!isArea && (words.GROSS.test(key) || words.INPUT.test(key))) return words.NET.test(key) ? "net" : "gross";
  if (words.NET.test(key)) return isArea ? "namedTotal" : "net";
  if (words.PLAIN_TOTAL.test(core) || words.SUBTOTAL.test(key)) return "total";
  if (words.TOTAL.test(key)) return mentionsFlue && !isArea ? "total" : "namedTotal";
  return "area";
}

/** Figures such as 150 and 382 side by side, the second under "Notes", are one figure cut at its comma. */
function refuseSplitFigure(line: Line, before: Line | undefined, findings: Findings): void {
  const isPiece = ({ typed, text }: Entry, order: number): boolean =>
    typed !== undefined && /^\d{3}$/.test(text) && /^-?\d{1,3}$/.test(before?.entries[order]?.text ?? "");
  const piece = line.what === "column" ? line.entries.find(isPiece) : undefined;
  if (piece) findings.refuseCell(piece, "which seems to be the end of the figure before it. Remove thousands commas.");
}

function notACase(line: Line, areas: readonly Line[]): string | undefined {
  const entries = areas.flatMap(({ order }) => line.entries[order] ?? []);
  const texts = entries.filter(isText);
  const isGarbled = texts.length > 0 && texts.every((entry) => isFailedFigure(entry) && /\d/.test(entry.text));
  if (!entries.some(isFigure) && !(isGarbled && line.what === "column")) return NO_FIGURES;
  if (words.PLAIN_CHANGE.test(words.withoutFiller(line.key))) return "It holds savings or differences, not a case.";
  if (words.AVAILABLE.exec(line.key)?.[0] === line.key) return "It holds available heat, not a case.";
  if (/^(±|\+\/?-)(?![^\s\d(%[])/.test(line.label) || words.DERIVED.test(line.key))
    return "It describes another case's figures.";
  return otherQuantityReason(line, entries, "case");
}

/** The lines of the case axis that hold heat rates. */
export function findCases(lines: readonly Line[], areaAxis: readonly Line[], findings: Findings): Line[] {
  const { roles, caseRoles } = findings.options;
  const areas = areaAxis.filter((line) => {
    const role = roles?.[line.index];
    if (role) return role === "area";
    return kindOf(line) !== "availableHeat" && !words.RATIO.test(line.key) && !words.REMARK.test(line.key);
  });
  let firstReason: string | undefined;
  const cases = lines.filter((line) => {
    const role = caseRoles?.[line.index];
    if (role === "case") return true;
    const isRemarks =
      words.REMARK.test(line.key) && line.stated?.kind !== "heat" && !words.CASE.test(line.key) && !/\d/.test(line.key);
    if (isRemarks && !role) refuseSplitFigure(line, lines[line.order - 1], findings);
    const reason = role ? BY_CHOICE : isRemarks ? "It holds remarks." : notACase(line, areas);
    if (!reason) return true;
    findings.leaveOut(line, reason);
    if (reason !== NO_FIGURES) firstReason ??= `${findings.line(line)} was left out. ${reason}`;
    return false;
  });
  if (cases.length === 0) refuse(`The table holds no heat rates. ${firstReason ?? "It needs a figure for each area."}`);
  return cases;
}

/** Why a line without a single figure is left out; nothing if it is an area all the same. */
function figurelessReason(line: Line, entries: readonly Entry[], findings: Findings): string | undefined {
  const texts = entries.filter(isText);
  const isArea = line.at !== undefined && words.AREA.test(line.key) && line.key.split(" ").length < 7;
  if (texts.length === 0) {
    const isNil = entries.some(({ kind }) => kind === "dash") || (isArea && !entries.every(isBlank));
    return isNil ? undefined : NO_FIGURES;
  }
  if (!line.at || line.label.endsWith(":") || words.isHeading(line.key)) return "It is a note.";
  if (isArea || texts.every(isFailedFigure)) return undefined;
  findings.warn(`${findings.line(line)} was left out: it holds ${quote(texts[0]?.text ?? "")} in place of a figure.`);
  return "It holds text, not figures.";
}

function notAnArea(line: Line, kind: Kind, entries: readonly Entry[], findings: Findings): string | undefined {
  const hasFigures = entries.some(isFigure);
  // "Source material" with a figure is an area, but "Source: page" is not.
  const mayBeArea = hasFigures && line.key.includes(" ") && !/^\S+ ?:/.test(line.label);
  if (words.REMARK.test(line.key) && !mayBeArea) return "It is a note.";
  if (kind === "availableHeat")
    return entries.every((entry) => isEmpty(entry) || isBlank(entry)) ? NO_FIGURES : undefined;
  if (words.PART_OF_LAST.test(line.key)) return "It is a part of the area before it.";
  if (words.RATIO.test(line.key)) return "It is a result, not an area.";
  if (words.PLAIN_CHANGE.test(words.withoutFiller(line.key)) || /\bsavings?$/.test(line.key)) {
    return "It holds savings or differences, not an area.";
  }
  const reason = otherQuantityReason(line, entries, "area");
  if (
    reason &&
    hasFigures &&
    kind === "area" &&
    words.AREA.test(line.key) &&
    !words.namesOtherQuantity(line.key, "area")
  ) {
    findings.warn(`${findings.line(line)} was left out. ${reason}`);
  }
  return reason ?? (hasFigures ? undefined : figurelessReason(line, entries, findings));
}

/** The lines of the area axis that hold heat rates or available heat, and the headings among them. */
export function findAreaLines(lines: readonly Line[], cases: readonly Line[], findings: Findings): AreaLine[] {
  let inputHeading: Line | undefined;
  return lines.flatMap((line): AreaLine[] => {
    const role = findings.options.roles?.[line.index];
    if (role && role !== "leaveOut") return [{ ...line, kind: role, isChosen: true }];
    const kind = kindOf(line);
    const entries = cases.flatMap(({ order }) => line.entries[order] ?? []);
    // Available heat may stand in the column of shares alone.
    const seen = kind === "availableHeat" ? line.entries : entries;
    let reason = role ? BY_CHOICE : notAnArea(line, kind, seen, findings);
    if (reason === NO_FIGURES) {
      inputHeading = words.INPUT.test(line.key) ? line : undefined;
      findings.leaveOut(line, reason);
      return [{ ...line, kind: "heading", isChosen: false }];
    }
    if (words.AREA.test(line.key) && kind === "area" && inputHeading && !reason) {
      findings.warn(`${findings.line(line)} was left out, as it is listed under ${quote(inputHeading.label)}.`);
    }
    if (inputHeading && kind !== "exothermicHeat" && kind !== "availableHeat") {
      reason ??= `It is listed under ${quote(inputHeading.label)}, so it is heat supplied, not used.`;
      if (kind === "total" || words.TOTAL.test(line.key)) inputHeading = undefined;
    }
    if (reason) findings.leaveOut(line, reason);
    return reason ? [] : [{ ...line, kind, isChosen: false }];
  });
}
