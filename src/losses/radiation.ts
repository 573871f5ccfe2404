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

/** Linear between the listed points, and level beyond them. Points ascend in x. */
export function interpolate(points: readonly (readonly [x: number, y: number])[], x: number): number {
  let previous: readonly [number, number] | undefined;
  for (const point of points) {
    if (x <= point[0]) {
      return previous
        ? previous[1] + ((point[1] - previous[1]) * (x - previous[0])) / (point[0] - previous[0])
        : point[1];
    }
    previous = point;
  }
  return previous?.[1] ?? NaN;
}
