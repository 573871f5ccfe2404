import { MINUTES_PER_HOUR, STANDARD_TEMP } from "../units/constants";
import { standardPerActual } from "./gas-flow";

interface OffGas {
  actualFlow: number; // ft³/min
  temp: number; // °F
  CO: number;
  H2: number;
  combustibles: number;
  dustLoading: number; // lb/scf
}

/** Unburned fuel, hot gas and hot dust leaving an arc furnace, Btu/h (MEASUR, EAF exhaust gas). */
export function offGasLoss({ actualFlow, temp, CO, H2, combustibles, dustLoading }: OffGas): number {
  const chemical = 321 * CO + 325 * H2 + 1020 * combustibles; // Btu/scf
  const sensible = (0.0225 + 0.25 * dustLoading) * (temp - STANDARD_TEMP);
  return MINUTES_PER_HOUR * actualFlow * standardPerActual(temp) * (chemical + sensible);
}
