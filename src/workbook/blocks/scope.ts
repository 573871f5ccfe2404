import { sourcesOf, type Call, type Field } from "../../assessment/blocks/block";
import { degreesIn, limitIn, PLACEHOLDER, type Check, type Condition } from "../../assessment/blocks/condition";
import { defaultOf, needsDefault, trueZero } from "../../assessment/inputs";
import type { FunctionName } from "../../catalog";
import { callText, textConstant } from "../../catalog/formula";
import { fromUS, type UnitSystem } from "../../units/kinds";
import { all, any, areNumbers, equals, keptEmpty, numeral, percentText, textIf, times } from "../formulas";

/** Writes as formulas what the core works out from a block's fields: arguments, faults and checks. */
export class Scope {
  constructor(
    readonly fields: readonly Field[],
    readonly system: UnitSystem,
    /** What its rows' keys start with. */
    private readonly prefix = "",
    /** Where formulas are to read another column than their own. */
    private readonly column?: string,
  ) {}

  row(key: string): string {
    return this.prefix + key;
  }

  cell(key: string, column = this.column): string {
    return `[${this.row(key)}${column ? `@${column}` : ""}]`;
  }

  private field(key: string): Field | undefined {
    return this.fields.find((field) => field.key === key);
  }

  /** The cell, or its default while it is empty. */
  value(key: string): string {
    const field = this.field(key);
    const fallback = field && defaultOf(field, this.system);
    return fallback === undefined ? this.cell(key) : keptEmpty(this.cell(key), numeral(fallback));
  }

  argument(key: string): string {
    const [field, cell] = [this.field(key), this.cell(key)];
    if (field?.zeroAsText) return keptEmpty(cell, '""', `IF(${cell}=0,"${trueZero(field, this.system)}",${cell})`);
    return field?.neededWhen?.length === 0 ? cell : keptEmpty(cell);
  }

  /** A PHAST function of the fields. `formulas` replaces some arguments; "" leaves one out. */
  call(name: FunctionName, sources: Call["sources"] = {}, formulas: Readonly<Record<string, string>> = {}): string {
    const args = sourcesOf(name, this.fields, sources).map((source, index) => {
      if (source === undefined) return "";
      if (typeof source === "string")
        return (
          formulas[source] ??
          (needsDefault(name, index) && this.field(source)?.fallback ? this.value(source) : this.argument(source))
        );
      if ("text" in source) return textConstant(source.text);
      const keys = source.flat();
      const positions = source.map((row) => row.map((key) => keys.indexOf(key) + 1).join(",")).join(";");
      return `CHOOSE({${positions}},${keys.map((key) => this.argument(key)).join(",")})`;
    });
    return callText(name, this.system, args);
  }

  private test(condition: Condition, read: (key: string) => string): string {
    const left = read(condition.key);
    if ("names" in condition) {
      const isNamed = any(condition.names.map((name) => equals(left, name)));
      return condition.is === "oneOf" ? isNamed : `NOT(${isNamed})`;
    }
    if ("limit" in condition)
      return `IF(ISNUMBER(${left}),${left}${condition.is}${numeral(limitIn(this.system, condition))})`;
    if (!("other" in condition)) return `COUNT(${left})=${condition.is === "given" ? 1 : 0}`;
    const { is, other, times: factor = 1, plusDegrees } = condition;
    const margin = plusDegrees ? `+${numeral(degreesIn(this.system, plusDegrees))}` : "";
    return `IF(${areNumbers([left, read(other)])},${left}${is}${times(read(other), factor)}${margin})`;
  }

  /** A check's message after `lead`, or "" while it does not hold. */
  warning({ when, message }: Check, lead: string): string {
    const pieces = message
      .split(PLACEHOLDER)
      .flatMap((piece, index) => (index % 2 ? percentText(this.cell(piece)) : piece ? textConstant(piece) : []));
    return textIf(
      all(when.map((condition) => this.test(condition, (key) => this.value(key)))),
      [lead, ...pieces].join("&"),
    );
  }

  private outOfBounds({ key, quantity, unchecked }: Field): string[] {
    if (!quantity || !unchecked) return [];
    const { above, atLeast, below, atMost } = quantity.bounds;
    const limits = { "<=": above, "<": atLeast, ">=": below, ">": atMost };
    return Object.entries(limits).flatMap(([operator, limit]) =>
      limit === undefined ? [] : `${this.cell(key)}${operator}${numeral(fromUS(limit, quantity.kind, this.system))}`,
    );
  }

  /** The test that a field is needed but empty, or holds what it cannot take. Free text is never at fault. */
  fault(field: Field): string | undefined {
    const { key, quantity, choices, list, fill, neededWhen } = field;
    const cell = this.cell(key);
    const needs = [
      ...(neededWhen ? [all(neededWhen.map((condition) => this.test(condition, (other) => this.cell(other))))] : []),
      // A default must not stand in for a listed property whose formula was deleted.
      ...(fill ? [`COUNTBLANK(${this.cell(fill.from)})=0`] : []),
    ];
    const isAlways = neededWhen?.length === 0;
    const mustBeValid = any([`COUNTBLANK(${cell})=0`, ...needs]);
    if (quantity) {
      const beyond = this.outOfBounds(field);
      if (beyond.length > 0) return `IF(ISNUMBER(${cell}),${any(beyond)},${isAlways ? "TRUE" : mustBeValid})`;
      return all([`COUNT(${cell})=0`, ...(isAlways ? [] : [mustBeValid])]);
    }
    if (choices && !list) return all([`NOT(${any(choices.map((choice) => equals(cell, choice)))})`, mustBeValid]);
    return neededWhen && all([`COUNTBLANK(${cell})=1`, any(needs)]);
  }
}
