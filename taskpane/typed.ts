import type { Parameter } from "../src/catalog/parameter";
import { readNumber } from "../src/units/read-number";

/** What is typed in a box, as a cell would hold it. Beside a % sign, a bare number is a percentage. */
export function typedValue(text: string, parameter?: Pick<Parameter, "quantity">): string | number | null {
  const trimmed = text.trim();
  const number = readNumber(trimmed);
  if (!number) return trimmed || null;
  const isPercent = number.unit === "%" || (number.unit === "" && parameter?.quantity?.kind === "share");
  if (isPercent) return Number((number.value / 100).toPrecision(15));
  return number.unit === "" ? number.value : trimmed;
}
