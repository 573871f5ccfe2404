import { blankAssessment } from "../../src/assessment/examples/blank";
import { phastexExample } from "../../src/assessment/examples/phastex";
import { reheatExample } from "../../src/assessment/examples/reheat";
import { readResults } from "../../taskpane/excel/results";
import { messageOf } from "../../taskpane/excel/session";
import { differencesFromCore, insert, useWorkbook } from "../support/workbook";

const open = useWorkbook();

const failure = (work: Promise<unknown>) => work.then(() => "It did not fail.", messageOf);

test("a second assessment gets its own sheets and names, and nothing is overwritten", async () => {
  const excel = await open();
  excel.renameSheet("Sheet1", "WALLS");
  excel.type("WALLS", "A1", "mine");
  await insert(reheatExample("US"));
  const first = excel.snapshot();
  await insert(phastexExample("SI"));
  expect(excel.snapshot().sheets.slice(0, first.sheets.length)).toEqual(first.sheets);
  expect(excel.value("WALLS", "A1")).toBe("mine");
  expect(differencesFromCore(excel, reheatExample("US"), "Heat balance 2")).toEqual([]);
  expect(differencesFromCore(excel, phastexExample("SI"), "Heat balance 3")).toEqual([]);
  excel.activateSheet("Charge 2");
  expect(await readResults(2)).toMatchObject({ book: 1, unit: "MMBtu/h" });
  excel.activateSheet("WALLS");
  expect(await readResults(2)).toMatchObject({ book: 2, unit: "kW" });
});

test("no sheet is left with its cursor in the hidden first cell", async () => {
  const excel = await open();
  await insert(blankAssessment("US", "steam"));
  for (const sheet of excel.sheetNames().slice(1)) {
    excel.activateSheet(sheet);
    expect(excel.selection()).toMatch(/!C2$/);
  }
});

test("a failure at any sync, early or late in it, leaves the workbook as it was", async () => {
  const excel = await open();
  excel.type("Sheet1", "A1", "mine");
  const before = excel.snapshot();
  const assessment = reheatExample("US");
  let failures = 0;
  for (let sync = 1; excel.sheetNames().length === 1; sync++) {
    for (const after of [0, 0.01, 0.5, 0.9999]) {
      excel.failSync(sync, { after });
      if (await insert(assessment).then(Boolean, () => false)) break;
      failures++;
      expect(excel.snapshot()).toEqual(before);
    }
  }
  excel.clearFaults();
  expect(failures).toBeGreaterThanOrEqual(12);
  expect(differencesFromCore(excel, assessment)).toEqual([]);
});

test.each([
  ["a cell in edit mode", (excel) => excel.setEditMode(), {}, /cell is being edited/],
  ["a protected workbook", (excel) => excel.protectWorkbook(), {}, /workbook is protected/],
  ["too old an Excel", () => {}, { excelApi: "1.8" }, /too old/],
])("%s gets a plain message", async (_, arrange, options, message) => {
  const excel = await open(options);
  const before = excel.snapshot();
  arrange(excel);
  expect(await failure(insert(blankAssessment("US", "fuel")))).toMatch(message);
  expect(excel.snapshot()).toEqual(before);
});

test("a deleted sheet is named, and a later layout is left alone", async () => {
  const excel = await open();
  await insert(phastexExample("US"));
  excel.type("Chart data", "A1", "PHAST layout=99 units=US kind=fuel");
  expect(await failure(readResults())).toMatch(/newer PHAST/);
  excel.deleteSheet("Chart data");
  expect(await failure(readResults())).toMatch(/chart data sheet was deleted/);
});
