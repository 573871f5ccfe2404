import { cellKey, intersect, isOnSheet, keyPosition, mapCells } from "../model/address";
import { CellError, type Grid, type Scalar } from "../model/values";
import { type Cell, type Sheet, valueAt, type Workbook } from "../model/workbook";
import { Context } from "./context";
import type { AddIn } from "./custom-functions";
import { evaluateFormula } from "./evaluate";
import { toGrid } from "./operators";

/** Each pass can find one more spill in a chain of them. */
const MAX_PASSES = 20;

/** Marks the cells that a result spills over, unless something is in the way. */
function claim(sheet: Sheet, key: number, grid: Grid, claimed: Map<number, number>): boolean {
  const [top, left] = keyPosition(key);
  const area = { top, left, bottom: top + grid.length - 1, right: left + (grid[0]?.length ?? 1) - 1 };
  if (!isOnSheet(area) || sheet.merges.some((merge) => intersect(merge, area))) return false;
  const keys = mapCells(area, cellKey).flat().slice(1);
  if (keys.some((other) => sheet.cells.has(other) || claimed.has(other))) return false;
  for (const other of keys) claimed.set(other, key);
  return true;
}

/** Calculates the given cells, each after those it reads. Says whether the spills lie where they did before. */
function calculatePass(book: Workbook, addIn: AddIn | undefined, due: Set<Cell>): boolean {
  const claims = new Map(book.sheets.map((sheet) => [sheet, new Map<number, number>()]));
  const started = new Set<Cell>();
  const circular = new Set<Cell>();

  function calculateCell(sheet: Sheet, key: number): void {
    const cell = sheet.cells.get(key);
    if (!cell?.formula || !due.has(cell)) return;
    if (started.has(cell)) return void circular.add(cell);
    started.add(cell);
    const value = evaluateFormula(cell.formula, new Context(book, sheet, ...keyPosition(key), addIn, read));
    const grid = toGrid(value).map((row) => row.map((item) => (item === null || item === 0 ? 0 : item)));
    const spills = Array.isArray(value) && claim(sheet, key, grid, claims.get(sheet) ?? new Map());
    cell.spill = spills ? grid : undefined;
    cell.value = Array.isArray(value) && !spills ? new CellError("#SPILL!") : grid[0]?.[0];
    // Excel warns and shows 0, which a test could mistake for an answer.
    if (circular.has(cell)) cell.value = new CellError("#CALC!", "Circular reference");
    due.delete(cell);
  }

  function read(sheet: Sheet, row: number, column: number): Scalar {
    const key = cellKey(row, column);
    calculateCell(sheet, sheet.cells.has(key) ? key : (sheet.spilled.get(key) ?? key));
    return valueAt(sheet, row, column);
  }

  for (const [sheet, claimed] of claims) {
    for (const [key, cell] of sheet.cells)
      if (cell.spill && !started.has(cell) && !due.has(cell)) claim(sheet, key, cell.spill, claimed);
  }
  for (const sheet of book.sheets) for (const key of sheet.cells.keys()) calculateCell(sheet, key);
  let isSettled = true;
  for (const [sheet, claimed] of claims) {
    isSettled &&=
      claimed.size === sheet.spilled.size && [...claimed].every(([key, from]) => sheet.spilled.get(key) === from);
    sheet.spilled = claimed;
  }
  return isSettled;
}

const formulaCells = (sheet: Sheet): Cell[] => [...sheet.cells.values()].filter(({ formula }) => formula);
const results = (sheet: Sheet): string => JSON.stringify(formulaCells(sheet).map(({ value, spill }) => spill ?? value));

/** Brings the formulas up to date: in manual mode only new ones, unless forced. */
export function calculate(book: Workbook, addIn?: AddIn, isForced = false): void {
  if (!book.stale && !isForced) return;
  book.stale = false;
  const before = book.sheets.map(results);
  const takesAll = isForced || book.calculationMode !== "Manual";
  const due = book.sheets.flatMap(formulaCells).filter(({ value }) => takesAll || value === undefined);
  for (let pass = 0; pass < MAX_PASSES; pass++) if (calculatePass(book, addIn, new Set(due))) break;
  book.sheets.forEach((sheet, index) => {
    if (isForced || results(sheet) !== before[index]) book.events.push({ type: "Calculated", worksheetId: sheet.id });
  });
}
