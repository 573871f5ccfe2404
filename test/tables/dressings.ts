import fc from "fast-check";
import { SIZES } from "./support";

const LANGUAGES = [
  {
    corner: "Area",
    areas: ["Charge material", "Fixtures, trays", "Wall losses", "Cooling", 'Doors "A"', "=1+1", "<b>x</b>", "Crown"],
    cases: ["Current", "Modified", "New burners"],
    total: "Total",
    subtotal: "Subtotal",
    available: "Available heat",
  },
  {
    corner: "Bereich",
    areas: ["Wärmegut", "Wände", "Öffnungen", "Kühlwasser", "Körbe; Roste", "Schutzgas", "Gewölbe", "Sonstiges"],
    cases: ["Ist", "Soll", "Variante B"],
    total: "Summe",
    subtotal: "Zwischensumme",
    available: "Verfügbare Wärme",
  },
];

const oneOf = fc.constantFrom;
const flag = fc.boolean();

/** A table with known figures, and the choices that its author made. */
export const tables = fc.record({
  language: oneOf(...LANGUAGES),
  areaCount: fc.integer({ min: 2, max: 8 }),
  caseCount: fc.integer({ min: 1, max: 3 }),
  digits: fc.noBias(fc.uniqueArray(fc.integer({ min: 1000, max: 3_000_000 }), { minLength: 24, maxLength: 24 })),
  decimals: oneOf(0, 1, 2, 4),
  unit: oneOf(...Object.keys(SIZES)),
  unitPlace: oneOf("brackets", "comma", "row", "column", "cells", "title", "nowhere"),
  marks: oneOf([".", ""], [".", ","], [",", ""], [",", "."], [",", "\u00a0"], [".", "'"]),
  gain: oneOf(undefined, "-#", "(#)", "#-"),
  availableAs: oneOf(undefined, "percent", "points", "fraction"),
  total: oneOf(undefined, "last", "first", "withSubtotal"),
  beside: oneOf(undefined, "shares", "secondUnit"),
  hasHeader: oneOf(true, true, true, false),
  hasTitle: flag,
  hasNote: flag,
  hasNumbering: flag,
  hasRemarks: flag,
  hasGap: flag,
  isTransposed: flag,
  margin: oneOf(0, 1, 2),
});

function spell(value, decimals, [decimal, thousands]) {
  const [whole, part] = Math.abs(value).toFixed(decimals).split(".");
  return whole.replace(/\B(?=(\d{3})+$)/g, thousands) + (part ? decimal + part : "");
}

const sum = (values) => values.reduce((total, value) => total + value, 0);
const transposed = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));

