import type { Drawing, Picture } from "../../src/workbook/book";
import type { Placed, PlacedChart } from "../../src/workbook/plan/patch";
import type { Place } from "../../src/workbook/plan/placement";
import { FONT } from "../../src/workbook/styles";
import { rangeAt } from "./ranges";

/** Keeps a drawing clear of the edges of its row. */
const INSET = 3;
const SMALL_TEXT = 9;
const GRID_COLOR = "#e0e0e0";

/** Excel rounds row heights and column widths, so only it knows where a cell is. Sync before using the result. */
export function measure(sheet: Excel.Worksheet, { cell }: Placed<Drawing>): Excel.Range {
  return rangeAt(sheet, cell).load(["left", "top"]);
}

function position(target: Excel.Chart | Excel.Shape, { name, left, width, height }: Drawing, cell: Excel.Range): void {
  target.name = name;
  target.left = cell.left + left;
  target.top = cell.top + INSET;
  target.width = width;
  target.height = height;
}

function rangeOf({ workbook }: Excel.RequestContext, { sheet, box }: Place): Excel.Range {
  return rangeAt(workbook.worksheets.getItem(sheet), box);
}

function colorSeries({ series }: Excel.Chart, { type, colors }: PlacedChart): void {
  colors.forEach((color, index) => {
    if (type === "Pie") series.getItemAt(0).points.getItemAt(index).format.fill.setSolidColor(color);
    else if (type === "ColumnClustered") series.getItemAt(index).format.fill.setSolidColor(color);
    else series.getItemAt(index).format.line.color = color;
  });
}

export function setChartData(chart: Excel.Chart, planned: PlacedChart): void {
  chart.setData(rangeOf(chart.context, planned.data), "Columns");
  colorSeries(chart, planned);
}

function labelPie({ dataLabels }: Excel.Chart, format: string): void {
  dataLabels.showPercentage = true;
  dataLabels.showValue = false;
  dataLabels.position = "OutsideEnd";
  dataLabels.numberFormat = format;
}

function labelAxes({ axes: { categoryAxis, valueAxis } }: Excel.Chart, { format, axisTitles }: PlacedChart): void {
  valueAxis.numberFormat = format;
  valueAxis.majorGridlines.format.line.color = GRID_COLOR;
  if (axisTitles) [categoryAxis.title.text, valueAxis.title.text] = axisTitles;
}

export function addChart(sheet: Excel.Worksheet, planned: PlacedChart, cell: Excel.Range): void {
  const { type, data, categories, format } = planned;
  const chart = sheet.charts.add(type, rangeOf(sheet.context, data), "Columns");
  position(chart, planned, cell);
  if (categories) chart.series.getItemAt(0).setXAxisValues(rangeOf(sheet.context, categories));
  colorSeries(chart, planned);
  // The heading above it is a cell, which follows a renamed scenario or a changed unit.
  chart.title.visible = false;
  chart.format.border.lineStyle = "None";
  chart.legend.position = "Right";
  chart.legend.format.font.size = SMALL_TEXT;
  chart.legend.format.font.color = FONT.color;
  if (type === "Pie") labelPie(chart, format);
  else labelAxes(chart, planned);
}

export function addPicture(sheet: Excel.Worksheet, picture: Picture, png: string, cell: Excel.Range): void {
  const shape = sheet.shapes.addImage(png);
  shape.lockAspectRatio = false;
  position(shape, picture, cell);
  shape.lockAspectRatio = true;
  shape.placement = "OneCell";
  shape.altTextDescription = picture.description;
}
