/** Built on Okabe and Ito's and Paul Tol's palettes. Neighbours differ in lightness as well as hue. */
export const AREA_COLORS = {
  charge: "#009e73",
  fixtures: "#882255",
  walls: "#e69f00",
  cooling: "#56b4e9",
  atmosphere: "#7b52c7",
  openings: "#f0e442",
  leakage: "#e58fc0",
  other: "#bdb8b0",
  slag: "#6b4423",
  auxiliary: "#99ddc8",
  /** Also exhaust, off-gas and system loss. */
  flue: "#d5480f",
  heater: "#ffb59e",
  exothermic: "#c2308f",
  fuel: "#0b7fd4",
  steam: "#c4e6f5",
  electricity: "#a3b81e",
  chemical: "#11612e",
} as const;

const { charge, walls, cooling, fixtures, openings, atmosphere, leakage, slag, auxiliary } = AREA_COLORS;
const { electricity, heater, chemical, other, steam } = AREA_COLORS;
// No colour of the flue, the fuel or exothermic heat, which are drawn beside a user's areas.
const OWN_AREA_COLORS = [
  charge,
  walls,
  cooling,
  fixtures,
  openings,
  atmosphere,
  leakage,
  slag,
  auxiliary,
  electricity,
  heater,
  chemical,
  other,
  steam,
];

const SCENARIO_COLORS = ["#8493a8", "#24427a", "#cfd8e6", "#4f6577", "#9fb0e0", "#16202f", "#6678b5", "#a9bfc2"];

function cycle(colors: readonly string[], index: number): string {
  return colors[index % colors.length] ?? other;
}

/** For areas that the user named, counting from 0. */
export function colorAt(index: number): string {
  return cycle(OWN_AREA_COLORS, index);
}

/** Slates and navies, alternately light and dark, so that a scenario is never taken for an area. */
export function scenarioColor(index: number): string {
  return cycle(SCENARIO_COLORS, index);
}
