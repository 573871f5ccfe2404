import { doe } from "../../combustion/doe";
import { CORRELATION } from "../../combustion/doe/correlation";
import { listedFuel, type Fuel } from "../../combustion/fuel";
import { thermo } from "../../combustion/thermo";
import { O2_IN_AIR } from "../../combustion/thermo/air";
import { flueGas } from "../../combustion/thermo/flue-gas";
import type { Combustion, Firing, FuelCombustion } from "../../combustion/types";
import { NATURAL_GAS } from "../../data/fuels";
import { refuse } from "../../errors";
import { STANDARD_TEMP } from "../../units/constants";
import { formatQuantity } from "../../units/format";
import { fromUS } from "../../units/kinds";
import { gasTemperature, share } from "../common";
import { define, defineSeveral } from "../definition";
import {
  airMoisture,
  airTemp,
  checkCorrelated,
  excessAir,
  flueTemp,
  method,
  oxidantO2,
  refuseNoHeatLeft,
  USE_THERMO,
} from "../firing";
import { fuel } from "../fuel";
import { Library } from "../library";
import { emptyAtZero, named, optional, quantity, withDefault } from "../parameter";
import { percentMend } from "../quantity";

const anyFuel = optional(fuel, "natural gas, by the PHASTEx correlation under DOE");
/** 20.9% and 21% are both ways of writing air. */
const AIR_TOLERANCE = 0.0006;
/** °F; 60 °F written in °C is seldom exact. */
const SAME_TEMP = 0.1;

interface Choice {
  fuel: Fuel | undefined;
  method: { name: "DOE" | "THERMO" };
  airMoisture: number;
  oxidantO2: number;
}

function byMethod(burned: Fuel, chosen: Choice["method"]): FuelCombustion {
  return chosen.name === "THERMO" ? thermo(burned) : doe(burned);
}

function refuseWithoutFuel(argument: string): never {
  return refuse(
    `${argument} needs a fuel: the PHASTEx correlation has no place for it. Give fuel, such as "Natural gas".`,
  );
}

function combustionOf(choice: Choice): Combustion {
  if (choice.method.name === "THERMO") return thermo(choice.fuel ?? listedFuel(NATURAL_GAS));
  if (Math.abs(choice.oxidantO2 - O2_IN_AIR) > AIR_TOLERANCE)
    refuse(`oxidantO2 is not that of air, which method DOE assumes. ${USE_THERMO}`);
  if (choice.fuel) return doe(choice.fuel);
  return choice.airMoisture === 0 ? CORRELATION : refuseWithoutFuel("airMoisture");
}

function checkFitsCorrelation(firing: Firing): void {
  if (Math.abs(firing.ambientTemp - STANDARD_TEMP) > SAME_TEMP) refuseWithoutFuel("ambientTemp");
  if (Math.abs(firing.fuelTemp - STANDARD_TEMP) > SAME_TEMP) refuseWithoutFuel("fuelTemp");
  if (Math.abs(firing.ashTemp - STANDARD_TEMP) > SAME_TEMP) refuseWithoutFuel("ashTemp");
  if (firing.unburnedCarbon !== 0) refuseWithoutFuel("unburnedCarbon");
}

/** Filled in anew for each row: a fresh one each time is garbage enough to slow a long range out of proportion. */
const firing: Firing = {
  flueTemp: NaN,
  excessAir: NaN,
  airTemp: NaN,
  fuelTemp: NaN,
  ambientTemp: NaN,
  ashTemp: NaN,
  airMoisture: NaN,
  unburnedCarbon: NaN,
  oxidantO2: NaN,
};

export const AVAILABLEHEAT = define({
  summary: "Share of the fuel's higher heating value that stays in the furnace.",
  notes:
    "DOE runs about 20 points high for lean gases and wet fuels, and overstates the gain from preheating a gaseous fuel many times over: use THERMO for those. THERMO ignores dissociation, so keep it to about 3,000 °F (1,650 °C).",
  parameters: {
    flueTemp,
    excessAir,
    airTemp: optional(airTemp, "the ambient temperature"),
    fuel: anyFuel,
    method,
    fuelTemp: optional(gasTemperature("Fuel temperature"), "the ambient temperature"),
    // The data for liquid water, which set the latent heat at ambient, end near 600 °F.
    ambientTemp: withDefault(
      quantity("Ambient temperature", "temperature", { atLeast: -100, atMost: 600 }),
      STANDARD_TEMP,
    ),
    airMoisture,
    ashTemp: optional(emptyAtZero(gasTemperature("Ash discharge temperature")), "the ambient temperature"),
    unburnedCarbon: withDefault(share("Unburned carbon", "As a share of the ash."), 0),
    oxidantO2,
  },
  result: "share",
  calculate(inputs, system) {
    const { ambientTemp } = inputs;
    firing.flueTemp = inputs.flueTemp;
    firing.excessAir = inputs.excessAir;
    firing.airTemp = inputs.airTemp ?? ambientTemp;
    firing.fuelTemp = inputs.fuelTemp ?? ambientTemp;
    firing.ambientTemp = ambientTemp;
    firing.ashTemp = inputs.ashTemp ?? ambientTemp;
    firing.airMoisture = inputs.airMoisture;
    firing.unburnedCarbon = inputs.unburnedCarbon;
    firing.oxidantO2 = inputs.oxidantO2;
    const combustion = combustionOf(inputs);
    if (combustion === CORRELATION) checkFitsCorrelation(firing);
    const availableHeat = combustion.availableHeat(firing);
    if (inputs.method.name === "DOE") checkCorrelated(availableHeat, firing, "flueTemp", system);
    return availableHeat <= 0 ? refuseNoHeatLeft(firing, "flueTemp", system) : availableHeat;
  },
  example: [1600, 0.1, 600, "Natural gas", "THERMO"],
});

