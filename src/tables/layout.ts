import { isFigure } from "./entry";
import type { Frame, Line } from "./frame";
import { readCaption } from "./stated-unit";
import type { Layout } from "./types";
import { AREA, AREA_HEADING, AVAILABLE, CASE, CASE_HEADING, CHANGE, EXOTHERMIC, FLUE, keyOf, SHARE } from "./words";

const CLEAR_LEAD = 0.25;

/** From -1, where the labels all name cases, up to 1 where they all name areas, and 1 more for available heat. */
function areaLikeness(lines: readonly Line[]): number {
  const score = ({ key, stated }: Line): number => {
    const isArea = [AREA, FLUE, EXOTHERMIC].some((pattern) => pattern.test(key));
    const isUnitAlone = key === "" && stated !== undefined;
    const isCase =
      isUnitAlone || /^(19|20)\d\d$/.test(key) || [CASE, SHARE, CHANGE].some((pattern) => pattern.test(key));
    return Number(isArea) - Number(isCase);
  };
  const mean = lines.reduce((sum, line) => sum + score(line), 0) / Math.max(lines.length, 1);
  return mean + Number(lines.some(({ key }) => AVAILABLE.test(key)));
}

/** Which way round the table is, going by its labels, or else by its shape. */
export function chooseLayout(frame: Frame): { layout: Layout; isGuess: boolean } {
  const rows = frame.rows.filter(({ entries }) => entries.some(isFigure));
  const columns = frame.columns.filter(({ entries }) => entries.some(isFigure));
  const corner = keyOf(readCaption(frame.corner?.text ?? "").name);
  const cornerLean = Number(AREA_HEADING.test(corner) && corner !== "name") - Number(CASE_HEADING.test(corner));
  const lead = areaLikeness(rows) - areaLikeness(columns) + cornerLean / 2;
  if (Math.abs(lead) >= CLEAR_LEAD) return { layout: lead > 0 ? "areasDown" : "casesDown", isGuess: false };
  const isOneRow = rows.length === 1 && columns.length > 1;
  return { layout: isOneRow ? "casesDown" : "areasDown", isGuess: columns.length > 1 };
}
