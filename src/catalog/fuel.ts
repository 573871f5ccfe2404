import { gasFuel, listedFuel, solidFuel, type Fuel } from "../combustion/fuel";
import { reactantOf } from "../combustion/thermo/reactant";
import { COMPONENT_NAMES, GAS_COMPONENTS, SOLID_COMPONENTS } from "../data/fuels";
import { refuse } from "../errors";
import { formatNumber } from "../units/format";
import type { UnitSystem } from "../units/kinds";
import { readNumber } from "../units/read-number";
import { describeCell, isEmpty, mayBeEmpty, transposed, widthOf, type Cell, type Grid } from "./cells";
import { LIBRARIES } from "./libraries";
import { Library, nameKey } from "./library";
import type { RangeParameter } from "./parameter";
import { quantityReader, type Quantity } from "./quantity";

export const LOWEST_TOTAL = 0.85;
export const HIGHEST_TOTAL = 1.1;
/** From wet sludge to hydrogen; it catches MJ/kg given for kJ/kg. */
export const HEATING_VALUE: Quantity = { kind: "heatPerMass", bounds: { atLeast: 500, atMost: 65_000 } };

/** Any of its names, or two together, as in "Methane (CH4)". */
function withNames<C extends keyof typeof COMPONENT_NAMES>(name: C): { name: C; aliases: string[] } {
  const names = [name, ...COMPONENT_NAMES[name]];
  return { name, aliases: names.flatMap((first) => [first, ...names.map((second) => `${first} ${second}`)]) };
}

const GAS = new Library(GAS_COMPONENTS.map(withNames));
const SOLID = new Library([
  ...SOLID_COMPONENTS.map(withNames),
  { name: "HHV" as const, aliases: ["Higher heating value", "Heating value", "GCV"] },
]);

const SHAPE = "must be one name, or two columns or two rows of component and amount";
/** Not "Total moisture", which is a component. */
const SUMMARY_LINE = /^((total|sum)(of.*)?|difference)$/;

interface Line {
  readonly label: Cell;
  readonly amount: Cell;
}

function isComponent(label: Cell): boolean {
  return typeof label === "string" && (GAS.find(label) ?? SOLID.find(label)) !== undefined;
}

/** Down or across, labels first or last: whichever way puts the most components among the labels. */
function linesOf(grid: Grid, name: string): Line[] {
  const ways = [grid, ...(grid.length === 2 ? [transposed(grid)] : [])]
    .filter((rows) => widthOf(rows) === 2)
    .flatMap((rows) => [
      rows.map(([label, amount]) => ({ label, amount })),
      rows.map(([amount, label]) => ({ label, amount })),
    ]);
  const known = (lines: Line[]): number => lines.filter((line) => isComponent(line.label)).length;
  const [best] = ways.sort((a, b) => known(b) - known(a));
  return best ?? refuse(`${name} ${SHAPE}. It is ${grid.length} by ${widthOf(grid)}.`);
}

function isHeader({ label, amount }: Line): boolean {
  return (
    !isComponent(label) && (mayBeEmpty(amount) || (typeof amount === "string" && readNumber(amount) === undefined))
  );
}

function componentLines(grid: Grid, name: string): { label: string; amount: Cell }[] {
  const used = linesOf(grid, name).filter(({ label, amount }) => !(mayBeEmpty(label) && mayBeEmpty(amount)));
  const start = used.findIndex((line) => !isHeader(line));
  if (start < 0) refuse(`${name} ${SHAPE}. It holds no amount.`);
  return used.slice(start).flatMap(({ label, amount }) => {
    if (typeof label !== "string" || isEmpty(label))
      refuse(`${name} has an amount, ${describeCell(amount)}, with no component beside it.`);
    return SUMMARY_LINE.test(nameKey(label)) ? [] : [{ label, amount }];
  });
}

/** A plain number may be a percent or a fraction, and only the total tells. Text ending in % is certain. */
function readAmount(name: string, cell: Cell): { value: number; isPercent: boolean } {
  const typed = typeof cell === "string" ? readNumber(cell) : undefined;
  // No share reaches a thousand, so "1,410" has a decimal comma.
  const value = typed?.mark === "ambiguous" && typed.value >= 1000 ? typed.value / 1000 : (typed?.value ?? cell);
  if (isEmpty(cell)) return { value: 0, isPercent: false };
  if (
    typeof value !== "number" ||
    !(value >= 0 && value < Infinity) ||
    (typed && !/^((vol|wt|mol)\.? ?)?%?$/i.test(typed.unit))
  ) {
    refuse(`${name} is ${describeCell(cell)}, but must be a percentage of 0 or more.`);
  }
  return { value, isPercent: Boolean(typed?.unit) };
}

