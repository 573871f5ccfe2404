import { BALANCE_CHECKS, BALANCE_LABEL } from "../../assessment/blocks/furnace";
import { textConstant } from "../../catalog/formula";
import { Scope } from "../blocks/scope";
import { warningsText } from "../blocks/status-rows";
import type { Row } from "../book";
import { joinedBy, NEW_LINE, orElse, textIf } from "../formulas";
import { figureRow, sectionRow, spacer, worded } from "../rows";
import { CHECKS } from "../sheets/input-sheet";
import type { Subject } from "../subject";

/** Across the scenarios, so that one added later is counted too. */
const everyScenario = (row: string, sheet = ""): string => `[${sheet}${row}@unit..note]`;

const lineCount = (text: string): string => `LEN(${text})-LEN(SUBSTITUTE(${text},${NEW_LINE},""))`;

export const CHECK_COUNT = `SUM(${everyScenario("checkCount", "balance!")})`;

export function checkCountRow({ scenarios }: Subject): Row {
  const figure = { key: "checkCount", label: "Checks to look at", note: "They are listed at the foot of this sheet." };
  return figureRow(scenarios.length, figure, orElse(lineCount("[namedChecks]"), '"Too many"'));
}

/** Every sheet's checks, one to a row. They spill, so they come last. */
export function checkListRows({ scenarios, system }: Subject, sheets: readonly string[]): Row[] {
  const own = warningsText(new Scope([], system), textConstant(BALANCE_LABEL), BALANCE_CHECKS);
  const gathered = joinedBy(NEW_LINE, [
    ...sheets.map((sheet) => orElse(`[${sheet}!${CHECKS}]`, '"A sheet was deleted, or has too many checks to list."')),
    own,
  ]);
  const named = textIf(`[${CHECKS}]<>""`, `SUBSTITUTE(${NEW_LINE}&[${CHECKS}],${NEW_LINE},${NEW_LINE}&[header]&" – ")`);
  const text = "[allChecks@label]";
  const start = (offset: string): string =>
    `FIND(CHAR(1),SUBSTITUTE(${text},${NEW_LINE},CHAR(1),SEQUENCE(${CHECK_COUNT})${offset}))`;
  const list = `IF(${CHECK_COUNT}=0,"Nothing to report.",MID(${text},${start("")}+1,${start("+1")}-${start("")}-1))`;
  return [
    figureRow(scenarios.length, { key: CHECKS, label: "Checks", isHidden: true }, gathered),
    figureRow(scenarios.length, { key: "namedChecks", label: "Checks, named", isHidden: true }, named),
    {
      key: "allChecks",
      height: 0,
      cells: { label: { formula: orElse(`CONCAT(${everyScenario("namedChecks")})&${NEW_LINE}`, '""') } },
    },
    spacer("above.checks"),
    sectionRow("section.checks", "Checks"),
    {
      key: "checkList",
      cells: { label: worded({ formula: orElse(list, '"There are too many to list here. See each sheet."') }) },
    },
  ];
}
