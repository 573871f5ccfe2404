import { UNITS, type Unit } from "./units";

/** One key for the many ways to type a unit: "Btu/lb-°F", "BTU per lb per deg F" and "Btu/(lb·°F)" all meet. */
function unitKey(text: string): string {
  const [above = "", ...below] = text
    .replace(/[°º˚ᵒ]/g, " ")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\bdeg(rees?)?|^o(?=[cf]$)/g, "")
    .replace(/\bper\b/g, "/")
    .replace(/\b(hours?|hrs?)\b/g, "h")
    .replace(/\b(lbs|lbm)\b/g, "lb")
    .replace(/\bbtus\b/g, "btu")
    .replace(/\bsec\b/g, "s")
    .replace(/[\s°.·⋅*×^()[\]_-]/g, "")
    .split("/");
  return below.length > 0 ? `${above}/${below.join("")}` : above;
}

const BY_KEY = new Map(UNITS.flatMap((unit) => [unit.symbol, ...unit.spellings].map((text) => [unitKey(text), unit])));
const BY_SYMBOL = new Map<string, Unit>(UNITS.map((unit) => [unit.symbol, unit]));
const MILLI = /^\s*m(W|J)/;
const LONGEST_UNIT = 40;

/** Case is ignored, except where it tells milli from mega. */
export function findUnit(text: string): Unit | undefined {
  if (text.length > LONGEST_UNIT || MILLI.test(text)) return undefined;
  return BY_SYMBOL.get(text) ?? BY_KEY.get(unitKey(text));
}

const AMBIGUOUS: readonly (readonly [RegExp, string])[] = [
  [/^mbtu/, "MBtu means a thousand Btu to some and a million to others: write kBtu or MMBtu."],
  [/^(tons?(\/|$)|tph$)/, "A ton may be short or metric: write short ton or t."],
  [/^(psia|bara|kpaa)$/, "Give gauge pressure, not absolute."],
];

/** Why a unit that engineers do use is not accepted, if this is one. */
export function unitAdvice(text: string): string | undefined {
  const key = unitKey(text.slice(0, LONGEST_UNIT));
  return AMBIGUOUS.find(([pattern]) => pattern.test(key))?.[1];
}
