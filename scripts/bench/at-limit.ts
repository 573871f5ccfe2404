import type { Argument, PHAST as Library } from "../../src";

/** One call of the most cells allowed, with the columns it is given. */
type Call = (PHAST: typeof Library, column: (cell: (row: number) => number | string) => Argument) => () => unknown;

export const CALLS_AT_LIMIT: Readonly<Record<string, Call>> = {
  "AVAILABLEHEAT by THERMO, three columns": (PHAST, column) => {
    const [flue, excess, air] = [600, 0.1, 70].map((first) => column((row) => first * (1 + row / 2e5)));
    return () => PHAST.AVAILABLEHEAT(flue, excess, air, "Natural gas", "THERMO");
  },
  "WALLLINING, solved in every row": (PHAST, column) => {
    const hotFace = column((row) => 1000 + row / 200);
    return () => PHAST.WALLLINING(hotFace, 80, [[9, 2]], 1, 0, 0.9, "vertical", "surfaceTemp");
  },
  "WALLLOSS, every row different text with a unit": (PHAST, column) => {
    const surface = column((row) => `${100 + row / 1000} °C`);
    return () => PHAST.WALLLOSS(500, surface, 80);
  },
  "WALLLOSS, every row but one refused": (PHAST, column) => {
    const area = column((row) => -row);
    return () => PHAST.WALLLOSS(area, 225, 80);
  },
};
