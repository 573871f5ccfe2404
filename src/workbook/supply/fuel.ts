import type { Field } from "../../assessment/blocks/block";
import * as flue from "../../assessment/blocks/flue";
import { inputRows } from "../blocks/input-rows";
import type { Scope } from "../blocks/scope";
import { onceComplete } from "../blocks/status-rows";
import type { Row } from "../book";
import { equals, keptEmpty, NOT_KNOWN, orElse } from "../formulas";
import { section, sectionRow } from "../rows";
import { curvesChart, curvesRows } from "../sheets/curves";
import { resultRow, type Subject } from "../subject";
import { BY_WEIGHT, CombustionCalls, span } from "./combustion-calls";
import { SupplyRows, type SupplyParts } from "./rows";

const { METHODS, METHOD_KEYS } = flue;
const CONDITIONS = flue.FLUE.fields.filter((field) => !flue.GAS_ANALYSIS.includes(field) && !BY_WEIGHT.includes(field));
const IS_FROM_O2 = equals("[airBasis]", flue.FROM_O2);

function resultRows(subject: Subject, scope: Scope, calls: CombustionCalls): Row[] {
  const calculated = (key: string, label: string, formula: string): Row =>
    resultRow(
      subject,
      { key, label, kind: "share" },
      onceComplete(scope, `IF(${calls.isTyped},${NOT_KNOWN},${formula})`),
    );
  const availableHeat = calls.byChosenMethod("AVAILABLEHEAT", { excessAir: "[excessAirUsed]" });
  const supply = new SupplyRows(subject, scope);
  return [
    ...section("results", "Results"),
    calculated(
      "flueO2Used",
      "Oxygen in the flue gas",
      `IF(${IS_FROM_O2},[flueO2],${orElse(calls.byChosenMethod("FLUEO2"), NOT_KNOWN)})`,
    ),
    calculated("excessAirUsed", "Excess air", `IF(${IS_FROM_O2},${calls.byChosenMethod("EXCESSAIR")},[excessAir])`),
    supply.availableHeat(`IF(${calls.isTyped},[typedAvailableHeat],${availableHeat})`),
    ...supply.atEfficiency("fuel"),
    supply.fuelCo2("CO2 from the fuel's carbon", `IF([fuel]="",NA(),${calls.fuel})`),
  ];
}

function comparisonRows(subject: Subject, calls: CombustionCalls): Row[] {
  const rowsOf = (
    name: string,
    wording: string,
    kind: "share" | "heatRate",
    isHidden: boolean,
    formula: (method: flue.MethodKey) => string,
  ): Row[] =>
    METHOD_KEYS.map((method) => {
      const note = method === "correlation" && !isHidden ? "The correlation holds for natural gas alone." : undefined;
      const figure = { key: `${method}.${name}`, label: `${wording} by ${METHODS[method]}`, kind, isHidden, note };
      return resultRow(subject, figure, orElse(formula(method), NOT_KNOWN));
    });
  const ignored = `COUNT(${flue.NEEDING_A_FUEL.map((key) => `[${key}]`).join(",")})`;
  return [
    ...section("methods", "The methods side by side"),
    ...rowsOf(
      "excessAir",
      "Excess air",
      "share",
      true,
      (method) => `IF(${IS_FROM_O2},${calls.by(method, "EXCESSAIR")},${keptEmpty("[excessAir]")})`,
    ),
    ...rowsOf("availableHeat", "Available heat", "share", false, (method) =>
      calls.by(method, "AVAILABLEHEAT", { excessAir: `[${method}.excessAir]` }),
    ),
    ...rowsOf("gross", "Gross input", "heatRate", false, (method) => `[net]/[${method}.availableHeat]-[exothermic]`),
    ...rowsOf(
      "gap",
      "Gap in available heat",
      "share",
      true,
      (method) => `ABS([${method}.availableHeat]-[availableHeat])`,
    ),
    ...rowsOf(
      "change",
      "Change in gross input",
      "share",
      true,
      (method) => `ABS(IF(N([gross])>0,[${method}.gross]/[gross],[availableHeat]/[${method}.availableHeat])-1)`,
    ),
    resultRow(subject, { key: "ignoredInputs", label: "Inputs that need a fuel", isHidden: true }, ignored),
  ];
}

export function fuelParts(subject: Subject, scope: Scope): SupplyParts {
  const calls = new CombustionCalls(subject.system);
  const inputs = (fields: readonly Field[]): Row[] =>
    inputRows(
      scope,
      subject.scenarios.map(({ inputs }) => inputs),
      fields,
    );
  const total = (key: string, fields: readonly Field[]): Row =>
    resultRow(
      subject,
      { key, label: "Total of the shares", kind: "share", isTotal: true, note: "It is scaled to 100%." },
      `SUM([${span(fields)}])`,
    );
  return {
    working: [
      sectionRow("conditions", "Firing conditions"),
      ...inputs(CONDITIONS),
      ...resultRows(subject, scope, calls),
      ...comparisonRows(subject, calls),
    ],
    calls: ["availableHeat"],
    below: [
      ...curvesRows(),
      ...section("gas", flue.BY_VOLUME),
      ...inputs(flue.GAS_ANALYSIS),
      total("gas.total", flue.GAS_ANALYSIS),
      ...section("solid", flue.BY_WEIGHT),
      ...inputs(BY_WEIGHT),
      total("solid.total", flue.SOLID_ANALYSIS),
      { key: "below", cells: {} },
    ],
    charts: [curvesChart(subject)],
  };
}
