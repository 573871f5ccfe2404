import { element, escapeMarkup, lineHeight, rounded, text, textBlock, tooltip } from "./svg";
import { clip, wrap } from "./text";
import { THEMES, type Theme } from "./theme";
import type { ChartFrame } from "./types";

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

interface Content {
  /** What a screen reader calls a chart that has no title. */
  readonly kind: string;
  /** The figures in words, for a screen reader. */
  readonly description: string;
  readonly notes: readonly string[];
  /** Left out when there is nothing to show. */
  readonly draw?: (box: Box, theme: Theme) => string;
}

const FONTS = "Segoe UI, Helvetica Neue, Arial, sans-serif";
const MARGIN = 10;
const TITLE_HEIGHT = 22;
/** A smaller chart is laid out at this size and shrunk. */
const SMALLEST = { width: 280, height: 220 };

/** The whole picture: background, title and footnotes, with `draw` filling the room between them. */
export function framed(frame: ChartFrame, { kind, description, notes, draw }: Content): string {
  const theme = THEMES[frame.theme ?? "light"];
  const shown = { width: usable(frame.width, SMALLEST.width), height: usable(frame.height, SMALLEST.height) };
  const zoom = Math.max(1, SMALLEST.width / shown.width, SMALLEST.height / shown.height);
  const [width, height] = [shown.width * zoom, shown.height * zoom];

  const innerWidth = width - 2 * MARGIN;
  const noteLines = notes.flatMap((note) => wrap(note, innerWidth, theme.detail, 2));
  const notesHeight = noteLines.length * lineHeight(theme.detail);
  const top = MARGIN + (frame.title ? TITLE_HEIGHT : 0);
  const bottom = height - MARGIN - (notesHeight > 0 ? notesHeight + 4 : 0);
  const name = frame.title || kind;

  return element(
    "svg",
    {
      xmlns: "http://www.w3.org/2000/svg",
      ...shown,
      viewBox: `0 0 ${rounded(width)} ${rounded(height)}`,
      role: "img",
      "aria-label": name,
      "font-family": FONTS,
    },
    tooltip(name),
    element("desc", {}, escapeMarkup([description, ...notes].join(" ").trim())),
    element("rect", { width, height, fill: theme.background }),
    frame.title ? text(clip(frame.title, innerWidth, theme.title), MARGIN, MARGIN + 7, theme.title) : "",
    draw
      ? draw({ x: MARGIN, y: top, width: innerWidth, height: bottom - top }, theme)
      : text("Nothing to show yet", width / 2, height / 2, { ...theme.detail, size: 12, anchor: "middle" }),
    textBlock(noteLines, MARGIN, height - MARGIN - notesHeight / 2, theme.detail),
  );
}

/** A hidden container measures 0. */
function usable(pixels: number, fallback: number): number {
  return Number.isFinite(pixels) && pixels >= 1 ? pixels : fallback;
}
