import type { ItemTypeName } from "../assessment/blocks/items";
import type { Assessment, Item } from "../assessment/model";
import { unitLabel, unitOf, type Kind, type UnitSystem } from "../units/kinds";
import { convert, UNIT } from "../units/units";
import type { Row } from "./book";
import { figureRow, type Figure } from "./rows";
import { resultFormat } from "./styles";

export interface NumberedItem extends Item {
  /** Among those of its type. It is part of its rows' keys. */
  readonly number: number;
}

/** An assessment, as its sheets are built from it. */
export interface Subject extends Assessment {
  readonly items: readonly NumberedItem[];
  /** The types of item that its sheets have totals for. */
  readonly types: readonly ItemTypeName[];
}

export function itemKey({ type, number }: Pick<NumberedItem, "type" | "number">): string {
  return `${type}.${number}`;
}

export function heatPerKilowatt(system: UnitSystem): number {
  return convert(1, UNIT.kW, unitOf("heatRate", system));
}

/** A row of results in the assessment's units. */
export function resultRow(
  { scenarios, system }: Subject,
  { kind, ...figure }: Figure & { readonly kind?: Kind },
  formula: string | ((scenario: number) => string),
): Row {
  const inUnits = kind && { unit: unitLabel(kind, system), format: resultFormat(kind, system) };
  return figureRow(scenarios.length, { ...inUnits, ...figure }, formula);
}
