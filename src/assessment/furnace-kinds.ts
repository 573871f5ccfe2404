import { AREAS, type Area, type Total } from "./areas";
import type { Block } from "./blocks/block";
import { FLUE } from "./blocks/flue";
import { ITEM_TYPES, type ItemTypeName } from "./blocks/items";
import { ARC, ELECTRIC, STEAM } from "./blocks/supply";
import type { SourceName } from "./energy-sources";

export type FurnaceKind = "fuel" | "steam" | "electric" | "arc";
export type SystemLoss = "flue" | "heater";

interface KindDescription {
  readonly label: string;
  readonly supply: Block;
  readonly sources: readonly SourceName[];
  /** What lies between gross input and net heat. */
  readonly losses: readonly (readonly [SystemLoss, label: string])[];
  readonly efficiencyLabel: string;
  /** The part of a saving that comes from the heat supply itself. */
  readonly savingLabel: string;
  /** Beyond those that every furnace has. */
  readonly itemTypes: readonly ItemTypeName[];
}

export const FURNACE_KINDS: Readonly<Record<FurnaceKind, KindDescription>> = {
  fuel: {
    label: "Fuel-fired",
    supply: FLUE,
    sources: ["fuel"],
    losses: [["flue", "Flue gas loss"]],
    efficiencyLabel: "Available heat",
    savingLabel: "Flue gas",
    itemTypes: [],
  },
  steam: {
    label: "Steam-heated",
    supply: STEAM,
    sources: ["steam"],
    losses: [["flue", "Steam system loss"]],
    efficiencyLabel: "System efficiency",
    savingLabel: "Steam system",
    itemTypes: [],
  },
  electric: {
    label: "Electric",
    supply: ELECTRIC,
    sources: ["electricity", "fuel"],
    losses: [
      ["flue", "Exhaust loss"],
      ["heater", "Heater loss"],
    ],
    efficiencyLabel: "System efficiency",
    savingLabel: "Heaters and burners",
    itemTypes: ["auxiliary"],
  },
  arc: {
    label: "Electric arc",
    supply: ARC,
    sources: ["electricity", "fuel", "coal", "electrodes", "otherFuel"],
    losses: [["flue", "Off-gas loss"]],
    efficiencyLabel: "Available heat",
    savingLabel: "Off-gas",
    itemTypes: ["slag", "offGas"],
  },
};

const SPECIAL = Object.values(FURNACE_KINDS).flatMap(({ itemTypes }) => itemTypes);

interface Furnace {
  readonly kind: FurnaceKind;
  readonly items: readonly { readonly type: ItemTypeName }[];
}

/** The types that this kind of furnace has, and any other that an import brought along. */
export function itemTypesOf({ kind, items }: Furnace): ItemTypeName[] {
  const own = [...FURNACE_KINDS[kind].itemTypes, ...items.map(({ type }) => type)];
  return (Object.keys(ITEM_TYPES) as ItemTypeName[]).filter((type) => own.includes(type) || !SPECIAL.includes(type));
}

export function totalsOf(types: readonly ItemTypeName[]): Total[] {
  return [...new Set(types.flatMap((type) => ITEM_TYPES[type].calls.flatMap(({ addsTo }) => addsTo ?? [])))];
}

export function areasOf(furnace: Furnace): Area[] {
  const totals = totalsOf(itemTypesOf(furnace));
  return AREAS.filter((area) => totals.includes(area));
}
