import type { DecimalMark } from "../units/read-number";
import type { UnitSymbol } from "../units/units";

export type Cell = number | string | boolean | null;
export type Grid = readonly (readonly Cell[])[];
export type Layout = "areasDown" | "casesDown";
export type Role = "area" | "availableHeat" | "exothermicHeat" | "leaveOut";
export type CaseRole = "case" | "leaveOut";

/** Counted from 0, in the grid given. */
export interface Position {
  row: number;
  column: number;
}

export interface Figure {
  /** Btu/h, or a fraction for available heat. An empty cell or a dash is 0. */
  value: number;
  at: Position;
  /** `value` is the number written in the cell times this. It covers the unit, percent points and a flipped sign. */
  scale: number;
  unit?: UnitSymbol;
  /** Set when the cell holds text rather than a number. */
  text?: { decimalMark: DecimalMark; suffix: string; ambiguous: boolean };
  /** Set when the cell is empty or holds only a dash, so that there is no number to read. */
  blank?: true;
}

export interface TableArea {
  label: string;
  at?: Position;
  /** Its row, or its column when cases run down. */
  line: number;
}

export interface TableCase {
  name: string;
  at?: Position;
  /** Its column, or its row when cases run down. */
  line: number;
  unit: UnitSymbol;
  /** One per area. */
  figures: Figure[];
  availableHeat?: Figure;
  /** A credit, so positive. */
  exothermicHeat?: Figure;
}

export interface LeftOut {
  what: "row" | "column";
  line: number;
  label: string;
  reason: string;
}

export interface TableReading {
  title?: string;
  layout: Layout;
  areas: TableArea[];
  cases: TableCase[];
  unitAssumed: boolean;
  leftOut: LeftOut[];
  warnings: string[];
}

export interface TableOptions {
  /** For figures that state none. It is the user's word, so it does not count as assumed; a stated unit wins. */
  unit?: UnitSymbol;
  /** Used, and flagged, when neither the table nor `unit` gives one. Btu/h by default. */
  assumedUnit?: UnitSymbol;
  /** As `unit`, but only a convention, so it yields to a unit in the header or label of other figures. */
  usualUnit?: UnitSymbol;
  layout?: Layout;
  decimalMark?: DecimalMark;
  /** What the file's delimiter suggests. It decides only when no cell does, and the reading then carries a warning. */
  likelyDecimalMark?: DecimalMark;
  /** The user's corrections, by line of the area axis. */
  roles?: Record<number, Role>;
  /** The user's corrections, by line of the case axis. */
  caseRoles?: Record<number, CaseRole>;
  /** Whether Excel formats a cell as a percentage. */
  percentCells?: (at: Position) => boolean;
  /** How messages name a cell; A1 style by default. */
  cellName?: (at: Position) => string;
  /** The caller's advice, added to messages about units and decimal marks: the name of a flag, for example. */
  mends?: { unit: string; decimalMark: string };
  /** Desktop Excel sends empty cells as 0: take a 0 among labels or headers, or a line of nothing but 0s, as empty. */
  zeroMayBeEmpty?: boolean;
}
