import { axisFor } from "../../src/charts/axis";
import { barsSvg } from "../../src/charts/bars";
import { type Box, framed } from "../../src/charts/frame";
import { ROW_HEIGHT, swatch, SWATCH_WIDTH } from "../../src/charts/legend";
import { pieSvg } from "../../src/charts/pie";
import { element, rounded, text } from "../../src/charts/svg";
import { widest } from "../../src/charts/text";
import type { Theme } from "../../src/charts/theme";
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

function drawLines(series: SeriesData[], settings: Settings, box: Box, theme: Theme): string {
  const lines = series.map(({ categories, values }) =>
    values
      .map((value, index) => ({ x: plotted(categories[index] ?? NaN), y: plotted(value) }))
      .filter(({ x, y }) => Number.isFinite(x + y)),
  );
  const names = series.map(({ name }) => name);
  const [left, right] = [box.x + 50, box.x + box.width - widest(names, theme.label) - 2 * SWATCH_WIDTH];
  const [top, bottom] = [box.y + 6, box.y + box.height - 32];
  const middle = { ...theme.detail, anchor: "middle" } as const;
  const [across, up] = [
    axisFor(
      lines.flat().map(({ x }) => x),
      6,
    ),
    axisFor(
      lines.flat().map(({ y }) => y),
      6,
    ),
  ];
  const toX = (share: number): number => rounded(left + share * (right - left));
  const toY = (share: number): number => rounded(bottom - share * (bottom - top));
  const format = String(settings["axes.valueAxis.numberFormat"] ?? "General");
  return [
    ...up.ticks.flatMap(({ label, position }) => [
      element("path", { d: `M${left} ${toY(position)}H${right}`, stroke: theme.grid }),
      text(numberText(format, Number(label.replaceAll(",", "")) || 0), left - 4, toY(position), {
        ...middle,
        anchor: "end",
      }),
    ]),
    ...across.ticks.map(({ label, position }) => text(label, toX(position), bottom + 10, middle)),
    text(titleAt(settings, "axes.categoryAxis.title") ?? "", toX(0.5), bottom + 26, middle),
    text(titleAt(settings, "axes.valueAxis.title") ?? "", box.x + 4, toY(0.5), { ...middle, turned: true }),
    ...series.flatMap(({ name, color }, index) => {
      const points = lines[index]?.map(({ x, y }) => `${toX(across.position(x))},${toY(up.position(y))}`).join(" ");
      const [stroke, y] = [colorOf(color, index), top + (index + 0.5) * ROW_HEIGHT];
      return [
        element("polyline", { points, stroke, "stroke-width": 2, fill: "none" }),
        swatch(stroke, right + SWATCH_WIDTH, y, theme),
        text(name, right + 2 * SWATCH_WIDTH, y, theme.label),
      ];
    }),
  ].join("");
}

/** A native chart, drawn from its cells as they are now. */
export function chartSvg(book: Workbook, chart: Chart, { width, height }: Frame): string {
  const series = seriesData(book, chart);
  const [first] = series;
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
  if (chart.type.endsWith("Clustered")) {
    const bars = series.map(({ name, values, color }, index) => ({
      name,
      values: values.map(plotted),
      color: colorOf(color, index),
    }));
    return barsSvg({ ...frame, categories, series: bars, unit: titleAt(chart.settings, "axes.valueAxis.title") ?? "" });
  }
  const draw = (box: Box, theme: Theme): string => drawLines(series, chart.settings, box, theme);
  return framed(frame, { kind: "Line chart", description: "", notes: [], draw });
}
