import { FURNACE_KINDS, type FurnaceKind } from "../../assessment/furnace-kinds";
import { textConstant } from "../../catalog/formula";
import { Scope } from "../blocks/scope";
import { checkRow, stateRow } from "../blocks/status-rows";
import type { Sheet } from "../book";
import { SUPPLY_SHEET } from "../sheets/areas";
import { changeRow, inputSheet } from "../sheets/input-sheet";
import { resultRow, type Subject } from "../subject";
import { fuelParts } from "./fuel";
import { arcParts, electricParts, steamParts } from "./others";
import type { SupplyParts } from "./rows";

const PARTS: Readonly<Record<FurnaceKind, (subject: Subject, scope: Scope) => SupplyParts>> = {
  fuel: fuelParts,
  steam: steamParts,
  electric: electricParts,
  arc: arcParts,
};

export function supplyMeasures({ kind }: Subject): "flue" | undefined {
  return kind === "fuel" ? "flue" : undefined;
}

/** The step from net heat to gross input: flue gas, a steam system, heaters or an arc furnace's inputs. */
export function supplySheet(subject: Subject): Sheet {
  const { supply, losses } = FURNACE_KINDS[subject.kind];
  const scope = new Scope(supply.fields, subject.system);
  const { working, calls, below = [], charts } = PARTS[subject.kind](subject, scope);
  const scenarios = subject.scenarios.length;
  return inputSheet(subject, {
    ...SUPPLY_SHEET,
    name: supply.label,
    hint: "From net heat to gross input. Type in the yellow cells; orange ones differ from the first scenario.",
    measures: supplyMeasures(subject),
    summary: losses.flatMap(([loss, label]) => [
      resultRow(subject, { key: `summary.${loss}`, label, kind: "heatRate", isTotal: true }, `[loss.${loss}]`),
      changeRow(subject, `summary.${loss}`, "heatRate"),
    ]),
    body: [
      ...working,
      stateRow(scope, scenarios),
      checkRow(scope, scenarios, { name: textConstant(supply.label), checks: supply.checks, calls, height: 78 }),
      ...below,
    ],
    charts,
  });
}