function sharesOf<C extends string>(name: string, cells: ReadonlyMap<C, Cell>): Partial<Record<C, number>> {
  const amounts = [...cells].map(([component, cell]) => ({ component, ...readAmount(`${name}: ${component}`, cell) }));
  const reading = (plainScale: number): [C, number][] =>
    amounts.map(({ component, value, isPercent }) => [component, value * (isPercent ? 0.01 : plainScale)]);
  const total = (shares: [C, number][]): number => shares.reduce((sum, [, share]) => sum + share, 0);
  const offWhole = (shares: [C, number][]): number => Math.abs(Math.log(total(shares)));
  const [asPercent, asFractions] = [reading(0.01), reading(1)];
  const shares = offWhole(asFractions) < offWhole(asPercent) ? asFractions : asPercent;
  const sum = total(shares);
  if (!(sum >= LOWEST_TOTAL - 1e-9 && sum <= HIGHEST_TOTAL + 1e-9)) {
    const allowed = `${formatNumber(LOWEST_TOTAL * 100)}% and ${formatNumber(HIGHEST_TOTAL * 100)}%`;
    refuse(
      `${name} adds up to ${formatNumber(sum * 100)}%, but its total must be between ${allowed}. Look for a missing or mistyped component.`,
    );
  }
  return Object.fromEntries(shares) as Partial<Record<C, number>>;
}

function byComponent<C extends string>(
  name: string,
  lines: { label: string; amount: Cell }[],
  library: Library<{ name: C }>,
): Map<C, Cell> {
  const cells = new Map<C, Cell>();
  for (const { label, amount } of lines) {
    const component = library.get(`${name} component`, label).name;
    if (cells.has(component)) refuse(`${name} lists ${component} twice.`);
    cells.set(component, amount);
  }
  return cells;
}

/** The same figures by weight and by volume are different fuels, so a range that names the wrong basis is refused. */
function refuseBasis(grid: Grid, name: string, wrongBasis: RegExp, needed: string): void {
  const stated = grid.flat().find((cell) => typeof cell === "string" && wrongBasis.test(cell));
  if (stated) refuse(`${name} says ${describeCell(stated)}, but the analysis of ${needed}.`);
}

function readAnalysis(grid: Grid, name: string, system: UnitSystem): Fuel {
  const lines = componentLines(grid, name);
  if (!lines.some(({ label }) => SOLID.find(label)?.name === "C")) {
    refuseBasis(grid, name, /(\b|\d)(wt|weight|mass)\b/i, "a gas must be by volume");
    return gasFuel(sharesOf(name, byComponent(name, lines, GAS)));
  }
  refuseBasis(grid, name, /(\b|\d)(vol|volume|mole?)\b/i, "a solid or liquid must be by weight");
  const cells = byComponent(name, lines, SOLID);
  const HHV = mayBeEmpty(cells.get("HHV"))
    ? undefined
    : quantityReader(`${name}: HHV`, HEATING_VALUE, system)(cells.get("HHV"));
  cells.delete("HHV");
  return solidFuel(sharesOf(name, cells), HHV);
}

export const fuel: RangeParameter<Fuel> = {
  label: "Fuel",
  help: "A name, or a range of components and their amounts.",
  library: LIBRARIES.fuels,
  whole: true,
  zeroIsEmpty: true,
  read(grid, name, system) {
    const cells = grid.flat();
    const [first] = cells;
    if (cells.length === 1 && typeof first === "string") return listedFuel(LIBRARIES.fuels.get(name, first));
    if (cells.every((cell) => typeof cell === "string" && LIBRARIES.fuels.find(cell)))
      refuse(`${name} ${SHAPE}. Use one formula for each fuel.`);
    const analysed = readAnalysis(grid, name, system);
    const { oxygenNeeded, higherHeat } = reactantOf(analysed);
    // Inert gases cancel only to within rounding.
    if (oxygenNeeded < 1e-9 || higherHeat <= 0)
      refuse(`${name} holds nothing that burns, or already holds all the oxygen it needs.`);
    return analysed;
  },
};
