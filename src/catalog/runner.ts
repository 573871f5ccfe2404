import { PhastError, refuse } from "../errors";
import { formatNumber } from "../units/format";
import { unitOf, type UnitSystem } from "../units/kinds";
import { convert } from "../units/units";
import { bind, MOST_CELLS, type Bound, type Range } from "./bind";
import { isEmpty, mayBeEmpty, type Cell, type Result, type ResultCell, type Rows } from "./cells";
import type { Definition } from "./definition";

function finite(value: number): number {
  // Adding 0 turns −0 into 0.
  return Number.isFinite(value)
    ? value + 0
    : refuse("The inputs are too large or too small to give a result. Check their units.");
}

function commonLength(ranges: readonly Range[], side: "rows" | "columns"): number {
  const [first, ...others] = ranges.filter((range) => range[side] > 1);
  const misfit = others.find((range) => range[side] !== first?.[side]);
  if (first && misfit) {
    const lengths = `${first.name} has ${formatNumber(first[side])} ${side} and ${misfit.name} has ${formatNumber(misfit[side])}`;
    refuse(`The ranges do not fit together: ${lengths}. Make them the same size, or give a single value.`);
  }
  return first?.[side] ?? 1;
}

function cellAt(range: Range, row: number, column: number): Cell {
  return range.grid[range.rows === 1 ? 0 : row]?.[range.columns === 1 ? 0 : column];
}

/** The unused rows of a range. Desktop Excel sends them as 0, which one range alone cannot tell from a real 0. */
function isUnused(ranges: readonly Range[], required: readonly Range[], row: number, column: number): boolean {
  const telling = cellAt(required[0] ?? (ranges[0] as Range), row, column);
  if (typeof telling === "number" && telling !== 0) return false;
  if (ranges.every((range) => isEmpty(cellAt(range, row, column)))) return true;
  return required.length >= 2 && required.every((range) => mayBeEmpty(cellAt(range, row, column)));
}

function broadcast({ inputs, ranges }: Bound, calculate: () => number): Rows {
  const height = commonLength(ranges, "rows");
  const width = commonLength(ranges, "columns");
  if (height * width > MOST_CELLS) {
    refuse(
      `The result would be ${formatNumber(height * width)} cells; the limit is ${formatNumber(MOST_CELLS)}. Use smaller ranges.`,
    );
  }
  const required = ranges.filter((range) => range.required);
  let failures = 0;

  function resultAt(row: number, column: number): ResultCell {
    if (isUnused(ranges, required, row, column)) return "";
    try {
      for (const range of ranges) inputs[range.name] = range.read(cellAt(range, row, column));
      return calculate();
    } catch (error) {
      if (!(error instanceof PhastError)) throw error;
      failures++;
      return error;
    }
  }

  const rows: Rows = [];
  for (let row = 0; row < height; row++) {
    const cells = [resultAt(row, 0)];
    for (let column = 1; column < width; column++) cells.push(resultAt(row, column));
    rows.push(cells);
  }
  if (failures === height * width) throw rows[0]?.[0];
  return rows;
}

/** Calls a function with what cells would pass. A refusal is thrown; in a range it stands at its own position. */
export function run(definition: Definition, system: UnitSystem, args: readonly unknown[]): Result {
  const { calculate, tabulate, result } = definition;
  const bound = bind(definition.parameters, args, system);
  const { inputs, ranges } = bound;

  const outputIsNamed = inputs.output !== undefined || ranges.some((range) => range.name === "output");
  if (tabulate && !outputIsNamed) {
    const [range] = ranges;
    if (range)
      refuse(
        `${range.name} is a range, but the result is a table. Give one value${calculate ? ", or name an output" : ""}.`,
      );
    return tabulate(inputs, system).map((row) => row.map((cell) => (typeof cell === "number" ? finite(cell) : cell)));
  }
  if (!calculate) throw new TypeError("A definition needs calculate or tabulate.");

  const kind = typeof result === "string" ? result : "number";
  const [inner, wanted] = [unitOf(kind, "US"), unitOf(kind, system)];
  const calculateOne = (): number => finite(convert(calculate(inputs, system), inner, wanted));
  return ranges.length === 0 ? calculateOne() : broadcast(bound, calculateOne);
}
