import { appliesTo } from "../../assessment/blocks/block";
import type { Check } from "../../assessment/blocks/condition";
import { ENTER, nameInSentence } from "../../assessment/inputs";
import { textConstant } from "../../catalog/formula";
import type { Row } from "../book";
import { any, INCOMPLETE, joinedBy, NEW_LINE, orElse, textIf } from "../formulas";
import { figureRow, perScenario, ROLES } from "../rows";
import type { Scope } from "./scope";

// A block's hidden state is "" when all is in order, UNUSED when all of it is empty, or else the inputs at fault.

export const STATE = "state";
export const UNUSED = textConstant("unused");
export const REFUSED = "an input is refused. Select the error cell to read why.";

export function stateRow(scope: Scope, scenarios: number, mayBeUnused = false): Row {
  const { fields } = scope;
  const inputs = `[${scope.row(fields[0]?.key ?? "")}..${scope.row(fields.at(-1)?.key ?? "")}]`;
  return figureRow(scenarios, { key: scope.row(STATE), label: "Inputs at fault", isHidden: true }, (scenario) => {
    const faults = fields.flatMap((field) => {
      const fault = appliesTo(field.only, scenario) && scope.fault(field);
      return fault ? textIf(fault, textConstant(nameInSentence(field))) : [];
    });
    const named = joinedBy('", "', faults);
    return mayBeUnused ? `IF(COUNTBLANK(${inputs})=ROWS(${inputs}),${UNUSED},${named})` : named;
  });
}

/** A result that waits for the block's inputs. */
export function onceComplete(scope: Scope, formula: string): string {
  return `IF(${scope.cell(STATE)}="",${formula},${INCOMPLETE})`;
}

interface Checked {
  /** A formula for the name that opens each message. */
  readonly name: string;
  readonly checks: readonly Check[];
  /** The rows whose functions may refuse an input. */
  readonly calls?: readonly string[];
  readonly height?: number;
}

export function warningsText(scope: Scope, name: string, checks: readonly Check[]): string {
  return joinedBy(
    NEW_LINE,
    checks.map((check) => scope.warning(check, `${name}&": "`)),
  );
}

/** What is missing, refused or suspect, in words. Empty, it is the space between blocks. */
export function checkRow(scope: Scope, scenarios: number, { name, checks, calls = [], height = 42 }: Checked): Row {
  const state = scope.cell(STATE);
  const refused = `${name}&${textConstant(`: ${REFUSED}`)}`;
  const warnings = warningsText(scope, name, checks);
  const failed = any(calls.map((key) => `ISERROR(${scope.cell(key)})`));
  const ifComplete = calls.length > 0 ? `IF(${failed},${refused},${warnings})` : warnings;
  const formula = `IF(${state}="",${ifComplete},IF(${state}=${UNUSED},"",${name}&": ${ENTER} "&${state}&"."))`;
  return {
    key: scope.row("check"),
    role: ROLES.check,
    height,
    cells: perScenario(scenarios, () => ({ formula: orElse(formula, refused), style: "check" })),
  };
}
