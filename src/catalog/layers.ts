import { refuse } from "../errors";
import type { Layer } from "../losses/lining";
import { readNumber } from "../units/read-number";
import { mayBeEmpty, widthOf, type Cell } from "./cells";
import { POSITIVE, SPECIFIC_HEAT } from "./common";
import type { RangeParameter } from "./parameter";
import { quantityReader, type Quantity } from "./quantity";

function isWords(cell: Cell): boolean {
  return typeof cell === "string" && !mayBeEmpty(cell) && readNumber(cell) === undefined;
}

export const layers: RangeParameter<Layer[]> = {
  label: "Layers",
  help: "A row for each layer, hot side first: thickness (in or mm), conductivity (Btu·in/(h·ft²·°F) or W/(m·K)) and, for stored heat, density (lb/ft³ or kg/m³) and specific heat.",
  whole: true,
  zeroIsEmpty: true,
  read(grid, name, system) {
    if (widthOf(grid) < 2 || widthOf(grid) > 4) {
      refuse(
        `${name} needs two to four columns: thickness, conductivity, density and specific heat. It has ${widthOf(grid)}.`,
      );
    }
    const read = grid.flatMap((row, index): Layer[] => {
      const isHeader = index === 0 && row.slice(0, 2).every(isWords);
      // A layer of no thickness is how a what-if leaves one out.
      if (isHeader || row.every(mayBeEmpty) || row[0] === 0) return [];
      const cell = (column: number, what: string, quantity: Quantity): number =>
        quantityReader(`${name}, row ${index + 1}: ${what}`, quantity, system)(row[column]);
      return [
        {
          thickness: cell(0, "thickness", { kind: "length", bounds: POSITIVE }),
          conductivity: cell(1, "conductivity", { kind: "conductivity", bounds: POSITIVE }),
          density: mayBeEmpty(row[2]) ? undefined : cell(2, "density", { kind: "solidDensity", bounds: POSITIVE }),
          specificHeat: mayBeEmpty(row[3]) ? undefined : cell(3, "specific heat", SPECIFIC_HEAT),
        },
      ];
    });
    return read.length > 0 ? read : refuse(`${name} holds no layer with a thickness.`);
  },
};
