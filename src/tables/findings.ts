import { quote, refuse } from "../errors";
import type { LeftOut, Position, TableOptions } from "./types";

const MOST_WARNINGS = 25;

export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetters(Math.floor(column / 26) - 1) + letter;
}

export function a1Name({ row, column }: Position): string {
  return `${columnLetters(column)}${row + 1}`;
}

/** One sentence for a reading of a whole file or range, whose rows and columns count from 1. */
export function describeLeftOut({ what, line, label, reason }: LeftOut): string {
  return `Left out ${what} ${line + 1}${label && `, ${quote(label)}`}: ${reason}`;
}

/** A row or column, as far as a message needs it. `anchor` is its label's cell, or else its first. */
export interface Named {
  what: "row" | "column";
  index: number;
  label: string;
  anchor: Position;
}

/** Collects what the user must be told about one reading. */
export class Findings {
  private readonly omissions: LeftOut[] = [];
  private readonly messages = new Set<string>();

  constructor(readonly options: TableOptions) {}

  cell(at: Position): string {
    return (this.options.cellName ?? a1Name)(at);
  }

  /** `"Walls" (A4)`, or `The row at B9` for one without a label. */
  line({ what, label, anchor }: Named): string {
    return label ? `${quote(label)} (${this.cell(anchor)})` : `The ${what} at ${this.cell(anchor)}`;
  }

  mend(topic: "unit" | "decimalMark"): string {
    const advice = this.options.mends?.[topic];
    return advice ? ` ${advice}` : "";
  }

  refuseCell({ at, text }: { at: Position; text: string }, problem: string): never {
    refuse(`${this.cell(at)} holds ${quote(text)}, ${problem}`);
  }

  warn(message: string): void {
    this.messages.add(message);
  }

  leaveOut({ what, index, label }: Named, reason: string): void {
    this.omissions.push({ what, line: index, label, reason });
  }

  get leftOut(): LeftOut[] {
    return [...this.omissions].sort((a, b) => b.what.localeCompare(a.what) || a.line - b.line);
  }

  get warnings(): string[] {
    const all = [...this.messages];
    const extra = all.length - MOST_WARNINGS;
    return extra > 1 ? [...all.slice(0, MOST_WARNINGS), `There are ${extra} more warnings.`] : all;
  }
}
