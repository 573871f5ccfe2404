import { refuse } from "../../errors";
import {
  exothermicHeat,
  gasChargeHeat,
  liquidChargeHeat,
  solidChargeHeat,
  STEAM_SPECIFIC_HEAT,
} from "../../losses/charge";
import { formatQuantity } from "../../units/format";
import {
  amount,
  GAS_SPECIFIC_HEAT_BY_MASS,
  inletTemp,
  material,
  outletTemp,
  share,
  SPECIFIC_HEAT,
  temperature,
} from "../common";
import { define } from "../definition";
import { LIBRARIES } from "../libraries";
import { emptyAtZero, measured, optional, quantity, withDefault, type Parameter } from "../parameter";

const feedRate = amount("Feed rate", "massFlow");
const moistureIn = withDefault(share("Moisture in", "As a share of the wet feed."), 0);
const reacted = share("Share reacted");
const reactionHeat = quantity(
  "Heat of reaction",
  "heatPerMass",
  {},
  "Positive if endothermic, negative if exothermic.",
);
const reaction = {
  reacted: withDefault(reacted, 0),
  reactionHeat: withDefault(reactionHeat, 0),
  additionalHeat: withDefault(quantity("Additional heat", "heatRate", {}), 0),
};
const EXOTHERMIC_NOTE = "Exothermic heat is not deducted here: EXOTHERMICHEAT gives it, as a credit in the balance.";

function override(parameter: Parameter<number>): Parameter<number | undefined> {
  return optional(emptyAtZero(parameter), "the named material's");
}

export const SOLIDCHARGE = define({
  summary: "Heat to dry, heat, melt and react a solid charge.",
  notes: EXOTHERMIC_NOTE,
  parameters: {
    feedRate: { ...feedRate, help: "Including its moisture." },
    inletTemp,
    outletTemp,
    material: material("Material", LIBRARIES.solids),
    moistureIn,
    moistureOut: withDefault(share("Moisture out", "As a share of the wet feed."), 0),
    vaporTemp: optional(emptyAtZero(temperature("Water vapor exit temperature")), "the outlet temperature"),
    ...reaction,
    melted: optional(
      share("Share melted", "Nothing melts without a melting point."),
      "all of it, from the melting point up",
    ),
    meltingPoint: override(temperature("Melting point")),
    latentHeat: override(amount("Latent heat of fusion", "heatPerMass")),
    liquidSpecificHeat: override(measured("Specific heat when molten", SPECIFIC_HEAT)),
  },
  result: "heatRate",
  calculate(charge, system) {
    const { material } = charge;
    if (charge.moistureOut > charge.moistureIn) {
      const [leaving, entering] = [charge.moistureOut, charge.moistureIn].map((value) =>
        formatQuantity(value, "share", system),
      );
      refuse(`moistureOut is ${leaving}, more than moistureIn (${entering}). A charge cannot gain water in a furnace.`);
    }
    return solidChargeHeat(charge, {
      specificHeat: material.specificHeat,
      meltingPoint: charge.meltingPoint ?? material.meltingPoint,
      latentHeat: charge.latentHeat ?? material.latentHeat,
      liquidSpecificHeat: charge.liquidSpecificHeat ?? material.liquidSpecificHeat,
    });
  },
  example: [10000, 70, 2200, "Carbon Steel"],
});

export const LIQUIDCHARGE = define({
  summary: "Heat to warm, boil and react a liquid charge.",
  notes: EXOTHERMIC_NOTE,
  parameters: {
    feedRate,
    inletTemp,
    outletTemp,
    material: material("Material", LIBRARIES.liquids),
    ...reaction,
    vaporized: optional(
      share("Share vaporized", "Nothing boils without a boiling point."),
      "all of it, from the boiling point up",
    ),
    boilingPoint: override(temperature("Boiling point")),
    latentHeat: override(amount("Latent heat of vaporization", "heatPerMass")),
    vaporSpecificHeat: override(measured("Specific heat of the vapor", SPECIFIC_HEAT)),
  },
  result: "heatRate",
  calculate: (charge) =>
    liquidChargeHeat(charge, {
      specificHeat: charge.material.specificHeat,
      boilingPoint: charge.boilingPoint ?? charge.material.boilingPoint,
      latentHeat: charge.latentHeat ?? charge.material.latentHeat,
      vaporSpecificHeat: charge.vaporSpecificHeat ?? charge.material.vaporSpecificHeat,
    }),
  example: [1000, 70, 320, "Water"],
});

export const GASCHARGE = define({
  summary: "Heat to warm and react a gas charge and the vapor in it.",
  notes: EXOTHERMIC_NOTE,
  parameters: {
    feedRate,
    inletTemp,
    outletTemp,
    material: material("Material", LIBRARIES.gases, GAS_SPECIFIC_HEAT_BY_MASS),
    vaporShare: withDefault(share("Vapor in the mixture", "By weight."), 0),
    vaporSpecificHeat: withDefault(
      emptyAtZero(measured("Specific heat of the vapor", GAS_SPECIFIC_HEAT_BY_MASS)),
      STEAM_SPECIFIC_HEAT,
    ),
    ...reaction,
  },
  result: "heatRate",
  calculate: (charge) => gasChargeHeat(charge, charge.material),
  example: [1000, 80, 1150, 0.24, 0.15, 0.5, 1, 80, 5000],
});

export const EXOTHERMICHEAT = define({
  summary: "Heat released by a reaction in the charge, as a positive credit.",
  notes: "An endothermic reaction gives 0: its heat is part of the charge.",
  parameters: { feedRate, reacted, reactionHeat, moistureIn },
  result: "heatRate",
  calculate: exothermicHeat,
  example: [10000, 0.01, -100, 0.001],
});
