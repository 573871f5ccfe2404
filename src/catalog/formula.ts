import type { UnitSystem } from "../units/kinds";
import type { Argument, Cell } from "./cells";
import { fullName } from "./describe";

/** Excel refuses a longer text constant in a formula. */
const LONGEST_CONSTANT = 255;

/** Text as a formula constant, so that nothing in it can be taken for part of the formula. */
export function textConstant(text: string): string {
  const pieces = text.match(new RegExp(`[^]{1,${Math.floor(LONGEST_CONSTANT / 2)}}`, "gu")) ?? [""];
  return (text.length <= LONGEST_CONSTANT ? [text] : pieces)
    .map((piece) => `"${piece.replaceAll('"', '""')}"`)
    .join("&");
}

function cellConstant(cell: Cell): string {
  if (typeof cell === "string") return textConstant(cell);
  return typeof cell === "number" || typeof cell === "boolean" ? String(cell).toUpperCase() : "";
}

/** An argument as it is written in a formula; rows become an array constant. */
export function constant(argument: Argument): string {
  if (!Array.isArray(argument)) return cellConstant(argument as Cell);
  return `{${argument.map((row: Cell[]) => row.map((cell) => cellConstant(cell ?? "")).join(",")).join(";")}}`;
}

/**
 * A call, without the "=", from arguments already written as formula text. Omitted ones at the end are dropped. The
 * others become empty text, as Microsoft does not say that a skipped argument never arrives as 0.
 */
export function callText(name: string, system: UnitSystem, args: readonly string[]): string {
  const given = args.slice(0, args.map(Boolean).lastIndexOf(true) + 1);
  return `${fullName(name, system)}(${given.map((argument) => argument || '""').join(",")})`;
}
