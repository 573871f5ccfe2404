import { refuse } from "../errors";
import { formatNumber } from "../units/format";
import { isEmpty, readEntry, type Entry } from "./entry";
import type { Cell, Grid, TableOptions } from "./types";

export const MOST_ROWS = 10_000;
const MOST_CELLS = 200_000;

/** A row of the table, without the columns that are empty throughout. */
export interface SheetRow {
  index: number;
  entries: Entry[];
}

export function refuseAsTooLarge(limit: number, things: "rows" | "cells"): never {
  refuse(`The table has more than ${formatNumber(limit)} ${things}. Give only the table of losses.`);
}

/** The rows and columns that hold anything, as a rectangle. Each entry keeps its place in the grid. */
export function readSheet(grid: Grid, options: TableOptions): SheetRow[] {
  const isFilled = (cell: Cell | undefined): boolean =>
    typeof cell === "string"
      ? cell.trim() !== ""
      : cell !== null && cell !== undefined && !(cell === 0 && options.zeroMayBeEmpty);
  // A selection of whole columns is long, but empty below the table.
  for (let row = MOST_ROWS; row < grid.length; row++)
    if (grid[row]?.some(isFilled)) refuseAsTooLarge(MOST_ROWS, "rows");

  const rows = new Set<number>();
  const used = new Set<number>();
  grid.slice(0, MOST_ROWS).forEach((cells, row) => {
    cells.forEach((cell, column) => {
      if (!isFilled(cell)) return;
      if (rows.add(row).size * used.add(column).size > MOST_CELLS) {
        refuseAsTooLarge(MOST_CELLS, "cells");
      }
    });
  });
  const columns = [...used].sort((a, b) => a - b);
  return [...rows]
    .map((row) => ({
      index: row,
      entries: columns.map((column) => readEntry(grid[row]?.[column], { row, column }, options)),
    }))
    .filter(({ entries }) => !entries.every((entry) => isEmpty(entry) || entry.kind === "dash"));
}

/** All that a row says, for a title or a note. */
export function rowText({ entries }: SheetRow): string {
  return entries.flatMap(({ text }) => text || []).join(" ");
}
