import type { Named } from "./materials";

export const GAS_COMPONENTS = [
  "CH4",
  "C2H6",
  "C3H8",
  "C4H10",
  "C2H4",
  "H2",
  "CO",
  "CO2",
  "H2O",
  "N2",
  "O2",
  "SO2",
  "H2S",
  "NH3",
] as const;
export const SOLID_COMPONENTS = ["C", "H", "S", "O", "N", "ash", "moisture"] as const;

export type GasComponent = (typeof GAS_COMPONENTS)[number];
export type SolidComponent = (typeof SOLID_COMPONENTS)[number];

/** What else each component is called; the full name comes first. */
export const COMPONENT_NAMES: Readonly<Record<GasComponent | SolidComponent, readonly [string, ...string[]]>> = {
  CH4: ["Methane"],
  C2H6: ["Ethane"],
  C3H8: ["Propane"],
  C4H10: ["Butane", "n-Butane", "C4H10 + CnH2n"],
  C2H4: ["Ethylene", "Ethene"],
  H2: ["Hydrogen"],
  CO: ["Carbon monoxide"],
  CO2: ["Carbon dioxide"],
  H2O: ["Water vapor", "Water", "Steam", "Moisture"],
  N2: ["Nitrogen", "N2 and other inert", "N2 + inert", "Inert", "Inerts"],
  O2: ["Oxygen"],
  SO2: ["Sulfur dioxide"],
  H2S: ["Hydrogen sulfide"],
  NH3: ["Ammonia"],
  C: ["Carbon"],
  H: ["Hydrogen", "H2"],
  S: ["Sulfur", "Total sulfur"],
  O: ["Oxygen", "O2"],
  N: ["Nitrogen", "N2"],
  ash: ["Ash", "Inerts - ash", "Inert ash", "Inerts"],
  moisture: ["Moisture", "Total moisture", "Water", "H2O"],
};

/** Percent by volume for a gas, by weight otherwise. Totals are as published, and not always 100. */
export type ListedFuel = Named &
  (
    | { readonly state: "gas"; readonly analysis: Partial<Record<GasComponent, number>> }
    | {
        readonly state: "solid";
        readonly analysis: Partial<Record<SolidComponent, number>>;
        /** Btu/lb, for information: calculations use the analysis. */
        readonly listedHHV?: number;
      }
  );

export const NATURAL_GAS: ListedFuel = {
  name: "Natural gas",
  state: "gas",
  analysis: { CH4: 94.1, C2H6: 2.4, N2: 1.41, H2: 0.03, C3H8: 0.49, C4H10: 0.29, CO: 0.42, CO2: 0.71 },
};

/** ORNL's PHASTEx algorithm document, Tables 25, 44 and 45. Dry wood is MEASUR's; green wood is the same, half water. */
// prettier-ignore
export const FUELS: readonly ListedFuel[] = [
  NATURAL_GAS,
  { name: "Natural gas (Louisiana)", state: "gas", analysis: { CH4: 94.2, C2H6: 2.4, C3H8: 0.49, C4H10: 0.29, H2: 0.03, CO: 0.42, CO2: 0.71, N2: 1.46 } },
  { name: "Propane", state: "gas", analysis: { C2H6: 2.2, C3H8: 97.3, C4H10: 0.5 } },
  { name: "Blast furnace gas", aliases: ["BFG"], state: "gas", analysis: { H2: 2.3, CO: 22.7, CO2: 19.3, O2: 0.7, N2: 55 } },
  { name: "Coke oven gas", aliases: ["COG"], state: "gas", analysis: { CH4: 28.4, C2H6: 3.4, C3H8: 0.2, H2: 50.7, CO: 4.2, CO2: 0.9, O2: 1.6, N2: 10.6 } },
  { name: "Producer gas", state: "gas", analysis: { CH4: 2.7, H2: 15, CO: 28.6, CO2: 3.4, N2: 50.3 } },
  { name: "Hydrogen", aliases: ["H2"], state: "gas", analysis: { H2: 100 } },
  { name: "No. 2 fuel oil", aliases: ["#2 fuel oil", "No. 2 oil"], state: "solid", analysis: { C: 87.3, H: 12.5, S: 0.2 }, listedHHV: 19_300 },
  { name: "No. 6 fuel oil", aliases: ["#6 fuel oil", "No. 6 oil"], state: "solid", analysis: { C: 88.6, H: 9.3, S: 0.85, O: 0.71, N: 0.3, ash: 0.04, moisture: 0.2 }, listedHHV: 18_300 },
  { name: "Bituminous coal", state: "solid", analysis: { C: 80.1, H: 5, S: 1, O: 5.2, ash: 7.2, moisture: 3.1 }, listedHHV: 13_859 },
  { name: "Coke", state: "solid", analysis: { C: 85, H: 0.8, S: 1, O: 1.2, N: 1.3, ash: 10.7, moisture: 0.8 }, listedHHV: 12_815 },
  { name: "Lignite", state: "solid", analysis: { C: 44.4, H: 2.99, S: 1.35, O: 13.45, N: 0.76, moisture: 26.89 }, listedHHV: 10_040 },
  { name: "Tires", state: "solid", analysis: { C: 80, H: 7, S: 1.5, O: 3, N: 0.4 }, listedHHV: 15_500 },
  { name: "Wood", state: "solid", analysis: { C: 37.9, H: 7.2, O: 53.8, N: 0.1, ash: 1 }, listedHHV: 5_950 },
  { name: "Dry wood", state: "solid", analysis: { C: 51.7, H: 5.4, S: 0.1, O: 39.5, N: 0.2, ash: 3.1 } },
  { name: "Green wood", state: "solid", analysis: { C: 25.85, H: 2.7, S: 0.05, O: 19.75, N: 0.1, ash: 1.55, moisture: 50 } },
];
