import type { Field } from "../../assessment/blocks/block";
import * as flue from "../../assessment/blocks/flue";
import { fieldsFor } from "../../assessment/supply/fired";
import type { FunctionName } from "../../catalog";
import { textConstant } from "../../catalog/formula";
import type { UnitSystem } from "../../units/kinds";
import { Scope } from "../blocks/scope";
import { equals, keptEmpty } from "../formulas";

export const BY_WEIGHT = [...flue.SOLID_ANALYSIS, flue.MEASURED_HHV];

export const span = (fields: readonly Field[]): string => `${fields[0]?.key}..${fields.at(-1)?.key}`;

type Formulas = Readonly<Record<string, string>>;

/** Calls of the combustion functions with one column of the Flue gas sheet as their inputs. */
export class CombustionCalls {
  readonly isTyped: string;

  /** `sheet` and `column` are for formulas that are not in that column themselves. */
  constructor(
    private readonly system: UnitSystem,
    private readonly sheet = "",
    private readonly column?: string,
  ) {
    this.isTyped = equals(this.scope("doe").cell("method"), flue.TYPED_VALUE);
  }

  private scope(method: flue.MethodKey): Scope {
    return new Scope(fieldsFor(method), this.system, this.sheet && `${this.sheet}!`, this.column);
  }

  /** A listed name, or an analysis with its labels beside it. */
  get fuel(): string {
    const scope = this.scope("doe");
    const name = scope.cell("fuel");
    const ifNamed = (choice: string, fields: readonly Field[], otherwise: string): string =>
      `IF(${equals(name, choice)},CHOOSE({1,2},${scope.cell(span(fields), "label")},${scope.cell(span(fields))}),${otherwise})`;
    return ifNamed(flue.BY_VOLUME, flue.GAS_ANALYSIS, ifNamed(flue.BY_WEIGHT, BY_WEIGHT, keptEmpty(name)));
  }

  by(method: flue.MethodKey, name: FunctionName, formulas: Formulas = {}): string {
    return this.scope(method).call(
      name,
      {},
      { fuel: this.fuel, method: textConstant(flue.METHODS[method]), ...formulas },
    );
  }

  byChosenMethod(name: FunctionName, formulas: Formulas = {}): string {
    const method = this.scope("doe").cell("method");
    const general = this.by("doe", name, { method, ...formulas });
    return `IF(${equals(method, flue.METHODS.correlation)},${this.by("correlation", name, formulas)},${general})`;
  }
}
