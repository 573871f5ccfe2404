import { refuse } from "../errors";
import { findUnit } from "../units/find-unit";
import { readNumber } from "../units/read-number";
import { UNIT } from "../units/units";
import type { Cell, Figure, Grid, TableOptions, TableReading } from "./types";

/** Reads a table of labels followed by a column of heat rates per case. */
export function readTable(grid: Grid, options: TableOptions = {}): TableReading {
  const isFigure = (cell?: Cell): boolean => typeof cell === "number" || readNumber(String(cell)) !== undefined;
  const lines = grid.flatMap((cells, row) => (isFigure(cells[1]) ? [row] : []));
  const first = lines[0] ?? refuse("The table holds no figures.");
  const areas = lines.map((line) => ({ label: String(grid[line]?.[0]), at: { row: line, column: 0 }, line }));
  let unitAssumed = false;
  const cases = (grid[first] ?? []).slice(1).map((_, index) => {
    const column = index + 1;
    const [name = "", stated = ""] = String(grid[first - 1]?.[column] ?? `Case ${column}`).split(/ ?[([]/);
    const given = findUnit(stated)?.symbol ?? options.unit;
    const unit = given ?? options.assumedUnit ?? "Btu/h";
    unitAssumed ||= given === undefined;
    const figures = lines.map((row): Figure => {
      const typed = readNumber(String(grid[row]?.[column] ?? 0)) ?? refuse(`Row ${row + 1} holds no number.`);
      const { size, symbol } = findUnit(typed.unit) ?? UNIT[unit];
      return { value: typed.value * size, at: { row, column }, scale: size, unit: symbol };
    });
    return { name, line: column, unit, figures };
  });
  return { layout: "areasDown", areas, cases, unitAssumed, leftOut: [], warnings: [] };
}
