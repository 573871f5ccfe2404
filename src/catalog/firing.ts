import { O2_IN_AIR } from "../combustion/thermo/air";
import { refuse } from "../errors";
import { formatQuantity } from "../units/format";
import type { UnitSystem } from "../units/kinds";
import { amount, gasTemperature, UP_TO_ONE } from "./common";
import { libraryOf } from "./library";
import { emptyAtZero, measured, named, quantity, withDefault } from "./parameter";
import { percentMend } from "./quantity";

// Parameters and refusals that the combustion and recovery functions share.

export const flueTemp = gasTemperature("Flue gas temperature");
export const airTemp = gasTemperature("Combustion air temperature");
export const excessAir = amount(
  "Excess air",
  "share",
  "Type 15% or 0.15. It has no upper limit, as dryers run at 500%, so 15 means 1,500%.",
);
export const method = withDefault(
  named("Method", libraryOf(["DOE", "THERMO"]), "DOE matches MEASUR; THERMO is a mass and enthalpy balance."),
  "DOE",
);
const BY_MASS = "It is the mass of water per mass of dry air, not relative humidity.";
export const airMoisture = withDefault(
  // Air saturated at 155 °F holds this much; a relative humidity is nearly always more.
  measured(
    "Moisture in the air",
    { kind: "share", bounds: { atLeast: 0, atMost: 0.25 }, advice: () => BY_MASS },
    BY_MASS,
  ),
  0,
);
export const oxidantO2 = withDefault(
  emptyAtZero(quantity("Oxygen in the oxidant", "share", UP_TO_ONE, "Anything but air needs THERMO.")),
  O2_IN_AIR,
);

export const USE_THERMO = 'Use method "THERMO".';

interface Stack {
  flueTemp: number;
  excessAir: number;
  airTemp: number;
}

/** From here up, an impossible result most likely means that percent points were typed. */
const SUSPECT_EXCESS_AIR = 2;

/** Only strongly preheated air lets flue gas hold more heat than the fuel gave, and never with this much excess air. */
export function checkHeatFromFlue(
  heat: number,
  stack: { firingRate: number; excessAir: number },
  system: UnitSystem,
): void {
  if (stack.excessAir < SUSPECT_EXCESS_AIR || heat <= stack.firingRate) return;
  const stated = `excessAir is ${formatQuantity(stack.excessAir, "share", system)}`;
  refuse(`${stated}, at which the flue gas would give more heat than firingRate. ${percentMend(stack.excessAir)}`);
}

export function refuseNoHeatLeft(stack: Stack, tempName: string, system: UnitSystem): never {
  const stated = `${tempName} ${formatQuantity(stack.flueTemp, "temperature", system)} and excessAir ${formatQuantity(stack.excessAir, "share", system)}`;
  const cause =
    stack.excessAir >= SUSPECT_EXCESS_AIR
      ? percentMend(stack.excessAir)
      : "The flue gas would be hotter than the flame: check both, and the fuel.";
  return refuse(`No heat is left (available heat is 0 or less) at ${stated}. ${cause}`);
}

/** The DOE methods are correlations, which give a number even for what cannot happen. */
export function checkCorrelated(availableHeat: number, stack: Stack, tempName: string, system: UnitSystem): void {
  if (stack.airTemp > stack.flueTemp) {
    const [air, flue] = [stack.airTemp, stack.flueTemp].map((temp) => formatQuantity(temp, "temperature", system));
    refuse(
      `airTemp (${air}) is above ${tempName} (${flue}), which the DOE methods do not cover. AVAILABLEHEAT by method "THERMO" does.`,
    );
  }
  if (availableHeat > 1) {
    refuse(
      `Method DOE gives ${formatQuantity(availableHeat, "share", system, 4)} available heat here, which is impossible. ${USE_THERMO}`,
    );
  }
}
