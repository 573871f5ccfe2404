import { refuse } from "../../errors";
import { kelvin } from "../../units/constants";
import { ASH_SPECIFIC_HEAT, oncePerFuel, UNBURNED_CARBON_HEAT, type Fuel } from "../fuel";
import type { AirSupply, Firing, FuelCombustion } from "../types";
import { AIR_MOLAR_MASS, O2_IN_AIR } from "./air";
import { BTU_PER_JOULE, GRAMS_PER_LB, MOLAR_MASS, MOLES_PER_SCF } from "./enthalpy";
import { burn, condensationHeat, dryMoles, dryShare, sensibleHeat } from "./products";
import { reactantOf, REFERENCE_TEMP, type Reactant } from "./reactant";
import { latentHeat } from "./water";

function availableHeat(fuel: Reactant, firing: Firing): number {
  const ambient = kelvin(firing.ambientTemp);
  const flue = kelvin(firing.flueTemp);
  const unburned = firing.unburnedCarbon * fuel.ash; // lb
  const unburnedMoles = (unburned * GRAMS_PER_LB) / MOLAR_MASS.C;
  if (unburnedMoles > Math.min(fuel.CO2, fuel.oxygenNeeded))
    refuse("unburnedCarbon is more carbon than the fuel can burn.");
  const { oxidant, products } = burn(fuel, firing.excessAir, firing, unburnedMoles);

  const broughtIn =
    fuel.sensibleHeat(ambient, kelvin(firing.fuelTemp)) + sensibleHeat(oxidant, ambient, kelvin(firing.airTemp));
  const latent = fuel.liquidWater * latentHeat(ambient) - condensationHeat(products, flue);
  const inAsh = ASH_SPECIFIC_HEAT * fuel.ash * (firing.ashTemp - firing.ambientTemp) + UNBURNED_CARBON_HEAT * unburned;
  return 1 + (broughtIn - sensibleHeat(products, ambient, flue) - latent - inAsh / BTU_PER_JOULE) / fuel.higherHeat;
}

function excessAir(fuel: Reactant, flueO2: number, air: AirSupply): number {
  const stoichiometric = dryMoles(burn(fuel, 0, air).products);
  if (stoichiometric === 0 && flueO2 > 0) {
    refuse("flueO2 cannot tell the excess here: this fuel in pure oxygen leaves no dry gas but the oxygen itself.");
  }
  return (flueO2 * stoichiometric) / (fuel.oxygenNeeded * (1 - flueO2 / air.oxidantO2));
}

export interface ThermoCombustion extends FuelCombustion {
  readonly lowerHeatingValue: number;
}

/** A mass and enthalpy balance: complete combustion at one atmosphere, no dissociation. Flue O2 is by dry volume. */
export const thermo = oncePerFuel((fuel: Fuel): ThermoCombustion => {
  const reactant = reactantOf(fuel);
  const airMoles = reactant.oxygenNeeded / O2_IN_AIR;
  return {
    heatingValue: reactant.higherHeat * BTU_PER_JOULE,
    lowerHeatingValue: (reactant.higherHeat - reactant.liquidWater * latentHeat(REFERENCE_TEMP)) * BTU_PER_JOULE,
    stoichAir: fuel.state === "gas" ? airMoles / MOLES_PER_SCF : (airMoles * AIR_MOLAR_MASS) / GRAMS_PER_LB,
    availableHeat: (firing) => availableHeat(reactant, firing),
    excessAir: (flueO2, air) => excessAir(reactant, flueO2, air),
    flueO2(excess, air) {
      const { products } = burn(reactant, excess, air);
      return dryShare(products, products.O2);
    },
  };
});
