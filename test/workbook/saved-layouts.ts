import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import type { Assessment } from "../../src/assessment/model";
import type { Headless } from "../support/headless";

export const LAYOUTS = path.join(__dirname, "../fixtures/layouts");

/** A workbook as a release left it: each sheet's entries as they would be typed, and the defined names. */
export interface SavedWorkbook {
  layout: number;
  /** What was inserted. A balance from a selection has none. */
  assessment?: Assessment;
  sheets: Record<string, (string | number | boolean)[][]>;
  names: Record<string, string>;
}

export function savedWorkbooks(): (SavedWorkbook & { file: string })[] {
  return readdirSync(LAYOUTS).map((file) => ({
    file,
    ...JSON.parse(String(gunzipSync(readFileSync(path.join(LAYOUTS, file))))),
  }));
}

export function contentsOf(excel: Headless): Pick<SavedWorkbook, "sheets" | "names"> {
  const typed = (entry) => (typeof entry === "string" && /^[^=]/.test(entry) ? `'${entry}` : entry);
  return {
    sheets: Object.fromEntries(
      excel.sheetNames().map((name) => [name, excel.formulas(name).map((row) => row.map(typed))]),
    ),
    names: Object.fromEntries(excel.names().map(({ name, formula }) => [name, formula])),
  };
}

export async function reopen(excel: Headless, { sheets, names }: SavedWorkbook) {
  for (const name of Object.keys(sheets)) if (!excel.sheetNames().includes(name)) excel.addSheet(name);
  for (const [name, rows] of Object.entries(sheets)) if (rows.length > 0) excel.type(name, "A1", rows);
  await Excel.run(async ({ workbook }) => {
    for (const [name, formula] of Object.entries(names)) workbook.names.add(name, formula);
  });
}
