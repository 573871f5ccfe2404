import type { Combustion, Firing } from "../types";

/** The PHASTEx correlation for natural gas. It knows only these three inputs. */
export function correlatedAvailableHeat({
  flueTemp,
  excessAir,
  airTemp,
}: Pick<Firing, "flueTemp" | "excessAir" | "airTemp">): number {
  const airSpecificHeat = 0.017828518 + 2.556e-6 * airTemp;
  const heatInAir = (temp: number): number => airSpecificHeat * temp - 1.078913827;
  return (95 - 0.025 * flueTemp - heatInAir(flueTemp) * excessAir + heatInAir(airTemp) * (1 + excessAir)) / 100;
}

function correlatedExcessAir(flueO2: number): number {
  return (8.52381 * flueO2) / (2 - 9.52381 * flueO2);
}

export const CORRELATION: Combustion = {
  availableHeat: correlatedAvailableHeat,
  excessAir: correlatedExcessAir,
  flueO2: (excessAir) => (2 * excessAir) / (8.52381 + 9.52381 * excessAir),
};

/** MEASUR's search: from the correlation's value, in steps of 1%, until the fuel's own O2 is within 2% of the reading. */
export function steppedExcessAir(reading: number, flueO2At: (excessAir: number) => number): number {
  let excessAir = correlatedExcessAir(reading);
  for (let step = 0; step < 100; step++) {
    const gap = flueO2At(excessAir) - reading;
    if (Math.abs(gap) <= 0.02 * reading) break;
    excessAir *= gap > 0 ? 0.99 : 1.01;
  }
  return excessAir;
}
