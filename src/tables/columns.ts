import { refuse } from "../errors";
import {
  areCounted,
  areYears,
  bareValue,
  isEmpty,
  isFailedFigure,
  isFigure,
  isNumber,
  isText,
  type Entry,
} from "./entry";
import type { Findings } from "./findings";
import type { SheetRow } from "./sheet";
import { loneUnit, readCaption } from "./stated-unit";
import {
  AREA,
  AREA_HEADING,
  CASE,
  CASE_HEADING,
  isHeading,
  keyOf,
  NUMBERING_HEADING,
  REMARK,
  UNIT_HEADING,
} from "./words";

export interface SheetColumn {
  slot: number;
  index: number;
  /** Its header cells from the top down, with merged ones filled in. */
  headings: Entry[];
  key: string;
  /** What it holds in the rows that have figures. */
  filled: Entry[];
}

/** A table from left to right. */
export interface Columns {
  labels: SheetColumn[];
  units: SheetColumn[];
  numbering: SheetColumn[];
  data: SheetColumn[];
}

const ITEM_CODE = /^\(?([a-z]|[ivx]{1,4}|[a-z]?[\d.]{1,8}[a-z]?)[.)]?$/i;

function readColumns(header: readonly SheetRow[], body: readonly SheetRow[]): SheetColumn[] {
  const figureRows = body.filter(({ entries }) => entries.some(isFigure));
  const merged: (Entry | undefined)[] = [];
  return (body[0]?.entries ?? []).map(({ at }, slot) => {
    const filled = figureRows.flatMap(({ entries }) => entries[slot] ?? []).filter((entry) => !isEmpty(entry));
    const hasFigures = filled.some(isFigure);
    const own = header.map(({ entries }) =>
      entries[slot]?.text && entries[slot].kind !== "dash" ? entries[slot] : undefined,
    );
    const headings = own.flatMap((entry, level) => {
      // A merged cell holds its text in its first column only.
      const heading = entry ?? (hasFigures && own.slice(level + 1).some(Boolean) ? merged[level] : undefined);
      merged[level] = hasFigures ? heading : undefined;
      return heading ?? [];
    });
    const key = keyOf(headings.map(({ text }) => readCaption(text, true).name).join(" "));
    return { slot, index: at.column, headings, key, filled };
  });
}

function holdsText({ filled }: SheetColumn): boolean {
  const words = filled.filter(isText);
  if (words.length === 0 || words.length < filled.filter(isFigure).length) return false;
  return !filled.some(isFigure) || !words.every(isFailedFigure);
}

function holdsUnits(column: SheetColumn): boolean {
  if (!holdsText(column)) return false;
  const texts = column.filled.filter(isText);
  return UNIT_HEADING.test(column.key) || texts.filter(({ text }) => loneUnit(text)).length * 2 > texts.length;
}

const distinctTexts = ({ filled }: SheetColumn): number => new Set(filled.map(({ text }) => text)).size;
const isHeadedAsNumbering = ({ key, headings }: SheetColumn): boolean =>
  NUMBERING_HEADING.test(key) || /^(№|n[°º])$/i.test(headings[0]?.text ?? "");

function isNumbering(column: SheetColumn, isBeforeLabels: boolean): boolean {
  if (isHeadedAsNumbering(column)) return true;
  if (!isBeforeLabels || column.filled.length === 0) return false;
  if (column.headings.some(({ text }) => readCaption(text, true).stated) || CASE.test(column.key)) return false;
  const isCoded = column.filled.every(({ text }) => ITEM_CODE.test(text));
  return areCounted(column.filled) || (isCoded && (column.key === "" || isHeading(column.key) || holdsText(column)));
}

/** Years or zone numbers can be the labels of a table that has no others. */
function holdsNumberLabels(column: SheetColumn): boolean {
  const { filled, key, headings } = column;
  if (!filled.every((entry) => isText(entry) || bareValue(entry) !== undefined)) return false;
  if (headings.some(({ text }) => readCaption(text, true).stated)) return false;
  return (
    isHeading(key) ||
    (key === "" && filled.length > 1 && (areYears(filled) || (filled.length > 2 && areCounted(filled))))
  );
}

