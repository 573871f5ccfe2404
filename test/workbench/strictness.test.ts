import { openProbe, read, run } from "./probe";

let excel;
beforeEach(async () => {
  excel = await openProbe();
});
afterEach(() => excel.close());

const write = (address, values) => (sheet) => (sheet.getRange(address).values = values);
const addSheet = (name) => (_, context) => context.workbook.worksheets.add(name);
const addName = (name) => (sheet, context) => context.workbook.names.add(name, sheet.getRange("A1"));
const validate = (rule) => (sheet) => (sheet.getRange("A1").dataValidation.rule = rule);
const list = (source) => validate({ list: { source, inCellDropDown: true } });

/** The code with which a batch fails. */
const refusal = (batch) =>
  run(batch).then(
    () => "accepted",
    (error) => error.code,
  );

const REFUSED = {
  InvalidArgument: {
    "too few rows": write("A1:B2", [[1, 2]]),
    "ragged rows": write("A1:B2", [[1, 2], [3]]),
    "a flat array": write("A1:B1", [1, 2]),
    "writing a whole column": write("A:A", 1),
    "a bad address": write("A0", [[1]]),
    "an open bracket": write("A1:B1", [[1, "=SUM(1,2"]]),
    "text that starts like a formula": write("A1", [["- see note"]]),
    "too few arguments": write("A1", [["=ROUND(1)"]]),
    "a long formula": write("A1", [[`=1${"+1".repeat(4096)}`]]),
    "a long string literal": write("A1", [[`="${"x".repeat(256)}"`]]),
    "a sheet that is not there": write("A1", [["=Walls!A1"]]),
    "an alignment in British spelling": (sheet) => (sheet.getRange("A1").format.horizontalAlignment = "Centre"),
    "a colour in CSS notation": (sheet) => (sheet.getRange("A1").format.fill.color = "rgb(0,0,0)"),
    "a row too high": (sheet) => (sheet.getRange("A1").format.rowHeight = 410),
    "number formats of the wrong shape": (sheet) => (sheet.getRange("A1:A3").numberFormat = [["0"], ["0"]]),
    "a long literal list": list("x,".repeat(128)),
    "a list from a block": list("=Sheet1!$B$1:$C$2"),
    "Between with one bound": validate({ decimal: { operator: "Between", formula1: 0 } }),
    "an array in a rule": validate({ decimal: { operator: "LessThan", formula1: "=MAX({1,2})" } }),
    "a JPEG passed off as a PNG": (sheet) => sheet.shapes.addImage(btoa("x".repeat(30))),
    ...Object.fromEntries(
      ["a/b", "a[1]", "'a", "History", "x".repeat(32)].map((name) => [`sheet ${name}`, addSheet(name)]),
    ),
    ...Object.fromEntries(["CO2", "R", "C2H6", "a b", "1st", "true"].map((name) => [`name ${name}`, addName(name)])),
  },
  ItemAlreadyExists: { "a sheet's name in another case": addSheet("SHEET1") },
  ItemNotFound: { "a missing sheet": (_, context) => context.workbook.worksheets.getItem("Walls").activate() },
  InvalidOperation: { "deleting the only sheet": (sheet) => sheet.delete() },
  ApiNotFound: {
    "a call that the workbench lacks": (sheet) => sheet.tables.add("A1:B2", true),
    "a misspelt property": (sheet) => sheet.load("nmae"),
    "ExcelApi 1.15": (sheet) => sheet.getRange("A1").getDependents(),
  },
  RequestPayloadSizeLimitExceeded: { "6 MB": write("A1:A200", Array(200).fill(["x".repeat(30_000)])) },
};

test.each(Object.entries(REFUSED))("%s, leaving the workbook as it was", async (code, batches) => {
  const before = excel.snapshot();
  for (const [what, batch] of Object.entries(batches)) expect([what, await refusal(batch)]).toEqual([what, code]);
  expect(excel.snapshot()).toEqual(before);
});

test("a defined name is unique in any case", async () => {
  await run(addName("Wall_loss"));
  expect(await refusal(addName("WALL_LOSS"))).toBe("ItemAlreadyExists");
});

test("a merged cell is cleared whole or not at all", async () => {
  await run((sheet) => sheet.getRange("A1:C1").merge());
  expect(await refusal((sheet) => sheet.getRange("B:B").insert("Right").clear("All"))).toBe("InvalidOperation");
  expect(await refusal((sheet) => sheet.getRange("1:1").clear("All"))).toBe("accepted");
});

test("whole columns read as null until trimmed", async () => {
  excel.type("Sheet1", "B2", [[1], [2]]);
  expect(await read((sheet) => sheet.getRange("B:B"), "values")).toEqual({ values: null });
  const trimmed = await read((sheet) => sheet.getRange("B:B").getUsedRangeOrNullObject(true), "address,values");
  expect(trimmed).toEqual({ address: "Sheet1!B2:B3", values: [[1], [2]] });
});

test("an older Excel lacks newer calls", async () => {
  const old = await openProbe({ excelApi: "1.8" });
  expect(Office.context.requirements.isSetSupported("ExcelApi", "1.9")).toBe(false);
  expect(await refusal((sheet) => sheet.getRanges("A1,B2"))).toBe("ApiNotFound");
  await old.close();
});

test("edit mode fails a batch, unless it asked to wait", async () => {
  excel.setEditMode(true);
  const error = await run(write("A1", [[1]])).catch((error) => error);
  expect(error).toBeInstanceOf(Error);
  expect(error).toBeInstanceOf(OfficeExtension.Error);
  expect(error.code).toBe("InvalidOperationInCellEditMode");

  const waiting = Excel.run({ delayForCellEdit: true }, async (context) => {
    context.workbook.getActiveCell().values = [[2]];
  });
  await excel.settle();
  expect(excel.value("Sheet1", "A1")).toBe("");
  excel.setEditMode(false);
  await waiting;
  expect(excel.value("Sheet1", "A1")).toBe(2);
});

test("protection guards the structure or a sheet", async () => {
  excel.protectWorkbook();
  expect([await refusal(addSheet("Walls")), await refusal(write("A1", [[1]]))]).toEqual(["AccessDenied", "accepted"]);
  excel.clearFaults();
  excel.protectSheet("Sheet1");
  expect([await refusal(addSheet("Walls")), await refusal(write("A1", [[1]]))]).toEqual(["accepted", "AccessDenied"]);
  expect(await read((sheet) => sheet.protection, "protected")).toEqual({ protected: true });
});

test.each([
  [{}, ["A"]],
  [{ after: 0.99 }, ["A", "B"]],
])("a failure injected with %j keeps what was applied before it", async (fault, kept) => {
  excel.failSync(2, fault);
  const code = await refusal(async (_, context) => {
    context.workbook.worksheets.add("A").getRange("A1").values = [[1]];
    await context.sync();
    for (const name of ["B", "C"]) context.workbook.worksheets.add(name);
  });
  await excel.settle();
  expect(code).toBe("GeneralException");
  expect(excel.sheetNames()).toEqual(["Sheet1", ...kept]);
  expect(excel.syncs().map(({ error }) => error)).toEqual([undefined, "GeneralException"]);
});

test("several areas are not one selected range", async () => {
  excel.select("Sheet1", "A1:A3,C:C");
  expect(await refusal((_, context) => context.workbook.getSelectedRange().load("address"))).toBe("InvalidSelection");
  const areas = await read((_, context) => context.workbook.getSelectedRanges().areas, "items/address");
  expect(areas.items).toEqual([{ address: "Sheet1!A1:A3" }, { address: "Sheet1!C:C" }]);
});
