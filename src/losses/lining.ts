import { solveBetween } from "../solve";
import { INCHES_PER_FOOT } from "../units/constants";

export interface Layer {
  thickness: number; // in
  conductivity: number; // Btu·in/(h·ft²·°F)
  density: number | undefined; // lb/ft³
  specificHeat: number | undefined; // Btu/(lb·°F)
}

/** Flat layers, reduced to what does not depend on temperature. Resistances are h·ft²·°F/Btu, from the hot face. */
export interface Lining {
  readonly resistance: number;
  /** Up to each face between two layers. */
  readonly interfaces: readonly number[];
  /** Btu/(ft²·°F), and the resistance up to its centre; unknown unless every layer has a density and a specific heat. */
  readonly storage: { readonly capacity: number; readonly centre: number } | undefined;
}

/** Hot side first. */
export function liningOf(layers: readonly Layer[]): Lining {
  let [resistance, capacity, moment] = [0, 0, 0];
  const coldFaces = layers.map(({ thickness, conductivity, density = NaN, specificHeat = NaN }) => {
    const ownResistance = thickness / conductivity;
    const ownCapacity = density * (thickness / INCHES_PER_FOOT) * specificHeat;
    capacity += ownCapacity;
    moment += ownCapacity * (resistance + ownResistance / 2);
    return (resistance += ownResistance);
  });
  const storage = Number.isNaN(capacity) ? undefined : { capacity, centre: moment / capacity };
  return { resistance, interfaces: coldFaces.slice(0, -1), storage };
}

export interface LiningState {
  surfaceTemp: number; // °F
  flux: number; // Btu/(h·ft²)
  /** Btu/ft² above ambient. */
  storedHeat: number | undefined;
}

/** Steady conduction, balanced against what the casing gives off at a surface temperature, Btu/(h·ft²). */
export function solveLining(
  { resistance, storage }: Lining,
  { hotFaceTemp, ambientTemp }: { hotFaceTemp: number; ambientTemp: number },
  surfaceFlux: (surfaceTemp: number) => number,
): LiningState {
  const conducted = (surfaceTemp: number): number => (hotFaceTemp - surfaceTemp) / resistance;
  const surfaceTemp = solveBetween(ambientTemp, hotFaceTemp, (temp) => conducted(temp) - surfaceFlux(temp));
  const flux = conducted(surfaceTemp);
  const storedHeat = storage && storage.capacity * (hotFaceTemp - flux * storage.centre - ambientTemp);
  return { surfaceTemp, flux, storedHeat };
}
