import { boughtPerBtu, co2PerElectrodeMass, emittingPerBtu, KG_PER_TONNE } from "../../assessment/annual";
import { TOTALS } from "../../assessment/areas";
import { ENERGY_SOURCES, type SourceName } from "../../assessment/energy-sources";
import { FURNACE_KINDS } from "../../assessment/furnace-kinds";
import { fromUS, toUS, unitLabel } from "../../units/kinds";
import { CURRENCY } from "../blocks/input-rows";
import type { Row } from "../book";
import { areNumbers, keptEmpty, NOT_KNOWN, orElse, times } from "../formulas";
import { section } from "../rows";
import { totalCell } from "../sheets/areas";
import { FORMATS } from "../styles";
import { resultRow, type Subject } from "../subject";
import { shareRow } from "./lines";

export const MONEY = { unit: { formula: `${CURRENCY}&"/yr"` }, format: FORMATS.whole } as const;
export const TONNES = { unit: "t/yr", format: FORMATS.tenths } as const;
const HOURS = "[furnace!hours]";

/** A figure that needs these cells to hold numbers, and the Furnace sheet to be in order. */
export function given(cells: readonly string[], formula: string): string {
  return `IF(AND([furnace!state]="",${areNumbers(cells)}),${orElse(formula, NOT_KNOWN)},${NOT_KNOWN})`;
}

/** A source that is not used needs no price or factor. */
function yearly(amount: string, rate: string, factor: number): string {
  const formula = `IF(${amount}=0,0,IF(ISNUMBER(${rate}),${times(`${amount}*${HOURS}*${rate}`, factor)},${NOT_KNOWN}))`;
  return given(["[gross]", HOURS], formula);
}

function costOf(source: SourceName, { system }: Subject): string {
  const { price, massFlow } = ENERGY_SOURCES[source];
  const rate = `[furnace!${price.key}]`;
  if (massFlow) return yearly(`N([supply!${massFlow}])`, rate, 1);
  return yearly(`[supply!source.${source}]`, rate, toUS(1, "heatRate", system) * boughtPerBtu(source, system));
}

function co2Of(source: SourceName, { system }: Subject): string {
  const { co2, massFlow } = ENERGY_SOURCES[source];
  if (!co2)
    return given(
      ["[gross]", HOURS],
      times(`N([supply!${massFlow}])*${HOURS}`, co2PerElectrodeMass(system) / KG_PER_TONNE),
    );
  const typed = `[furnace!${co2.key}]`;
  const factor = (toUS(1, "heatRate", system) * emittingPerBtu(source, system)) / KG_PER_TONNE;
  return yearly(`[supply!source.${source}]`, source === "fuel" ? keptEmpty(typed, "[supply!fuelCo2]") : typed, factor);
}

/** The total, under a row for each source where there are several. */
function bySource(
  subject: Subject,
  total: Parameters<typeof resultRow>[1] & { label: string },
  what: string,
  formulaOf: typeof costOf,
): Row[] {
  const { sources } = FURNACE_KINDS[subject.kind];
  const parts = sources.length === 1 ? [] : sources.map((source) => ({ source, key: `${total.key}.${source}` }));
  const sum = orElse(parts.map(({ key }) => `[${key}]`).join("+"), NOT_KNOWN);
  return [
    ...parts.map(({ source, key }) =>
      resultRow(
        subject,
        { ...total, key, label: `${ENERGY_SOURCES[source].label}: ${what}`, note: undefined },
        formulaOf(source, subject),
      ),
    ),
    resultRow(
      subject,
      { ...total, isTotal: true },
      sources.length === 1 && sources[0] ? formulaOf(sources[0], subject) : sum,
    ),
  ];
}

export function performanceRows(subject: Subject): Row[] {
  const { system, scenarios } = subject;
  const heatUnit = toUS(1, "heatRate", system);
  const perProduct = fromUS(heatUnit / toUS(1, "massFlow", system), "heatPerMass", system);
  const product = keptEmpty("[furnace!production]", totalCell("feed"));
  const needs = (what: string): string => `Needs ${what} on the Furnace sheet.`;
  const energy = {
    key: "annualEnergy",
    label: "Annual energy",
    unit: `${unitLabel("annualEnergy", system)}/yr`,
    format: FORMATS.whole,
  };
  return [
    ...section("performance", "Performance"),
    shareRow(
      scenarios.length,
      { key: "efficiency", label: "Thermal efficiency", note: "Heat to the charge, as a share of gross input." },
      orElse("[area.charge]/[gross]", NOT_KNOWN),
    ),
    resultRow(
      subject,
      { key: "energyPerProduct", label: "Energy per unit of product", kind: "heatPerMass" },
      given(["[gross]"], times(`[supply!gross]/${product}`, perProduct)),
    ),
    resultRow(
      subject,
      { ...energy, note: needs("the operating hours") },
      given([HOURS], times(`[supply!gross]*${HOURS}`, heatUnit * boughtPerBtu("fuel", system))),
    ),
    ...bySource(
      subject,
      { ...MONEY, key: "annualCost", label: "Annual cost", note: needs("the hours and prices") },
      "cost",
      costOf,
    ),
    ...bySource(
      subject,
      { ...TONNES, key: "annualCo2", label: "Annual CO2", note: `Tonnes. ${needs("the hours and CO2 factors")}` },
      "CO2",
      co2Of,
    ),
  ];
}

export function motorRows(subject: Subject): Row[] {
  const price = `[furnace!${ENERGY_SOURCES.electricity.price.key}]`;
  return [
    ...section("motors", `${TOTALS.motors.label}, beside the balance`),
    resultRow(subject, { key: "motorPower", label: "Mean power", kind: "power" }, totalCell("motors")),
    resultRow(
      subject,
      { ...MONEY, key: "motorCost", label: "Cost of their electricity" },
      given([HOURS, price], `[motorPower]*${HOURS}*${price}`),
    ),
  ];
}
