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
