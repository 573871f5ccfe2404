import { refuse } from "../../src/errors";
import { formatNumber } from "../../src/units/format";
import { SelectedTable } from "../../src/workbook/selection/grid";
import { inExcel } from "./session";

const MOST_CELLS = 50_000;

/** The selected cells. Whole columns are cut down to the part that is used. */
export function readSelection(): Promise<SelectedTable> {
  return inExcel(async (context) => {
    const { areas, worksheet } = context.workbook.getSelectedRanges();
    areas.load("items/address");
    worksheet.load("name");
    await context.sync();
    const trimmed = areas.items.map((area) =>
      area.getUsedRangeOrNullObject(true).load(["rowIndex", "columnIndex", "rowCount", "columnCount"]),
    );
    await context.sync();
    const used = trimmed.filter((range) => !range.isNullObject);
    if (used.reduce((cells, { rowCount, columnCount }) => cells + rowCount * columnCount, 0) > MOST_CELLS)
      refuse(`The selection has over ${formatNumber(MOST_CELLS)} cells in use. Select only your table of losses.`);
    for (const range of used) range.load(["values", "numberFormat"]);
    await context.sync();
    return new SelectedTable(
      worksheet.name,
      used.map(({ rowIndex: top, columnIndex: left, values, numberFormat: formats }) => ({
        top,
        left,
        values,
        formats,
      })),
    );
  });
}

/** Puts a formula in the active cell, if that is empty, and gives the cell's address. */
export function insertFormula(formula: string, format?: string): Promise<string> {
  return inExcel(async (context) => {
    const cell = context.workbook.getActiveCell().load(["address", "formulas", "values", "numberFormat"]);
    await context.sync();
    if (cell.formulas[0]?.[0] !== "" || cell.values[0]?.[0] !== "")
      refuse(`${cell.address} is not empty. Select an empty cell, then try again.`);
    const current: unknown = cell.numberFormat[0]?.[0];
    // A formula in a cell formatted as text would stay text.
    if (current === "General" || current === "@") cell.numberFormat = [[format ?? "General"]];
    cell.formulas = [[formula]];
    await context.sync();
    return cell.address;
  });
}
