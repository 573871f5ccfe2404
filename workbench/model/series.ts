import { type Area, AXES, type Axis, columnCount, mapCells, rowCount } from "./address";
import { fail } from "./errors";
import { isHidden } from "./layout";
import { formulaFor, placeOf } from "./places";
import { plain, type Plain } from "./values";
import { type Chart, type Place, type Series, type Settings, valueAt, type Workbook } from "./workbook";

const MAX_SERIES = 255;

/** Splits a block into series as Excel does, from what its first row and column hold at this moment. */
export function inferSeries(type: string, { sheet, area }: Place, seriesBy: string): Series[] {
  const isByRows = seriesBy === "Rows" || (seriesBy === "Auto" && columnCount(area) > rowCount(area));
  const [along, across] = isByRows ? [AXES.columns, AXES.rows] : [AXES.rows, AXES.columns];
  const [first, last] = [area[along.start], area[along.end]];
  const [firstLine, lastLine] = [area[across.start], area[across.end]];
  if (lastLine - firstLine > MAX_SERIES) fail("InvalidArgument", `a chart holds at most ${MAX_SERIES} series`);

  const part = (line: number, from: number, to: number): Area => ({
    ...area,
    [across.start]: line,
    [across.end]: line,
    [along.start]: from,
    [along.end]: to,
  });
  const valueOf = (line: number, index: number): unknown =>
    isByRows ? valueAt(sheet, line, index) : valueAt(sheet, index, line);
  const isBlankCorner = valueOf(firstLine, first) === null && lastLine > firstLine && last > first;
  const hasNames = last > first && (isBlankCorner || typeof valueOf(lastLine, first) === "string");
  const from = hasNames ? first + 1 : first;
  const hasLabels = [from, last].some((index) => typeof valueOf(firstLine, index) === "string");
  const hasCategories = lastLine > firstLine && (isBlankCorner || hasLabels || type.startsWith("XYScatter"));

  const series: Series[] = [];
  for (let line = hasCategories ? firstLine + 1 : firstLine; line <= lastLine; line++) {
    const sources = {
      name: hasNames ? formulaFor({ sheet, area: part(line, first, first) }) : undefined,
      values: formulaFor({ sheet, area: part(line, from, last) }),
      categories: hasCategories ? formulaFor({ sheet, area: part(firstLine, from, last) }) : undefined,
    };
    series.push({ sources, settings: {} });
  }
  return series;
}

export interface SeriesData extends Series {
  name: string;
  /** X values, in a scatter chart. */
  categories: Plain[];
  values: Plain[];
  /** The fill or line, and each point's own fill. */
  color?: string;
  pointColors: (string | undefined)[];
}

/** Excel leaves hidden rows and columns out of a chart. */
function visibleValues(book: Workbook, formula?: string): Plain[] {
  const place = placeOf(book, formula);
  if (!place) return [];
  const hides = (axis: Axis, index: number): boolean => isHidden(place.sheet, axis, index);
  return mapCells(place.area, (row, column) =>
    hides("rows", row) || hides("columns", column) ? [] : plain(valueAt(place.sheet, row, column)),
  ).flat(2);
}

const colorOf = (settings: Settings, path: string): string | undefined => settings[path] as string | undefined;

export function seriesData(book: Workbook, chart: Chart): SeriesData[] {
  return chart.series.map(({ sources, settings }, index) => {
    const values = visibleValues(book, sources.values);
    return {
      name: String(settings.name ?? visibleValues(book, sources.name)[0] ?? `Series${index + 1}`),
      categories: sources.categories ? visibleValues(book, sources.categories) : values.map((_, point) => point + 1),
      values,
      color: colorOf(settings, "format.fill.color") ?? colorOf(settings, "format.line.color"),
      pointColors: values.map((_, point) => colorOf(settings, `points.${point}.format.fill.color`)),
      sources: { ...sources },
      settings: { ...settings },
    };
  });
}
