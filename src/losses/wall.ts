import { radiantFlux } from "./radiation";

/** ASTM C680 takes every flat or large surface as a cylinder 24 inches across. */
const SIZE_TERM = 24 ** -0.2;
/** The correlation takes a power of the film temperature in °F, so it cannot follow that down to zero. */
const LOWEST_FILM_TEMP = 32;

export interface WallSurface {
  surfaceTemp: number; // °F
  ambientTemp: number; // °F
  windSpeed: number; // mph
  emissivity: number;
  shapeFactor: number;
}

/** Convection and radiation from a casing, Btu/(h·ft²) (ASTM C680). Negative when it is colder than the air. */
export function wallFlux({ surfaceTemp, ambientTemp, windSpeed, emissivity, shapeFactor }: WallSurface): number {
  const rise = surfaceTemp - ambientTemp;
  const filmTemp = Math.max(LOWEST_FILM_TEMP, (surfaceTemp + ambientTemp) / 2);
  // |rise|^0.266 × filmTemp^−0.181; logarithms take a third of the time of two powers.
  const stillAir = shapeFactor * SIZE_TERM * Math.exp(0.266 * Math.log(Math.abs(rise)) - 0.181 * Math.log(filmTemp));
  return stillAir * Math.sqrt(1 + 1.277 * windSpeed) * rise + radiantFlux(emissivity, surfaceTemp, ambientTemp);
}
