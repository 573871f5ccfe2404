import type { Gas, Liquid, Solid } from "../data/materials";
import { refuse } from "../errors";

const WATER_BOILS = 212; // °F
const WATER_LATENT_HEAT = 970; // Btu/lb
export const STEAM_SPECIFIC_HEAT = 0.481; // Btu/(lb·°F)

type Properties<Material> = Omit<Material, "name">;

interface Reaction {
  feedRate: number; // lb/h
  reacted: number;
  reactionHeat: number; // Btu/lb, positive when endothermic
}

interface Charge extends Reaction {
  inletTemp: number; // °F
  outletTemp: number; // °F
  additionalHeat: number; // Btu/h
}

interface SolidCharge extends Charge {
  moistureIn: number; // both are shares of the wet feed
  moistureOut: number;
  /** The outlet temperature, unless given. */
  vaporTemp: number | undefined;
  /** All, unless given. */
  melted: number | undefined;
}

interface LiquidCharge extends Charge {
  /** All, unless given. */
  vaporized: number | undefined;
}

interface GasCharge extends Charge {
  vaporShare: number;
  vaporSpecificHeat: number;
}

/** `amount × property`. A property may be unknown as long as nothing depends on it. */
function times(amount: number, property: number | undefined, name: string, phase: "molten" | "vaporized"): number {
  if (amount === 0) return 0;
  return amount * (property ?? refuse(`${name} is needed, because some of the charge is ${phase}.`));
}

/** Only endothermic heat loads the burners; exothermic heat is a credit in the balance. */
function endothermicHeat(reactingFeed: number, { reacted, reactionHeat }: Reaction): number {
  return reactingFeed * reacted * Math.max(0, reactionHeat);
}

/** Heat released by a reaction, Btu/h, as a positive credit. */
export function exothermicHeat({
  feedRate,
  reacted,
  reactionHeat,
  moistureIn,
}: Reaction & { moistureIn: number }): number {
  return feedRate * (1 - moistureIn) * reacted * Math.max(0, -reactionHeat);
}

function heatPerDryPound({ inletTemp, outletTemp, melted = 1 }: SolidCharge, solid: Properties<Solid>): number {
  const { specificHeat, meltingPoint } = solid;
  if (meltingPoint === undefined) return specificHeat * (outletTemp - inletTemp);
  const latent = (share: number): number => times(share, solid.latentHeat, "latentHeat", "molten");
  const liquid = (rise: number): number => times(rise, solid.liquidSpecificHeat, "liquidSpecificHeat", "molten");
  const superheat = outletTemp - meltingPoint;

  if (inletTemp > meltingPoint) {
    if (superheat >= 0) return liquid(outletTemp - inletTemp);
    return liquid(meltingPoint - inletTemp) - latent(1) + specificHeat * superheat;
  }
  if (superheat < 0) return specificHeat * (outletTemp - inletTemp);
  const toMeltingPoint = specificHeat * (meltingPoint - inletTemp);
  return toMeltingPoint + latent(melted) + liquid(melted * superheat) + (1 - melted) * specificHeat * superheat;
}

/** Heat to dry, heat, melt and react a solid, Btu/h (PHASTEx, solid charge). Water takes its latent heat at any temperature. */
export function solidChargeHeat(charge: SolidCharge, solid: Properties<Solid>): number {
  const { feedRate, inletTemp, moistureIn, moistureOut, vaporTemp = charge.outletTemp } = charge;
  const dryFeed = feedRate * (1 - moistureIn);
  const evaporation = WATER_BOILS - inletTemp + WATER_LATENT_HEAT + STEAM_SPECIFIC_HEAT * (vaporTemp - WATER_BOILS);
  const water = feedRate * ((moistureIn - moistureOut) * evaporation + moistureOut * (vaporTemp - inletTemp));
  return water + dryFeed * heatPerDryPound(charge, solid) + endothermicHeat(dryFeed, charge) + charge.additionalHeat;
}

function heatPerLiquidPound(
  { inletTemp, outletTemp, vaporized = 1 }: LiquidCharge,
  liquid: Properties<Liquid>,
): number {
  const { specificHeat, boilingPoint } = liquid;
  if (boilingPoint === undefined || outletTemp < boilingPoint) return specificHeat * (outletTemp - inletTemp);
  const superheat = outletTemp - boilingPoint;
  return (
    specificHeat * (boilingPoint - inletTemp) +
    times(vaporized, liquid.latentHeat, "latentHeat", "vaporized") +
    times(vaporized * superheat, liquid.vaporSpecificHeat, "vaporSpecificHeat", "vaporized") +
    (1 - vaporized) * specificHeat * superheat
  );
}

/** Heat to warm, boil and react a liquid, Btu/h (PHASTEx, liquid charge). */
export function liquidChargeHeat(charge: LiquidCharge, liquid: Properties<Liquid>): number {
  const { feedRate, additionalHeat } = charge;
  return feedRate * heatPerLiquidPound(charge, liquid) + endothermicHeat(feedRate, charge) + additionalHeat;
}

/** Heat to warm and react a gas and the vapor in it, Btu/h (PHASTEx, gas charge). */
export function gasChargeHeat(charge: GasCharge, { specificHeat }: Properties<Gas>): number {
  const { feedRate, inletTemp, outletTemp, vaporShare, vaporSpecificHeat, additionalHeat } = charge;
  const mixture = (1 - vaporShare) * specificHeat + vaporShare * vaporSpecificHeat;
  return feedRate * mixture * (outletTemp - inletTemp) + endothermicHeat(feedRate, charge) + additionalHeat;
}
