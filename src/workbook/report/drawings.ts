import { colorOf, type Flows } from "../../assessment/flows";
import { scenarioColor } from "../../charts/colors";
import { sankeySvg } from "../../charts/sankey";
import { REPORT_UNIT, type Lines } from "../balance/lines";
import type { Cells, Chart, Picture, Row } from "../book";
import { scenarioColumn, sectionRow, spacer } from "../rows";
import { FORMATS } from "../styles";
import { chartRows, outflowsOf } from "./chart-data";

// A report of two scenarios prints on one page at about three quarters of these sizes.
export const REPORT_WIDTH = 720;
const BARS_HEIGHT = 138;
const PIE_WIDTH = 282;
const MARGIN = 6;
const PIXELS_PER_POINT = 4 / 3;

/** Of a pie and its Sankey: room for a label for each outflow, within the 409 points that a row can take. */
function chartHeight(outflows: readonly unknown[]): number {
  return Math.min(39 + 12 * Math.max(outflows.length, 11), 402);
}

export function sankeyPicture(scenario: number, flows: Flows, unit: string): Picture {
  const [width, height] = [REPORT_WIDTH - PIE_WIDTH, chartHeight(flows.outflows)];
  return {
    name: `PHAST Sankey ${scenario + 1}`,
    row: `charts.${scenario}`,
    left: PIE_WIDTH,
    width,
    height,
    svg: sankeySvg({ ...flows, unit, width: width * PIXELS_PER_POINT, height: height * PIXELS_PER_POINT }),
    description: "Sankey diagram of the heat balance",
  };
}

export function sankeyPictures(flows: readonly (Flows | undefined)[], unit: string): Picture[] {
  return flows.flatMap((drawn, scenario) => (drawn ? sankeyPicture(scenario, drawn, unit) : []));
}

export function barsRows(): Row[] {
  return [
    spacer("above.bars"),
    sectionRow("section.bars", { formula: `"Heat by area, "&${REPORT_UNIT}` }),
    { key: "bars", height: BARS_HEIGHT + MARGIN, cells: {} },
  ];
}

/** A scenario's heading, with a warning in `statusColumn`, and the row that its pie and Sankey lie in. */
export function scenarioChartRows(lines: Lines, scenario: number, statusColumn: string): Row[] {
  const column = scenarioColumn(scenario);
  const status: Cells = { [statusColumn]: { formula: `[chartData!status@${column}]`, style: "sectionWarning" } };
  return [
    sectionRow(`section.charts.${scenario}`, { formula: `[balance!header@${column}]&": where the heat goes"` }, status),
    { key: `charts.${scenario}`, height: chartHeight(outflowsOf(lines)) + MARGIN, cells: {} },
  ];
}

export function balanceCharts(lines: Lines, scenarios: number): Chart[] {
  const each = Array.from({ length: scenarios }, (_, scenario) => scenario);
  const bars: Chart = {
    name: "PHAST comparison",
    type: "ColumnClustered",
    data: `${chartRows("out", lines, true)}@label..${scenarioColumn(scenarios - 1)}`,
    colors: each.map(scenarioColor),
    format: FORMATS.axis,
    row: "bars",
    left: 0,
    width: REPORT_WIDTH,
    height: BARS_HEIGHT,
  };
  const pies = each.map((scenario): Chart => ({
    name: `PHAST pie ${scenario + 1}`,
    type: "Pie",
    data: `${chartRows("pie", lines, true)}@${scenarioColumn(scenario)}`,
    categories: `${chartRows("pie", lines, false)}@label`,
    colors: outflowsOf(lines).map(({ key }) => colorOf(key)),
    // The labels of slivers would pile up.
    format: '[<0.02]"";0%',
    row: `charts.${scenario}`,
    left: 0,
    width: PIE_WIDTH,
    height: chartHeight(outflowsOf(lines)),
  }));
  return [bars, ...pies];
}
