import type { ItemTypeName } from "../assessment/blocks/items";
import { colorOf, type Flows, type KeyedFlow } from "../assessment/flows";
import { itemTypesOf } from "../assessment/furnace-kinds";
import type { Box } from "./address";
import { asEntry } from "./plan/patch";
import { locate, sheetIn } from "./plan/placement";
import { BLOCKS, drawnValues } from "./report/chart-data";
import { FIRST, ROLES, scenarioColumn } from "./rows";
import { CHECKS } from "./sheets/input-sheet";
import type { Survey, SurveyedSheet } from "./survey";

/** The sheets that `resultsOf` reads. */
export const RESULT_SHEETS = ["balance", "chartData", "report"];

const HEADLINES = [
  "gross",
  "availableHeat",
  "efficiency",
  "energyPerProduct",
  "annualCost",
  "annualCo2",
  "savingShare",
  "costSaving",
  "payback",
];

/** As the cells show them. */
export interface Headline {
  readonly label: string;
  readonly text: string;
  readonly unit: string;
  readonly isKnown: boolean;
}

export interface ScenarioResults {
  readonly name: string;
  readonly headlines: readonly Headline[];
  /** Unset while the scenario is incomplete. */
  readonly flows?: Flows;
  readonly warnings: readonly string[];
  /** Its Sankey on the sheet no longer matches. */
  readonly isStale: boolean;
}

export interface Results {
  readonly title: string;
  readonly unit: string;
  readonly scenarios: readonly ScenarioResults[];
  /** What can be added to it; unset for a balance made from a selection. */
  readonly itemTypes?: readonly ItemTypeName[];
}

export function scenarioCount(sheet: SurveyedSheet): number {
  let count = 0;
  while (sheet.columns.has(scenarioColumn(count))) count++;
  return count;
}

function flowsIn(data: SurveyedSheet, column: string): Flows {
  const side = (block: string): KeyedFlow[] =>
    [...data.rows.keys()].flatMap((row) => {
      const [start, key = ""] = row.split(".");
      const value = data.value(row, column);
      return start === block && typeof value === "number"
        ? { key, label: String(data.value(row, "label")), value, color: colorOf(key) }
        : [];
    });
  return { inflows: side(BLOCKS.inflows), outflows: side(BLOCKS.outflows) };
}

export function resultsOf(survey: Survey): Results {
  const [balance, data] = [sheetIn(survey, "balance"), sheetIn(survey, "chartData")];
  const scenarios = Array.from({ length: scenarioCount(balance) }, (_, scenario): ScenarioResults => {
    const column = scenarioColumn(scenario);
    const isComplete = typeof balance.value("gross", column) === "number";
    const headlines = HEADLINES.filter((key) => balance.rows.has(key)).map((key) => ({
      label: balance.text(key, "label"),
      text: balance.text(key, column),
      unit: balance.text(key, "unit"),
      isKnown: typeof balance.value(key, column) === "number",
    }));
    return {
      name: balance.text("header", column),
      headlines,
      flows: isComplete ? flowsIn(data, column) : undefined,
      warnings: String(balance.value(CHECKS, column) ?? "")
        .split("\n")
        .filter(Boolean),
      isStale: isComplete && data.value("status", column) !== "",
    };
  });
  const { furnace } = balance.stamp;
  return {
    title: (survey.get("report") ?? balance).text("title", "label"),
    unit: balance.text("unit", FIRST),
    scenarios,
    itemTypes: furnace && itemTypesOf({ ...furnace, items: [] }),
  };
}

/** The cell that a warning of the heat balance comes from. */
export function cellOfWarning(survey: Survey, scenario: number, warning: string): { sheet: string; box: Box } {
  const column = scenarioColumn(scenario);
  for (const sheet of survey.values()) {
    const box = sheet.find(
      column,
      (value, role) => role === ROLES.check && String(value).split("\n").includes(warning),
    );
    if (box) return { sheet: sheet.name, box };
  }
  return locate("", { sheet: "balance", row: "gross", column }, survey);
}

/** The cells that record what a scenario's Sankey shows, with what to write in each. */
export function drawnEntries(survey: Survey, scenario: number, flows: Flows): { box: Box; entry: string | number }[] {
  return [...drawnValues(flows)].flatMap(([row, { label, value }]) => {
    const boxAt = (column: string): Box => locate("", { sheet: "chartData", row, column }, survey).box;
    return [
      { box: boxAt("label"), entry: asEntry(label) },
      { box: boxAt(scenarioColumn(scenario)), entry: value },
    ];
  });
}
