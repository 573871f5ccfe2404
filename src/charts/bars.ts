import { formatNumber } from "../units/format";
import { barsAcross, barsUp, preferAcross } from "./bars-plot";
import { isDrawable, leftOutNote } from "./flows";
import { framed, type Box } from "./frame";
import { ROW_HEIGHT, swatch, SWATCH_WIDTH } from "./legend";
import { text } from "./svg";
import { clip, widest } from "./text";
import type { Theme } from "./theme";
import type { BarChart, Series } from "./types";

const ENTRY_GAP = 12;
const NARROWEST_ENTRY = 125;

/** Bars clustered by category, lying or standing, whichever reads better in the frame. */
export function barsSvg(chart: BarChart): string {
  const cells = chart.categories.flatMap((category, index) =>
    chart.series.map((series) => ({ label: `${category} (${series.name})`, value: series.values[index] ?? NaN })),
  );
  const known = cells.filter((cell) => isDrawable(cell.value));
  const unknown = cells.filter((cell) => !isDrawable(cell.value)).map((cell) => cell.label);
  return framed(chart, {
    kind: "Bar chart",
    description: known.map((cell) => `${cell.label}: ${formatNumber(cell.value)} ${chart.unit}.`).join(" "),
    notes: leftOutNote("no value", unknown),
    draw: known.some((cell) => cell.value !== 0) ? (box, theme) => drawBars(chart, box, theme) : undefined,
  });
}

function drawBars(chart: BarChart, box: Box, theme: Theme): string {
  const legend = drawLegend(chart.series, box, theme);
  const plot = { ...box, y: box.y + legend.height, height: Math.max(60, box.height - legend.height) };
  return legend.markup + (preferAcross(chart, plot, theme) ? barsAcross : barsUp)(chart, plot, theme);
}

function drawLegend(series: readonly Series[], box: Box, theme: Theme): { markup: string; height: number } {
  const names = series.map(({ name }) => name);
  const wanted = SWATCH_WIDTH + widest(names, theme.label) + ENTRY_GAP;
  // Long names get rows of their own, until those would crowd out the bars.
  const mostRows = Math.max(1, Math.floor((0.2 * box.height) / ROW_HEIGHT));
  const forced = Math.min(Math.ceil(series.length / mostRows), Math.floor(box.width / NARROWEST_ENTRY));
  const rows = Math.ceil(series.length / Math.max(1, forced, Math.floor(box.width / wanted)));
  const columns = Math.ceil(series.length / rows);
  const pitch = Math.min(wanted, box.width / columns);
  const entries = series.map(({ name, color }, index) => {
    const x = box.x + (index % columns) * pitch;
    const y = box.y + (Math.floor(index / columns) + 0.5) * ROW_HEIGHT;
    const label = clip(name, pitch - SWATCH_WIDTH - ENTRY_GAP, theme.label);
    return swatch(color, x, y, theme) + text(label, x + SWATCH_WIDTH, y, theme.label);
  });
  return { markup: entries.join(""), height: rows * ROW_HEIGHT + 6 };
}
