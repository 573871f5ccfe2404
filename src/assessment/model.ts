import type { UnitSystem } from "../units/kinds";
import type { ItemTypeName } from "./blocks/items";
import type { FurnaceKind } from "./furnace-kinds";

/** Inputs by field key, in the assessment's units, with shares as fractions. A missing one is an empty cell. */
export type Values = Readonly<Partial<Record<string, number | string>>>;

/** A wall, a charge, a motor: anything there can be several of. */
export interface Item {
  readonly type: ItemTypeName;
  readonly name: string;
  /** One set for each scenario, each complete in itself. An empty set means that the scenario has no such item. */
  readonly values: readonly Values[];
}

export interface Scenario {
  readonly name: string;
  /** The fields of the operation block, and of the heat supply block for this kind of furnace. */
  readonly inputs: Values;
  /** Energy-saving measures that are ticked, as `MEASURES` words them. */
  readonly measures: readonly string[];
}

export interface Assessment {
  readonly system: UnitSystem;
  readonly kind: FurnaceKind;
  /** The fields of the details block. */
  readonly details: Values;
  /** The first is the furnace as it is, against which the others are compared. */
  readonly scenarios: readonly Scenario[];
  readonly items: readonly Item[];
  /** What an import could not carry over, or now calculates differently. */
  readonly notes: readonly string[];
}

export function scenarioName(scenario: number): string {
  return scenario === 0 ? "Current" : `Modified${scenario > 1 ? ` ${scenario}` : ""}`;
}
