import { type Axis, axisFor } from "../../src/charts/axis";
import { barsAcross, barsUp } from "../../src/charts/bars-plot";
import { type Box, framed } from "../../src/charts/frame";
import { ROW_HEIGHT, swatch, SWATCH_WIDTH } from "../../src/charts/legend";
import { pieSvg } from "../../src/charts/pie";
import { element, rounded, text } from "../../src/charts/svg";
import { clip, widest } from "../../src/charts/text";
import type { Theme } from "../../src/charts/theme";
import type { Series } from "../../src/charts/types";
import { numberText } from "../model/display";
import { seriesData, type SeriesData } from "../model/series";
import type { Plain } from "../model/values";
import type { Chart, Frame, Settings, Workbook } from "../model/workbook";
import { cssColor } from "./cell-data";

/** Office's theme colours, which a series or slice has until it is given its own. */
const ACCENTS = ["#4472c4", "#ed7d31", "#a5a5a5", "#ffc000", "#5b9bd5", "#70ad47"];

const colorOf = (own: string | undefined, index: number): string => cssColor(own ?? ACCENTS[index % ACCENTS.length]);

/** Excel plots text as 0 and leaves #N/A out. */
const plotted = (value: Plain): number => (typeof value === "number" ? value : value === "#N/A" ? NaN : 0);

const titleAt = (settings: Settings, path: string): string | undefined =>
  settings[`${path}.visible`] === false ? undefined : (settings[`${path}.text`] as string | undefined);

type Draw = (box: Box, theme: Theme) => string;

function lines(data: SeriesData[], settings: Settings): Draw {
  const curves = data.map(({ categories, values }) =>
    values
      .map((value, index) => ({ x: plotted(categories[index] ?? NaN), y: plotted(value) }))
      .filter(({ x, y }) => Number.isFinite(x + y)),
  );
  const axisOf = (along: "x" | "y"): Axis =>
    axisFor(
      curves.flatMap((curve) => curve.map((point) => point[along])),
      6,
    );
  const [across, up] = [axisOf("x"), axisOf("y")];
  const format = String(settings["axes.valueAxis.numberFormat"] ?? "General");
  return ({ x, y, width, height }, theme) => {
    const toX = (share: number): number => rounded(x + 50 + share * (width - 65));
    const toY = (share: number): number => rounded(y + 6 + (1 - share) * (height - 38));
    const middle = { ...theme.detail, anchor: "middle" } as const;
    return [
      ...up.ticks.flatMap(({ position }) => {
        const value = (position - up.position(0)) / (up.position(1) - up.position(0));
        return [
          element("path", { d: `M${toX(0)} ${toY(position)}H${toX(1)}`, stroke: theme.grid }),
          text(numberText(format, value), toX(0) - 4, toY(position), { ...middle, anchor: "end" }),
        ];
      }),
      ...across.ticks.map(({ label, position }) => text(label, toX(position), toY(0) + 10, middle)),
      text(titleAt(settings, "axes.categoryAxis.title") ?? "", toX(0.5), toY(0) + 26, middle),
      text(titleAt(settings, "axes.valueAxis.title") ?? "", x + 4, toY(0.5), { ...middle, turned: true }),
      ...curves.map((curve, index) => {
        const points = curve.map(({ x, y }) => `${toX(across.position(x))},${toY(up.position(y))}`).join(" ");
        return element("polyline", {
          points,
          stroke: colorOf(data[index]?.color, index),
          "stroke-width": 2,
          fill: "none",
        });
      }),
    ].join("");
  };
}

/** Puts the series' names in a row beneath a plot. */
function withLegend(series: Series[], plot: Draw): Draw {
  return (box, theme) => {
    const wanted =
      2 * SWATCH_WIDTH +
      widest(
        series.map(({ name }) => name),
        theme.label,
      );
    const pitch = Math.min(wanted, box.width / series.length);
    const y = box.y + box.height - ROW_HEIGHT / 2;
    const entries = series.map(({ name, color }, index) => {
      const x = box.x + box.width / 2 + (index - series.length / 2) * pitch;
      const label = clip(name, pitch - SWATCH_WIDTH, theme.label);
      return swatch(color, x, y, theme) + text(label, x + SWATCH_WIDTH, y, theme.label);
    });
    return plot({ ...box, height: box.height - 1.5 * ROW_HEIGHT }, theme) + entries.join("");
  };
}

/** A native chart, drawn from its cells as they are now. */
export function chartSvg(book: Workbook, chart: Chart, { width, height }: Frame): string {
  const data = seriesData(book, chart);
  const [first] = data;
  const frame = { width, height, title: titleAt(chart.settings, "title") };
  const categories = first?.categories.map(String) ?? [];
  if (chart.type === "Pie") {
    const slices = first?.values.map((value, index) => ({
      label: categories[index] ?? "",
      // Excel gives a negative value a slice like any other.
      value: Math.abs(plotted(value)),
      color: colorOf(first.pointColors[index] ?? first.color, index),
    }));
    return pieSvg({ ...frame, slices: slices ?? [] });
  }
  const series = data.map(({ name, values, color }, index) => ({
    name,
    values: values.map(plotted),
    color: colorOf(color, index),
  }));
  const bars = { ...frame, categories, series, unit: titleAt(chart.settings, "axes.valueAxis.title") ?? "" };
  const plot: Draw = chart.type.endsWith("Clustered")
    ? (box, theme) => (chart.type === "BarClustered" ? barsAcross : barsUp)(bars, box, theme)
    : lines(data, chart.settings);
  const draw = series.some(({ values }) => values.some(Boolean)) ? withLegend(series, plot) : undefined;
  return framed(frame, { kind: chart.name, description: "", notes: [], draw });
}
