import { TOTALS, type Total } from "../../assessment/areas";
import type { ItemTypeName } from "../../assessment/blocks/items";
import { totalsOf } from "../../assessment/furnace-kinds";
import { MEASURES, type MeasureGroup } from "../../data/measures";
import type { Kind } from "../../units/kinds";
import { choiceRule } from "../blocks/input-rows";
import { itemRows } from "../blocks/item-rows";
import type { Chart, Column, Highlight, Row, Sheet } from "../book";
import { INCOMPLETE, NEW_LINE, orElse } from "../formulas";
import * as rows from "../rows";
import { resultFormat, signed } from "../styles";
import { resultRow, type Subject } from "../subject";

export const TICK = "✓";
export const CHECKS = "checks";

// Each runs between two marking rows, so that rows inserted there are counted too.
const BODY = "body..end";
const ITEMS = "items..end";

const FILLED_IN: Highlight = { when: `AND([@role]="${rows.ROLES.filled}",ISFORMULA([]))`, style: "filledIn" };
const CHANGED: Highlight = {
  when: `AND(OR([@role]="${rows.ROLES.input}",[@role]="${rows.ROLES.filled}"),[]&""<>[@${rows.FIRST}]&"")`,
  style: "changed",
};

export function inputColumns({ scenarios }: Subject): Column[] {
  return rows.tableColumns(
    rows.scenarioColumns(scenarios.length, (index) => (index ? [FILLED_IN, CHANGED] : [FILLED_IN])),
  );
}

export function changeRow(subject: Subject, key: string, kind: Kind): Row {
  const label = { formula: `"Change from "&[header@${rows.FIRST}]` };
  const format = signed(resultFormat(kind, subject.system));
  const figure = { key: `change.${key}`, label, kind, format, only: "others" } as const;
  return resultRow(subject, figure, orElse(`[${key}]-[${key}@${rows.FIRST}]`, '""'));
}

function totalRows(subject: Subject, total: Total): Row[] {
  const { label, kind } = TOTALS[total];
  const key = `total.${total}`;
  const isWhole = `SUMPRODUCT(([${ITEMS}@role]="${total}")*(1-ISNUMBER([${ITEMS}])))=0`;
  const formula = `IF(${isWhole},SUMIF([${ITEMS}@role],"${total}",[${ITEMS}]),${INCOMPLETE})`;
  const isMain = total !== "exothermic" && total !== "feed";
  return [
    resultRow(subject, { key, label: `${label}, total`, kind, isTotal: isMain }, formula),
    ...(isMain ? [changeRow(subject, key, kind)] : []),
  ];
}

const MEASURES_HEADING: Partial<Record<MeasureGroup, string>> = { leakage: "Measures against leakage" };

function measureRows({ scenarios }: Subject, group: MeasureGroup): Row[] {
  const hint = rows.noteCell("A tick lists it in the report; the saving comes from the inputs above.");
  const tickable = { style: "tick", validation: choiceRule([TICK]) } as const;
  return [
    rows.sectionRow(`measures.${group}`, MEASURES_HEADING[group] ?? "Energy-saving measures"),
    ...MEASURES[group].map((measure, index) => ({
      key: `measure.${group}.${index}`,
      cells: {
        label: rows.worded(measure, "label"),
        unit: rows.worded("", "label"),
        ...rows.perScenario(scenarios.length, (scenario) =>
          scenario === 0
            ? { style: "label" }
            : { ...tickable, value: scenarios[scenario]?.measures.includes(measure) ? TICK : undefined },
        ),
        note: index === 0 ? hint : undefined,
      },
    })),
  ];
}

/** The measures of a group that are ticked for a scenario, as one text. */
export function tickedMeasures(sheet: string, group: MeasureGroup, column: string): string {
  const range = `${sheet}!measures.${group}..end`;
  return `TEXTJOIN("; ",TRUE,IF([${range}@${column}]="${TICK}",[${range}@label],""))`;
}

/** Gathers the sheet's checks for the heat balance. */
export function checksRow(subject: Subject): Row {
  const formula = `TEXTJOIN(${NEW_LINE},TRUE,IF([${BODY}@role]="${rows.ROLES.check}",[${BODY}],""))`;
  return resultRow(subject, { key: CHECKS, label: "Checks", isHidden: true }, formula);
}

export interface InputSheet {
  readonly key: string;
  readonly name: string;
  readonly tabColor: string;
  readonly hint?: string;
  readonly types: readonly ItemTypeName[];
  readonly measures?: MeasureGroup;
  /** Beside its totals, and ahead of its items. */
  readonly summary?: readonly Row[];
  readonly body?: readonly Row[];
  readonly charts?: readonly Chart[];
}

const ITEMS_HINT =
  "Type in the yellow cells; orange ones differ from the first scenario. Add items in the pane, under Results.";

export function inputSheet(subject: Subject, description: InputSheet): Sheet {
  const { key, name, tabColor, hint = ITEMS_HINT, measures, summary = [], body = [], charts } = description;
  const types = description.types.filter((type) => subject.types.includes(type));
  const items = types.flatMap((type) => subject.items.filter((item) => item.type === type));
  return {
    key,
    name,
    tabColor,
    columns: inputColumns(subject),
    rows: [
      ...rows.titleRows(name, hint),
      rows.headerRow(subject.scenarios.length, () => rows.SCENARIO_NAME),
      ...summary,
      ...totalsOf(types).flatMap((total) => totalRows(subject, total)),
      checksRow(subject),
      rows.spacer("body"),
      ...body,
      rows.spacer("items"),
      ...items.flatMap((item) => itemRows(subject, item)),
      ...(measures ? measureRows(subject, measures) : []),
      rows.spacer("end"),
    ],
    frozenThrough: "header",
    charts,
    page: rows.LONG_PAGE,
  };
}
