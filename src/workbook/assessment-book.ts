import { balancesOf } from "../assessment/balance";
import { DEFAULT_CURRENCY } from "../assessment/blocks/furnace";
import type { ItemTypeName } from "../assessment/blocks/items";
import { emptyItem } from "../assessment/examples/blank";
import { flowsOf, type Flows } from "../assessment/flows";
import { itemTypesOf } from "../assessment/furnace-kinds";
import { scenarioName, type Assessment } from "../assessment/model";
import { unitOf } from "../units/kinds";
import { REPORT_UNITS, UNIT } from "../units/units";
import { balanceSheet, linesOf } from "./balance/sheet";
import type { Book } from "./book";
import { chartDataSheet } from "./report/chart-data";
import { reportSheet } from "./report/sheet";
import { AREA_SHEETS, ITEM_SHEETS, POWER_SHEET } from "./sheets/areas";
import { curvesSheet } from "./sheets/curves";
import { furnaceSheet } from "./sheets/furnace";
import { inputSheet } from "./sheets/input-sheet";
import { listsSheet } from "./sheets/lists";
import { notesSheet } from "./sheets/notes";
import { writeStamp } from "./stamp";
import type { NumberedItem, Subject } from "./subject";
import { supplySheet } from "./supply/sheet";

export function blankItem(type: ItemTypeName, number: number): NumberedItem {
  return { ...emptyItem(type, number), number };
}

/** `flows` are what each scenario's Sankey is drawn from, in `unit`. */
export function bookOf(subject: Subject, flows: readonly (Flows | undefined)[], unit: string): Book {
  const { system, kind, notes, types } = subject;
  const inputs = [
    furnaceSheet(subject),
    ...AREA_SHEETS.filter((area) => area.types.some((type) => types.includes(type))).map((area) =>
      inputSheet(subject, area),
    ),
    supplySheet(subject),
    inputSheet(subject, POWER_SHEET),
  ];
  return {
    stamp: writeStamp({ furnace: { system, kind } }),
    sheets: [
      ...(notes.length > 0 ? [notesSheet(notes)] : []),
      ...inputs,
      balanceSheet(
        subject,
        inputs.map(({ key }) => key),
      ),
      reportSheet(subject, flows, unit),
      chartDataSheet("Chart data", linesOf(subject), flows),
      ...(kind === "fuel" ? [curvesSheet(subject)] : []),
      listsSheet(),
    ],
    opensAt: notes.length > 0 ? "notes" : flows[0] ? "report" : "furnace",
  };
}

/** With a scenario to modify, and an item to fill in on every sheet. */
function withRoom(assessment: Assessment): Subject {
  const types = itemTypesOf(assessment);
  const counts = new Map<ItemTypeName, number>();
  const items = assessment.items.map((item) => {
    const number = (counts.get(item.type) ?? 0) + 1;
    counts.set(item.type, number);
    return { ...item, number };
  });
  const spare = ITEM_SHEETS.flatMap((sheet) => {
    const [first] = sheet.types.filter((type) => types.includes(type));
    return first && !sheet.types.some((type) => counts.has(type)) ? blankItem(first, 1) : [];
  });
  const [only, ...others] = assessment.scenarios;
  if (!only || others.length > 0) return { ...assessment, types, items: [...items, ...spare] };
  return withRoom({
    ...assessment,
    scenarios: [only, { ...only, name: scenarioName(1) }],
    items: assessment.items.map((item) => ({ ...item, values: [item.values[0] ?? {}, item.values[0] ?? {}] })),
  });
}

export function assessmentBook(assessment: Assessment): Book {
  const { details, system } = assessment;
  const chosen = REPORT_UNITS.find((unit) => unit === details.reportUnit);
  const unit = chosen ? UNIT[chosen] : unitOf("heatRate", system);
  const subject = withRoom({
    ...assessment,
    details: { currency: DEFAULT_CURRENCY, ...details, reportUnit: unit.symbol },
  });
  return bookOf(
    subject,
    balancesOf(subject).map((balance) => flowsOf(balance, unit)),
    unit.symbol,
  );
}