/** The most detailed column of text, after any that name its groups. */
function findLabels(columns: readonly SheetColumn[]): SheetColumn[] {
  const texts = columns.filter((column) => holdsText(column) && !holdsUnits(column));
  const worded = texts.filter(
    (column) => !isHeadedAsNumbering(column) && !column.filled.every(({ text }) => ITEM_CODE.test(text)),
  );
  const named = worded.filter((column) => !REMARK.test(column.key) || column.slot === 0);
  const [first] = named.length > 0 ? named : texts.filter((column) => !REMARK.test(column.key));
  const [leftmost] = columns;
  if (leftmost && columns.length > 1 && !holdsText(leftmost) && holdsNumberLabels(leftmost)) {
    const isRemarks = first && !columns.slice(first.slot).some(({ filled }) => filled.some(isNumber));
    if (!first || isRemarks) return [leftmost];
  }
  if (!first) return [];
  const second = named.find(({ slot }) => slot === first.slot + 1);
  return second && distinctTexts(second) > distinctTexts(first) ? [first, second] : [first];
}

/** Figures beside labels of their own belong to another table, whose rows need not match. */
function refuseSecondTable(data: readonly SheetColumn[], labels: SheetColumn, findings: Findings): void {
  const figureSlots = data.filter(({ filled }) => filled.some(isNumber)).map(({ slot }) => slot);
  const labelAt = new Map(labels.filled.map(({ at, text }) => [at.row, keyOf(text)]));
  for (const column of data) {
    const isAmidFigures = column.slot > (figureSlots[0] ?? 0) && column.slot < (figureSlots.at(-1) ?? 0);
    if (!isAmidFigures || !holdsText(column) || REMARK.test(column.key)) continue;
    const areas = column.filled.filter(({ text }) => AREA.test(keyOf(text)));
    const stray = column.filled.find(({ at, text }) => labelAt.get(at.row) !== keyOf(text));
    if (stray && (AREA_HEADING.test(column.key) || areas.length * 2 >= column.filled.length)) {
      refuse(`${findings.cell(stray.at)} seems to be a label of a second table. Give one table at a time.`);
    }
  }
}

export const SIDE_BY_SIDE = "Put the cases side by side, in a column each.";

/** Rows of case, area and figure would be added up across the cases. */
function refuseListOfCases(columns: readonly SheetColumn[], findings: Findings): void {
  const repeating = columns.filter(
    (column) => holdsText(column) && distinctTexts(column) > 1 && distinctTexts(column) < column.filled.length,
  );
  const namesCases = ({ key, filled }: SheetColumn): boolean =>
    CASE_HEADING.test(key) || (!REMARK.test(key) && filled.every(({ text }) => CASE.test(keyOf(text))));
  const cases = columns.find((column) => distinctTexts(column) > 1 && namesCases(column));
  const areas = repeating.find(
    (column) =>
      column !== cases && !REMARK.test(column.key) && column.filled.some(({ text }) => AREA.test(keyOf(text))),
  );
  const [cell] = cases?.filled ?? [];
  if (cell && areas) findings.refuseCell(cell, `a case, beside areas that are listed again for each. ${SIDE_BY_SIDE}`);
}

/** `isKept` tells the columns that the user has said hold figures. */
export function findColumns(
  header: readonly SheetRow[],
  body: readonly SheetRow[],
  isKept: (column: number) => boolean,
  findings: Findings,
): Columns {
  const all = readColumns(header, body);
  refuseListOfCases(all, findings);
  const labels = findLabels(all);
  const [firstLabel] = labels;
  const hasFiguresAfterLabels = all.slice(firstLabel?.slot).some(({ filled }) => filled.some(isFigure));
  const columns: Columns = { labels, units: [], numbering: [], data: [] };
  for (const column of all) {
    if (labels.includes(column)) continue;
    const isBeforeLabels = hasFiguresAfterLabels && column.slot < (firstLabel?.slot ?? 0);
    if (isKept(column.index) && !holdsText(column)) columns.data.push(column);
    else if (holdsUnits(column)) columns.units.push(column);
    else columns[isNumbering(column, isBeforeLabels) ? "numbering" : "data"].push(column);
  }
  if (firstLabel) refuseSecondTable(columns.data, firstLabel, findings);
  return columns;
}
