import { quote, refuse } from "../errors";
import { findColumns, type Columns, type SheetColumn } from "./columns";
import { isEmpty, isFigure, isText, type Entry } from "./entry";
import type { Findings, Named } from "./findings";
import { findBands, RowShape, type Bands } from "./header";
import { rowText, type SheetRow } from "./sheet";
import { asUnit, loneUnit, readCaption, type StatedUnit } from "./stated-unit";
import type { Position } from "./types";
import { AREA, isHeading, keyOf, withoutFiller } from "./words";

/** A row or a column of the table's body. */
export interface Line extends Named {
  /** Its place among the lines of its axis, and so the index of its entry in each line that crosses it. */
  order: number;
  /** The label without its unit. */
  name: string;
  key: string;
  /** Where its label is, if it has one. */
  at?: Position;
  stated?: StatedUnit;
  /** Greater for a row that is set in under the one above it. */
  depth: number;
  entries: Entry[];
}

export interface Note {
  text: string;
  at: Position;
}

/** The parts of a table, whichever way round it is. */
export interface Frame {
  title?: string;
  /** The header of the labels. */
  corner?: Note;
  notes: Note[];
  rows: Line[];
  columns: Line[];
}

/** The rows and columns for which the user has given a role: true to read, false to leave out. */
export type Choices = Record<"row" | "column", (index: number) => boolean | undefined>;

function asNamed(row: SheetRow): Named {
  const anchor = row.entries.find((entry) => !isEmpty(entry))?.at ?? { row: row.index, column: 0 };
  return { what: "row", index: row.index, label: rowText(row), anchor };
}

const asNote = ({ label, anchor }: Named): Note => ({ text: label, at: anchor });

function unitIn(entry: Entry | undefined): StatedUnit | undefined {
  if (!entry || !isText(entry)) return undefined;
  const unknown = { kind: "unclear", why: `${quote(entry.text)} is not a known unit.` } as const;
  return loneUnit(entry.text) ?? asUnit(entry.text) ?? readCaption(entry.text).stated ?? unknown;
}

/** Takes a row of units, repeated headers and nothing else out of the body. */
function tidyBody(
  { header, body }: Bands,
  shape: RowShape,
  choices: Choices,
  findings: Findings,
): Omit<Bands, "above"> {
  const repeats = new Set(header.map(rowText));
  const lastFigures = body.filter((row) => shape.cells(row).some(isFigure)).at(-1)?.index ?? 0;
  const tidied = { header: [...header], body: [] as SheetRow[] };
  let hasUnits = header.some((row) => shape.isUnitRow(row));
  for (const row of body) {
    if (repeats.has(rowText(row))) findings.leaveOut(asNamed(row), "It repeats the header.");
    else if (choices.row(row.index) === false) tidied.body.push(row);
    else if (shape.isUnitRow(row) && !AREA.test(shape.label(row)) && !hasUnits && row.index > lastFigures) {
      tidied.header.push(row);
      hasUnits = true;
    } else if (row.index < lastFigures && shape.isSurelyHeader(row)) {
      refuse(`${findings.line(asNamed(row))} seems to be the header of a second table. Give one table at a time.`);
    } else tidied.body.push(row);
  }
  return tidied;
}

/** A label is set in by its column, by spaces, by a bullet or by a number such as 2.1. */
function depthOf(label: Entry, number = label): number {
  const levels = /^\d+((?:\.[1-9]\d?)+)/.exec(number.text)?.[1]?.split(".").slice(1) ?? [];
  return label.at.column + Math.floor((label.indent ?? 0) / 2) + Number(/^[-–•] /.test(label.text)) + levels.length;
}

