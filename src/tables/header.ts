import { refuse } from "../errors";
import { areCounted, areYears, isEmpty, isFailedFigure, isFigure, isNumber, isText, type Entry } from "./entry";
import type { Findings } from "./findings";
import type { SheetRow } from "./sheet";
import { loneUnit, readCaption } from "./stated-unit";
import { AREA, AVAILABLE, CASE, isHeading, keyOf, REMARK, UNIT_HEADING, withoutFiller } from "./words";

/** A table from top to bottom. */
export interface Bands {
  /** Titles, notes and details of the plant. */
  above: SheetRow[];
  header: SheetRow[];
  body: SheetRow[];
}

const MOST_HEADER_ROWS = 3;
const MOST_DETAIL_ROWS = 40;

const nameKey = (entry: Entry): string => keyOf(readCaption(entry.text).name);
const hasFigure = (row: SheetRow): boolean => row.entries.some(isFigure);
const hasHeading = (row: SheetRow): boolean => row.entries.some((entry) => isText(entry) && isHeading(nameKey(entry)));
const namesArea = (row: SheetRow): boolean => row.entries.some((entry) => isText(entry) && AREA.test(nameKey(entry)));

/** Tells the parts of a row apart by the columns in which the table keeps its figures. */
export class RowShape {
  private readonly holdsFigures: boolean[];
  readonly hasLabels: boolean;

  constructor(rows: readonly SheetRow[]) {
    const figureRows = rows.filter(hasFigure);
    const isWord = (entry: Entry): boolean => isText(entry) && !isFailedFigure(entry);
    const lean = (entry?: Entry): number => (entry ? Number(isFigure(entry)) - Number(isWord(entry)) : 0);
    const leans = (rows[0]?.entries ?? []).map((_, slot) =>
      figureRows.reduce((sum, { entries }) => sum + lean(entries[slot]), 0),
    );
    const labelSlot = leans.findIndex((value) => value < 0);
    // A title often stands above a numbering column, which is no reason to take it for a header.
    const hasFiguresAfterLabels = leans.some((value, slot) => value > 0 && slot > labelSlot);
    this.holdsFigures = leans.map((value, slot) => value > 0 && (slot > labelSlot || !hasFiguresAfterLabels));
    this.hasLabels = figureRows.some(({ entries }) => entries.some(isText));
  }

  cells(row: SheetRow): Entry[] {
    return row.entries.filter((entry, slot) => this.holdsFigures[slot] && !isEmpty(entry) && entry.kind !== "dash");
  }

  label(row: SheetRow): string {
    const entry = row.entries.find((candidate, slot) => !this.holdsFigures[slot] && isText(candidate));
    return entry ? nameKey(entry) : "";
  }

  isUnitRow(row: SheetRow): boolean {
    const cells = this.cells(row);
    if (cells.length === 0 || !cells.every(isText)) return false;
    return UNIT_HEADING.test(this.label(row)) || cells.every(({ text }) => loneUnit(text));
  }

  /** Whether a row could be nothing but a header. */
  isSurelyHeader(row: SheetRow): boolean {
    const cells = this.cells(row);
    const label = this.label(row);
    if (cells.length === 0 || hasFigure(row) || AREA.test(label)) return false;
    const captions = cells.map(({ text }) => readCaption(text, true));
    const areas = captions.filter(({ name }) => AREA.test(keyOf(name)));
    const cases = captions.filter(({ name, stated }) => stated?.kind === "heat" || CASE.test(keyOf(name)));
    return !REMARK.test(label) && (cases.length * 2 > cells.length || areas.length > 1);
  }

  /** Whether a row's numbers are names: "Area, 2023, 2024" or "Case, 1, 2". */
  isNumberedHeader(row: SheetRow, isFirst: boolean): boolean {
    const cells = this.cells(row);
    const numbers = cells.filter(isNumber);
    const label = this.label(row);
    if (!this.hasLabels || numbers.length === 0 || AREA.test(label) || AVAILABLE.test(label)) return false;
    if (isFirst && hasHeading(row) && !CASE.test(label)) return true;
    const isVague = withoutFiller(label) === "" || isHeading(label);
    if (isVague && (areYears(numbers) || areCounted(numbers))) return isFirst || label === "" || isHeading(label);
    const ascend = numbers.every(({ text }, slot) => text > (numbers[slot - 1]?.text ?? ""));
    return isFirst && areYears(numbers) && (numbers.length < cells.length || (numbers.length > 1 && ascend));
  }
}

