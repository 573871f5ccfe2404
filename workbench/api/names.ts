import * as z from "zod";
import { Context } from "../formula/context";
import { evaluateFormula } from "../formula/evaluate";
import { toGrid } from "../formula/operators";
import { fail } from "../model/errors";
import { addressOf, formulaFor, placeOf } from "../model/places";
import { addName } from "../model/structure";
import { plain, type Plain, valueType } from "../model/values";
import type { DefinedName, Workbook } from "../model/workbook";
import { ApiObject, collection, method, property, readOnly, type Session } from "./object";
import { range } from "./range";
import { flag, rangeOrText } from "./schemas";

const comment = z.string().max(255);

/** A name's type and value. That of a range is its address. */
export function nameValue(book: Workbook, { formula }: DefinedName): { type: string; value: Plain } {
  const place = placeOf(book, formula);
  if (place) return { type: "Range", value: addressOf(place) };
  const result = evaluateFormula(formula, new Context(book, book.active, 0, 0));
  const first = toGrid(result)[0]?.[0] ?? null;
  const type = Array.isArray(result) ? "Array" : Number.isInteger(first) ? "Integer" : valueType(first);
  return { type, value: plain(first) };
}

function namedItem(session: Session, defined: DefinedName): ApiObject {
  const { book } = session;
  const key = defined.name.toUpperCase();
  const getRangeOrNullObject = (): ApiObject | null => {
    const place = placeOf(book, defined.formula);
    return place ? range(session, place) : null;
  };
  const calculated = (): { type: string; value: Plain } => {
    if (!placeOf(book, defined.formula)) session.calculate();
    return nameValue(book, defined);
  };
  return new ApiObject("NamedItem", {
    identity: { _Id: defined.name },
    exists: () => book.names.get(key) === defined,
    properties: {
      name: readOnly(() => defined.name),
      formula: readOnly(() => defined.formula),
      type: readOnly(() => calculated().type),
      value: readOnly(() => calculated().value),
      comment: property(
        comment,
        () => defined.comment,
        (text) => (defined.comment = text),
      ),
      visible: property(
        flag,
        () => defined.visible,
        (visible) => (defined.visible = visible),
      ),
    },
    methods: {
      getRangeOrNullObject,
      getRange: () => getRangeOrNullObject() ?? fail("InvalidOperation", `${defined.name} is not a range`),
      delete() {
        book.names.delete(key);
        book.stale = true;
      },
    },
  });
}

export function names(session: Session): ApiObject {
  const { book } = session;
  const wrap = (defined: DefinedName): ApiObject => namedItem(session, defined);
  const add = method([z.string(), rangeOrText, comment.optional()], (name, target, comment) => {
    const formula = typeof target === "string" ? target.replace(/^=?/, "=") : formulaFor(target);
    return wrap(addName(book, name, formula, comment));
  });
  const list = (): DefinedName[] => [...book.names.values()].sort((a, b) => a.name.localeCompare(b.name));
  return collection("NamedItemCollection", { list, wrap, find: (key) => book.names.get(key.toUpperCase()) }, { add });
}
