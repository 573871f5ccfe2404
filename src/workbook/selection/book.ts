import { BALANCE_CHECKS, BALANCE_LABEL } from "../../assessment/blocks/furnace";
import { fieldOf } from "../../assessment/blocks/block";
import { ENERGY_SOURCES } from "../../assessment/energy-sources";
import { flowsOf } from "../../assessment/flows";
import { FURNACE_KINDS } from "../../assessment/furnace-kinds";
import { tableBalances } from "../../assessment/table-balance";
import { textConstant } from "../../catalog/formula";
import { refuse } from "../../errors";
import type { TableCase, TableReading } from "../../tables/types";
import { REPORT_UNITS, UNIT } from "../../units/units";
import {
  EXOTHERMIC,
  heatRow,
  lineOf,
  SAVING_HEADING,
  savingRows,
  shareRow,
  sharesOfGross,
  sumOf,
  unitRows,
  type Lines,
} from "../balance/lines";
import { choiceRule, inputLook } from "../blocks/input-rows";
import { Scope } from "../blocks/scope";
import { warningsText } from "../blocks/status-rows";
import type { Book, Cell, Row } from "../book";
import { INCOMPLETE, joinedBy, NEW_LINE, orElse, textIf } from "../formulas";
import { chartDataSheet } from "../report/chart-data";
import { balanceCharts, barsRows, REPORT_WIDTH, sankeyPictures, scenarioChartRows } from "../report/drawings";
import * as rows from "../rows";
import { CHECKS } from "../sheets/input-sheet";
import { writeStamp } from "../stamp";
import { NAVY } from "../styles";
import { LABELS } from "../supply/rows";
import type { SelectedTable } from "./grid";
import { Links } from "./links";

/** Past these, charts say nothing. */
const MOST = { areas: 60, cases: 12 };
const FUEL = FURNACE_KINDS.fuel;

function linesOf({ areas }: TableReading, links: Links): Lines {
  return {
    areas: areas.map(({ label, at }, index) => lineOf("area", String(index), links.label(label, at))),
    losses: FUEL.losses.map(([key, label]) => lineOf("loss", key, label)),
    sources: [lineOf("source", "fuel", ENERGY_SOURCES.fuel.label)],
  };
}

function balanceRows(
  { cases }: TableReading,
  lines: Lines,
  links: Links,
  typed: readonly (number | undefined)[],
): Row[] {
  const count = cases.length;
  const each =
    (formula: (of: TableCase) => string | undefined) =>
    (index: number): string =>
      (cases[index] && formula(cases[index])) ?? "0";
  const available = shareRow(
    count,
    { key: "availableHeat", label: FUEL.efficiencyLabel },
    each(({ availableHeat }) => availableHeat && links.share(availableHeat)),
  );
  const typedCell = (index: number): Cell | undefined =>
    typed[index] === undefined
      ? available.cells[rows.scenarioColumn(index)]
      : { ...inputLook(fieldOf("GROSSHEAT", "availableHeat"), "US"), value: typed[index] };
  const loss = "IF(AND([availableHeat]>0,[availableHeat]<=1),[net]/[availableHeat]-[net],NA())";
  return [
    ...lines.areas.map(({ row, label }, area) =>
      heatRow(
        count,
        { key: row, label },
        each(({ figures }) => figures[area] && links.heat(figures[area])),
      ),
    ),
    heatRow(count, { key: "net", label: LABELS.net, isTotal: true }, sumOf(lines.areas)),
    { ...available, cells: { ...available.cells, ...rows.perScenario(count, typedCell) } },
    ...lines.losses.map(({ row, label }) => heatRow(count, { key: row, label }, orElse(loss, INCOMPLETE))),
    heatRow(
      count,
      { key: EXOTHERMIC.row, label: EXOTHERMIC.label },
      each(({ exothermicHeat }) => exothermicHeat && orElse(`ABS(${links.heat(exothermicHeat)})`, INCOMPLETE)),
    ),
    heatRow(
      count,
      { key: "gross", label: LABELS.gross, isTotal: true },
      orElse("[net]+[loss.flue]-[exothermic]", INCOMPLETE),
    ),
    ...lines.sources.map(({ row, label }) => heatRow(count, { key: row, label, isHidden: true }, "[gross]")),
  ];
}

