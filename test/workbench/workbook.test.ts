import { openProbe, read, run } from "./probe";

const PNG_1X1 = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";

let excel;
beforeEach(async () => {
  excel = await openProbe();
});
afterEach(() => excel.close());

test("entries convert as in Excel", async () => {
  excel.type("Sheet1", "J1", [["kept", "cleared"]]);
  const entries = ["+1+1", "-A1", "1,250", "7%", "true", "2024-01-02", "'=1+1", "'007", '=""', null, ""];
  await run((sheet) => (sheet.getRange("A1:K1").values = [entries]));
  const loaded = await read((sheet) => sheet.getRange("A1:K1"), "values,formulas,valueTypes,numberFormat");
  expect(loaded.values).toStrictEqual([[2, -2, 1250, 0.07, true, 45293, "=1+1", "007", "", "kept", ""]]);
  expect(loaded.formulas[0].slice(0, 2)).toEqual(["=+1+1", "=-A1"]);
  expect(loaded.valueTypes[0].slice(7)).toEqual(["String", "String", "String", "Empty"]);
  expect(loaded.numberFormat[0][3]).toBe("0%");
});

test("blanks reach functions as null on the web", async () => {
  const web = await openProbe({ blanks: "null" });
  web.type("Sheet1", "B1", "=PHAST.SHOW(A1)");
  expect(web.value("Sheet1", "B1")).toBe("[[[null]],null]");
  await web.close();
});

test("objects stay usable from one sync to the next", async () => {
  const names = await run(async (_, context) => {
    const sheet = context.workbook.worksheets.add("Walls");
    const range = sheet.getRange("A2:A3");
    const name = context.workbook.names.add("Losses", range, "Btu/h");
    const chart = sheet.charts.add("Pie", range, "Columns");
    const format = range.conditionalFormats.add("Custom");
    const missing = context.workbook.worksheets.getItemOrNullObject("Roof");
    await context.sync();
    expect([missing.isNullObject, sheet.isNullObject]).toEqual([true, false]);
    sheet.name = "Shell";
    sheet.showGridlines = false;
    sheet.getRange("1:1").insert("Down");
    range.values = [[1], [2]];
    name.visible = false;
    chart.name = "Shares";
    format.custom.rule.formula = "=A3>1";
    const { items } = await context.sync(context.workbook.worksheets.load("items/name,items/showGridlines"));
    items[1].position = 0;
    return items.map(({ name, showGridlines }) => [name, showGridlines]);
  });
  expect(names).toEqual([
    ["Sheet1", true],
    ["Shell", false],
  ]);
  expect(excel.sheetNames()).toEqual(["Shell", "Sheet1"]);
  expect(excel.names()).toMatchObject([{ formula: "=Shell!$A$3:$A$4", visible: false, comment: "Btu/h" }]);
  expect(excel.charts("Shell")).toMatchObject([{ name: "Shares", series: [{ values: [1, 2] }] }]);
});

