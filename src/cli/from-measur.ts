import { balancesOf } from "../assessment/balance";
import { readMeasur } from "../assessment/measur";
import { Notes } from "../assessment/measur/notes";
import { findUnit } from "../units/find-unit";
import { UNIT, type Unit } from "../units/units";
import type { Study } from "./study";

export function studiesFromMeasur(text: string, unit: Unit | undefined): Study[] {
  const { assessments, skipped } = readMeasur(text);
  return assessments.map((assessment, index) => {
    const { kind, system, details, scenarios, notes } = assessment;
    const balances = balancesOf(assessment);
    const checks = new Notes(balances.length);
    for (const { name, warnings } of balances) warnings.forEach(checks.in(name));
    const others = index === 0 ? skipped.map((what) => `The file also holds ${what}, which is left out.`) : [];
    return {
      name: String(details.name),
      kind,
      system,
      unit: unit ?? findUnit(String(details.reportUnit)) ?? UNIT[system === "US" ? "MMBtu/h" : "kW"],
      details,
      cases: balances.map((balance, scenario) => ({ ...scenarios[scenario], ...balance })),
      warnings: [...checks.all, ...notes, ...others],
    };
  });
}
