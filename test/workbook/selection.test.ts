import { readTable } from "../../src/tables/read-table";
import { selectionBook } from "../../src/workbook/selection/book";
import { insertBook } from "../../taskpane/excel/insert";
import { readResults, redrawSankeys } from "../../taskpane/excel/results";
import { insertFormula } from "../../taskpane/excel/cells";
import { readSelection } from "../../taskpane/excel/selection";
import { expectClose } from "../support/numbers";
import { keyed, tools, useWorkbook } from "../support/workbook";

const open = useWorkbook();
const SHEET = `O'Brien's "losses"`;

async function balanceOf(rows, selection: string, typed = [], options = {}) {
  const excel = await open();
  excel.renameSheet("Sheet1", SHEET);
  excel.type(SHEET, "A1", rows);
  excel.select(SHEET, selection);
  const table = await readSelection();
  const book = await insertBook(
    selectionBook(table, readTable(table.grid, { ...table.options, ...options }), typed),
    tools,
  );
  expect(excel.errors()).toEqual([]);
  return { excel, book, figure: (row: string, column = "s0") => keyed(excel, "Balance").value(row, column) };
}

const TABLE_49 = [
  ["Area", "Btu/h"],
  ["Charge material", 666160],
  ["Fixtures", 36739],
  ["Walls", 150382],
  ["Cooling", 66013],
  ["Atmosphere", 22933],
  ["Openings", 9875],
  ["'<b>x</b>", 135275],
  ["Total", "=SUM(B2:B8)"],
];

test.each(["A1:B9", "A:B", "A1:A9,B1:B9", "A1:B4,A5:B8"])(
  "Table 49 selected as %s gives the document's gross input, and stays live",
  async (selection) => {
    const { excel, book, figure } = await balanceOf(TABLE_49, selection, [0.755]);
    expect(figure("net")).toBe(1087377);
    expect(Math.round(figure("gross") as number)).toBe(1440234);
    excel.type(SHEET, "A4:B4", [["'=1+1", 50382]]);
    expect(figure("net")).toBe(987377);
    expect(excel.charts("Balance")[1].series[0]).toMatchObject({
      categories: expect.arrayContaining(["=1+1", "<b>x</b>"]),
      values: expect.arrayContaining([50382]),
    });
    expect(await readResults()).toMatchObject({ itemTypes: undefined, scenarios: [{ isStale: true }] });
    await redrawSankeys(book, tools);
    expect(await readResults()).toMatchObject({ scenarios: [{ isStale: false }] });
  },
);

test("ranges that lie apart are read side by side", async () => {
  const rows = [
    ["Charge", null, null],
    ["Walls", null, null],
    [null, 9, 9],
    [null, null, 600],
    [null, null, 200],
  ];
  const { figure } = await balanceOf(rows, "A1:A2,C4:C5", [0.5], { unit: "kW" });
  expectClose(figure("gross"), 1600);
});

test("figures typed as text are followed, and one that is spoilt is never counted as 0", async () => {
  const rows = [
    ["Case", "Charge", "Walls", "Exothermic heat", "Available heat"],
    ["Now", "'1.200,5 kW", "'1.000 kW", "'(100 kW)", "'50 %"],
    ["Then", "'0,9 MW", "'-", "'-", "'62,5 %"],
  ];
  const { excel, figure } = await balanceOf(rows, "A1:E3");
  expectClose(figure("gross"), 2200.5 / 0.5 - 100);
  expectClose(figure("gross", "s1"), 900 / 0.625);
  excel.type(SHEET, "C2:E2", [["'2.000 kW", null, 0.8]]);
  expectClose(figure("gross"), 3200.5 / 0.8 - 100);
  excel.type(SHEET, "C3", "lots");
  expect(figure("gross", "s1")).toBe("Incomplete");
  expect(figure("checks", "s1")).toContain("no longer holds a number");
});

test("an empty selection gets a plain message", async () => {
  (await open()).select("Sheet1", "C:D");
  await expect(readSelection()).rejects.toThrow("The selection is empty");
});

test("a formula goes only into an empty cell", async () => {
  const excel = await open();
  expect(await insertFormula("=PHAST.WALLLOSS(500,225,80,10)", "#,##0")).toBe("Sheet1!A1");
  await expect(insertFormula("=1")).rejects.toThrow("Sheet1!A1 is not empty");
  expect(excel.texts("Sheet1", "A1")).toEqual([["404,628"]]);
});
