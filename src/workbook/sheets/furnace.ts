import type { Field } from "../../assessment/blocks/block";
import { DETAILS, operationOf } from "../../assessment/blocks/furnace";
import { FURNACE_KINDS } from "../../assessment/furnace-kinds";
import { textConstant } from "../../catalog/formula";
import { inputLook, inputRows, TEXT_INPUT } from "../blocks/input-rows";
import { Scope } from "../blocks/scope";
import { checkRow, stateRow } from "../blocks/status-rows";
import type { Row, Sheet } from "../book";
import { FIRST, headerRow, LONG_PAGE, noteCell, scenarioColumn, section, spacer, titleRows, worded } from "../rows";
import { FORMATS, NAVY } from "../styles";
import type { Subject } from "../subject";
import { checksRow, inputColumns } from "./input-sheet";

export function detailCell(key: string): string {
  return `[furnace!detail.${key}@${FIRST}]`;
}

function detailRows({ details, system }: Subject, field: Field): Row[] {
  const { validation } = inputLook(field, system);
  return [
    ...(field.section ? section(`detail.${field.key}`, field.section) : []),
    {
      key: `detail.${field.key}`,
      height: field.key === "description" ? 42 : undefined,
      cells: {
        label: worded(field.label, "label"),
        unit: worded("", "label"),
        [FIRST]: { ...TEXT_INPUT, validation, value: details[field.key], through: scenarioColumn(1) },
        note: noteCell(field.help),
      },
    },
  ];
}

export function furnaceSheet(subject: Subject): Sheet {
  const { scenarios, system, kind } = subject;
  const { label, fields, checks } = operationOf(kind);
  const scope = new Scope(fields, system);
  const hint = `${FURNACE_KINDS[kind].label}, in ${system} units. Fill in the yellow cells, sheet by sheet; then see the heat balance and the report.`;
  const header = headerRow(scenarios.length, (index) => ({
    value: scenarios[index]?.name,
    style: "scenarioName",
    format: FORMATS.text,
  }));
  return {
    key: "furnace",
    name: "Furnace",
    tabColor: NAVY,
    columns: inputColumns(subject),
    rows: [
      ...titleRows("Furnace", hint),
      ...DETAILS.flatMap((field) => detailRows(subject, field)),
      checksRow(subject),
      spacer("body", 15),
      { ...header, cells: { ...header.cells, label: worded("Scenario names") } },
      ...inputRows(
        scope,
        scenarios.map(({ inputs }) => inputs),
      ),
      stateRow(scope, scenarios.length),
      checkRow(scope, scenarios.length, { name: textConstant(label), checks }),
      spacer("end"),
    ],
    page: LONG_PAGE,
  };
}
