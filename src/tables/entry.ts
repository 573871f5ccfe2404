import { readNumber, tidy, type TypedNumber } from "../units/read-number";
import { asUnit, type StatedUnit } from "./stated-unit";
import type { Cell, Position, TableOptions } from "./types";
import { keyOf, PLACEHOLDER } from "./words";

/** A cell, sorted by what it holds. "zero" is a 0 that may stand for an empty cell. */
export interface Entry {
  kind: "empty" | "dash" | "zero" | "number" | "error" | "text";
  text: string;
  at: Position;
  /** A number, as a numeric cell holds it or as text spells it. */
  held?: number;
  typed?: TypedNumber;
  stated?: StatedUnit;
  /** The spaces before a text. */
  indent?: number;
}

const LONGEST_FIGURE = 100;
const ERROR = /^#([A-Z/0_]{2,14}[!?]|N\/A|NV|BUSY|#{2,})$/i;

function fromText(cell: string, at: Position): Entry {
  const text = cell.trim();
  const asText: Entry = { kind: "text", text, at, indent: cell.length - cell.trimStart().length };
  if (text.length > LONGEST_FIGURE) return asText;
  const plain = tidy(text);
  if (plain === "") return { kind: "empty", text: "", at };
  if (/^(:?-[- ]*:?|[=_]{3,})$/.test(plain)) return { kind: "dash", text, at };
  if (ERROR.test(plain)) return { kind: "error", text, at };
  const currency = /^[(-]?([$€£¥₹])/.exec(plain)?.[1];
  const typed = readNumber(currency ? plain.replace(currency, "") : plain);
  if (!typed) return asText;
  const suffix = currency ?? typed.unit.replace(/ ?[*†‡]{1,3}$/, "");
  const stated = asUnit(suffix);
  return suffix === "" || stated ? { kind: "number", text, at, typed, stated } : asText;
}

export function readEntry(cell: Cell | undefined, at: Position, options: TableOptions = {}): Entry {
  if (cell === null || cell === undefined) return { kind: "empty", text: "", at };
  if (typeof cell === "string") return fromText(cell, at);
  if (typeof cell === "boolean") return { kind: "text", text: cell ? "TRUE" : "FALSE", at };
  if (!Number.isFinite(cell)) return { kind: "error", text: typeof cell === "number" ? "#NUM!" : "#VALUE!", at };
  if (cell === 0 && options.zeroMayBeEmpty) return { kind: "zero", text: "", at, held: 0 };
  const stated = options.percentCells?.(at) ? ({ kind: "share" } as const) : undefined;
  return { kind: "number", text: String(cell), at, held: cell, stated };
}

export const isText = (entry: Entry): boolean => entry.kind === "text";
export const isNumber = (entry: Entry): boolean => entry.kind === "number";
export const isEmpty = (entry: Entry): boolean => entry.kind === "empty" || entry.kind === "zero";
export const isBlank = (entry: Entry): boolean => entry.kind === "empty" || entry.kind === "dash";

/** A number, or the error that a formula left in its place. */
export const isFigure = (entry: Entry): boolean => entry.kind === "number" || entry.kind === "error";

/** Text that stands where a figure was meant: "n/a", "~500", "12 kWx", but not a date or "2024 survey". */
export function isFailedFigure(entry: Entry): boolean {
  if (!isText(entry)) return false;
  const { text } = entry;
  if (/^((19|20)\d\d\b|\d\d?[./-]\d\d?[./-]\d\d|\d+(st|nd|rd|th)\b)/.test(text)) return false;
  return /^(\?+$|=|([~≈<>'(+−-]|ca\.?|approx\.?|about)? ?\d)/i.test(text) || PLACEHOLDER.test(keyOf(text));
}

/** The value of a number without a unit, where its decimal mark does not matter. */
export function bareValue(entry: Entry): number | undefined {
  return entry.stated ? undefined : (entry.held ?? entry.typed?.value);
}

export function areYears(entries: readonly Entry[]): boolean {
  return entries.length > 0 && entries.every(({ text }) => /^(19[89]|20\d)\d$/.test(text));
}

/** 1, 2, 3… or 0, 1, 2… */
export function areCounted(entries: readonly Entry[]): boolean {
  const values = entries.map(bareValue);
  const [start] = values;
  return values.length > 1 && (start === 0 || start === 1) && values.every((value, index) => value === start + index);
}
