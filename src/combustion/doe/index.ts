import { oncePerFuel, type Fuel } from "../fuel";
import type { FuelCombustion } from "../types";
import { doeGas } from "./gas";
import { doeSolid } from "./solid";

export const doe = oncePerFuel((fuel: Fuel): FuelCombustion => (fuel.state === "gas" ? doeGas(fuel) : doeSolid(fuel)));
