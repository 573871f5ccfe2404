// Saves workbooks of a new layout version for layouts.test.ts: npm run save-layout. It never replaces one.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { reheatExample } from "../../src/assessment/examples/reheat";
import type { Assessment } from "../../src/assessment/model";
import { readTable } from "../../src/tables/read-table";
import { selectionBook } from "../../src/workbook/selection/book";
import { LAYOUT_VERSION } from "../../src/workbook/stamp";
import { insertBook } from "../../taskpane/excel/insert";
import { readSelection } from "../../taskpane/excel/selection";
import { openHeadless, type Headless } from "../support/headless";
import { insert, tools } from "../support/workbook";
import { randomAssessment } from "./random-assessment";
import { contentsOf, LAYOUTS } from "./saved-layouts";

async function insertFromSelection(excel: Headless) {
  excel.type("Sheet1", "A1", [
    ["Area", "kW"],
    ["Charge", 600],
    ["Walls", 150],
  ]);
  excel.select("Sheet1", "A1:B3");
  const table = await readSelection();
  await insertBook(selectionBook(table, readTable(table.grid, table.options), [0.75]), tools);
}

async function save(name: string, assessment?: Assessment) {
  const excel = await openHeadless();
  await (assessment ? insert(assessment) : insertFromSelection(excel));
  const saved = JSON.stringify({ layout: LAYOUT_VERSION, assessment, ...contentsOf(excel) });
  writeFileSync(path.join(LAYOUTS, `${LAYOUT_VERSION}-${name}.json.gz`), gzipSync(saved), { flag: "wx" });
  await excel.close();
}

async function main() {
  await save("fuel", reheatExample("US"));
  for (const kind of ["steam", "electric", "arc"]) await save(kind, randomAssessment(kind, "SI", 2));
  await save("selection");
}

void main();
