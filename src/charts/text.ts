/** Widths in em, the larger of Segoe UI's and Arial's: with no DOM, text cannot be measured. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[ ijl.,:;'|!]/, 0.28],
  [/[frtI()[\]/\\"·°-]/, 0.39],
  [/[\dacekszvxyJL]/, 0.56],
  [/[bdghnopqu]/, 0.59],
  [/[mw%]/, 0.89],
  [/[MW@ÆŒæœ…—\u0416\u041c\u0424\u0428\u0429\u042b\u042e]/, 1.02],
  [/[ABEFKPSTVXYZ=+<>à-ÿ]/, 0.69],
  [/[!-\u052f]/, 0.8],
  [/\p{Extended_Pictographic}/u, 1.4],
];
const OTHER_WIDTH = 1.05;
const BOLD_WIDENING = 1.1;

export interface Font {
  readonly size: number;
  readonly bold?: boolean;
}

/** An upper estimate, in pixels. */
export function textWidth(text: string, font: Font): number {
  let ems = 0;
  for (const letter of text) ems += WIDTHS.find(([letters]) => letters.test(letter))?.[1] ?? OTHER_WIDTH;
  return ems * font.size * (font.bold ? BOLD_WIDENING : 1);
}

export function widest(texts: readonly string[], font: Font): number {
  return texts.reduce((most, text) => Math.max(most, textWidth(oneLine(text), font)), 0);
}

function oneLine(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

/** On one line, ending in an ellipsis where it would be wider than `width`. */
export function clip(text: string, width: number, font: Font): string {
  const line = oneLine(text);
  // Callers size a column to its widest text, so rounding must not cut that one.
  if (textWidth(line, font) <= width + 1e-6) return line;
  let room = width - textWidth("…", font);
  if (room < 0) return "";
  let kept = "";
  for (const letter of line) {
    room -= textWidth(letter, font);
    if (room < 0) break;
    kept += letter;
  }
  return `${kept.trimEnd()}…`;
}

/** Broken between words into at most `maxLines`; what still does not fit is clipped. */
export function wrap(text: string, width: number, font: Font, maxLines: number): string[] {
  const lines: string[] = [];
  for (const word of oneLine(text).split(" ")) {
    const last = lines.at(-1);
    const joins =
      last !== undefined && (lines.length >= maxLines || textWidth(`${last} ${word}`, font) <= width + 1e-6);
    if (joins) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines.map((line) => clip(line, width, font));
}
