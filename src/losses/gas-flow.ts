import { rankine, SQUARE_INCHES_PER_SQUARE_FOOT, STANDARD_TEMP } from "../units/constants";

/** psia, as PHASTEx rounds it. */
export const ATMOSPHERIC_PRESSURE = 14.7;

/** Standard cubic feet in one actual cubic foot at °F and psig. */
export function standardPerActual(temp: number, gaugePressure = 0): number {
  return ((rankine(STANDARD_TEMP) / rankine(temp)) * (gaugePressure + ATMOSPHERIC_PRESSURE)) / ATMOSPHERIC_PRESSURE;
}

export interface Gap {
  pressure: number; // in. w.c.
  area: number; // ft²
  gasTemp: number; // °F
  dischargeCoefficient: number;
  specificGravity: number;
}

/** Flow through the gaps in a casing, scf/h (Eclipse Combustion Engineering Guide, as PHASTEx gives it). */
export function gapFlow({ pressure, area, gasTemp, dischargeCoefficient, specificGravity }: Gap): number {
  const squareInches = area * SQUARE_INCHES_PER_SQUARE_FOOT;
  return (
    1655 * dischargeCoefficient * squareInches * Math.sqrt((pressure / specificGravity) * standardPerActual(gasTemp))
  );
}

interface Orifice {
  orificeDiameter: number; // in
  pipeDiameter: number; // in
  pressureDrop: number; // in. w.c.
  specificGravity: number;
  gasTemp: number; // °F
  gaugePressure: number; // psig
  dischargeCoefficient: number;
}

/** Gas flow through an orifice meter, scf/h (MEASUR, flow and energy used). */
export function orificeFlow(orifice: Orifice): number {
  const { orificeDiameter, pipeDiameter, pressureDrop, specificGravity, gasTemp, gaugePressure } = orifice;
  const coefficient = orifice.dischargeCoefficient / Math.sqrt(1 - (orificeDiameter / pipeDiameter) ** 4);
  const head = (pressureDrop / specificGravity) * standardPerActual(gasTemp, gaugePressure);
  return 1300 * orificeDiameter ** 2 * coefficient * Math.sqrt(head);
}