function rowLine(row: SheetRow, order: number, { labels, units, numbering, data }: Columns): Line {
  const parts = labels
    .flatMap(({ slot }) => row.entries[slot] ?? [])
    .filter((entry) => entry.text && entry.kind !== "dash");
  const entries = data.flatMap(({ slot }) => row.entries[slot] ?? []);
  // A note may start in any column.
  const isNote = parts.length === 0 && !entries.some(isFigure);
  const label = isNote ? rowText(row) : parts.map(({ text }) => text).join(": ");
  const { name, stated } = readCaption(label);
  const own = parts.at(-1);
  const at = own?.at;
  const anchor = at ?? entries.find(isFigure)?.at ?? asNamed(row).anchor;
  const [unitColumn] = units;
  const beside = unitColumn && units.length === 1 ? unitIn(row.entries[unitColumn.slot]) : undefined;
  return {
    what: "row",
    index: row.index,
    order,
    label,
    name,
    key: keyOf(name),
    at,
    anchor,
    stated: beside ?? stated,
    depth: own ? depthOf(own, numbering[0] && row.entries[numbering[0].slot]) : 0,
    entries,
  };
}

function columnLine({ index, headings }: SheetColumn, order: number, entries: Entry[]): Line {
  const captions = headings.map(({ text }) => {
    const stated = loneUnit(text);
    return stated ? { name: "", stated } : readCaption(text, true);
  });
  const names = captions.flatMap(({ name }) => name || []);
  const telling = names.filter((name) => withoutFiller(keyOf(name)) !== "");
  const name = (telling.length > 0 ? telling : names).join(" ");
  const at = (headings.find((_, level) => captions[level]?.name) ?? headings[0])?.at;
  const anchor = headings.at(-1)?.at ?? entries.find((entry) => !isEmpty(entry))?.at ?? { row: 0, column: index };
  const label = headings.map(({ text }) => text).join(" ");
  const stated = captions.flatMap((caption) => caption.stated ?? []).at(-1);
  return { what: "column", index, order, label, name, key: keyOf(name), at, anchor, stated, depth: 0, entries };
}

/** With several columns of units, each belongs to the figures next to it. */
function attachUnits(body: readonly SheetRow[], { units, data }: Columns): void {
  if (units.length < 2) return;
  const firstFigures = data.find(({ filled }) => filled.some(isFigure))?.slot ?? 0;
  const side = (units[0]?.slot ?? 0) < firstFigures ? 1 : -1;
  for (const { entries } of body) {
    for (const { slot } of units) {
      const figure = entries[slot + side];
      if (figure) figure.stated ??= unitIn(entries[slot]);
    }
  }
}

/** Among walls marked (N), (E) and (S), "(W)" is the west one. */
function keepCompassPoints(lines: readonly Line[]): void {
  if (!lines.some(({ label }) => /\([NES]\)$/.test(label))) return;
  for (const line of lines) {
    if (line.label.endsWith("(W)")) Object.assign(line, { name: line.label, stated: undefined });
  }
}

export function findFrame(sheet: SheetRow[], choices: Choices, findings: Findings): Frame {
  const shape = new RowShape(sheet);
  const bands = findBands(sheet, shape, (row) => choices.row(row) === true, findings);
  const { header, body } = tidyBody(bands, shape, choices, findings);
  const parts = findColumns(header, body, (column) => choices.column(column) === true, findings);
  attachUnits(body, parts);

  const rows = body.map((row, order) => rowLine(row, order, parts));
  const columns = parts.data.map((column, order) =>
    columnLine(
      column,
      order,
      rows.flatMap(({ entries }) => entries[order] ?? []),
    ),
  );
  [rows, columns].forEach(keepCompassPoints);

  const titleRow = bands.above.find(({ entries }) => !entries.some(isFigure));
  for (const row of bands.above) {
    findings.leaveOut(asNamed(row), row === titleRow ? "It is the title." : "It stands above the table.");
  }
  for (const column of parts.numbering) findings.leaveOut(columnLine(column, 0, column.filled), "It numbers the rows.");

  const isNote = (row: SheetRow): boolean => {
    if (row.entries.some(isFigure)) return false;
    // An area left blank may name a unit of its own, which says nothing of the others.
    const key = keyOf(rowText(row));
    return !AREA.test(key) || /\b(all|figures|values|units?)\b/.test(key);
  };
  const cornerCells = parts.labels.flatMap(({ headings }) => headings);
  const corner = cornerCells.find(({ text }) => isHeading(keyOf(readCaption(text).name))) ?? cornerCells[0];
  const notes = [...cornerCells, ...[...bands.above, ...body.filter(isNote)].map(asNamed).map(asNote)];
  return { title: titleRow && rowText(titleRow), corner, notes, rows, columns };
}
