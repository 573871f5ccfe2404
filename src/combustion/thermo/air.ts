import { NASA } from "../../data/nasa";
import { kelvin } from "../../units/constants";
import { BTU_PER_JOULE, enthalpyRise, mixture, MOLAR_MASS, MOLES_PER_SCF } from "./enthalpy";

export const O2_IN_AIR = 0.2095;
export const AIR_MOLAR_MASS = 28.965;

/** The rest of the air is nitrogen and argon, in a ratio that enrichment does not change. */
export const ARGON_IN_INERT = 0.0093 / (1 - O2_IN_AIR);
export const INERT = mixture([
  [1 - ARGON_IN_INERT, NASA.N2],
  [ARGON_IN_INERT, NASA.Ar],
]);
const DRY_AIR = mixture([
  [O2_IN_AIR, NASA.O2],
  [1 - O2_IN_AIR, INERT],
]);

/** Of air with oxygen added until it makes up `oxidantO2`. */
export function oxidantMolarMass(oxidantO2: number): number {
  const added = (oxidantO2 - O2_IN_AIR) / (1 - O2_IN_AIR);
  return (1 - added) * AIR_MOLAR_MASS + added * MOLAR_MASS.O2;
}

/** Btu to warm one scf of dry air between two temperatures in °F. */
export function dryAirHeat(fromTemp: number, toTemp: number): number {
  return enthalpyRise(DRY_AIR, kelvin(fromTemp), kelvin(toTemp)) * MOLES_PER_SCF * BTU_PER_JOULE;
}
