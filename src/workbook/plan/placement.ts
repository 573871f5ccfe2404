import { refuse } from "../../errors";
import { addressOf, onSheet, type Box } from "../address";

export type Axis = "rows" | "columns";

/** Where a sheet's keyed rows and columns are now. */
export type SheetPlacement = { readonly name: string } & Readonly<Record<Axis, ReadonlyMap<string, number>>>;
export type Placement = ReadonlyMap<string, SheetPlacement>;

/** The cell that a formula is in. */
export interface Origin {
  readonly sheet: string;
  readonly row: string;
  readonly column: string;
}

export interface Place {
  readonly sheet: string;
  readonly box: Box;
}

const START_AGAIN = "Go back to a saved copy, or insert a new assessment.";

export function sheetIn<T>(placement: ReadonlyMap<string, T>, key: string): T {
  const words = key.replace(/[A-Z]/, (letter) => ` ${letter.toLowerCase()}`);
  return placement.get(key) ?? refuse(`This assessment's ${words} sheet was deleted. ${START_AGAIN}`);
}

export function indexOf(sheet: SheetPlacement, axis: Axis, key: string): number {
  const line = axis === "rows" ? "row" : "column";
  return sheet[axis].get(key) ?? refuse(`A ${line} that PHAST needs was deleted from "${sheet.name}". ${START_AGAIN}`);
}

/** A reference is `sheet!row@column`, or `first..last` for a range. A part left out is that of the formula's own cell. */
const REFERENCE = /^(?:(\w+)!)?([^@]*)(?:@(.+))?$/;

export function locate(reference: string, origin: Origin, placement: Placement): Place {
  const [, key = origin.sheet, rows, columns = origin.column] = REFERENCE.exec(reference) ?? [];
  const sheet = sheetIn(placement, key);
  const ends = (axis: Axis, keys: string): [number, number] => {
    const indexes = keys.split("..").map((end) => indexOf(sheet, axis, end));
    return [Math.min(...indexes), Math.max(...indexes)];
  };
  const [[top, bottom], [left, right]] = [ends("rows", rows || origin.row), ends("columns", columns)];
  return { sheet: sheet.name, box: { top, left, bottom, right } };
}

// Quoted text and sheet names are matched only so that brackets inside them are left alone.
const PIECES = /"(?:[^"]|"")*"|'(?:[^']|'')*'|\[([^\]]*)\]/g;

/** Turns each `[reference]` of a formula into an address. */
export function resolve(formula: string, origin: Origin, placement: Placement, fixed?: "all"): string {
  return formula.replace(PIECES, (piece, reference?: string) => {
    if (reference === undefined) return piece;
    const { sheet, box } = locate(reference, origin, placement);
    const address = addressOf(box, fixed ?? (reference.includes("@") ? "columns" : "nothing"));
    return sheet === sheetIn(placement, origin.sheet).name ? address : onSheet(sheet, address);
  });
}
