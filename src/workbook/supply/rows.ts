import { TOTALS } from "../../assessment/areas";
import { ENERGY_SOURCES, type SourceName } from "../../assessment/energy-sources";
import { FURNACE_KINDS, type SystemLoss } from "../../assessment/furnace-kinds";
import { CO2_ARGUMENTS } from "../../assessment/supply/fired";
import { callText, textConstant } from "../../catalog/formula";
import type { Scope } from "../blocks/scope";
import { onceComplete } from "../blocks/status-rows";
import type { Chart, Row } from "../book";
import { INCOMPLETE, NOT_KNOWN, orElse } from "../formulas";
import { totalCell } from "../sheets/areas";
import { resultRow, type Subject } from "../subject";

/** What a kind of furnace puts on the sheet of its heat supply. The heat balance reads the rows that `SupplyRows` makes. */
export interface SupplyParts {
  /** Inputs and the steps from them, above the checks. */
  readonly working: readonly Row[];
  /** Those of them whose functions may refuse an input. */
  readonly calls?: readonly string[];
  readonly below?: readonly Row[];
  readonly charts?: readonly Chart[];
}

export const LABELS = { net: "Net heat required", gross: "Gross heat input" } as const;

/** Makes the result rows that every heat supply has, in the assessment's units. */
export class SupplyRows {
  constructor(
    private readonly subject: Subject,
    private readonly scope: Scope,
  ) {}

  heat(key: string, label: string, formula: string, look: { isTotal?: boolean; isHidden?: boolean } = {}): Row {
    const figure = { key, label, kind: "heatRate", ...look } as const;
    return resultRow(this.subject, figure, onceComplete(this.scope, orElse(formula, INCOMPLETE)));
  }

  demand(): Row[] {
    const row = (key: string, label: string, formula: string): Row =>
      resultRow(this.subject, { key, label, kind: "heatRate" }, formula);
    return [
      row("net", LABELS.net, orElse("[balance!net]/[balance!factor]", INCOMPLETE)),
      row("exothermic", TOTALS.exothermic.label, totalCell("exothermic")),
    ];
  }

  loss(key: SystemLoss, formula: string): Row {
    const [, label = ""] = FURNACE_KINDS[this.subject.kind].losses.find(([loss]) => loss === key) ?? [];
    return this.heat(`loss.${key}`, label, formula);
  }

  gross(formula: string): Row {
    return this.heat("gross", LABELS.gross, formula, { isTotal: true });
  }

  source(name: SourceName, formula: string): Row {
    const isHidden = FURNACE_KINDS[this.subject.kind].sources.length === 1;
    return this.heat(`source.${name}`, ENERGY_SOURCES[name].label, formula, { isHidden });
  }

  availableHeat(formula: string): Row {
    const label = FURNACE_KINDS[this.subject.kind].efficiencyLabel;
    const figure = { key: "availableHeat", label, kind: "share", isTotal: true } as const;
    return resultRow(this.subject, figure, onceComplete(this.scope, formula));
  }

  inputPerNet(formula: string): Row {
    const figure = { key: "inputPerNet", label: "Gross input per unit of net heat", isHidden: true };
    return resultRow(this.subject, figure, orElse(formula, INCOMPLETE));
  }

  fuelCo2(label: string, fuel: string): Row {
    const { flueTemp, excessAir, output } = CO2_ARGUMENTS;
    const call = callText("FLUEGAS", this.subject.system, [
      `${flueTemp}`,
      `${excessAir}`,
      fuel,
      "",
      "",
      textConstant(output),
    ]);
    const note = "Used unless the Furnace sheet gives a factor.";
    return resultRow(this.subject, { key: "fuelCo2", label, kind: "massPerHeat", note }, orElse(call, NOT_KNOWN));
  }

  /** One source of heat, of which the available share reaches the furnace. */
  atEfficiency(source: SourceName): Row[] {
    return [
      ...this.demand(),
      this.loss("flue", "[net]/[availableHeat]-[net]"),
      this.gross("[net]+[loss.flue]-[exothermic]"),
      this.source(source, "[gross]"),
      this.inputPerNet("1/[availableHeat]"),
    ];
  }
}
