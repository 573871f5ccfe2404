import { CATALOG, type FunctionName } from "../catalog";
import type { Argument } from "../catalog/cells";
import { isWithin } from "../catalog/quantity";
import { run } from "../catalog/runner";
import { attempt, PhastError } from "../errors";
import { fromUS, toUS, unitOf, type UnitSystem } from "../units/kinds";
import { sourcesOf, type Call, type Field } from "./blocks/block";
import { allHold } from "./blocks/condition";
import type { Values } from "./model";

export function callFunction(name: FunctionName, system: UnitSystem, args: readonly Argument[]): number | PhastError {
  return attempt(() => run(CATALOG[name], system, args) as number);
}

/** With what the lists fill in. A name that is not listed is thrown as a refusal. */
export function withFills(fields: readonly Field[], values: Values, system: UnitSystem): Values {
  const fills = fields.flatMap(({ key, fill }) => {
    if (!fill || values[key] !== undefined || values[fill.from] === undefined) return [];
    const name = values[fill.from];
    const value = fill.atTemp
      ? callFunction("EMISSIVITY", system, [name, values[fill.atTemp]])
      : callFunction("PROPERTY", system, [name, fill.property, fill.list]);
    if (value instanceof PhastError) throw value;
    return [[key, value] as const];
  });
  return { ...values, ...Object.fromEntries(fills) };
}

/** A field's default, in the assessment's units, where that is a number. */
export function defaultOf({ fallback, quantity }: Field, system: UnitSystem): number | undefined {
  return typeof fallback?.value === "number" && quantity ? fromUS(fallback.value, quantity.kind, system) : undefined;
}

export function withDefaults(fields: readonly Field[], values: Values, system: UnitSystem): Values {
  return {
    ...values,
    ...Object.fromEntries(fields.map((field) => [field.key, values[field.key] ?? defaultOf(field, system)])),
  };
}

export function isAcceptable(
  { quantity, choices, list, unchecked }: Field,
  value: number | string,
  system: UnitSystem,
): boolean {
  if (!quantity) return list !== undefined || (choices?.includes(String(value)) ?? true);
  return typeof value === "number" && (!unchecked || isWithin(toUS(value, quantity.kind, system), quantity.bounds));
}

/** How a message names a field in mid-sentence. */
export function nameInSentence({ label }: Field): string {
  return label.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());
}

/** The fields that are needed but empty, or that hold what they cannot take. */
export function fieldsAtFault(fields: readonly Field[], values: Values, system: UnitSystem): Field[] {
  return fields.filter((field) => {
    const value = values[field.key];
    if (value !== undefined) return !isAcceptable(field, value, system);
    return field.neededWhen !== undefined && allHold(field.neededWhen, values, system);
  });
}

/** Opens the list of fields at fault. */
export const ENTER = "needs a valid entry for";

export function describeFaults(faults: readonly Field[]): string {
  return `${ENTER} ${faults.map(nameInSentence).join(", ")}.`;
}

/** The text that passes a real zero to an argument which reads the number 0 as omitted. */
export function trueZero({ quantity }: Field, system: UnitSystem): string {
  return `0 ${unitOf(quantity?.kind ?? "number", system).symbol}`;
}

/** The arguments of a call, as the workbook's formula would pass them. */
export function argumentsOf(
  name: FunctionName,
  fields: readonly Field[],
  values: Values,
  system: UnitSystem,
  sources?: Call["sources"],
): Argument[] {
  return sourcesOf(name, fields, sources).map((source, index) => {
    if (source === undefined) return null;
    if (typeof source !== "string")
      return "text" in source ? source.text : source.map((row) => row.map((key) => values[key]));
    const field = fields.find(({ key }) => key === source);
    if (field?.zeroAsText && values[source] === 0) return trueZero(field, system);
    return values[source] ?? (field && needsDefault(name, index) ? defaultOf(field, system) : null);
  });
}

/** A field may be optional in one of its block's functions and required in another. */
export function needsDefault(name: FunctionName, index: number): boolean {
  return Object.values(CATALOG[name].parameters)[index]?.fallback === undefined;
}