const O2_NOTE =
  "With a fuel, DOE takes O2 as a share of the wet mass, as MEASUR does; THERMO takes it by dry volume, as an analyzer reads it.";

export const EXCESSAIR = define({
  summary: "Excess air from the oxygen in the flue gas.",
  notes: `${O2_NOTE} DOE's search stops within 2% of the reading, so its result is stepped.`,
  parameters: {
    flueO2: quantity("Oxygen in the flue gas", "share", { atLeast: 0, below: 1 }),
    fuel: anyFuel,
    method,
    airMoisture,
    oxidantO2,
  },
  result: "share",
  calculate(inputs, system) {
    const combustion = combustionOf(inputs);
    const limit = inputs.method.name === "DOE" ? O2_IN_AIR : inputs.oxidantO2;
    if (inputs.flueO2 >= limit) {
      const [reading, oxidant] = [inputs.flueO2, limit].map((value) => formatQuantity(value, "share", system));
      const cause =
        inputs.flueO2 - limit <= AIR_TOLERANCE ? "Is the probe in the flue gas?" : percentMend(inputs.flueO2);
      refuse(`flueO2 is ${reading}, but must be below the ${oxidant} in the oxidant. ${cause}`);
    }
    return combustion.excessAir(inputs.flueO2, inputs);
  },
  example: [0.05],
});

export const FLUEO2 = define({
  summary: "Oxygen in the flue gas from the excess air.",
  notes: O2_NOTE,
  parameters: { excessAir, fuel: anyFuel, method, airMoisture, oxidantO2 },
  result: "share",
  calculate: (inputs) => combustionOf(inputs).flueO2(inputs.excessAir, inputs),
  example: [0.25],
});

const BASES = new Library([
  { name: "higher", aliases: ["HHV", "gross"] },
  { name: "lower", aliases: ["LHV", "net"] },
]);

export const HEATINGVALUE = define({
  summary: "Heating value of a fuel, from its analysis.",
  notes:
    "DOE counts C2H4 as C4H10 and ignores the oxygen in a solid, so it runs high for olefins and biomass: use THERMO for those.",
  parameters: { fuel, method, basis: withDefault(named("Basis", BASES, "The lower value needs THERMO."), "higher") },
  result: { text: "Btu/scf for a gas and Btu/lb otherwise; in SI, MJ/Nm³ and kJ/kg" },
  calculate(inputs, system) {
    const lower = inputs.basis.name === "lower";
    if (lower && inputs.method.name === "DOE")
      refuse(`basis is "lower", but method DOE knows only the higher heating value. ${USE_THERMO}`);
    const value = lower ? thermo(inputs.fuel).lowerHeatingValue : byMethod(inputs.fuel, inputs.method).heatingValue;
    return fromUS(value, inputs.fuel.state === "gas" ? "heatPerVolume" : "heatPerMass", system);
  },
  example: ["Natural gas"],
});

export const STOICHAIR = define({
  summary: "Air that burns a fuel completely: volume per volume of a gas, mass per mass otherwise.",
  parameters: { fuel, method },
  result: "number",
  calculate: (inputs) => byMethod(inputs.fuel, inputs.method).stoichAir,
  example: ["Natural gas"],
});

export const FLUEGAS = defineSeveral({
  summary: "Composition, dew point and properties of flue gas, by method THERMO.",
  notes: "Shares are by volume. Below the dew point they leave out the water that has condensed.",
  parameters: { flueTemp, excessAir, fuel: withDefault(fuel, NATURAL_GAS.name), airMoisture, oxidantO2 },
  outputs: {
    CO2: { label: "CO2", kind: "share" },
    H2O: { label: "H2O", kind: "share" },
    N2: { label: "N2", kind: "share" },
    O2: { label: "O2", kind: "share" },
    SO2: { label: "SO2", kind: "share" },
    Ar: { label: "Ar", kind: "share" },
    dryO2: { label: "Dry O2", kind: "share" },
    dryCO2: { label: "Dry CO2", kind: "share" },
    dewPoint: {
      label: "Dew point",
      kind: "temperature",
      absent: "There is no dewPoint: this flue gas holds no water.",
    },
    specificHeat: { label: "Specific heat", kind: "specificHeat" },
    density: { label: "Density", kind: "solidDensity" },
    massPerHeat: { label: "Mass per heat", kind: "massPerHeat" },
    co2PerHeat: { label: "CO2 per heat", kind: "massPerHeat" },
  },
  calculate: (inputs) => flueGas(inputs.fuel, inputs.flueTemp, inputs.excessAir, inputs),
  example: [300, 0.1],
});
