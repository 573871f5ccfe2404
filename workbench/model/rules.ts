import { offsetFormula } from "../formula/rewrite";
import { type Area, contains, subtract } from "./address";
import type { Rule } from "./workbook";

export const covers = (rule: Rule, row: number, column: number): boolean =>
  rule.areas.some((area) => contains(area, row, column));

/** A rule's formulas as they apply to one cell. */
export function formulasAt({ areas: [first], formulas }: Rule, row: number, column: number): string[] {
  return first ? formulas.map((formula) => offsetFormula(formula, row - first.top, column - first.left)) : formulas;
}

/** The rules without an area; those left with no cells go. */
export function withoutArea(rules: Rule[], hole: Area): Rule[] {
  return rules.filter((rule) => {
    const areas = rule.areas.flatMap((area) => subtract(area, hole));
    const [first] = areas;
    if (first && first !== rule.areas[0]) rule.formulas = formulasAt(rule, first.top, first.left);
    rule.areas = areas;
    return first !== undefined;
  });
}
