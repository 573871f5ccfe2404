import type { Flows } from "../../assessment/flows";
import { EXOTHERMIC, labelOf, REPORT_UNIT, type Line, type Lines } from "../balance/lines";
import type { Cell, Row, Sheet } from "../book";
import {
  LABEL_COLUMN,
  LONG_PAGE,
  NOTE_COLUMN,
  perScenario,
  scenarioColumns,
  section,
  spacer,
  titleRows,
  worded,
} from "../rows";
import { FORMATS, GREY } from "../styles";

/** Each block of the sheet has a row for each of its lines, keyed `block.key`. */
export const BLOCKS = { inflows: "in", outflows: "out" } as const;
const DRAWN = "drawn";

export const outflowsOf = ({ areas, losses }: Lines): Line[] => [...areas, ...losses];
const inflowsOf = ({ sources }: Lines): Line[] => [...sources, EXOTHERMIC];

/** The rows from the names of the scenarios down to the last outflow, or of the outflows alone. */
export function chartRows(block: "out" | "pie", lines: Lines, withNames: boolean): string {
  const outflows = outflowsOf(lines);
  return `chartData!${block}.${withNames ? "names" : outflows[0]?.key}..${block}.${outflows.at(-1)?.key}`;
}

/** What a Sankey shows, by the key of the rows that record it. */
export function drawnValues(flows: Flows | undefined): Map<string, { label: string; value: number }> {
  const sides = Object.keys(BLOCKS) as (keyof typeof BLOCKS)[];
  return new Map(
    sides.flatMap((side) =>
      (flows?.[side] ?? []).map((flow) => [`${DRAWN}.${BLOCKS[side]}.${flow.key}`, flow] as const),
    ),
  );
}

function dataRow(scenarios: number, key: string, label: Cell, cellOf: (scenario: number) => Cell): Row {
  const cells = perScenario(scenarios, (scenario) => ({
    style: "result",
    format: FORMATS.anySize,
    ...cellOf(scenario),
  }));
  return { key, cells: { label: { ...label, style: "label" }, ...cells } };
}

/** `flows` has an entry for each scenario: what its Sankey is drawn from, if it has one. */
export function chartDataSheet(name: string, lines: Lines, flows: readonly (Flows | undefined)[]): Sheet {
  const count = flows.length;
  const live = (block: string, line: Line, formula: string): Row =>
    dataRow(count, `${block}.${line.key}`, worded(labelOf(line)), () => ({ formula }));
  const ofBalance = ({ row }: Line): string => `IF(ISNUMBER([balance!gross]),N([balance!${row}]),0)`;
  // Excel takes a block with an empty corner as having names on top and labels at the left.
  const names = (block: string): Row => ({
    key: `${block}.names`,
    style: "headerRight",
    cells: perScenario(count, () => ({ formula: '[balance!header]&""' })),
  });
  const sankey = [
    ...outflowsOf(lines).map((line) => live("out", line, ofBalance(line))),
    ...inflowsOf(lines).map((line) => live("in", line, ofBalance(line))),
  ];
  const drawn = flows.map(drawnValues);
  const range = (prefix: string, column = ""): string =>
    `[${prefix}${sankey[0]?.key}..${prefix}${sankey.at(-1)?.key}${column}]`;
  const [now, then] = [range(""), range(`${DRAWN}.`)];
  const isAsDrawn = `AND(SUMPRODUCT(ABS(${now}-${then}))<=SUMPRODUCT(ABS(${now}))/1000000,SUMPRODUCT(--(${range("", "@label")}<>${range(`${DRAWN}.`, "@label")}))=0)`;
  const status = `IF(ISNUMBER([balance!gross]),IF(${isAsDrawn},"","The Sankey is out of date. Redraw it in the pane, under Results."),"Incomplete: see the checks.")`;
  return {
    key: "chartData",
    name,
    tabColor: GREY,
    columns: [LABEL_COLUMN, ...scenarioColumns(count), { ...NOTE_COLUMN, width: 15 }],
    rows: [
      ...titleRows(name, "What the charts draw. A scenario that is incomplete is drawn empty."),
      ...section("out", { formula: `"Heat out, then heat in, "&${REPORT_UNIT}` }),
      names("out"),
      ...sankey,
      ...section("pie", "For the pies, which cannot show a gain"),
      names("pie"),
      ...outflowsOf(lines).map((line) => live("pie", line, `MAX(0,[out.${line.key}])`)),
      ...section(DRAWN, "As the Sankeys were drawn"),
      ...sankey.map(({ key }) => {
        const row = `${DRAWN}.${key}`;
        const label = drawn.map((values) => values.get(row)?.label).find((text) => text !== undefined);
        return dataRow(count, row, { value: label }, (scenario) => ({ value: drawn[scenario]?.get(row)?.value }));
      }),
      { key: "status", height: 42, cells: perScenario(count, () => ({ formula: status, style: "check" })) },
      spacer("end"),
    ],
    page: LONG_PAGE,
  };
}
