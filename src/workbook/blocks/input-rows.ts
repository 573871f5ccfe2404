import { appliesTo, type Field } from "../../assessment/blocks/block";
import type { Values } from "../../assessment/model";
import { describeFallback } from "../../catalog/describe";
import { callText, textConstant } from "../../catalog/formula";
import { describeBounds, type Quantity } from "../../catalog/quantity";
import { fromUS, unitLabel, unitOf, type UnitSystem } from "../../units/kinds";
import type { Cell, Row, Validation } from "../book";
import { keptEmpty, numeral } from "../formulas";
import { FIRST, noteCell, perScenario, ROLES, section, worded, type Wording } from "../rows";
import { listRange } from "../sheets/lists";
import { FORMATS, inputFormat } from "../styles";
import type { Scope } from "./scope";

const TWO_LINES = 25.5;
const ANY_NUMBER = 1e15;

/** Excel has no rule for "between, ends excluded", so such an end is left to the checks to refuse. */
function numberRule(quantity: Quantity, system: UnitSystem): Validation {
  const { above, atLeast, below, atMost, whole } = quantity.bounds;
  const [low, high] = [above ?? atLeast, below ?? atMost].map((limit) =>
    limit === undefined ? undefined : Number(numeral(fromUS(limit, quantity.kind, system))),
  );
  const allowed = describeBounds(quantity, system);
  const rule = {
    type: whole ? "wholeNumber" : "decimal",
    message: `Type a number${allowed && `: ${allowed}`}.`,
  } as const;
  if (low === undefined || high !== undefined)
    return { ...rule, operator: "Between", limits: [low ?? -ANY_NUMBER, high ?? ANY_NUMBER] };
  return { ...rule, operator: above === undefined ? "GreaterThanOrEqualTo" : "GreaterThan", limits: [low] };
}

export function choiceRule(choices: readonly string[]): Validation {
  return { list: choices.join(","), message: "Pick one from the list." };
}

/** How an input looks and what it takes. */
export function inputLook({ quantity, list, choices, fill }: Field, system: UnitSystem): Cell {
  if (quantity)
    return { style: "input", format: inputFormat(quantity.kind, !!fill), validation: numberRule(quantity, system) };
  if (list) return { style: "choice", validation: choiceRule([`=[${listRange(list)}]`]) };
  return { style: "input", validation: choices && choiceRule(choices) };
}

export const TEXT_INPUT: Cell = { style: "text", format: FORMATS.text };

function lookUp({ fill }: Field, scope: Scope): string | undefined {
  if (!fill) return undefined;
  const name = scope.cell(fill.from);
  const call = fill.atTemp
    ? callText("EMISSIVITY", scope.system, [name, keptEmpty(scope.cell(fill.atTemp))])
    : callText("PROPERTY", scope.system, [name, textConstant(fill.property), textConstant(fill.list)]);
  return keptEmpty(name, '""', call);
}

/** A later scenario follows the first, unless it names another material. */
function link(field: Field, scope: Scope): string {
  const first = scope.cell(field.key, FIRST);
  if (!field.fill) return keptEmpty(first);
  const { from, atTemp } = field.fill;
  const isSame = `${scope.cell(from)}=${scope.cell(from, FIRST)}`;
  // A listed emissivity follows this scenario's own temperature; only a typed one carries over.
  const follows = atTemp ? `AND(${isSame},NOT(ISFORMULA(${first})))` : isSame;
  return `IF(${follows},${keptEmpty(first)},${lookUp(field, scope)})`;
}

function content(field: Field, scope: Scope, values: readonly Values[], scenario: number): Cell {
  const { key, fill, only } = field;
  const value = values[scenario]?.[key];
  const isAsFirst = (other: string): boolean => values[scenario]?.[other] === values[0]?.[other];
  if (scenario > 0 && !only && isAsFirst(key) && (!fill || value === undefined || isAsFirst(fill.from)))
    return { formula: link(field, scope) };
  return value === undefined ? { formula: lookUp(field, scope) } : { value };
}

export const CURRENCY = '[furnace!detail.currency@s0]&""';

function unitOfField({ quantity, pricePer }: Field, system: UnitSystem): Wording {
  if (pricePer === undefined) return quantity ? unitLabel(quantity.kind, system) : "";
  if (pricePer === "") return { formula: CURRENCY };
  const bought = pricePer === "kWh" ? pricePer : unitOf(pricePer === "mass" ? "massFlow" : pricePer, system).symbol;
  return { formula: `${CURRENCY}&"/${bought.replace("/h", "")}"` };
}

function noteOf(field: Field, system: UnitSystem): string {
  const fallback = describeFallback(field, system);
  return [field.help, fallback && `If empty: ${fallback}.`].filter(Boolean).join(" ");
}

/** A row for each field, from one set of values for each scenario. */
export function inputRows(scope: Scope, values: readonly Values[], fields = scope.fields): Row[] {
  const { system } = scope;
  return fields.flatMap((field): Row[] => {
    const { key, label, only, fill, list } = field;
    const look = inputLook(field, system);
    const cellOf = (scenario: number): Cell =>
      appliesTo(only, scenario) ? { ...look, ...content(field, scope, values, scenario) } : { style: "result" };
    return [
      ...(field.section ? section(key, field.section) : []),
      {
        key: scope.row(key),
        role: only ? undefined : fill ? ROLES.filled : ROLES.input,
        height: list ? TWO_LINES : undefined,
        cells: {
          label: worded(label, "label"),
          unit: worded(unitOfField(field, system), "unit"),
          ...perScenario(values.length, cellOf),
          note: noteCell(noteOf(field, system)),
        },
      },
    ];
  });
}
