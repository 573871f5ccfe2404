import { listed, quote, refuse } from "../errors";
import { findUnit, unitAdvice } from "../units/find-unit";
import { formatNumber, formatQuantity } from "../units/format";
import { unitLabel, unitOf, type Kind, type UnitSystem } from "../units/kinds";
import { readNumber } from "../units/read-number";
import { convert, type Unit } from "../units/units";
import { describeCell, passOnError, type Cell } from "./cells";

/** In US units. */
export interface Bounds {
  readonly above?: number;
  readonly atLeast?: number;
  readonly below?: number;
  readonly atMost?: number;
  readonly whole?: true;
}

export interface Quantity {
  readonly kind: Kind;
  readonly bounds: Bounds;
  /** Added to the refusal of a value that is out of bounds, given in US units. */
  readonly advice?: (value: number, system: UnitSystem) => string | undefined;
}

export function isWithin(value: number, { above, atLeast, below, atMost, whole }: Bounds): boolean {
  return (
    value > (above ?? -Infinity) &&
    value >= (atLeast ?? -Infinity) &&
    value < (below ?? Infinity) &&
    value <= (atMost ?? Infinity) &&
    (!whole || Number.isInteger(value))
  );
}

/** "above 0 and at most 1", in the user's units; empty when anything goes. */
export function describeBounds({ kind, bounds }: Quantity, system: UnitSystem): string {
  const limits = [
    ["above", bounds.above],
    ["at least", bounds.atLeast],
    ["below", bounds.below],
    ["at most", bounds.atMost],
  ] as const;
  const parts = limits.flatMap(([words, limit]) =>
    limit === undefined ? [] : `${words} ${formatQuantity(limit, kind, system, 5)}`,
  );
  return [bounds.whole ? "a whole number" : "", listed(parts, "and")].filter(Boolean).join(", ");
}

export function percentMend(points: number): string {
  return `For ${formatNumber(points, 6)} percent, type ${formatNumber(points, 6)}%.`;
}

function refuseOutOfBounds(name: string, value: number, quantity: Quantity, system: UnitSystem): never {
  const { kind, bounds } = quantity;
  if (!Number.isFinite(value)) refuse(`${name} is not a finite number.`);
  const stated = `${name} is ${formatQuantity(value, kind, system)}`;
  const allowed = describeBounds(quantity, system);
  if (kind === "share" && value > 0 && isWithin(value / 100, bounds))
    refuse(`${stated}. ${percentMend(value)} It must be ${allowed}.`);
  const blank = value === 0 ? "Excel may send an empty cell as 0." : undefined;
  refuse([`${stated}, but must be ${allowed}.`, quantity.advice?.(value, system), blank].filter(Boolean).join(" "));
}

/** Text such as "1,200" or "425 °C", as a number of `wanted`. A number without a unit is taken to be in `usual`. */
export function readInUnit(
  name: string,
  text: string,
  usual: Unit,
  wanted: Unit,
  shown: string = usual.symbol,
): number {
  const typed =
    readNumber(text) ??
    refuse(`${name} is ${quote(text)}, which is not a number. Type one${shown && `, in ${shown}`}.`);
  const unit = typed.unit === "" ? usual : findUnit(typed.unit);
  if (unit?.dimension === wanted.dimension) return convert(typed.value, unit, wanted);
  const fault = unit ? `${unit.symbol} measures ${unit.dimension}` : `${quote(typed.unit)} is not a known unit`;
  const mend = shown ? `Give it in ${shown} or another unit of ${wanted.dimension}.` : "Give a plain number.";
  return refuse(`${name} is ${quote(text)}, but ${fault}. ${unitAdvice(typed.unit) ?? mend}`);
}

/** Reads cells as this quantity, in US units. */
export function quantityReader(name: string, quantity: Quantity, system: UnitSystem): (cell: Cell) => number {
  const { kind } = quantity;
  // The same fields for every quantity keep the check quick over long ranges.
  const { above, atLeast, below, atMost, whole } = quantity.bounds;
  const bounds = { above, atLeast, below, atMost, whole };
  const given = unitOf(kind, system);
  const inner = unitOf(kind, "US");

  function readOther(cell: Cell): number {
    passOnError(name, cell);
    if (typeof cell !== "string") refuse(`${name} is ${describeCell(cell)}, but must be a number.`);
    return readInUnit(name, cell, given, inner, unitLabel(kind, system));
  }

  return (cell) => {
    const value = typeof cell === "number" ? convert(cell, given, inner) : readOther(cell);
    return isWithin(value, bounds) ? value : refuseOutOfBounds(name, value, quantity, system);
  };
}
