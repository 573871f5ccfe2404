import { webDarkTheme, webLightTheme } from "@fluentui/tokens";
import { inkOn } from "../src/charts/theme";

export type ThemeName = "light" | "dark";

/** Office's own theme where it tells us, and otherwise the system's. */
function currentTheme(): ThemeName {
  const background = Office.context.officeTheme?.bodyBackgroundColor;
  const isDark = background ? inkOn(background) === "#ffffff" : matchMedia("(prefers-color-scheme: dark)").matches;
  return isDark ? "dark" : "light";
}

/** Makes Fluent's tokens the style sheet's variables. */
export function applyTheme({ style }: HTMLElement): ThemeName {
  const theme = currentTheme();
  for (const [token, value] of Object.entries(theme === "dark" ? webDarkTheme : webLightTheme))
    style.setProperty(`--${token}`, String(value));
  style.colorScheme = theme;
  return theme;
}
