/** Combustion efficiency of natural gas, from the US Department of Energy's Steam Tip Sheet 4. */
export const TIP_SHEET = {
  /** Of the flue gas above the combustion air, °F. */
  rises: [200, 300, 400, 500, 600],
  rows: [
    { flueO2: 0.02, excessAir: 0.095, efficiencies: [0.854, 0.831, 0.808, 0.784, 0.76] },
    { flueO2: 0.05, excessAir: 0.281, efficiencies: [0.847, 0.821, 0.795, 0.767, 0.74] },
    { flueO2: 0.1, excessAir: 0.816, efficiencies: [0.828, 0.793, 0.756, 0.719, 0.682] },
  ],
};

/** Handbook heats of combustion at 25 °C, kJ/mol. */
export const HEATS_OF_COMBUSTION = [
  { gas: "CH4", higher: 890.6, lower: 802.6 },
  { gas: "C2H6", higher: 1560.7, lower: 1428.6 },
  { gas: "C3H8", higher: 2219.2, lower: 2043.1 },
  { gas: "C4H10", higher: 2877.5, lower: 2657.4 },
  { gas: "C2H4", higher: 1411.2, lower: 1323.2 },
  { gas: "H2", higher: 285.8, lower: 241.8 },
  { gas: "CO", higher: 283.0, lower: 283.0 },
  { gas: "H2S", higher: 562.0, lower: 518.0 },
  { gas: "NH3", higher: 382.8, lower: 316.8 },
];

export const LITRES_PER_MOLE = 22.414;

/** Of a round, re-radiating tunnel, by ray tracing. The ratio is its diameter over its length. */
export const TRACED_VIEW_FACTORS = [
  { ratio: 0.5, factor: 0.357 },
  { ratio: 2, factor: 0.672 },
  { ratio: 6, factor: 0.858 },
  { ratio: 12, factor: 0.923 },
  { ratio: 100, factor: 0.991 },
];
