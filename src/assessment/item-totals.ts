import { attempt, PhastError } from "../errors";
import { toUS, type UnitSystem } from "../units/kinds";
import { BTU_PER_KWH } from "../units/constants";
import { TOTALS, type Total } from "./areas";
import type { Call, ItemType } from "./blocks/block";
import { warningsOf } from "./blocks/condition";
import { ITEM_TYPES } from "./blocks/items";
import { argumentsOf, callFunction, describeFaults, fieldsAtFault, withDefaults, withFills } from "./inputs";
import type { Assessment, Values } from "./model";

interface Outcome {
  /** By call key, in the assessment's units. Unset when the item is half-filled or refused. */
  readonly results?: Readonly<Record<string, number>>;
  readonly warnings: readonly string[];
}

function resultOf(call: Call, { fields }: ItemType, values: Values, system: UnitSystem): number {
  if (!call.name) {
    const factors = withDefaults(fields, values, system);
    return (call.product ?? []).reduce((product, key) => product * Number(factors[key]), 1);
  }
  const result = callFunction(call.name, system, argumentsOf(call.name, fields, values, system, call.sources));
  if (result instanceof PhastError) throw result;
  return result;
}

function evaluate(type: ItemType, typed: Values, system: UnitSystem): Outcome {
  const { fields, calls, checks } = type;
  if (fields.every(({ key }) => typed[key] === undefined)) return { results: {}, warnings: [] };
  const values = withFills(fields, typed, system);
  const faults = fieldsAtFault(fields, values, system);
  if (faults.length > 0) return { warnings: [describeFaults(faults)] };
  const results = Object.fromEntries(calls.map((call) => [call.key, resultOf(call, type, values, system)]));
  return { results, warnings: warningsOf(checks, { ...withDefaults(fields, values, system), ...results }, system) };
}

export interface ItemTotals {
  /** Btu/h, power too; the feed is lb/h. NaN where an item is half-filled or refused: it never counts as 0. */
  readonly totals: Readonly<Record<Total, number>>;
  readonly warnings: readonly string[];
}

export function itemTotals({ items, system }: Assessment, scenario: number): ItemTotals {
  const totals = Object.fromEntries(Object.keys(TOTALS).map((total) => [total, 0])) as Record<Total, number>;
  const warnings = items.flatMap(({ type, name, values }) => {
    const attempted = attempt(() => evaluate(ITEM_TYPES[type], values[scenario] ?? {}, system));
    const outcome: Outcome = attempted instanceof PhastError ? { warnings: [attempted.message] } : attempted;
    for (const { key, kind, addsTo } of ITEM_TYPES[type].calls) {
      const value = outcome.results ? (outcome.results[key] ?? 0) : NaN;
      if (addsTo) totals[addsTo] += kind === "power" ? value * BTU_PER_KWH : toUS(value, kind, system);
    }
    return outcome.warnings.map((warning) => `${name}: ${warning}`);
  });
  return { totals, warnings };
}
