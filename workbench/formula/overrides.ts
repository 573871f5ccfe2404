import { cellKey, mapCells } from "../model/address";
import { CellError, type Scalar } from "../model/values";
import { type Context, isPlace, type Result } from "./context";
import { lift, toBoolean, toNumber, toText, type Value } from "./operators";

/** Arguments come unevaluated, so that a branch not taken costs nothing and cannot change the result's shape. */
type Override = (args: (() => Result)[], context: Context) => Result;

/** The first argument picks one of the others, cell by cell if it is a block. */
function chooser(pick: (selector: Scalar) => number | CellError, otherwise: Scalar): Override {
  return ([first, ...branches], context) => {
    const selector = context.value(first?.() ?? null);
    if (!Array.isArray(selector)) {
      const index = pick(selector);
      return index instanceof CellError ? index : (branches[index] ?? (() => otherwise))();
    }
    return lift([selector, ...branches.map((branch) => context.value(branch()))], (selected, ...options) => {
      const index = pick(selected);
      if (index instanceof CellError) return index;
      return index in options ? (options[index] ?? 0) : otherwise;
    });
  };
}

function catcher(catches: (error: CellError) => boolean): Override {
  const isCaught = (value: Value): boolean => value instanceof CellError && catches(value);
  return ([first, fallback], context) => {
    const tried = context.value(first?.() ?? null);
    if (!Array.isArray(tried)) return (isCaught(tried) ? fallback?.() : tried) ?? 0;
    return lift([tried, context.value(fallback?.() ?? null)], (value, other) => (isCaught(value) ? other : value) ?? 0);
  };
}

/** Univer's takes a line break for a space. */
function substitute(...args: Scalar[]): Scalar {
  const error = args.find((argument) => argument instanceof CellError);
  if (error) return error;
  const [text = "", old = "", replacement = ""] = args.map(toText);
  const pieces = old === "" ? [text] : text.split(old);
  if (args.length < 4) return pieces.join(replacement);
  const instance = toNumber(args[3] ?? null);
  if (instance instanceof CellError || instance < 1) return new CellError("#VALUE!");
  return pieces.reduce((joined, piece, index) => joined + (index === Math.trunc(instance) ? replacement : old) + piece);
}

/** Functions that Univer calculates differently from Excel with dynamic arrays. */
export const OVERRIDES: Record<string, Override> = {
  IF: chooser((condition) => {
    const holds = toBoolean(condition);
    return holds instanceof CellError ? holds : Number(!holds);
  }, false),
  CHOOSE: chooser((position) => {
    const number = toNumber(position);
    return number instanceof CellError ? number : Math.trunc(number) - 1;
  }, new CellError("#VALUE!")),
  IFERROR: catcher(() => true),
  IFNA: catcher(({ code }) => code === "#N/A"),
  SUBSTITUTE: (args, context) =>
    lift(
      args.map((argument) => context.value(argument())),
      substitute,
    ),
  ISFORMULA([first], context) {
    const place = first?.() ?? null;
    if (!isPlace(place)) return new CellError("#VALUE!");
    return mapCells(context.bounded(place).area, (...at) => !!place.sheet.cells.get(cellKey(...at))?.formula);
  },
};
