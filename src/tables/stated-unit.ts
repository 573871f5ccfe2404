import { quote } from "../errors";
import { findUnit, unitAdvice } from "../units/find-unit";
import { UNITS, type Unit } from "../units/units";

export type StatedUnit =
  | { kind: "heat"; unit: Unit }
  | { kind: "share" }
  | { kind: "energy" | "other"; text: string }
  | { kind: "unclear"; why: string };

export interface Caption {
  /** The text without its unit. */
  name: string;
  stated?: StatedUnit;
}

const LONGEST_CAPTION = 300;
const LONGEST_UNIT = 40;
const CURRENCY = /[$€£¥₹]|^k?(usd|eur|gbp|chf|cad|inr)\b/i;
const ENERGY = /^(mm|[kmgt])?(btu|wh|j|cal|therm)s?(\/|$)|^[kmg]?w\/|^(btu|kcal)\W?h\W/i;
const UNLISTED_RATE = /^(mm?k?|[kgt])?(btu|j|cal|dth)s?\/(s|sec|min|hr?)$|^([mg]w|bhp|kva)$/i;

/** The meaning of text that is nothing but a unit. */
export function asUnit(text: string): StatedUnit | undefined {
  if (text === "" || text.length > LONGEST_UNIT) return undefined;
  const unit = findUnit(text.replace(/(?<=^[kM]W) ?\(?(th?|el?)\)?$/, "").replace(/(?<=btu|cal|J)[ -](?=hr?$)/i, "/"));
  if (unit?.dimension === "heat rate") return { kind: "heat", unit };
  if (unit?.symbol === "%") return { kind: "share" };
  if (unit) return { kind: unit.dimension === "energy" ? "energy" : "other", text };
  if (/^mbtu\/?h/i.test(text) || UNLISTED_RATE.test(text)) {
    return { kind: "unclear", why: unitAdvice(text) ?? `${quote(text)} is not a known unit: use Btu/h or kW.` };
  }
  if (/\s/.test(text)) return undefined;
  if (ENERGY.test(text)) return { kind: "energy", text };
  const [above = "", below] = text.split("/");
  const isRatio =
    below !== undefined && (/^tons?$/i.test(above) || (above.length > 1 && findUnit(above)) || above === "t");
  return CURRENCY.test(text) || isRatio ? { kind: "other", text } : undefined;
}

