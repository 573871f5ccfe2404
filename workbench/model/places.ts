import { parse } from "../formula/parse";
import { ABSOLUTE, type Area, areaText, parseArea, sheetPrefix } from "./address";
import { fail } from "./errors";
import { findNamed, type Place, type Sheet, type Workbook } from "./workbook";

export const addressOf = ({ sheet, area }: Place): string => sheetPrefix(sheet.name) + areaText(area);
export const formulaFor = ({ sheet, area }: Place): string => `=${sheetPrefix(sheet.name)}${areaText(area, ABSOLUTE)}`;

/** The cells meant by a formula that is only a reference or a defined name. */
export function placeOf(book: Workbook, formula: string | undefined, home = book.active): Place | undefined {
  const node = formula === undefined ? undefined : parse(formula);
  if (node?.kind === "name") return placeOf(book, book.names.get(node.name)?.formula, home);
  if (node?.kind !== "reference") return undefined;
  const sheet = node.reference.sheet === undefined ? home : findNamed(book.sheets, node.reference.sheet);
  return sheet && { sheet, area: node.reference.area };
}

/** Reads an address or defined name that must lie on the given sheet. */
export function areaOn(book: Workbook, sheet: Sheet, address: string): Area {
  const local = parseArea(address.trim());
  if (local) return local.area;
  const place = placeOf(book, `=${address}`, sheet);
  return place?.sheet === sheet ? place.area : fail("InvalidArgument", `"${address}" is not on ${sheet.name}`);
}

/** Reads addresses separated by commas. */
export function areasOn(book: Workbook, sheet: Sheet, addresses: string): Area[] {
  return (addresses.match(/(?:'[^']*'|[^,])+/g) ?? [""]).map((address) => areaOn(book, sheet, address));
}
