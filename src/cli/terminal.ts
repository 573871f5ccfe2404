/** What can move the cursor, ring the bell or reorder a line. */
const CONTROLS = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** The user's text on one line, safe to print. */
export function printable(text: string): string {
  return text.replace(CONTROLS, (character) => (/\s/.test(character) ? " " : "\ufffd"));
}

/** JSON.stringify escapes only the first 32 controls. */
export function printableJson(value: unknown): string {
  return JSON.stringify(value, null, 2).replace(CONTROLS, (character) =>
    character === "\n" ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Broken at spaces, where it has any. */
export function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of printable(text).split(" ")) {
    const line = lines.pop();
    if (line === undefined) lines.push(word);
    else lines.push(...(line.length + word.length < width ? [`${line} ${word}`] : [line, word]));
  }
  return lines;
}
