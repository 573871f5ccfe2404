import { NASA } from "../../data/nasa";
import { solveBetween } from "../../solve";
import { enthalpy, PRESSURE } from "./enthalpy";

const FREEZING = 273.15;
const CRITICAL_TEMP = 647.096;
const CRITICAL_PRESSURE = 22.064e6;
/** Nothing condenses above this at one atmosphere. */
export const JUST_ABOVE_BOILING = 373.2;
const LOWEST_DEW_POINT = 150;

/** J/mol. The fit for liquid water ends at 0 °C. */
export function latentHeat(temp: number): number {
  const liquidTemp = Math.max(FREEZING, temp);
  return enthalpy(NASA.H2O, liquidTemp) - enthalpy(NASA.liquidWater, liquidTemp);
}

/** Pa (IAPWS, Wagner and Pruss). */
export function saturationPressure(temp: number): number {
  const tau = 1 - temp / CRITICAL_TEMP;
  const root = Math.sqrt(tau);
  const cube = tau * tau * tau;
  // The powers of tau are 1, 1.5, 3, 3.5, 4 and 7.5.
  const series =
    tau * (-7.85951783 + 1.84408259 * root) +
    cube * (-11.7866497 + 22.6807411 * root - 15.9618719 * tau + 1.80122502 * cube * tau * root);
  return CRITICAL_PRESSURE * Math.exp((CRITICAL_TEMP / temp) * series);
}

/** Of a gas at one atmosphere with this share of water by volume; a dry gas has none. */
export function dewPoint(waterShare: number): number | undefined {
  const gap = (temp: number): number => Math.log(saturationPressure(temp) / (waterShare * PRESSURE));
  return gap(LOWEST_DEW_POINT) > 0 ? undefined : solveBetween(LOWEST_DEW_POINT, JUST_ABOVE_BOILING, gap);
}

/** Moles of water that fall out of a gas at this temperature. */
export function condensed(water: number, dryGas: number, temp: number): number {
  if (temp > JUST_ABOVE_BOILING) return 0;
  const saturated = saturationPressure(temp) / PRESSURE;
  return saturated >= 1 ? 0 : Math.max(0, water - (dryGas * saturated) / (1 - saturated));
}
