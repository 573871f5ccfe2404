import { BTU_PER_KWH, KG_PER_LB } from "../units/constants";
import { toUS, unitOf, type UnitSystem } from "../units/kinds";
import { convert, UNIT } from "../units/units";
import { CO2_PER_CARBON, ENERGY_SOURCES, type SourceName } from "./energy-sources";
import type { Values } from "./model";
import type { Supply } from "./supply/types";

export const KG_PER_TONNE = 1000;

/** How much of what a source is priced by, bar mass, one Btu/h comes to in an hour. */
export function boughtPerBtu(source: SourceName, system: UnitSystem): number {
  return source === "electricity" ? 1 / BTU_PER_KWH : convert(1, UNIT.Btu, unitOf("annualEnergy", system));
}

/** The same for the unit that its CO2 factor is per. */
export function emittingPerBtu(source: SourceName, system: UnitSystem): number {
  return source === "electricity" ? convert(1, UNIT.Btu, UNIT.MWh) : boughtPerBtu(source, system);
}

export function co2PerElectrodeMass(system: UnitSystem): number {
  return toUS(1, "massFlow", system) * KG_PER_LB * CO2_PER_CARBON;
}

/** A source that is not used needs no price or factor. */
function times(amount: number, rate: number | string | undefined): number {
  return amount === 0 ? 0 : amount * Number(rate ?? NaN);
}

/** Money and tonnes of CO2 a year; NaN where a price, a factor or the hours are missing. */
export function annualTotals(supply: Supply, inputs: Values, system: UnitSystem): { cost: number; co2: number } {
  let [cost, co2] = [0, 0];
  for (const [source, heatRate] of Object.entries(supply.sources) as [SourceName, number][]) {
    const { price, co2: factor, massFlow } = ENERGY_SOURCES[source];
    const mass = Number(inputs[massFlow ?? ""] ?? 0);
    cost += times(massFlow ? mass : heatRate * boughtPerBtu(source, system), inputs[price.key]);
    const fromAnalysis = source === "fuel" ? supply.fuelCo2 : undefined;
    co2 += factor
      ? times(heatRate * emittingPerBtu(source, system), inputs[factor.key] ?? fromAnalysis)
      : mass * co2PerElectrodeMass(system);
  }
  const hours = Number.isNaN(supply.gross) ? NaN : Number(inputs.hours ?? NaN);
  return { cost: cost * hours, co2: (co2 * hours) / KG_PER_TONNE };
}
