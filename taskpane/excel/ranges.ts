import { addressOf, type Box } from "../../src/workbook/address";
import type { Axis } from "../../src/workbook/plan/placement";

/** Excel's older interfaces refuse a longer address, and Office.js does not say what it takes. */
const LONGEST_ADDRESS = 255;

export function rangeAt(sheet: Excel.Worksheet, box: Box): Excel.Range {
  return sheet.getRange(addressOf(box));
}

export function goTo(sheet: Excel.Worksheet, box: Box): void {
  sheet.activate();
  rangeAt(sheet, box).select();
}

/** Whole rows or columns. */
export function linesAt(sheet: Excel.Worksheet, axis: Axis, at: number, count: number): Excel.Range {
  return axis === "rows"
    ? sheet.getRangeByIndexes(at, 0, count, 1).getEntireRow()
    : sheet.getRangeByIndexes(0, at, 1, count).getEntireColumn();
}

/** Many boxes in few calls. */
export function areasAt(sheet: Excel.Worksheet, boxes: readonly Box[]): Excel.RangeAreas[] {
  const lists: string[] = [];
  for (const box of boxes) {
    const longer = `${lists.at(-1)},${addressOf(box)}`;
    if (lists.length > 0 && longer.length <= LONGEST_ADDRESS) lists[lists.length - 1] = longer;
    else lists.push(addressOf(box));
  }
  return lists.map((list) => sheet.getRanges(list));
}
