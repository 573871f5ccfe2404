import type { UnitSystem } from "../../units/kinds";
import type { SourceName } from "../energy-sources";
import type { SystemLoss } from "../furnace-kinds";
import type { Values } from "../model";

// Heat rates are Btu/h. NaN stands for what cannot be worked out yet, and spreads to all that depends on it.

export interface Demand {
  readonly net: number;
  readonly exothermic: number;
  readonly offGas: number;
  /** The scenario's inputs, all in order, in the assessment's units. */
  readonly inputs: Values;
  readonly system: UnitSystem;
}

export interface Supply {
  readonly gross: number;
  readonly availableHeat: number;
  /** The gross input that one more unit of net heat takes. */
  readonly inputPerNet: number;
  readonly losses: Readonly<Partial<Record<SystemLoss, number>>>;
  readonly sources: Readonly<Partial<Record<SourceName, number>>>;
  /** Heat that the entered inputs of an arc furnace leave unexplained. */
  readonly shortfall?: number;
  /** From the fuel's analysis, in the assessment's units. */
  readonly fuelCo2?: number;
  /** What the block's checks look at, beyond its inputs. */
  readonly derived?: Readonly<Record<string, number>>;
}
