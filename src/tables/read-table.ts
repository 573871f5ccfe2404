import { quote, refuse } from "../errors";
import { UNIT } from "../units/units";
import { checkResults, refuseSecondList, warnOfOddAreas } from "./checks";
import { FigureReader } from "./figures";
import { Findings } from "./findings";
import { findFrame, type Choices, type Frame } from "./frame";
import { chooseLayout } from "./layout";
import { distinctAreas, distinctCases, uniqueNames, unitOf, type CaseSeries } from "./repeats";
import { asCredit, readAvailableHeat, soleLine } from "./results";
import { findAreaLines, findCases, type AreaLine } from "./roles";
import { readSheet, type SheetRow } from "./sheet";
import { sortOutTotals, type AreaSeries } from "./totals";
import type { Grid, Layout, TableCase, TableOptions, TableReading } from "./types";
import { REMARK, TOTAL, withoutFiller } from "./words";

const RESULT_REASONS = {
  flue: "The flue loss is worked out from available heat, so it is not counted as an area.",
  gross: "It is the heat input, a result of the balance.",
};

function choicesIn(layout: Layout, { roles, caseRoles }: TableOptions): Choices {
  const ofArea = (index: number): boolean | undefined => roles?.[index] && roles[index] !== "leaveOut";
  const ofCase = (index: number): boolean | undefined => caseRoles?.[index] && caseRoles[index] !== "leaveOut";
  return layout === "areasDown" ? { row: ofArea, column: ofCase } : { row: ofCase, column: ofArea };
}

function orient(sheet: SheetRow[], options: TableOptions): { frame: Frame; layout: Layout; findings: Findings } {
  const findings = new Findings(options);
  const frame = findFrame(sheet, choicesIn(options.layout ?? "areasDown", options), findings);
  if (options.layout) return { frame, layout: options.layout, findings };
  const { layout, isGuess } = chooseLayout(frame);
  // The user's roles go by axis, so they fall on other lines once the table turns out to be the other way round.
  const mustRedo = layout === "casesDown" && (options.roles ?? options.caseRoles);
  const oriented = mustRedo ? orient(sheet, { ...options, layout }) : { frame, layout, findings };
  if (isGuess) {
    const [area, kase] = layout === "areasDown" ? ["row", "column"] : ["column", "row"];
    oriented.findings.warn(
      `The labels do not show which way round the table is. Each ${area} is read as an area, and each ${kase} as a case.`,
    );
  }
  return oriented;
}

/** A total or result is only checked, so one that cannot be read does not stop the reading. */
function readLine(line: AreaLine, cases: readonly CaseSeries[], reader: FigureReader): AreaSeries {
  const isCounted = ["area", "namedTotal", "exothermicHeat"].includes(line.kind);
  const figures = cases.map(({ line: kase }) =>
    isCounted ? reader.heat(line, kase) : reader.heatIfReadable(line, kase),
  );
  return { line, figures };
}

/**
 * Reads a table of losses as people keep it: see docs/tables.md. Whatever it does not count is listed in `leftOut`,
 * and whatever is ambiguous or unreadable is refused with the name of the cell.
 */
export function readTable(grid: Grid, options: TableOptions = {}): TableReading {
  for (const unit of [options.unit, options.assumedUnit, options.usualUnit]) {
    if (unit !== undefined && UNIT[unit]?.dimension !== "heat rate")
      refuse(`${quote(unit)} is not a heat rate such as Btu/h or kW.`);
  }
  const { frame, layout, findings } = orient(readSheet(grid, options), options);
  const [areaAxis, caseAxis] = layout === "areasDown" ? [frame.rows, frame.columns] : [frame.columns, frame.rows];

  const caseLines = findCases(caseAxis, areaAxis, findings);
  const lines = findAreaLines(areaAxis, caseLines, findings);
  refuseSecondList(lines, areaAxis, findings);
  const plainLines = lines.filter(({ kind }) => kind === "area" || kind === "namedTotal");
  const witnesses = caseAxis.flatMap(({ key, entries }) =>
    REMARK.test(key) ? [] : lines.flatMap(({ order }) => entries[order] ?? []),
  );
  const reader = new FigureReader(plainLines, caseLines, frame.notes, witnesses, findings);
  const series = distinctCases(
    caseLines.map((line) => ({ line, figures: plainLines.map((area) => reader.heat(area, line)) })),
    findings,
  );

  const availableLine = soleLine(lines, "availableHeat", findings);
  const exothermicLine = soleLine(lines, "exothermicHeat", findings);
  const heatLines = lines.filter(({ kind }) => kind !== "availableHeat" && kind !== "exothermicHeat");
  const all = distinctAreas(
    heatLines.map((line) => readLine(line, series, reader)),
    findings,
  );
  const { areas, unmatched, omitted, warnings } = sortOutTotals(all, findings);
  if (areas.length === 0) refuse("The table holds no areas of heat use or loss, only totals and results.");
  for (const { line, reason } of omitted) findings.leaveOut(line, reason);
  for (const warning of warnings) findings.warn(warning);
  const results = all.filter(({ line }) => line.kind === "flue" || line.kind === "gross");
  for (const { line } of results) findings.leaveOut(line, RESULT_REASONS[line.kind === "flue" ? "flue" : "gross"]);

  const names = uniqueNames(
    series.map(({ line }, slot) => (withoutFiller(line.key) || !line.key ? line.name : "") || `Case ${slot + 1}`),
  );
  const cases = series.map((kase, slot): TableCase => {
    const { line } = kase;
    const figures = areas.flatMap((area) => area.figures[slot] ?? []);
    const next = caseAxis[kase.twins.reduce((last, { order }) => Math.max(last, order), line.order) + 1];
    const availableHeat = availableLine && readAvailableHeat(availableLine, kase, next, reader);
    const exothermicHeat = exothermicLine && asCredit(reader.heat(exothermicLine, line));
    if (series.length > 1 && TOTAL.test(line.key))
      findings.warn(`${findings.line(line)} is read as a case of its own.`);
    const unit = unitOf({ line, figures }) ?? "Btu/h";
    return {
      name: names[slot] ?? "",
      at: line.name === names[slot] ? line.at : undefined,
      line: line.index,
      unit,
      figures,
      availableHeat,
      exothermicHeat,
    };
  });
  checkResults([...unmatched, ...results], areas, cases, findings);
  warnOfOddAreas(areas, findings);

  const labels = uniqueNames(areas.map(({ line }, slot) => line.name || `Area ${slot + 1}`));
  return {
    title: frame.title,
    layout,
    areas: areas.map(({ line }, slot) => ({
      label: labels[slot] ?? "",
      at: line.name ? line.at : undefined,
      line: line.index,
    })),
    cases,
    unitAssumed: reader.unitAssumed,
    leftOut: findings.leftOut,
    warnings: findings.warnings,
  };
}
