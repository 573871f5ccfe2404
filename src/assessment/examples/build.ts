import { fromUS, toUS, type UnitSystem } from "../../units/kinds";
import type { Field } from "../blocks/block";
import { operationOf } from "../blocks/furnace";
import { ITEM_TYPES, type ItemTypeName } from "../blocks/items";
import { FURNACE_KINDS } from "../furnace-kinds";
import type { Assessment, Item, Values } from "../model";

/** An item of two scenarios, the second given by how it differs. */
export function item(type: ItemTypeName, name: string, current: Values, changes: Values = {}): Item {
  return { type, name, values: [current, { ...current, ...changes }] };
}

function inSystem({ quantity, pricePer }: Field, value: number, system: UnitSystem): number {
  if (pricePer === "annualEnergy") return value * toUS(1, pricePer, system);
  if (pricePer === "mass") return value * toUS(1, "massFlow", system);
  return quantity ? fromUS(value, quantity.kind, system) : value;
}

/** An assessment written in US units, in those of `system`. Converted figures keep `digits` significant digits. */
export function converted(assessment: Assessment, system: UnitSystem, digits: number): Assessment {
  const convert = (fields: readonly Field[], values: Values): Values => {
    const changes = fields.flatMap((field) => {
      const value = values[field.key];
      const result = typeof value === "number" ? inSystem(field, value, system) : value;
      return result === value ? [] : [[field.key, Number(Number(result).toPrecision(digits))]];
    });
    return { ...values, ...Object.fromEntries(changes) };
  };
  const { kind, scenarios, items } = assessment;
  const inputFields = [...operationOf(kind).fields, ...FURNACE_KINDS[kind].supply.fields];
  return {
    ...assessment,
    system,
    scenarios: scenarios.map((scenario) => ({ ...scenario, inputs: convert(inputFields, scenario.inputs) })),
    items: items.map((each) => ({
      ...each,
      values: each.values.map((values) => convert(ITEM_TYPES[each.type].fields, values)),
    })),
  };
}
