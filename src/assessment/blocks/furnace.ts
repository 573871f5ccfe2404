import { NOT_NEGATIVE, POSITIVE } from "../../catalog/common";
import { HOURS_PER_YEAR } from "../../units/constants";
import { REPORT_UNITS } from "../../units/units";
import { ENERGY_SOURCES, type SourceName } from "../energy-sources";
import { FURNACE_KINDS, type FurnaceKind } from "../furnace-kinds";
import { numberField, textField, type Block, type Field } from "./block";
import type { Check } from "./condition";

export const DEFAULT_CURRENCY = "$";

export const DETAILS: readonly Field[] = [
  textField("company", "Company", { section: "Plant" }),
  textField("plant", "Plant"),
  textField("address", "Address"),
  textField("contact", "Plant contact"),
  textField("assessor", "Assessed by"),
  textField("date", "Date of assessment"),
  textField("name", "Furnace name", { section: "Furnace" }),
  textField("description", "Description"),
  textField("product", "Product"),
  textField("reportUnit", "Report unit", {
    section: "Report",
    choices: REPORT_UNITS,
    help: "For the heat balance and the report.",
  }),
  textField("currency", "Currency symbol"),
];

function startingSection(section: string, [first, ...rest]: Field[]): Field[] {
  return first ? [{ ...first, section }, ...rest] : [];
}

/** Hours, prices and what the calculated input is compared with. */
export function operationOf(kind: FurnaceKind): Block {
  const { sources } = FURNACE_KINDS[kind];
  // Motors run on electricity whatever heats the furnace.
  const priced = [...new Set<SourceName>([...sources, "electricity"])];
  return {
    label: "Operation",
    fields: [
      numberField("hours", "Operating hours a year", "hours", NOT_NEGATIVE, { section: "Operation" }),
      numberField("production", "Production rate", "massFlow", POSITIVE, { fallback: { text: "the charge feed" } }),
      numberField("implementationCost", "Cost of the changes", "number", NOT_NEGATIVE, {
        pricePer: "",
        only: "others",
        help: "For the payback.",
      }),
      ...startingSection(
        "Prices",
        priced.map((source) => ENERGY_SOURCES[source].price),
      ),
      ...startingSection(
        "Emissions",
        sources.flatMap((source) => ENERGY_SOURCES[source].co2 ?? []),
      ),
      numberField("measuredInput", "Measured heat input", "heatRate", POSITIVE, {
        section: "To compare with",
        only: "first",
        help: "From the meters, at the same conditions.",
      }),
      numberField("designInput", "Design heat input", "heatRate", POSITIVE, {
        help: "The rating of the burners or heaters.",
      }),
    ],
    checks: [
      { when: [{ key: "hours", is: ">", limit: HOURS_PER_YEAR }], message: "there are more hours than a year has." },
    ],
  };
}

export const BALANCE_LABEL = "Heat balance";

export const BALANCE_CHECKS: readonly Check[] = [
  {
    when: [{ key: "overMeasured", is: ">", limit: 0.1 }],
    message: "calculated input is over 10% above the measured input.",
  },
  {
    when: [{ key: "overMeasured", is: "<", limit: -0.1 }],
    message: "calculated input is over 10% below the measured input. A loss may be missing.",
  },
  { when: [{ key: "ofDesign", is: ">", limit: 1 }], message: "calculated input is {ofDesign} of the design input." },
  { when: [{ key: "net", is: "<", limit: 0 }], message: "net heat is negative: the gains exceed the losses." },
  { when: [{ key: "gross", is: "<", limit: 0 }], message: "gross input is negative: the furnace has heat to spare." },
];
