import type { TextStyle } from "./svg";

export interface Theme {
  readonly background: string;
  readonly grid: string;
  readonly furnace: string;
  readonly title: TextStyle;
  readonly label: TextStyle;
  readonly detail: TextStyle;
}

function theme(background: string, ink: string, faintInk: string, grid: string, furnace: string): Theme {
  return {
    background,
    grid,
    furnace,
    title: { size: 13, bold: true, color: ink },
    label: { size: 11, color: ink },
    detail: { size: 10, color: faintInk },
  };
}

/** Fluent's neutral colours, as in the task pane. */
export const THEMES = {
  light: theme("#ffffff", "#242424", "#575757", "#e0e0e0", "#3b4656"),
  dark: theme("#292929", "#ffffff", "#c7c7c7", "#474747", "#d5dae2"),
} as const;

function channels(color: string): number[] {
  return [1, 3, 5].map((start) => parseInt(color.slice(start, start + 2), 16) || 0);
}

/** `color` moved toward the theme's ink, so that a thin line of it shows however pale or dark it is. */
export function edgeColor(color: string, { label }: Theme): string {
  const ink = channels(label.color);
  const mixed = channels(color).map((level, index) => Math.round(0.7 * level + 0.3 * (ink[index] ?? level)));
  return `#${mixed.map((level) => level.toString(16).padStart(2, "0")).join("")}`;
}

/** Black or white, whichever has the higher WCAG contrast with `color`. */
export function inkOn(color: string): string {
  const [red = 0, green = 0, blue = 0] = channels(color).map((level) => (level / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.18 ? "#000000" : "#ffffff";
}