/** The last row of a header that has details such as "Furnace no., 3" above it, or -1. */
function headerBelowDetails(rows: readonly SheetRow[], shape: RowShape, firstFigures: number): number {
  let widest = 0;
  for (const [slot, row] of rows.slice(0, MOST_DETAIL_ROWS).entries()) {
    const width = shape.cells(row).length;
    const next = rows[slot + 1];
    if (slot > firstFigures && next && width > 0) {
      const isSetApart = row.index - (rows[slot - 1]?.index ?? 0) > 1 || width > widest;
      const isWords = !hasFigure(row) && !shape.cells(row).some(isFailedFigure) && !AREA.test(shape.label(row));
      const isYears = isSetApart && hasHeading(row) && areYears(shape.cells(row));
      const isHeader = shape.isSurelyHeader(row) || isYears || (isWords && isSetApart && hasHeading(row));
      if (isHeader && rows.slice(slot + 1).some(hasFigure)) return slot;
    }
    if (shape.isSurelyHeader(row) && hasHeading(row) && next && hasFigure(next)) return -1;
    if (hasFigure(row) && namesArea(row)) return -1;
    widest = Math.max(widest, width);
  }
  return -1;
}

/** "Charge, tbd, tbd" just above the first figures is an area that cannot be read, not a header. */
function isFailedArea(row: SheetRow, above: SheetRow | undefined, shape: RowShape): boolean {
  const label = shape.label(row);
  if (label === "" || hasHeading(row) || shape.isUnitRow(row) || shape.isSurelyHeader(row)) return false;
  const cells = shape.cells(row);
  const isBelowHeader = above !== undefined && shape.isSurelyHeader(above) && shape.label(above) !== "";
  const statesUnit = cells.some(({ text }) => readCaption(text, true).stated);
  return (
    isBelowHeader ||
    cells.every(isFailedFigure) ||
    (AREA.test(label) && !statesUnit && !cells.some(({ text }) => CASE.test(keyOf(text))))
  );
}

/** Whether `upper` is part of the header that goes on in `lower`. */
function continuesInto(upper: SheetRow, lower: SheetRow, shape: RowShape): boolean {
  const cells = shape.cells(upper);
  const widestGap = shape.isUnitRow(lower) ? 2 : 1;
  const isDetail = upper.entries.some(({ text }) => text.endsWith(":"));
  if (cells.length === 0 || lower.index - upper.index > widestGap || (isDetail && !shape.isUnitRow(lower)))
    return false;
  const [label, lowerLabel] = [shape.label(upper), shape.label(lower)];
  if (shape.isUnitRow(lower))
    return label === "" || lowerLabel === "" || UNIT_HEADING.test(lowerLabel) || shape.isSurelyHeader(upper);
  // One text over the first column of figures is a title.
  const isTitle = cells.length === 1 && cells[0]?.at.column === shape.cells(lower)[0]?.at.column;
  return !isTitle && (label === "" || lowerLabel === "" || shape.isSurelyHeader(upper));
}

/** `isKept` tells the rows that the user has said hold figures. */
export function findBands(
  rows: SheetRow[],
  shape: RowShape,
  isKept: (row: number) => boolean,
  findings: Findings,
): Bands {
  const startsFigures = (row: SheetRow): boolean => shape.cells(row).some(isFigure);
  const figuresAfter = (slot: number): number => rows.findIndex((row, other) => other > slot && startsFigures(row));
  let start = figuresAfter(-1);
  const firstRow = rows[start];
  if (!firstRow)
    refuse("The table holds no figures. It needs a label and a heat rate for each area, in cells of their own.");

  const lateHeader = headerBelowDetails(rows, shape, start);
  const isFirst = !rows.slice(0, start).some((row) => shape.cells(row).length > 0);
  if (lateHeader >= 0) start = Math.max(figuresAfter(lateHeader), lateHeader + 1);
  else if (!isKept(firstRow.index) && figuresAfter(start) >= 0 && shape.isNumberedHeader(firstRow, isFirst)) {
    const numbers = shape.cells(firstRow).filter((entry) => isNumber(entry) && !loneUnit(entry.text));
    const [cell] = numbers;
    if (cell && !(hasHeading(firstRow) && (areYears(numbers) || areCounted(numbers)))) {
      findings.warn(`The numbers in the row of ${findings.cell(cell.at)} were taken as headings, not as heat rates.`);
    }
    start = figuresAfter(start);
  }

  const header: SheetRow[] = [];
  for (let slot = start - 1; slot >= 0 && header.length < MOST_HEADER_ROWS; slot--) {
    const row = rows[slot];
    const [lower] = header;
    if (!row || (lower && !continuesInto(row, lower, shape))) break;
    if (lower) header.unshift(row);
    else if (shape.cells(row).length === 0) {
      if (row.entries.some(({ kind }) => kind === "dash" || kind === "zero") && namesArea(row)) start = slot;
    } else if (!hasFigure(row) && isFailedArea(row, rows[slot - 1], shape)) start = slot;
    else header.push(row);
  }

  const top = (header.at(-1)?.index ?? (rows[start]?.index ?? 0) - 1) + 1;
  const givesAvailableHeat = (row: SheetRow): boolean => AVAILABLE.test(shape.label(row)) && startsFigures(row);
  const isBody = (row: SheetRow): boolean => row.index >= top || isKept(row.index) || givesAvailableHeat(row);
  return {
    above: rows.filter((row) => !isBody(row) && !header.includes(row)),
    header: header.filter((row) => !isBody(row)),
    body: rows.filter(isBody),
  };
}
