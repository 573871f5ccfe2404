import type { Kind } from "../units/kinds";

/** What items add up to. The first ten are the areas of net heat, in the order of the balance. */
export const TOTALS = {
  charge: { label: "Charge", kind: "heatRate" },
  fixtures: { label: "Fixtures", kind: "heatRate" },
  walls: { label: "Walls", kind: "heatRate" },
  cooling: { label: "Cooling", kind: "heatRate" },
  atmosphere: { label: "Atmosphere", kind: "heatRate" },
  openings: { label: "Openings", kind: "heatRate" },
  leakage: { label: "Hot gas leakage", kind: "heatRate" },
  other: { label: "Other", kind: "heatRate" },
  slag: { label: "Slag", kind: "heatRate" },
  auxiliary: { label: "Auxiliary power", kind: "power" },
  exothermic: { label: "Exothermic heat", kind: "heatRate" },
  offGas: { label: "Off-gas", kind: "heatRate" },
  motors: { label: "Motors and other devices", kind: "power" },
  feed: { label: "Charge feed", kind: "massFlow" },
} as const satisfies Record<string, { label: string; kind: Kind }>;

export type Total = keyof typeof TOTALS;

export const AREAS = [
  "charge",
  "fixtures",
  "walls",
  "cooling",
  "atmosphere",
  "openings",
  "leakage",
  "other",
  "slag",
  "auxiliary",
] as const satisfies readonly Total[];

export type Area = (typeof AREAS)[number];