const MULTIPLIERS: readonly (readonly [RegExp, number])[] = [
  [/(?:[x×*] ?|(?<=^|[([]|\bin ))(?:1[,. ]?000[,. ]?000|10\^6|10⁶|1e6)(?![\d,.])|10\^6|10⁶/i, 1e6],
  [/\b(?:millions?|millionen|mio|mm(?= btu))\b\.?(?: of)?/i, 1e6],
  [/(?:[x×*] ?|(?<=^|[([]|\bin ))(?:1[,. ]?000s?|'?000s?|1e3)(?![\d,.])|10\^3|10³|['’]000s?/i, 1e3],
  [/\b(?:thousands?|tausend|tsd|k(?= btu))\b\.?(?: of)?/i, 1e3],
];
const BARE_MULTIPLIER = /\bin (thousands|millions)\b|[([](thousands|millions|[x×] ?1,?000|['’]?000s?)[)\]]/i;
const ODD_MULTIPLIER = /\bm btu|10\^|10[⁰-⁹²]|\b(hundreds?|billions?|lakhs?)\b|(^|[ ([])(?:[x×÷] ?10|e\+?0?[369]\b)/i;

/** A word, with the words that belong to it in "Btu per hour", "Btu / h", "Btu hr" and "Btu/h ft²". */
const WORD = /[^\s()[\]{},;:=_]+(?:(?: ?\/ ?|[ _]per[ _]|[ _](?=(?:hr?|ft2|ft²|m2|m²)(?![a-z])))[^\s()[\]{},;:=_]+)*/gi;

interface Mention {
  stated: StatedUnit;
  start: number;
  end: number;
}

function wordAsUnit(word: string): StatedUnit | undefined {
  const joined = word.replace(/ ?\/ ?|[ _]per[ _]|[ _]/gi, "/").replace(/[.*]{1,3}$/, "");
  return asUnit(joined);
}

function mentions(text: string, isHeader: boolean): Mention[] {
  return [...text.matchAll(WORD)].flatMap(({ 0: word, index: start }) => {
    const stated = wordAsUnit(word);
    if (!stated) return [];
    const end = start + word.length;
    const [before, after] = [text.slice(0, start), text.slice(end)];
    const standsApart = /(^|[([,:] ?|\b(in|en) )$/i.test(before) && /^($|[)\]])/.test(after);
    // "Fan, 15 kW" and "at 80% load" quote a figure; the header "Case 2 kW" states its unit.
    const quotesFigure = /\d ?$/.test(before) || /^[$€£¥₹]?\d/.test(word);
    if (quotesFigure && !(isHeader && stated.kind === "heat" && after === "")) return [];
    // "HP steam", "Zone A" and "Heat in" hold no unit.
    if (/^(w|hp|watts?)\.?$/i.test(word) && !standsApart) return [];
    const isPlainWord = stated.kind === "other" && /^[a-z.'"”″′-]+$/i.test(word) && !CURRENCY.test(word);
    if (isPlainWord && !(/[([]$/.test(before) && standsApart && /^(?!in$)(..+|[hmt])$/.test(word))) return [];
    return [{ stated, start, end }];
  });
}

function without(text: string, start: number, end: number): string {
  const before = text.slice(0, start).replace(/\b(in|en|em) $/i, "");
  return `${before}${text.slice(end)}`
    .replace(/[([] ?[)\]]|(?<=[([]), /, "")
    .replace(/ +/g, " ")
    .replace(/^[ ,;:_/-]{1,4}|[ ,;:_/-]{1,4}$/g, "");
}

function multiplied(unit: Unit, factor: number, text: string): StatedUnit {
  const isProduct = (other: Unit): boolean => Math.abs(other.size / unit.size / factor - 1) < 1e-9;
  const product = UNITS.find((other) => other.dimension === "heat rate" && isProduct(other));
  return product ? { kind: "heat", unit: product } : oddMultiplier(text);
}

function oddMultiplier(text: string): StatedUnit {
  return { kind: "unclear", why: `${quote(text)} scales the figures: name one unit instead, such as kBtu/h or MW.` };
}

function plainCaption(text: string, isHeader: boolean): Caption {
  const found = mentions(text, isHeader);
  const rates = found.filter(({ stated }) => stated.kind === "heat" || stated.kind === "unclear");
  const [chosen] = rates.length > 0 ? rates : found;
  if (!chosen) return { name: text };
  const units = new Set(rates.map(({ stated }) => (stated.kind === "heat" ? stated.unit : undefined)));
  if (units.size > 1) return { name: text, stated: { kind: "unclear", why: `${quote(text)} names two units.` } };
  const isPerSomething = chosen.stated.kind === "heat" && /^\)? ?(\/|per )/i.test(text.slice(chosen.end));
  const stated: StatedUnit = isPerSomething ? { kind: "other", text: text.slice(chosen.start) } : chosen.stated;
  return { name: without(text, chosen.start, chosen.end), stated };
}

/** Sets a unit apart as one word in "MJ h⁻¹", "Q/kW", "Current-kW", "LossKW" and "[k W]". */
function respelt(text: string): string {
  return text
    .replace(/\s+/g, " ")
    .replace(/[ ·.]hr?(\^?[-−]1|⁻¹)/, "/h")
    .replace(/(?<=\p{L})[-–](?=[kM]W\b|\w*B[Tt][Uu])|(?<=^\p{L}) ?\/ ?(?=[kM]W\b)|(?<=[a-z]{3})(?=K[Ww]$)/u, " ")
    .replace(/(?<=[([][kKM]) (?=W[)\]])/, "");
}

/** Parts a label, header or note from the unit in it: "Ist [kW]", "Current, 1000 Btu/h", "All figures in kW". */
export function readCaption(full: string, isHeader = false): Caption {
  const text = respelt(full.slice(0, LONGEST_CAPTION));
  for (const [pattern, factor] of MULTIPLIERS) {
    if (!pattern.test(text)) continue;
    const { name, stated } = plainCaption(text.replace(pattern, "").replace(/ +/g, " ").trim(), isHeader);
    // In "5 million Btu/h furnace" and "1000 kW furnace" the multiplier is part of a figure.
    const isFigure = /\d (million|thousand|mm)|^1[\d,.]+ \S+ (?!per\b)\p{L}/iu.test(text);
    if (stated?.kind === "heat")
      return isFigure ? { name: full } : { name, stated: multiplied(stated.unit, factor, text) };
  }
  const caption = plainCaption(text, isHeader);
  const isScaled = caption.stated
    ? caption.stated.kind === "heat" && ODD_MULTIPLIER.test(text)
    : BARE_MULTIPLIER.test(text);
  if (isScaled) return { name: full, stated: oddMultiplier(text) };
  return caption.stated ? caption : { name: full };
}

/** The unit in a cell that holds nothing else, such as "kW", "[°C]" or "1000 Btu/h" in a row of units. */
export function loneUnit(text: string): StatedUnit | undefined {
  if (text.length > LONGEST_UNIT) return undefined;
  const { name, stated } = readCaption(text);
  if (stated) return name === "" ? stated : undefined;
  // A lone letter is more often the name of a case or zone than amperes or kelvins.
  return /^[A-Z]$|^(in|days?|min|bar)$/i.test(text) && text !== "h" ? undefined : asUnit(text);
}
