import { NATURAL_GAS } from "../../data/fuels";
import type { UnitSystem } from "../../units/kinds";
import { FROM_O2, METHODS } from "../blocks/flue";
import { ITEM_TYPES, type ItemTypeName } from "../blocks/items";
import { itemTypesOf, type FurnaceKind } from "../furnace-kinds";
import { scenarioName, type Assessment, type Item } from "../model";

/** One of every other type. */
const COUNTS: Partial<Record<ItemTypeName, number>> = { fixture: 2, wall: 3, opening: 3, motor: 2 };

export function emptyItem(type: ItemTypeName, number: number): Item {
  return { type, name: `${ITEM_TYPES[type].label} ${number}`, values: [] };
}

export function blankAssessment(system: UnitSystem, kind: FurnaceKind): Assessment {
  const inputs = kind === "fuel" ? { method: METHODS.doe, fuel: NATURAL_GAS.name, airBasis: FROM_O2 } : {};
  return {
    system,
    kind,
    details: {},
    scenarios: [0, 1].map((scenario) => ({ name: scenarioName(scenario), inputs, measures: [] })),
    items: itemTypesOf({ kind, items: [] }).flatMap((type) =>
      Array.from({ length: COUNTS[type] ?? 1 }, (_, index) => emptyItem(type, index + 1)),
    ),
    notes: [],
  };
}
