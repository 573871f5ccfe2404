import { fail } from "../model/errors";
import { findNamed, type Workbook } from "../model/workbook";
import { type Node, parse } from "./parse";
import { rewriteReferences } from "./rewrite";
import { argumentLimits } from "./univer-functions";

const LIMITS = { characters: 8192, literal: 255, nesting: 64, args: 255 };

function problemWith(node: Node, depth: number): string | undefined {
  if (node.kind === "operator") return problemWith(node.left, depth) ?? problemWith(node.right, depth);
  if (node.kind === "constant") {
    const isTooLong = [node.value].flat(2).some((value) => typeof value === "string" && value.length > LIMITS.literal);
    return isTooLong ? `text in a formula holds at most ${LIMITS.literal} characters` : undefined;
  }
  if (node.kind !== "call") return undefined;
  if (depth > LIMITS.nesting) return `functions nest at most ${LIMITS.nesting} deep`;
  const [fewest, most] = argumentLimits(node.name) ?? [0, LIMITS.args];
  const count = node.args.length;
  if (count < fewest || count > most) return `${node.name} cannot take ${count} arguments`;
  return node.args.map((argument) => problemWith(argument, depth + 1)).find(Boolean);
}

/** Refuses a formula that Excel would, and gives it with its references spelled as Excel keeps them. */
export function checkFormula(book: Workbook, formula: string): string {
  if (formula.length > LIMITS.characters) fail("InvalidArgument", `a formula is over ${LIMITS.characters} characters`);
  const problem = problemWith(parse(formula), 0);
  if (problem) fail("InvalidArgument", `${problem}: ${formula}`);
  return rewriteReferences(formula, (reference) => {
    if (reference.sheet === undefined) return { ...reference };
    // Excel takes an unknown sheet for another file, and the formula stays broken once the sheet is added.
    const sheet = findNamed(book.sheets, reference.sheet);
    return sheet ? { ...reference, sheet: sheet.name } : fail("InvalidArgument", `no sheet "${reference.sheet}" yet`);
  });
}
