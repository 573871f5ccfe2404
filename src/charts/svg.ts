import type { Font } from "./text";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };
const ILLEGAL_IN_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Safe as content or as a quoted attribute, in XML and HTML. A character that XML forbids becomes U+FFFD. */
export function escapeMarkup(text: string): string {
  return text.replace(ILLEGAL_IN_XML, "\ufffd").replace(/[&<>"']/g, (mark) => ENTITIES[mark] ?? mark);
}

type Attributes = Readonly<Record<string, string | number | undefined>>;

export function rounded(pixels: number): number {
  return Math.round(pixels * 1000) / 1000;
}

/** Attributes are escaped here; `children` are markup already. */
export function element(name: string, attributes: Attributes, ...children: string[]): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return "";
    return ` ${key}="${typeof value === "number" ? rounded(value) : escapeMarkup(value)}"`;
  });
  return `<${name}${written.join("")}${children.length > 0 ? `>${children.join("")}</${name}>` : "/>"}`;
}

export function tooltip(words: string): string {
  return element("title", {}, escapeMarkup(words));
}

export interface TextStyle extends Font {
  readonly color: string;
  readonly anchor?: "start" | "middle" | "end";
  /** Reads upward. */
  readonly turned?: boolean;
}

/** One line, with the middle of its height at `y`. */
export function text(words: string, x: number, y: number, style: TextStyle): string {
  const attributes = {
    x,
    // Not every SVG renderer knows dominant-baseline.
    y: y + 0.35 * style.size,
    "font-size": style.size,
    "font-weight": style.bold ? 600 : undefined,
    "text-anchor": style.anchor,
    fill: style.color,
    transform: style.turned ? `rotate(-90 ${rounded(x)} ${rounded(y)})` : undefined,
  };
  return element("text", attributes, escapeMarkup(words));
}

export function lineHeight(font: Font): number {
  return font.size + 2;
}

/** Several lines, with the middle of the block at `y`. */
export function textBlock(lines: readonly string[], x: number, y: number, style: TextStyle): string {
  return lines
    .map((line, row) => text(line, x, y + (row - (lines.length - 1) / 2) * lineHeight(style), style))
    .join("");
}
