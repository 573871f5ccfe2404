import type { Call } from "../../assessment/blocks/block";
import { ITEM_TYPES } from "../../assessment/blocks/items";
import type { Row } from "../book";
import { sectionRow } from "../rows";
import { FORMATS } from "../styles";
import { itemKey, resultRow, type NumberedItem, type Subject } from "../subject";
import { inputRows } from "./input-rows";
import { Scope } from "./scope";
import { checkRow, onceComplete, STATE, stateRow, UNUSED } from "./status-rows";

export const NAME = "name";

function callRow(subject: Subject, scope: Scope, { key, label, kind, name, sources, product = [], addsTo }: Call): Row {
  const result = name ? scope.call(name, sources) : product.map((factor) => scope.value(factor)).join("*");
  return resultRow(
    subject,
    // The feed only repeats an input, for the total.
    { key: scope.row(key), label, kind, role: addsTo, isTotal: addsTo !== undefined, isHidden: addsTo === "feed" },
    `IF(${scope.cell(STATE)}=${UNUSED},${addsTo ? "0" : '""'},${onceComplete(scope, result)})`,
  );
}

/** One wall, charge or motor: its name, inputs, results and checks. */
export function itemRows(subject: Subject, item: NumberedItem): Row[] {
  const { label, fields, calls, checks } = ITEM_TYPES[item.type];
  const scope = new Scope(fields, subject.system, `${itemKey(item)}.`);
  const values = subject.scenarios.map((_, scenario) => item.values[scenario] ?? {});
  return [
    sectionRow(
      scope.row(NAME),
      { value: item.name, style: "name", format: FORMATS.text },
      { unit: { value: label, style: "itemType" } },
    ),
    ...inputRows(scope, values),
    stateRow(scope, values.length, true),
    ...calls.map((call) => callRow(subject, scope, call)),
    checkRow(scope, values.length, { name: scope.cell(NAME, "label"), checks, calls: calls.map(({ key }) => key) }),
  ];
}