/** The grid as Excel holds it (`asText` false) or as a file spells it, with what it should read as. */
export function dress(table, asText) {
  const { language, areaCount, caseCount, decimals, unit, marks, gain, availableAs, total } = table;
  const hasHeader = table.hasHeader || table.isTransposed;
  const unitPlace = hasHeader || ["column", "cells", "title"].includes(table.unitPlace) ? table.unitPlace : "nowhere";
  const beside = hasHeader && ["brackets", "comma", "row"].includes(unitPlace) ? table.beside : undefined;
  const labels = language.areas.slice(0, areaCount);
  const cases = language.cases.slice(0, caseCount).map((name, slot) => ({
    name,
    available: 0.555 + slot / 10,
    values: labels.map((_, area) => ((gain && area === 1 ? -1 : 1) * table.digits[slot * 8 + area]) / 10 ** decimals),
  }));
  const secondUnit = unit === "Btu/h" ? "kW" : "Btu/h";

  const figure = (value, suffix = "") => {
    if (!asText && !suffix) return Number(value.toFixed(decimals));
    return (value < 0 ? (gain ?? "-#") : "#").replace("#", spell(value, decimals, marks)) + suffix;
  };
  const share = (value, as) => {
    if (as === "percent") return `${value < 0 ? "-" : ""}${spell(value * 100, 1, marks)}%`;
    const [number, places] = as === "points" ? [value * 100, 1] : [value, 3];
    return asText ? spell(number, places, marks) : Number(number.toFixed(places));
  };
  const row = (number, label, cellsOf, unitCell = "", remark = "") => [
    ...(table.hasNumbering && !table.isTransposed ? [number] : []),
    label,
    ...cases.flatMap((kase) => cellsOf(kase).slice(0, beside ? 2 : 1)),
    ...(unitPlace === "column" ? [unitCell] : []),
    ...(table.hasRemarks ? [remark] : []),
  ];
  const heatRow = (number, label, from, to) => {
    const cellsOf = ({ values }) => {
      const value = sum(values.slice(from, to));
      const second = (value * SIZES[unit]) / SIZES[secondUnit];
      return [
        figure(value, unitPlace === "cells" ? ` ${unit}` : ""),
        beside === "shares" ? share(value / sum(values.map(Math.abs)), "percent") : figure(second),
      ];
    };
    return row(number, label, cellsOf, unit, number === 1 ? "from the 2023 survey" : "");
  };

  const heading = (name, symbol) =>
    ({ brackets: `${name} (${symbol})`, comma: `${name}, ${symbol}` })[unitPlace] ?? name;
  const besideUnit = beside === "shares" ? "%" : secondUnit;
  const header = [
    row("No.", language.corner, ({ name }) => [heading(name, unit), heading(name, besideUnit)], "Unit", "Notes"),
  ];
  if (unitPlace === "row") header.push(row("", "", () => [unit, besideUnit]));

  const body = labels.map((label, area) => heatRow(area + 1, label, area, area + 1));
  if (total === "withSubtotal") body.splice(2, 0, heatRow("", language.subtotal, 0, 2));
  if (table.hasGap)
    body.splice(
      1,
      0,
      row("", "", () => ["", ""]),
    );
  if (total) body.splice(total === "first" ? 0 : body.length, 0, heatRow("", language.total, 0, areaCount));
  if (availableAs) {
    const unitCell = availableAs === "points" ? "%" : "";
    body.push(row("", language.available, ({ available }) => [share(available, availableAs), ""], unitCell));
  }

  const core = hasHeader ? [...header, ...body] : body;
  const title = unitPlace === "title" ? `Furnace 3, all figures in ${unit}` : table.hasTitle && "Furnace 3 survey";
  const rows = [
    ...(title ? [[title], []] : []),
    ...(table.isTransposed ? transposed(core) : core),
    ...(table.hasNote ? [[], ["Note: measured on 4 May, at 80% load"]] : []),
  ];
  const width = Math.max(...rows.map(({ length }) => length)) + table.margin;
  const padded = (cells) => Array.from({ length: width }, (_, column) => cells[column - table.margin] ?? "");
  const grid = [...Array(table.margin).fill([]), ...rows].map(padded);
  return { grid, labels, cases, hasHeader, size: unitPlace === "nowhere" ? undefined : SIZES[unit] };
}

const ENCODINGS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16LE without a mark": (text) => Buffer.from(text, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "Windows-1252": (text) => Buffer.from(text, "latin1"),
};

export const fileStyles = fc.record({
  encoding: oneOf(...Object.keys(ENCODINGS)),
  delimiter: oneOf(",", ";", "\t"),
  newline: oneOf("\n", "\r\n", "\r"),
  quotesAll: flag,
  declaresDelimiter: flag,
  trimsRows: flag,
});

export function save(grid, { encoding, delimiter, newline, quotesAll, declaresDelimiter, trimsRows }) {
  const field = (text) =>
    quotesAll || text.includes(delimiter) || text.includes('"') ? `"${text.replace(/"/g, '""')}"` : text;
  const lines = grid.map((cells) => {
    const end = trimsRows ? cells.findLastIndex((cell) => cell !== "") + 1 : cells.length;
    return cells.slice(0, end).map(String).map(field).join(delimiter);
  });
  return ENCODINGS[encoding]([...(declaresDelimiter ? [`sep=${delimiter}`] : []), ...lines, ""].join(newline));
}
