import { attempt, PhastError, refuse } from "../errors";
import { formatNumber } from "../units/format";
import type { UnitSystem } from "../units/kinds";
import { readNumber } from "../units/read-number";
import { isEmpty, mayBeEmpty, passOnError, toGrid, widthOf, type Cell, type Grid } from "./cells";
import type { Parameters } from "./definition";
import { takesOnlyNumbers, type CellParameter, type Parameter, type RangeParameter } from "./parameter";
import { ordinaryNumbers } from "./quantity";
import { slotsFor, type Slots } from "./slots";

export const MOST_TABLE_ROWS = 10_000;
export const MOST_CELLS = 200_000;
const TEXTS_KEPT = 1000;

/** An argument that varies from position to position. */
export interface Range {
  readonly name: string;
  readonly slot: number;
  readonly grid: Grid;
  readonly rows: number;
  readonly columns: number;
  readonly required: boolean;
  /** A 0 among names can only be an empty cell. */
  readonly isEmpty: (cell: Cell) => boolean;
  readonly read: (cell: Cell) => unknown;
  /** Row by row, what `read` would give for each ordinary number, and 0 for every other cell. */
  readonly numbers: Float64Array;
  /** How far the next row and the next column lie in `numbers`; 0 where a single one stretches. */
  readonly rowStep: number;
  readonly columnStep: number;
}

/** Single values are in their slots already; each range's is written in before every position. */
export interface Bound {
  readonly slots: Slots;
  readonly ranges: readonly Range[];
}

const fallbacks = { US: new WeakMap<Parameter, unknown>(), SI: new WeakMap<Parameter, unknown>() };

function valueWhenEmpty(parameter: Parameter, name: string, system: UnitSystem): unknown {
  const { value } = parameter.fallback ?? refuse(`${name} is empty, but is needed.`);
  if (value === undefined) return undefined;
  const units = typeof value === "number" ? "US" : system;
  if (!fallbacks[units].has(parameter)) {
    const read = parameter.whole ? parameter.read([[value]], name, units) : parameter.reader(name, units)(value);
    fallbacks[units].set(parameter, read);
  }
  return fallbacks[units].get(parameter);
}

function isPlainZero(text: string): boolean {
  const typed = readNumber(text);
  return typed?.value === 0 && typed.unit === "";
}

function cellReader(parameter: CellParameter<unknown>, name: string, system: UnitSystem): (cell: Cell) => unknown {
  const read = parameter.reader(name, system);
  const zeroIsEmpty = parameter.zeroIsEmpty === true;
  const whenEmpty = (): unknown => valueWhenEmpty(parameter, name, system);
  // A column of names repeats a few of them thousands of times.
  let texts: Map<string, unknown> | undefined;

  function readText(text: string): unknown {
    texts ??= new Map();
    const value = texts.get(text) ?? attempt(() => (zeroIsEmpty && isPlainZero(text) ? whenEmpty() : read(text)));
    if (texts.size < TEXTS_KEPT) texts.set(text, value);
    if (value instanceof PhastError) throw value;
    return value;
  }

  return (cell) => {
    if (typeof cell === "number") return zeroIsEmpty && cell === 0 ? whenEmpty() : read(cell);
    if (isEmpty(cell)) return whenEmpty();
    return typeof cell === "string" ? readText(cell) : read(cell);
  };
}

function readWhole(parameter: RangeParameter<unknown>, grid: Grid, name: string, system: UnitSystem): unknown {
  if (grid.length > MOST_TABLE_ROWS || grid.length * widthOf(grid) > MOST_CELLS) {
    const limits = `${formatNumber(MOST_TABLE_ROWS)} rows and ${formatNumber(MOST_CELLS)} cells`;
    refuse(
      `${name} is ${formatNumber(grid.length)} rows by ${formatNumber(widthOf(grid))}; the limit is ${limits}. Select only the table.`,
    );
  }
  for (const row of grid) for (const cell of row) passOnError(name, cell);
  const empty = grid.every((row) => row.every(parameter.zeroIsEmpty ? mayBeEmpty : isEmpty));
  return empty ? valueWhenEmpty(parameter, name, system) : parameter.read(grid, name, system);
}

function rangeOf(parameter: CellParameter<unknown>, name: string, slot: number, grid: Grid, system: UnitSystem): Range {
  const { quantity, fallback, zeroIsEmpty } = parameter;
  const [rows, columns] = [grid.length, widthOf(grid)];
  checkResultSize(rows * columns);
  return {
    name,
    slot,
    grid,
    rows,
    columns,
    required: !fallback,
    isEmpty: zeroIsEmpty && !quantity ? mayBeEmpty : isEmpty,
    read: cellReader(parameter, name, system),
    numbers:
      quantity && takesOnlyNumbers(parameter)
        ? ordinaryNumbers(grid, quantity, system)
        : new Float64Array(rows * columns),
    rowStep: rows === 1 ? 0 : columns,
    columnStep: columns === 1 ? 0 : 1,
  };
}

export function checkResultSize(cells: number): void {
  if (cells > MOST_CELLS)
    refuse(
      `The result would be ${formatNumber(cells)} cells; the limit is ${formatNumber(MOST_CELLS)}. Use smaller ranges.`,
    );
}

/** Pairs arguments with parameters, and reads all that is the same at every position. */
export function bind(parameters: Parameters, args: readonly unknown[], system: UnitSystem): Bound {
  const entries = Object.entries(parameters);
  if (args.slice(entries.length).some((extra) => extra !== null && extra !== undefined)) {
    refuse(`There are ${args.length} arguments, but this function takes at most ${entries.length}.`);
  }
  const slots = slotsFor(parameters);
  const ranges: Range[] = [];
  entries.forEach(([name, parameter], slot) => {
    const grid = toGrid(name, args[slot]);
    slots.set(slot, undefined);
    if (parameter.whole) slots.set(slot, readWhole(parameter, grid, name, system));
    else if (grid.length * widthOf(grid) === 1) slots.set(slot, cellReader(parameter, name, system)(grid[0]?.[0]));
    else ranges.push(rangeOf(parameter, name, slot, grid, system));
  });
  return { slots, ranges };
}
