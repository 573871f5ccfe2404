import { infiltrationLoss, leakageLoss } from "../../losses/leakage";
import { solveLining } from "../../losses/lining";
import { openingLoss, viewFactor } from "../../losses/opening";
import { wallFlux } from "../../losses/wall";
import { interpolate } from "../../solve";
import {
  ambientTemp,
  amount,
  correction,
  emissivity,
  gasTemperature,
  NOT_NEGATIVE,
  share,
  temperature,
  UP_TO_ONE,
  wallSurface,
} from "../common";
import { define, defineSeveral, type Inputs } from "../definition";
import { layers } from "../layers";
import { emptyAtZero, measured, optional, quantity, withDefault } from "../parameter";

const surfaceArea = amount("Surface area", "area");

function casingFlux(surfaceTemp: number, wall: Inputs<typeof wallSurface> & { ambientTemp: number }): number {
  return wallFlux({
    surfaceTemp,
    ambientTemp: wall.ambientTemp,
    windSpeed: wall.windSpeed,
    emissivity: interpolate(wall.emissivity.points, surfaceTemp),
    shapeFactor: wall.shape.factor,
  });
}

export const WALLLOSS = define({
  summary: "Heat lost from a wall by convection and radiation, from its surface temperature.",
  notes: "The loss is negative where the air is the warmer of the two.",
  parameters: {
    area: surfaceArea,
    surfaceTemp: temperature("Surface temperature"),
    ambientTemp,
    ...wallSurface,
    correction,
  },
  result: "heatRate",
  calculate: (wall) => wall.correction * wall.area * casingFlux(wall.surfaceTemp, wall),
  example: [500, 225, 80, 10],
});

export const WALLLINING = defineSeveral({
  summary: "Surface temperature, heat loss and stored heat of a wall, from its layers of lining.",
  notes: "Steady conduction through flat layers. The table adds the temperature at each interface.",
  parameters: {
    hotFaceTemp: temperature("Hot face temperature"),
    ambientTemp,
    layers,
    // As text, so that it is 1 m² in SI.
    area: withDefault(surfaceArea, "1"),
    ...wallSurface,
  },
  outputs: {
    surfaceTemp: { label: "Surface temperature", kind: "temperature" },
    heatLoss: { label: "Heat loss", kind: "heatRate" },
    storedHeat: {
      label: "Stored heat",
      kind: "energy",
      absent: "storedHeat needs a density and a specific heat in every row of layers.",
    },
  },
  calculate(wall) {
    const { surfaceTemp, flux, storedHeat } = solveLining(wall.layers, wall, (temp) => casingFlux(temp, wall));
    return { surfaceTemp, flux, heatLoss: flux * wall.area, storedHeat: storedHeat && storedHeat * wall.area };
  },
  moreRows: ({ flux }, wall) =>
    wall.layers.interfaces.map((resistance, index) => ({
      label: `Interface temperature, layers ${index + 1} and ${index + 2}`,
      kind: "temperature",
      value: wall.hotFaceTemp - flux * resistance,
    })),
  example: [
    1800,
    80,
    [
      ["Thickness (in)", "k (Btu·in/(h·ft²·°F))", "Density (lb/ft³)", "c (Btu/(lb·°F))"],
      [9, 9, 130, 0.25],
      [4.5, 1.2, 30, 0.24],
    ],
    500,
  ],
});

const aperture = {
  wallThickness: amount("Wall thickness", "length"),
  width: amount("Width or diameter", "length"),
  height: optional(emptyAtZero(amount("Height", "length")), "the opening is round"),
};

export const VIEWFACTOR = define({
  summary: "Share of the furnace's radiation that gets through an opening in a thick wall.",
  parameters: aperture,
  result: "number",
  calculate: viewFactor,
  example: [9, 48, 15],
});

export const OPENINGLOSS = define({
  summary: "Heat radiated through doors, slots and ports.",
  parameters: {
    insideTemp: temperature("Inside temperature"),
    ambientTemp,
    ...aperture,
    timeOpen: withDefault(share("Time open"), 1),
    count: withDefault(amount("Number of openings", "number"), 1),
    emissivity: withDefault(emissivity, 0.95),
    viewFactor: optional(emptyAtZero(quantity("View factor", "number", UP_TO_ONE)), "calculated from the sizes"),
  },
  result: "heatRate",
  calculate: (opening) => openingLoss(opening, interpolate(opening.emissivity.points, opening.insideTemp)),
  example: [1600, 75, 9, 48, 15, 0.2],
});

const gapArea = amount("Area of the gaps", "area");
const dischargeCoefficient = withDefault(quantity("Discharge coefficient", "number", UP_TO_ONE), 0.8052);
export const specificGravity = quantity("Specific gravity", "number", { above: 0, atMost: 10 }, "Air is 1.");

export const LEAKAGELOSS = define({
  summary: "Heat in the hot gas that leaks from a furnace under positive pressure.",
  parameters: {
    pressure: measured("Furnace pressure", {
      kind: "draft",
      bounds: NOT_NEGATIVE,
      advice: () => "Under negative pressure air leaks in: use INFILTRATIONLOSS.",
    }),
    area: gapArea,
    gasTemp: gasTemperature("Temperature of the gas"),
    ambientTemp: gasTemperature(ambientTemp.label),
    dischargeCoefficient,
    specificGravity: withDefault(specificGravity, 1),
    correction,
  },
  result: "heatRate",
  calculate: leakageLoss,
  example: [0.1, 3, 1600, 80],
});

export const INFILTRATIONLOSS = define({
  summary: "Heat to warm the cold air that a furnace under draft draws in.",
  notes: "This air raises the flue's O2. If available heat comes from that reading, do not add this loss again.",
  parameters: {
    draft: quantity("Draft", "draft", {}, "Of either sign."),
    area: gapArea,
    flueTemp: gasTemperature("Flue gas temperature"),
    ambientTemp: gasTemperature(ambientTemp.label),
    dischargeCoefficient,
  },
  result: "heatRate",
  calculate: infiltrationLoss,
  example: [-0.05, 2, 1400, 70],
});
