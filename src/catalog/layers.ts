import { refuse } from "../errors";
import { liningOf, type Layer, type Lining } from "../losses/lining";
import { findUnit } from "../units/find-unit";
import { readNumber } from "../units/read-number";
import { mayBeEmpty, widthOf, type Cell } from "./cells";
import { POSITIVE, SPECIFIC_HEAT } from "./common";
import type { RangeParameter } from "./parameter";
import { quantityReader, type Quantity } from "./quantity";

function isWords(cell: Cell): boolean {
  return typeof cell === "string" && !mayBeEmpty(cell) && readNumber(cell) === undefined;
}

/** The unit that ends a heading: "Thickness (mm)", "k [W/(m·K)]" or "Density, kg/m³". */
function unitInHeading(heading: Cell): string | undefined {
  const [, bracketed, trailing] = /^[^([,]*(?:[([](.*)[)\]]|,(.*))$/.exec(String(heading).trim()) ?? [];
  return findUnit(bracketed ?? trailing ?? "")?.symbol;
}

function inUnit(cell: Cell, unit: string | undefined): Cell {
  const isPlain = typeof cell === "number" || (typeof cell === "string" && readNumber(cell)?.unit === "");
  return unit && isPlain ? `${cell} ${unit}` : cell;
}

export const layers: RangeParameter<Lining> = {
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
    const header = grid[0]?.slice(0, 2).every(isWords) ? grid[0] : undefined;
    const units = header?.map(unitInHeading) ?? [];
    const read = grid.flatMap((row, index): Layer[] => {
      // A layer of no thickness is how a what-if leaves one out.
      if (row === header || row.every(mayBeEmpty) || row[0] === 0) return [];
      const cell = (column: number, what: string, quantity: Quantity): number =>
        quantityReader(`${name}, row ${index + 1}: ${what}`, quantity, system)(inUnit(row[column], units[column]));
      return [
        {
          thickness: cell(0, "thickness", { kind: "length", bounds: POSITIVE }),
          conductivity: cell(1, "conductivity", { kind: "conductivity", bounds: POSITIVE }),
          density: mayBeEmpty(row[2]) ? undefined : cell(2, "density", { kind: "solidDensity", bounds: POSITIVE }),
          specificHeat: mayBeEmpty(row[3]) ? undefined : cell(3, "specific heat", SPECIFIC_HEAT),
        },
      ];
    });
    return read.length > 0 ? liningOf(read) : refuse(`${name} holds no layer with a thickness.`);
  },
};
