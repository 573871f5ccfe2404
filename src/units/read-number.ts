export type DecimalMark = "." | ",";

export interface TypedNumber {
  /** NaN never appears; a number too large to hold is not read at all. */
  readonly value: number;
  /** Whatever follows the digits, such as "kg/h" or "%"; empty if nothing does. */
  readonly unit: string;
  /** The decimal mark that the digits prove; "ambiguous" for 1,200 or 1.200; "none" when they hold no mark. */
  readonly mark: DecimalMark | "ambiguous" | "none";
}

const LONGEST_TEXT = 100;
const NUMBER = /^([+-]?) ?([.,]?\d(?:[\d.,]|[ '](?=\d))*)(e[+-]?\d+)?(-(?!\S))? ?(.*)$/i;

/** Plain spaces, minus signs and apostrophes in place of their typographic cousins. */
export function tidy(text: string): string {
  return text
    .replace(/[\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .replace(/[\u2010-\u2015\u2212\ufe63\uff0d]/g, "-")
    .replace(/[‘’]/g, "'")
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))
    .trim();
}

/** Digits grouped in threes by one mark, or in the Indian way (12,34,567), with an optional decimal part. */
const PATTERNS: Readonly<Record<DecimalMark, RegExp>> = {
  ".": /^(\d*|[1-9]\d{0,2}([, '])\d{3}(?:\2\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?$/,
  ",": /^(\d*|[1-9]\d{0,2}([. '])\d{3}(?:\2\d{3})*)(?:,(\d+))?$/,
};

function plainDigits(digits: string, mark: DecimalMark): string | undefined {
  const parts = PATTERNS[mark].exec(digits);
  return parts ? `${(parts[1] ?? "").replace(/\D/g, "")}.${parts[3] ?? ""}0` : undefined;
}

/**
 * Reads a number as people type it: "0,9", "1.200,5", "−40 °C", "(1,200)". Where either mark could be the decimal one,
 * `ambiguousMark` decides; by default "1,200" is 1200 and "1.200" is 1.2.
 */
export function readNumber(text: string, ambiguousMark: DecimalMark = "."): TypedNumber | undefined {
  if (text.length > LONGEST_TEXT) return undefined;
  const signed = tidy(text).replace(/^\( ?([\d.,].*?) ?\)(.*)$/, "-$1$2");
  const parts = NUMBER.exec(signed);
  if (!parts) return undefined;
  const [, sign = "", digits = "", exponent = "", trailingMinus = "", unit = ""] = parts;
  if (sign && trailingMinus) return undefined;

  // Nobody groups thousands before an exponent: the one mark in 1,234E+05 is the decimal one.
  const onlyMark = exponent ? /^\d+([.,])\d+$/.exec(digits)?.[1] : undefined;
  const withPoint = onlyMark === "," ? undefined : plainDigits(digits, ".");
  const withComma = onlyMark === "." ? undefined : plainDigits(digits, ",");
  const chosen = ambiguousMark === "." ? (withPoint ?? withComma) : (withComma ?? withPoint);
  // Adding 0 turns -0 into 0.
  const value = Number(`${sign}${trailingMinus}${chosen}${exponent}`) + 0;
  if (!Number.isFinite(value)) return undefined;

  if (withPoint === withComma) return { value, unit, mark: "none" };
  if (withPoint === undefined) return { value, unit, mark: "," };
  return { value, unit, mark: withComma === undefined ? "." : "ambiguous" };
}
