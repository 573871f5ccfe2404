import { type Area, type Fixed, parseArea } from "../model/address";
import { fail } from "../model/errors";
import { CellError, ERROR_CODES, type Scalar } from "../model/values";

export interface Reference {
  sheet?: string;
  area: Area;
  fixed: Fixed;
}

export type Token = { text: string } & (
  | { kind: "reference"; reference: Reference }
  | { kind: "constant"; value: Scalar }
  | { kind: "function" | "name" | "symbol" | "space" }
);

const SHEET = String.raw`(?:'((?:[^']|'')+)'|([\p{L}_][\p{L}\d_.]*))!`;
const [COLUMN, ROW] = [String.raw`\$?[A-Z]{1,3}`, String.raw`\$?\d+`];
const AREA = String.raw`(${COLUMN}${ROW}(?::${COLUMN}${ROW})?|${COLUMN}:${COLUMN}|${ROW}:${ROW})(?![\p{L}\d_.(!])`;
const WORD = String.raw`[\p{L}_\\][\p{L}\d_.]*`;

function readReference([text, quoted, bare, address = ""]: RegExpExecArray): Token | undefined {
  const parsed = parseArea(address);
  return parsed && { text, kind: "reference", reference: { sheet: quoted?.replaceAll("''", "'") ?? bare, ...parsed } };
}

const constant = (text: string, value: Scalar): Token => ({ text, kind: "constant", value });
const sticky = (source: string): RegExp => new RegExp(source, "iuy");

/** Tried in order. Spill references (A1#), @ and table references are left out: Univer's grid cannot show them. */
const READERS: [RegExp, (match: RegExpExecArray) => Token | undefined][] = [
  [/<>|<=|>=|[-+*/^&=<>%(),;:{}]/y, ([text]) => ({ text, kind: "symbol" })],
  [/\s+/y, ([text]) => ({ text, kind: "space" })],
  [/"((?:[^"]|"")*)"/y, ([text, inside = ""]) => constant(text, inside.replaceAll('""', '"'))],
  [sticky(`(?:${SHEET})?${AREA}`), readReference],
  [sticky(`(?:${SHEET})?#REF!(?:${AREA}|#REF!)?`), ([text]) => constant(text, new CellError("#REF!"))],
  [sticky(ERROR_CODES.join("|").replace("?", "\\?")), ([text]) => constant(text, new CellError(text.toUpperCase()))],
  [/(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy, ([text]) => constant(text, Number(text))],
  [sticky(`${WORD}(?=\\()`), ([text]) => ({ text, kind: "function" })],
  [/(?:TRUE|FALSE)(?![\w.])/iy, ([text]) => constant(text, text.toUpperCase() === "TRUE")],
  [sticky(WORD), ([text]) => ({ text, kind: "name" })],
];

function readToken(formula: string, at: number): Token {
  for (const [pattern, read] of READERS) {
    pattern.lastIndex = at;
    const match = pattern.exec(formula);
    const token = match && read(match);
    if (token) return token;
  }
  return fail("InvalidArgument", `cannot read character ${at + 1} of ${formula}`);
}

/** Remembers what a function gave for each formula. */
export function perFormula<T>(derive: (formula: string) => T): (formula: string) => T {
  const known = new Map<string, T>();
  return (formula) => {
    const result = known.get(formula) ?? derive(formula);
    if (known.size > 100_000) known.clear();
    known.set(formula, result);
    return result;
  };
}

/** The tokens after a formula's equals sign. */
export const tokenize = perFormula((formula) => {
  const tokens: Token[] = [];
  for (let at = 1; at < formula.length;) {
    const token = readToken(formula, at);
    tokens.push(token);
    at += token.text.length;
  }
  return tokens;
});
