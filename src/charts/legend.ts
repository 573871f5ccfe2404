import { element, text } from "./svg";
import { clip, widest } from "./text";
import { edgeColor, type Theme } from "./theme";

export const SWATCH_WIDTH = 15;
export const ROW_HEIGHT = 14;
const COLUMN_GAP = 8;

/** A name, then figures that line up with those of the other rows. */
export interface Row {
  readonly name: string;
  readonly amount?: string;
  readonly share: string;
}

export interface Table {
  readonly width: number;
  readonly draw: (row: Row, x: number, y: number) => string;
}

export function swatch(color: string, x: number, y: number, theme: Theme): string {
  const outline = { stroke: edgeColor(color, theme), "stroke-width": 0.75 };
  return element("rect", { x: x + 0.5, y: y - 4.5, width: 9, height: 9, rx: 2, fill: color, ...outline });
}

/** Columns for `rows`, no wider than they need. Names are cut to keep within `maxWidth`; figures never are. */
export function table(rows: readonly Row[], maxWidth: number, theme: Theme): Table {
  const amountStyle = { ...theme.detail, anchor: "end" } as const;
  const shareStyle = { ...theme.label, bold: true, anchor: "end" } as const;
  const names = rows.map((row) => row.name);
  const amounts = rows.flatMap((row) => row.amount ?? []);
  const shares = rows.map((row) => row.share);
  const shareWidth = widest(shares, shareStyle) + COLUMN_GAP / 2;
  const figuresWidth = shareWidth + (amounts.length > 0 ? widest(amounts, amountStyle) : 0) + COLUMN_GAP;
  const nameWidth = Math.max(0, Math.min(widest(names, theme.label), maxWidth - figuresWidth));
  const width = nameWidth + figuresWidth;
  return {
    width,
    draw: (row, x, y) =>
      text(clip(row.name, nameWidth, theme.label), x, y, theme.label) +
      (row.amount ? text(row.amount, x + width - shareWidth, y + 0.35, amountStyle) : "") +
      text(row.share, x + width, y, shareStyle),
  };
}
