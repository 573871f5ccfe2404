import type { Total } from "../../assessment/areas";
import type { ItemTypeName } from "../../assessment/blocks/items";
import { totalsOf } from "../../assessment/furnace-kinds";
import { AREA_COLORS } from "../../charts/colors";
import type { InputSheet } from "./input-sheet";

function area(
  key: keyof typeof AREA_COLORS,
  name: string,
  measures: InputSheet["measures"],
  ...types: ItemTypeName[]
): InputSheet {
  return { key, name, tabColor: AREA_COLORS[key], measures, types };
}

export const AREA_SHEETS: readonly InputSheet[] = [
  area("charge", "Charge", "charge", "solid", "liquid", "gas"),
  area("fixtures", "Fixtures", "fixtures", "fixture"),
  area("walls", "Walls", "walls", "wall", "linedWall"),
  area("cooling", "Cooling", "cooling", "waterCooling", "gasCooling", "liquidCooling"),
  area("atmosphere", "Atmosphere", "atmosphere", "atmosphere"),
  area("openings", "Openings", "openings", "opening"),
  area("other", "Other", "leakage", "leakage", "other"),
  area("slag", "Slag", undefined, "slag"),
];

/** The heat supply's sheet gets its name and the rest of its rows from the kind of furnace. */
export const SUPPLY_SHEET: InputSheet = { ...area("flue", "", undefined, "offGas"), key: "supply" };
export const POWER_SHEET: InputSheet = {
  ...area("auxiliary", "Power", "power", "auxiliary", "motor", "device"),
  key: "power",
};

export const ITEM_SHEETS: readonly InputSheet[] = [...AREA_SHEETS, SUPPLY_SHEET, POWER_SHEET];

export function sheetOfTotal(total: Total): InputSheet {
  return ITEM_SHEETS.find(({ types }) => totalsOf(types).includes(total)) ?? SUPPLY_SHEET;
}

/** The cell with a total, in the assessment's units. */
export function totalCell(total: Total, column?: string): string {
  return `[${sheetOfTotal(total).key}!total.${total}${column ? `@${column}` : ""}]`;
}
