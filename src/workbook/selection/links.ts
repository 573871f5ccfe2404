import { callFunction } from "../../assessment/inputs";
import { callText, textConstant } from "../../catalog/formula";
import { quote, refuse } from "../../errors";
import type { Figure, Position } from "../../tables/types";
import { onSheet } from "../address";
import type { Cell } from "../book";
import { INCOMPLETE, orElse, times } from "../formulas";
import type { SelectedTable } from "./grid";

/** A change to a cell's text, as a formula and as what it does to the text now. */
type Mend = readonly [from: string, to: string];

/** Formulas that read the user's own cells as the table reader did. */
export class Links {
  constructor(private readonly table: SelectedTable) {}

  private cell(at: Position): string {
    return onSheet(this.table.sheet, this.table.addressOf(at, "all"));
  }

  /** A label follows its cell, unless the reader had to tidy it. */
  label(text: string, at: Position | undefined): Cell {
    return at && this.table.valueAt(at) === text ? { formula: `${this.cell(at)}&""` } : { value: text };
  }

  /** The number written in a cell that holds text, by the plainest formula that gives what the reader found. */
  private fromText({ at, value, scale, unit, text }: Figure): string {
    const marks: Mend[] =
      text?.decimalMark === ","
        ? [
            [".", ""],
            [",", "."],
          ]
        : [[",", ""]];
    const suffix: Mend[] = text?.suffix ? [[text.suffix, ""]] : [];
    const tries: [mends: Mend[], unit: string][] = [
      ...(unit && !text?.ambiguous ? [[[], unit] as [Mend[], string]] : []),
      [[...suffix, ...marks], "fraction"],
    ];
    const typed = String(this.table.valueAt(at));
    for (const [mends, symbol] of tries) {
      const number = callFunction("CONVERT", "US", [
        mends.reduce((now, [from, to]) => now.replaceAll(from, to), typed),
        symbol,
        symbol,
      ]);
      if (typeof number !== "number" || Math.abs(number * scale - value) > 1e-9 * Math.abs(value)) continue;
      const mended = mends.reduce(
        (now, mend) => `SUBSTITUTE(${now},${mend.map(textConstant).join(",")})`,
        this.cell(at),
      );
      return callText("CONVERT", "US", [mended, textConstant(symbol), textConstant(symbol)]);
    }
    return refuse(`A formula cannot follow ${quote(typed)} in ${this.table.addressOf(at)}. Type it as a plain number.`);
  }

  private number(figure: Figure): string {
    const cell = this.cell(figure.at);
    const isEmpty = `${cell}=${textConstant(figure.blank ? String(this.table.valueAt(figure.at) ?? "") : "")}`;
    const otherwise = figure.text && !figure.blank ? this.fromText(figure) : "NA()";
    return `IF(ISNUMBER(${cell}),${cell},IF(${isEmpty},0,${otherwise}))`;
  }

  /** In the unit of the balance. A place between the selected ranges holds nothing, whatever its cell does. */
  heat(figure: Figure): string {
    if (!this.table.isSelected(figure.at)) return "0";
    return orElse(`${times(this.number(figure), figure.scale)}*[factor]`, INCOMPLETE);
  }

  /** Where the cell holds percent points now, it may be given a real percentage later. */
  share(figure: Figure): string {
    const number = this.number(figure);
    return orElse(figure.scale === 1 ? number : `${number}/IF(${number}>1,100,1)`, INCOMPLETE);
  }
}
