import { rankine } from "../units/constants";

const STEFAN_BOLTZMANN = 0.1713e-8; // Btu/(h·ft²·°R⁴), as PHASTEx has it

function fourthPower(value: number): number {
  const square = value * value;
  return square * square;
}

/** Net radiation from a gray surface to its surroundings, Btu/(h·ft²). */
export function radiantFlux(emissivity: number, temp: number, ambientTemp: number): number {
  return emissivity * STEFAN_BOLTZMANN * (fourthPower(rankine(temp)) - fourthPower(rankine(ambientTemp)));
}
