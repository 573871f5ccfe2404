import { type Area, AXES, band, cellArea, cellKey, keyPosition } from "./address";
import { noteChange } from "./cells";
import { fail } from "./errors";
import { withoutArea } from "./rules";
import { rewriteReferencesTo } from "./structure";
import { type Cell, type Layer, requireUnprotected, type Sheet, type Shift, type Workbook } from "./workbook";

/** Where an area is after a shift; undefined if it was deleted. */
export function shiftArea(area: Area, { axis, at, count }: Shift): Area | undefined {
  const { start, end, limit } = AXES[axis];
  if (area[start] === 0 && area[end] === limit - 1) return area;
  const from = area[start] < at ? area[start] : Math.max(at, area[start] + count);
  const to = area[end] < at ? area[end] : Math.min(limit - 1, Math.max(at - 1, area[end] + count));
  return from <= to ? { ...area, [start]: from, [end]: to } : undefined;
}

/** New rows and columns take after the one before them. */
function shiftInheriting(area: Area, shift: Shift): Area | undefined {
  const { end } = AXES[shift.axis];
  return shift.count > 0 && area[end] === shift.at - 1
    ? { ...area, [end]: area[end] + shift.count }
    : shiftArea(area, shift);
}

function shiftLayers(layers: Layer[], shift: Shift): Layer[] {
  return layers.flatMap(({ area, settings }) => {
    const moved = shiftInheriting(area, shift);
    return moved ? { area: moved, settings } : [];
  });
}

function shiftCells(cells: Map<number, Cell>, shift: Shift): Map<number, Cell> {
  const shifted = new Map<number, Cell>();
  for (const [key, cell] of cells) {
    const moved = shiftArea(cellArea(...keyPosition(key)), shift);
    if (moved) shifted.set(cellKey(moved.top, moved.left), cell);
    else if (shift.count > 0) fail("InsertDeleteConflict", "cells would be pushed off the sheet");
  }
  return shifted;
}

/** Inserts or deletes whole rows or columns; all that refers to them follows. */
export function shiftLines(book: Workbook, sheet: Sheet, shift: Shift): void {
  requireUnprotected(sheet);
  const { axis, at, count } = shift;
  const { start, end } = AXES[axis];
  const lines = band(axis, at, at + Math.abs(count) - 1);
  const shiftAll = (areas: Area[]): Area[] => areas.flatMap((area) => shiftArea(area, shift) ?? []);

  sheet.cells = shiftCells(sheet.cells, shift);
  sheet.spilled = new Map();
  sheet.formats = shiftLayers(sheet.formats, shift);
  sheet.lines[axis] = shiftLayers(sheet.lines[axis], shift);
  sheet.merges = shiftAll(sheet.merges);
  for (const part of ["area", "titleRows", "breaks"] as const) sheet.print[part] = shiftAll(sheet.print[part]);
  for (const kind of ["validations", "conditionalFormats"] as const) {
    if (count < 0) sheet[kind] = withoutArea(sheet[kind], lines);
    for (const rule of sheet[kind]) rule.areas = rule.areas.flatMap((area) => shiftInheriting(area, shift) ?? []);
  }
  for (const { anchor } of [...sheet.charts, ...sheet.shapes]) {
    if (anchor[start] >= at) anchor[start] = Math.max(at, anchor[start] + count);
    if (anchor[end] > at) anchor[end] = Math.max(at, anchor[end] + count);
  }
  if (sheet.frozen[axis] > at) sheet.frozen[axis] = Math.max(at, sheet.frozen[axis] + count);
  rewriteReferencesTo(book, sheet, (reference) => {
    const area = shiftArea(reference.area, shift);
    return area && { ...reference, area };
  });
  sheet.shifts.push(shift);
  noteChange(
    book,
    { sheet, area: lines },
    `${axis === "rows" ? "Row" : "Column"}${count > 0 ? "Inserted" : "Deleted"}`,
  );
}