describe("a workbook with a table of losses", () => {
  beforeEach(() =>
    run((sheet, context) => {
      const data = context.workbook.worksheets.add("Data");
      data.getRange("A1:C3").values = [
        ["Area", "Current", "Modified"],
        ["Walls", 10, 8],
        ["Flue", 30, "=B3"],
      ];
      data.getRange("A3:C3").format.fill.color = "#FFF2CC";
      data.getRange("A1:C3").format.borders.getItem("InsideHorizontal").style = "Continuous";
      data.getRanges("B2:B3,C2:C3").dataValidation.rule = { decimal: { operator: "GreaterThan", formula1: 0 } };
      const differs = data.getRange("C2:C3").conditionalFormats.add("Custom").custom;
      differs.rule.formula = "=C2<>$B2";
      differs.format.font.bold = true;
      context.workbook.names.add("Losses", data.getRange("B2:B3"));
      sheet.getRange("A1:B1").formulas = [["=SUM(Data!B2:B3)", "=SUM(Losses)"]];
      sheet.getRange("C1").dataValidation.rule = { list: { source: "=Data!$A$2:$A$3", inCellDropDown: true } };
      const chart = sheet.charts.add("ColumnClustered", data.getRange("A1:C3"), "Columns");
      chart.setPosition("B3", "E12");
      chart.axes.valueAxis.title.text = "Btu/h";
      chart.series.getItemAt(0).points.getItemAt(1).format.fill.setSolidColor("#AA0000");
    }),
  );

  test("charts infer their series, follow their cells and leave out hidden rows", async () => {
    excel.type("Data", "B3", 25);
    expect(excel.charts("Sheet1")).toMatchObject([
      {
        ...{ left: 48, top: 30, width: 192, height: 150, settings: { "axes.valueAxis.title.text": "Btu/h" } },
        series: [
          { name: "Current", categories: ["Walls", "Flue"], values: [10, 25], pointColors: [undefined, "#AA0000"] },
          { name: "Modified", values: [8, 25] },
        ],
      },
    ]);
    await run((_, context) => (context.workbook.worksheets.getItem("Data").getRange("A2").rowHidden = true));
    expect(excel.charts("Sheet1")[0].series[0].values).toEqual([25]);
  });

  test("everything follows a renamed sheet and inserted rows and columns", () => {
    excel.renameSheet("Data", "O'Brien 2");
    excel.insertRows("O'Brien 2", 3);
    excel.insertColumns("O'Brien 2", "A");
    excel.insertRows("Sheet1", 2, 2);
    excel.type("O'Brien 2", "B3", [["Roof", 5, 4]]);
    expect(excel.formulas("Sheet1", "A1")).toEqual([["=SUM('O''Brien 2'!C2:C4)"]]);
    expect(excel.values("Sheet1", "A1:B1")).toEqual([[45, 45]]);
    expect(excel.validation("Sheet1", "C1").list).toEqual(["Walls", "Roof", "Flue"]);
    expect(excel.charts("Sheet1")).toMatchObject([{ top: 60, series: [{ values: [10, 5, 30] }, {}] }]);
    expect(["D2", "D3", "D4"].map((cell) => excel.format("O'Brien 2", cell)["font.bold"])).toEqual([
      true,
      true,
      undefined,
    ]);
  });

  test("new rows take after the row above, and deleting them restores the workbook", () => {
    const before = excel.snapshot();
    excel.insertRows("Data", 4, 2);
    expect(excel.format("Data", "B5")["fill.color"]).toBe("#FFF2CC");
    expect(excel.validation("Data", "B5")).toMatchObject({ type: "Decimal", formulas: ["0"] });
    expect(excel.snapshot()).not.toEqual(before);
    excel.deleteRows("Data", 4, 2);
    expect(excel.snapshot()).toEqual(before);
  });

  test("a conditional format outlives its first row", () => {
    excel.deleteRows("Data", 2);
    excel.type("Data", "C2", 1);
    expect(excel.format("Data", "C2")["font.bold"]).toBe(true);
  });

  test("references to a deleted sheet turn #REF!", async () => {
    excel.deleteSheet("Data");
    expect(excel.values("Sheet1", "A1:B1")).toEqual([["#REF!", "#REF!"]]);
    const { items } = await read((_, context) => context.workbook.names, "name,type,value");
    expect(items).toEqual([{ name: "Losses", type: "Error", value: "#REF!" }]);
  });

  test("events reach their handlers until these are removed", async () => {
    const seen = [];
    const handles = await run((_, { workbook: { worksheets } }) =>
      ["onChanged", "onCalculated", "onActivated", "onAdded", "onDeleted"].map((event) =>
        worksheets[event].add(async ({ type, address }) => seen.push(address ? `${type} ${address}` : type)),
      ),
    );
    excel.type("Data", "B2", 11);
    excel.addSheet("Notes");
    excel.activateSheet("Notes");
    excel.deleteSheet("Sheet1");
    await excel.settle();
    expect(seen.sort()).toEqual(
      ["Activated", "Added", "Calculated", "Changed B2", "Deleted"].map((type) => `Worksheet${type}`),
    );

    await Excel.run(handles[0].context, async () => handles.forEach((handle) => handle.remove()));
    excel.type("Data", "B3", 12);
    await excel.settle();
    expect(seen).toHaveLength(5);
  });

  test("manual calculation waits to be asked", async () => {
    await run((_, context) => (context.application.calculationMode = "Manual"));
    excel.type("Data", "B2", 20);
    expect(excel.value("Sheet1", "A1")).toBe(40);
    await run((_, context) => context.application.calculate("Recalculate"));
    expect(excel.value("Sheet1", "A1")).toBe(50);
  });
});

test("pictures and page layout are kept", async () => {
  await run((sheet) => {
    sheet.getRange("A:A").format.columnWidth = 100;
    sheet.shapes.addImage(PNG_1X1).set({ name: "Sankey", left: 120, width: 60, placement: "OneCell" });
    sheet.pageLayout.set({ orientation: "Landscape", zoom: { horizontalFitToPages: 1 } });
    sheet.pageLayout.setPrintArea("A1:F40");
    sheet.pageLayout.setPrintTitleRows("$1:$2");
    sheet.horizontalPageBreaks.add("A21");
    sheet.freezePanes.freezeAt(sheet.getRange("A1:B2"));
  });
  excel.insertColumns("Sheet1", "B");
  expect(excel.shapes("Sheet1")).toMatchObject([{ name: "Sankey", left: 220, top: 0, width: 60, height: 60 }]);
  expect(excel.pageLayout("Sheet1")).toEqual({
    ...{ orientation: "Landscape", zoom: { horizontalFitToPages: 1 } },
    ...{ printArea: "A1:G40", printTitleRows: "1:2", pageBreaks: [21] },
  });
});

test("14 sheets, 6,000 formulas and 3,000 format calls go in one sync", async () => {
  await run((_, context) => {
    for (let number = 1; number <= 14; number++) {
      const sheet = context.workbook.worksheets.add(`Area ${number}`);
      const rows = Array.from({ length: 215 }, (_, row) => row + 1);
      sheet.getRange("A1:C215").formulas = rows.map((row) => [
        row,
        `=PHAST.SI.TWICE(IF(A${row}="","",A${row}))`,
        `=SUM(B$1:B${row})`,
      ]);
      for (const row of rows) sheet.getRange(`A${row}:C${row}`).format.font.bold = true;
    }
  });
  expect(excel.value("Area 14", "C215")).toBe(215 * 216);
  expect(excel.syncs()).toHaveLength(1);
});