function checksRow(count: number): Row {
  const about = BALANCE_CHECKS.filter(({ when }) => when.every(({ key }) => key === "net" || key === "gross"));
  const formula = joinedBy(NEW_LINE, [
    textIf("COUNT([net],[exothermic])<2", '"A cell of your table no longer holds a number."'),
    textIf(
      "IFERROR(OR([availableHeat]<=0,[availableHeat]>1),TRUE)",
      '"Available heat must be above 0% and at most 100%."',
    ),
    warningsText(new Scope([], "US"), textConstant(BALANCE_LABEL), about),
  ]);
  return {
    key: CHECKS,
    role: rows.ROLES.check,
    height: 33,
    cells: rows.perScenario(count, () => ({ formula, style: "check" })),
  };
}

/** Rows and columns are named as on the sheet, not as counted within the selection. */
function leftOutNotes({ leftOut }: TableReading, table: SelectedTable): string[] {
  return leftOut.map(
    ({ what, line, label, reason }) => `${table.nameOf(what, line)}${label && ` (${label})`} is left out. ${reason}`,
  );
}

function readingRows(reading: TableReading, table: SelectedTable): Row[] {
  const notes = [...reading.warnings, ...leftOutNotes(reading, table)];
  if (notes.length === 0) return [];
  return [
    ...rows.section("reading", "How the table was read"),
    ...notes.map((note, index) => ({ key: `reading.${index}`, cells: { label: rows.worded(note, "note") } })),
  ];
}

/** A heat balance whose formulas refer to the selected cells. `typed` has the available heat of each case that the table does not give. */
export function selectionBook(
  table: SelectedTable,
  reading: TableReading,
  typed: readonly (number | undefined)[],
): Book {
  const { areas, cases, title } = reading;
  const count = cases.length;
  if (areas.length > MOST.areas || count > MOST.cases)
    refuse(
      `Charts can show ${MOST.areas} areas and ${MOST.cases} cases at most. For a larger table, use PHAST.HEATBALANCE.`,
    );
  const unit =
    REPORT_UNITS.find((known) => known === cases[0]?.unit) ?? (/J|W/.test(cases[0]?.unit ?? "") ? "kW" : "Btu/h");
  const flows = tableBalances(reading, typed).map(
    (balance) => flowsOf(balance, UNIT[unit]) ?? refuse(`Enter the available heat of ${balance.name}.`),
  );
  const links = new Links(table);
  const lines = linesOf(reading, links);
  const columns = rows.tableColumns(rows.scenarioColumns(count)).slice(0, -1);
  const spare = REPORT_WIDTH - columns.reduce((sum, { width }) => sum + width, 0);
  const unitCell: Cell = { value: unit, style: "input", validation: choiceRule(REPORT_UNITS) };
  return {
    stamp: writeStamp({}),
    opensAt: "balance",
    sheets: [
      {
        key: "balance",
        name: "Balance",
        tabColor: NAVY,
        columns: [...columns, { key: "note", width: Math.max(spare, 15) }],
        rows: [
          ...rows.titleRows(
            title ?? BALANCE_LABEL,
            "It follows the cells that were selected. After adding a row to them, build it again.",
          ),
          { key: "chosenUnit", cells: { label: rows.worded("Report unit"), unit: unitCell } },
          rows.spacer("body"),
          rows.headerRow(count, (index) => links.label(cases[index]?.name ?? "", cases[index]?.at)),
          ...unitRows(count, "[chosenUnit@unit]", UNIT["Btu/h"]),
          ...balanceRows(reading, lines, links, typed),
          checksRow(count),
          ...(count > 1 ? [rows.sectionRow("section.saving", SAVING_HEADING), ...savingRows(count)] : []),
          ...barsRows(),
          ...cases.flatMap((_, index) => scenarioChartRows(lines, index, "note")),
          ...sharesOfGross(count, lines),
          ...readingRows(reading, table),
        ],
        charts: balanceCharts(lines, count),
        pictures: sankeyPictures(flows, unit),
        page: { ...rows.LONG_PAGE, orientation: "Portrait" },
      },
      { ...chartDataSheet("Balance chart data", lines, flows), isHidden: true },
    ],
  };
}
