import type { Box } from "./frame";
import { ROW_HEIGHT, swatch, SWATCH_WIDTH, table, type Row } from "./legend";
import { text } from "./svg";
import { clip, widest } from "./text";
import type { Theme } from "./theme";
import type { Flow } from "./types";

export const TWO_LINE_HEIGHT = 25;

export type Describe = (flow: Flow) => Required<Row>;

/** A column of labels beside the bands. `draw` takes the column's left edge and a label's middle. */
export interface Labels {
  readonly width: number;
  readonly height: number;
  readonly draw: (flow: Flow, x: number, y: number) => string;
}

export function oneLineLabels(flows: readonly Flow[], describe: Describe, maxWidth: number, theme: Theme): Labels {
  const columns = table(flows.map(describe), maxWidth, theme);
  return { width: columns.width, height: ROW_HEIGHT, draw: (flow, x, y) => columns.draw(describe(flow), x, y) };
}

/** The name above its figures. */
export function twoLineLabels(
  flows: readonly Flow[],
  describe: Describe,
  maxWidth: number,
  theme: Theme,
  anchor: "start" | "end",
): Labels {
  const nameStyle = { ...theme.label, bold: true, anchor };
  const figuresOf = (flow: Flow): string => `${describe(flow).amount} · ${describe(flow).share}`;
  const names = flows.map((flow) => flow.label);
  const width = Math.max(widest(flows.map(figuresOf), theme.detail), Math.min(maxWidth, widest(names, nameStyle)));
  return {
    width,
    height: TWO_LINE_HEIGHT,
    draw(flow, left, y) {
      const x = anchor === "end" ? left + width : left;
      const name = text(clip(flow.label, width, nameStyle), x, y - 6, nameStyle);
      return name + text(figuresOf(flow), x, y + 6, { ...theme.detail, anchor });
    },
  };
}

/** Labels in rows at the top of `box`, tied to their bands by colour. */
export function drawKey(flows: readonly Flow[], describe: Describe, box: Box, theme: Theme): string {
  const labels = oneLineLabels(flows, describe, box.width - SWATCH_WIDTH, theme);
  const rows = flows.map((flow, index) => {
    const y = box.y + (index + 0.5) * labels.height;
    return swatch(flow.color, box.x, y, theme) + labels.draw(flow, box.x + SWATCH_WIDTH, y);
  });
  return rows.join("");
}
