import type { Material, Named } from "../../data/materials";
import { MEASURES } from "../../data/measures";
import { listed, PhastError, quote, refuse } from "../../errors";
import { interpolate } from "../../losses/radiation";
import { findUnit, unitAdvice } from "../../units/find-unit";
import { fromUS, unitLabel, type UnitSystem } from "../../units/kinds";
import { convert, UNITS, type Unit } from "../../units/units";
import { describeCell, passOnError, type Rows } from "../cells";
import { temperature } from "../common";
import { define } from "../definition";
import { LIBRARIES, type LibraryName } from "../libraries";
import { Library, libraryOf } from "../library";
import { named, optional, text, type CellParameter } from "../parameter";
import { PROPERTIES } from "../properties";
import { readInUnit } from "../quantity";

const LIBRARY_NAMES = Object.keys(LIBRARIES) as LibraryName[];
const SINGULAR: Partial<Record<string, string>> = { gases: "gas" };

function kinds<const K extends string>(names: readonly K[]): Library<{ name: K; aliases: string[] }> {
  return new Library(names.map((name) => ({ name, aliases: [SINGULAR[name] ?? name.slice(0, -1)] })));
}

/** Keeps the name as typed, since its spellings may belong to different lists. */
function anyListedName(): CellParameter<string> {
  const everything = named(
    "Name",
    new Library(LIBRARY_NAMES.flatMap((kind): readonly Named[] => LIBRARIES[kind].entries)),
    "From any list.",
  );
  return {
    ...everything,
    reader(name, system) {
      const check = everything.reader(name, system);
      return (cell) => check(cell) && String(cell);
    },
  };
}

export const PROPERTY = define({
  summary: "One property of a listed material, fuel, surface or shape.",
  parameters: {
    name: anyListedName(),
    property: named(
      "Property",
      libraryOf([...new Set(Object.values(PROPERTIES).flatMap((list) => list.map(({ name }) => name)))]),
      "A column of LIST, such as specificHeat.",
    ),
    kind: optional(named("List", kinds(LIBRARY_NAMES)), "the one list that has this name and property"),
  },
  result: { text: "the property, in the unit that LIST shows" },
  calculate({ name, property, kind }, system) {
    const holders = (kind ? [kind.name] : LIBRARY_NAMES).flatMap((list) => {
      const entry = LIBRARIES[list].find(name);
      return entry ? PROPERTIES[list].map((column) => ({ list, column, value: column.of(entry) })) : [];
    });
    if (kind && holders.length === 0) throw LIBRARIES[kind.name].unknown("name", name, false);
    const known = holders.filter(({ value }) => value !== undefined);
    const matches = known.filter(({ column }) => column.name === property.name);
    const [match] = matches;
    if (match?.value === undefined) {
      const others = listed([...new Set(known.map(({ column }) => column.name))], "and");
      throw new PhastError(`property ${property.name} is not listed for ${quote(name)}, which has ${others}.`, "#N/A");
    }
    if (matches.length > 1)
      refuse(
        `name ${quote(name)} is in several lists. Give kind: ${listed(
          matches.map(({ list }) => `"${list}"`),
          "or",
        )}.`,
      );
    return fromUS(match.value, match.column.kind, system);
  },
  example: ["Aluminum", "meltingPoint"],
});

export const EMISSIVITY = define({
  summary: "Emissivity of a listed surface, interpolated between its listed temperatures.",
  notes: "Beyond the listed temperatures it keeps the nearest value.",
  parameters: {
    surface: named("Surface", LIBRARIES.surfaces),
    temp: optional(temperature("Surface temperature"), "the lowest listed"),
  },
  result: "number",
  calculate: ({ surface, temp }) => interpolate(surface.points, temp ?? -Infinity),
  example: ["Iron, oxidized", 600],
});

function libraryRows(list: LibraryName, system: UnitSystem): Rows {
  const entries: readonly (Named & Pick<Material, "caution">)[] = LIBRARIES[list].entries;
  const hasCautions = entries.some((entry) => entry.caution);
  const header = PROPERTIES[list].map(({ name, kind }) =>
    kind === "share" || kind === "number" ? name : `${name}, ${unitLabel(kind, system)}`,
  );
  const rows = entries.map((entry) => [
    entry.name,
    ...PROPERTIES[list].map(({ of, kind }) => {
      const value = of(entry);
      return value === undefined ? "" : fromUS(value, kind, system);
    }),
    ...(hasCautions ? [entry.caution ?? ""] : []),
  ]);
  return [["name", ...header, ...(hasCautions ? ["caution"] : [])], ...rows];
}

export const LIST = define({
  summary: "The names in a list, with their properties.",
  parameters: { kind: named("List", kinds([...LIBRARY_NAMES, "measures", "units"])) },
  result: { text: "a table with a header row" },
  tabulate({ kind: { name } }, system) {
    if (name === "units") return [["unit", "measures"], ...UNITS.map((unit) => [unit.symbol, unit.dimension])];
    if (name !== "measures") return libraryRows(name, system);
    return [
      ["measure", "area"],
      ...Object.entries(MEASURES).flatMap(([area, measures]) => measures.map((measure) => [measure, area])),
    ];
  },
  example: ["coolants"],
});

function unit(label: string): CellParameter<Unit> {
  const words = text(label, 'As PHAST.LIST("units") shows, in any usual spelling.');
  return {
    ...words,
    reader(name, system) {
      const read = words.reader(name, system);
      return (cell) => {
        const found = findUnit(read(cell));
        if (found) return found;
        throw new PhastError(
          `${name} ${describeCell(cell)} is not a known unit. ${unitAdvice(read(cell)) ?? 'See PHAST.LIST("units").'}`,
          "#N/A",
        );
      };
    },
  };
}

const numberOrText: CellParameter<number | string> = {
  label: "Value",
  help: "Text with a unit of its own is read in that unit.",
  reader: (name) => (cell) => {
    passOnError(name, cell);
    if (typeof cell === "string" || (typeof cell === "number" && Number.isFinite(cell))) return cell;
    return refuse(`${name} is ${describeCell(cell)}, but must be a number.`);
  },
};

export const CONVERT = define({
  summary: "A value in another unit.",
  notes: "Temperatures are converted as readings, not as differences.",
  parameters: { value: numberOrText, fromUnit: unit("From unit"), toUnit: unit("To unit") },
  result: { text: "the value in toUnit" },
  calculate({ value, fromUnit, toUnit }) {
    if (fromUnit.dimension !== toUnit.dimension) {
      refuse(
        `fromUnit ${fromUnit.symbol} measures ${fromUnit.dimension}, but toUnit ${toUnit.symbol} measures ${toUnit.dimension}.`,
      );
    }
    return typeof value === "number" ? convert(value, fromUnit, toUnit) : readInUnit("value", value, fromUnit, toUnit);
  },
  example: [1, "MMBtu/h", "kW"],
});
