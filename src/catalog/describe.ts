import { listed } from "../errors";
import { formatQuantity } from "../units/format";
import { unitLabel, type UnitSystem } from "../units/kinds";
import type { Definition } from "./definition";
import type { Parameter } from "./parameter";
import { isWithin } from "./quantity";

export const NAMESPACE = "PHAST";
const CHOICES_SHOWN_UP_TO = 14;

/** "WALLLOSS" or "SI.WALLLOSS". */
export function functionId(name: string, system: UnitSystem): string {
  return system === "SI" ? `SI.${name}` : name;
}

/** As it is typed in a cell. */
export function fullName(name: string, system: UnitSystem): string {
  return `${NAMESPACE}.${functionId(name, system)}`;
}

export function unitOfParameter({ quantity }: Parameter, system: UnitSystem): string {
  return quantity ? unitLabel(quantity.kind, system) : "";
}

/** What is used when an optional argument is omitted; empty for a required one. */
export function describeFallback(
  { fallback, quantity }: Pick<Parameter, "fallback" | "quantity">,
  system: UnitSystem,
): string {
  if (typeof fallback?.value === "number") return formatQuantity(fallback.value, quantity?.kind ?? "number", system, 4);
  return fallback?.value ?? fallback?.text ?? "";
}

/** Where Excel's 0 for an empty cell would be taken as a real value and change the result. */
function zeroMisleads({ quantity, zeroIsEmpty, fallback }: Parameter): boolean {
  return quantity !== undefined && !zeroIsEmpty && fallback?.value !== 0 && isWithin(0, quantity.bounds);
}

function describeNames({ library }: Parameter): string {
  if (library?.listKind) return `See ${NAMESPACE}.LIST("${library.listKind}").`;
  return library && library.entries.length <= CHOICES_SHOWN_UP_TO ? `One of ${listed(library.names, "or")}.` : "";
}

/** An argument's help, in Excel and on the reference page. */
export function describeParameter(parameter: Parameter, system: UnitSystem): string {
  const unit = unitOfParameter(parameter, system);
  const fallback = describeFallback(parameter, system);
  return [
    `${parameter.label}${unit && ` (${unit})`}.`,
    parameter.help,
    describeNames(parameter),
    fallback && `If omitted${parameter.zeroIsEmpty && parameter.quantity ? " or 0" : ""}: ${fallback}.`,
    zeroMisleads(parameter) ? "An empty cell may read as 0." : "",
  ]
    .filter(Boolean)
    .join(" ");
}

export function describeResult({ result }: Definition, system: UnitSystem): string {
  if (typeof result !== "string") return result.text;
  if (result === "share") return "a fraction, to format as a percentage";
  return unitLabel(result, system) || "a plain number";
}

/** "WALLLOSS(area, surfaceTemp, ambientTemp, [windSpeed], …)", in full. */
export function signature(name: string, { parameters }: Definition, system: UnitSystem): string {
  const names = Object.entries(parameters).map(([key, parameter]) => (parameter.fallback ? `[${key}]` : key));
  return `${fullName(name, system)}(${names.join(", ")})`;
}
