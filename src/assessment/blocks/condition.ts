import { formatPercent } from "../../units/format";
import { fromUS, type Kind, type UnitSystem } from "../../units/kinds";
import type { Values } from "../model";

// Conditions are data, so that the core and the workbook's formulas test the same things.

export type Operator = "<" | "<=" | ">" | ">=";

/** Limits are in US units of `kind`. A comparison with an empty value does not hold. */
export type Condition =
  | { readonly key: string; readonly is: Operator; readonly limit: number; readonly kind?: Kind }
  | {
      readonly key: string;
      readonly is: Operator;
      readonly other: string;
      readonly times?: number;
      readonly plusDegrees?: number;
    }
  | { readonly key: string; readonly is: "oneOf" | "noneOf"; readonly names: readonly string[] }
  | { readonly key: string; readonly is: "empty" | "given" };

/** A warning of what is legal but suspect. `{key}` in its message stands for that value as a percentage. */
export interface Check {
  readonly when: readonly Condition[];
  readonly message: string;
}

export const PLACEHOLDER = /\{([\w.]+)\}/g;

export function limitIn(system: UnitSystem, { limit, kind = "number" }: { limit: number; kind?: Kind }): number {
  return fromUS(limit, kind, system);
}

/** A difference in °F, in the system's degrees. */
export function degreesIn(system: UnitSystem, degrees: number): number {
  return fromUS(degrees, "temperature", system) - fromUS(0, "temperature", system);
}

function compare(left: unknown, operator: Operator, right: unknown): boolean {
  if (typeof left !== "number" || typeof right !== "number") return false;
  return { "<": left < right, "<=": left <= right, ">": left > right, ">=": left >= right }[operator];
}

function holds(condition: Condition, values: Values, system: UnitSystem): boolean {
  const value = values[condition.key];
  if ("names" in condition) return condition.names.includes(String(value ?? "")) === (condition.is === "oneOf");
  if ("limit" in condition) return compare(value, condition.is, limitIn(system, condition));
  if (!("other" in condition)) return (value === undefined) === (condition.is === "empty");
  const { other, times = 1, plusDegrees = 0 } = condition;
  const right = values[other];
  return typeof right === "number" && compare(value, condition.is, right * times + degreesIn(system, plusDegrees));
}

export function allHold(conditions: readonly Condition[], values: Values, system: UnitSystem): boolean {
  return conditions.every((condition) => holds(condition, values, system));
}

export function warningsOf(checks: readonly Check[], values: Values, system: UnitSystem): string[] {
  return checks
    .filter(({ when }) => allHold(when, values, system))
    .map(({ message }) => message.replace(PLACEHOLDER, (_, key: string) => formatPercent(Number(values[key]))));
}
