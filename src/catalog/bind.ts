import { attempt, PhastError, refuse } from "../errors";
import { formatNumber } from "../units/format";
import type { UnitSystem } from "../units/kinds";
import { isEmpty, mayBeEmpty, toGrid, widthOf, type Cell, type Grid } from "./cells";
import type { Parameters } from "./definition";
import type { CellParameter, Parameter, RangeParameter } from "./parameter";

export const MOST_TABLE_ROWS = 10_000;
export const MOST_CELLS = 200_000;

/** An argument that varies from position to position. */
export interface Range {
  readonly name: string;
  readonly grid: Grid;
  readonly rows: number;
  readonly columns: number;
  readonly required: boolean;
  readonly read: (cell: Cell) => unknown;
}

export interface Bound {
  /** Single values, read once. The runner writes each range's value in before every position. */
  readonly inputs: Record<string, unknown>;
  readonly ranges: readonly Range[];
}

const fallbacks = new WeakMap<Parameter, unknown>();

function valueWhenEmpty(parameter: Parameter, name: string): unknown {
  const { value } = parameter.fallback ?? refuse(`${name} is empty, but is needed (${parameter.label.toLowerCase()}).`);
  if (value === undefined) return undefined;
  if (!fallbacks.has(parameter)) {
    fallbacks.set(
      parameter,
      parameter.whole ? parameter.read([[value]], name, "US") : parameter.reader(name, "US")(value),
    );
  }
  return fallbacks.get(parameter);
}

function cellReader(parameter: CellParameter<unknown>, name: string, system: UnitSystem): (cell: Cell) => unknown {
  const read = parameter.reader(name, system);
  const zeroIsEmpty = parameter.zeroIsEmpty === true;
  // A column of names repeats a few of them thousands of times.
  let texts: Map<string, unknown> | undefined;
  return (cell) => {
    if (typeof cell === "number") return cell === 0 && zeroIsEmpty ? valueWhenEmpty(parameter, name) : read(cell);
    if (isEmpty(cell)) return valueWhenEmpty(parameter, name);
    if (typeof cell !== "string") return read(cell);
    texts ??= new Map();
    const value = texts.get(cell) ?? attempt(() => read(cell));
    texts.set(cell, value);
    if (value instanceof PhastError) throw value;
    return value;
  };
}

function readWhole(parameter: RangeParameter<unknown>, grid: Grid, name: string, system: UnitSystem): unknown {
  if (grid.length > MOST_TABLE_ROWS || grid.length * widthOf(grid) > MOST_CELLS) {
    const limits = `${formatNumber(MOST_TABLE_ROWS)} rows and ${formatNumber(MOST_CELLS)} cells`;
    refuse(
      `${name} is ${formatNumber(grid.length)} rows by ${formatNumber(widthOf(grid))}; the limit is ${limits}. Select only the table.`,
    );
  }
  const empty = grid.every((row) => row.every(parameter.zeroIsEmpty ? mayBeEmpty : isEmpty));
  return empty ? valueWhenEmpty(parameter, name) : parameter.read(grid, name, system);
}

/** Pairs arguments with parameters, and reads all that is the same at every position. */
export function bind(parameters: Parameters, args: readonly unknown[], system: UnitSystem): Bound {
  const entries = Object.entries(parameters);
  if (args.slice(entries.length).some((extra) => extra !== null && extra !== undefined)) {
    refuse(`There are ${args.length} arguments, but this function takes at most ${entries.length}.`);
  }
  const ranges: Range[] = [];
  const values = entries.map(([name, parameter], index): [string, unknown] => {
    const grid = toGrid(name, args[index]);
    if (parameter.whole) return [name, readWhole(parameter, grid, name, system)];
    const read = cellReader(parameter, name, system);
    const [rows, columns] = [grid.length, widthOf(grid)];
    if (rows * columns === 1) return [name, read(grid[0]?.[0])];
    ranges.push({ name, grid, rows, columns, required: !parameter.fallback, read });
    return [name, undefined];
  });
  return { inputs: Object.fromEntries(values), ranges };
}
