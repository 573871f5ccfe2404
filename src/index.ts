import { CATALOG, FUNCTION_NAMES, type FunctionName } from "./catalog";
import type { Argument, Result } from "./catalog/cells";
import { run } from "./catalog/runner";
import type { UnitSystem } from "./units/kinds";

export type { Argument, Cell, Result, ResultCell, Rows } from "./catalog/cells";
export { PhastError, type ErrorCode } from "./errors";
export type { FunctionName };

/** Takes what a cell would pass and returns a number or rows. A refusal is thrown as a `PhastError`. */
export type PhastFunction = (...args: Argument[]) => Result;
export type PhastFunctions = Readonly<Record<FunctionName, PhastFunction>>;

function functionsIn(system: UnitSystem): PhastFunctions {
  const entries = FUNCTION_NAMES.map((name) => [name, (...args: Argument[]) => run(CATALOG[name], system, args)]);
  return Object.fromEntries(entries) as PhastFunctions;
}

/** Every worksheet function in US units, and its twin in SI units under `PHAST.SI`. */
export const PHAST: PhastFunctions & { readonly SI: PhastFunctions } = { ...functionsIn("US"), SI: functionsIn("SI") };
