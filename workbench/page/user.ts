import Papa from "papaparse";
import type { Controls } from "../controls";
import type { Host } from "../host";
import { type Area, areaText, AXES, type Axis, cellArea } from "../model/address";
import { clearContents, enter } from "../model/cells";
import { HostError } from "../model/errors";
import { numberFormatAt, setLines } from "../model/layout";
import { shiftLines } from "../model/shift";
import { objectionTo } from "../model/validation";
import { requireUnprotected } from "../model/workbook";

/** What the person at the page does to the active sheet. Refusals are told, not thrown. */
export class User {
  constructor(
    private readonly host: Host,
    private readonly controls: Controls,
    readonly tell: (message: string) => void,
  ) {}

  attempt(action: (controls: Controls) => void): void {
    this.tell("");
    try {
      action(this.controls);
    } catch (error) {
      if (!(error instanceof HostError)) throw error;
      this.tell(error.message);
    }
  }

  private edit(change: () => void): void {
    this.attempt(() => this.host.edit(change));
  }

  type(row: number, column: number, text: string): void {
    const { book } = this.host;
    const sheet = book.active;
    // As in Excel, 5 typed into a percent cell is 5%.
    const isPercent = numberFormatAt(sheet, row, column).endsWith("%") && /^-?\d+(\.\d*)?$/.test(text);
    const entry = isPercent ? `${text}%` : text;
    this.edit(() => {
      const objection = objectionTo(entry, book, sheet, row, column);
      if (objection) this.tell(objection.message);
      if (!objection?.stops) enter(book, { sheet, area: cellArea(row, column) }, () => entry);
    });
  }

  paste({ top, left }: Area, text: string): void {
    const rows = Papa.parse<string[]>(text.replace(/\r?\n$/, ""), { delimiter: "\t" }).data;
    this.attempt((controls) => controls.type(controls.activeSheet(), areaText(cellArea(top, left)), rows));
  }

  clear(): void {
    const { book } = this.host;
    this.edit(() => {
      requireUnprotected(book.active);
      for (const area of book.active.selection) clearContents(book, { sheet: book.active, area });
    });
  }

  resize(axis: Axis, areas: Area[], size: number): void {
    this.edit(() => areas.forEach((area) => setLines(this.host.book.active, axis, area, { size })));
  }

  /** Inserts as many rows or columns as are selected, or deletes them. */
  shift(axis: Axis, sign: 1 | -1): void {
    const { book } = this.host;
    const { start, end } = AXES[axis];
    const area = book.active.selection.at(-1);
    const shift = area && { axis, at: area[start], count: sign * (area[end] - area[start] + 1) };
    if (shift) this.edit(() => shiftLines(book, book.active, shift));
  }
}
