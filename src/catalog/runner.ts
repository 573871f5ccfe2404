import { refuse } from "../errors";
import { unitOf, type UnitSystem } from "../units/kinds";
import { convert } from "../units/units";
import { bind } from "./bind";
import { broadcast } from "./broadcast";
import type { Result } from "./cells";
import type { Definition } from "./definition";

function finite(value: number): number {
  // Adding 0 turns −0 into 0.
  return Number.isFinite(value)
    ? value + 0
    : refuse("The inputs are too large or too small to give a result. Check their units.");
}

/** Calls a function with what cells would pass. A refusal is thrown; in a range it stands at its own position. */
export function run(definition: Definition, system: UnitSystem, args: readonly unknown[]): Result {
  const { calculate, tabulate, result } = definition;
  const bound = bind(definition.parameters, args, system);
  const { ranges } = bound;
  const { inputs } = bound.slots;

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
