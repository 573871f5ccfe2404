import { solveBetween } from "../solve";
import { INCHES_PER_FOOT } from "../units/constants";

export interface Layer {
  thickness: number; // in
  conductivity: number; // Btu·in/(h·ft²·°F)
  density: number | undefined; // lb/ft³
  specificHeat: number | undefined; // Btu/(lb·°F)
}

interface Lining {
  hotFaceTemp: number; // °F
  ambientTemp: number; // °F
  /** Hot side first. */
  layers: readonly Layer[];
  /** What the casing gives off at a surface temperature, Btu/(h·ft²). */
  surfaceFlux: (surfaceTemp: number) => number;
}

export interface LiningState {
  surfaceTemp: number;
  flux: number; // Btu/(h·ft²)
  /** Between each layer and the next. */
  interfaceTemps: number[];
  /** Btu/ft² above ambient; unknown unless every layer has a density and a specific heat. */
  storedHeat: number | undefined;
}

/** Steady conduction through flat layers, balanced against what the casing gives off. */
export function solveLining({ hotFaceTemp, ambientTemp, layers, surfaceFlux }: Lining): LiningState {
  const resistance = layers.reduce((sum, layer) => sum + layer.thickness / layer.conductivity, 0);
  const conducted = (surfaceTemp: number): number => (hotFaceTemp - surfaceTemp) / resistance;
  const surfaceTemp = solveBetween(ambientTemp, hotFaceTemp, (temp) => conducted(temp) - surfaceFlux(temp));
  const flux = conducted(surfaceTemp);

  const coldFaces: number[] = [];
  let storedHeat: number | undefined = 0;
  for (const { thickness, conductivity, density, specificHeat } of layers) {
    const hotFace = coldFaces.at(-1) ?? hotFaceTemp;
    const coldFace = hotFace - (flux * thickness) / conductivity;
    coldFaces.push(coldFace);
    if (storedHeat === undefined || density === undefined || specificHeat === undefined) storedHeat = undefined;
    else
      storedHeat += density * (thickness / INCHES_PER_FOOT) * specificHeat * ((hotFace + coldFace) / 2 - ambientTemp);
  }
  return { surfaceTemp, flux, interfaceTemps: coldFaces.slice(0, -1), storedHeat };
}
