import { PHAST } from "../../src";
import { PhastError } from "../../src/errors";
import { expectClose } from "../support/numbers";
import { refusalOf, SIZES } from "./support";

/** The PHASTEx document's Table 49. */
const TABLE_49 = [
  ["Charge material", 666_160],
  ["Fixtures, trays, conveyor etc.", 36_739],
  ["Wall surface heat losses", 150_382],
  ["Water or air cooling (internal)", 66_013],
  ["Atmosphere or makeup air", 22_933],
  ["Radiation losses from openings", 9_875],
  ["Other heat loss or heat addition", 135_275],
];
const TWO_CASES = [
  ["Area", "Current", "Modified"],
  ["Charge", 600, 600],
  ["Walls", 200, 150],
];
const line = (rows, label) => rows.find(([first]) => first === label).slice(1);
const notesOf = (rows) => rows.filter((row) => row[1] === "").map(([note]) => note);

test("Table 49 at 75.5% gives the document's balance", () => {
  const rows = PHAST.HEATBALANCE(TABLE_49, 0.755);
  expect(line(rows, "Net heat")[0]).toBe(1_087_377);
  expect(Math.round(line(rows, "Gross input")[0])).toBe(1_440_234);
  expect(rows.slice(1, 8).map((row) => row.slice(0, 2))).toEqual(TABLE_49);
  expectClose(
    [...rows.slice(1, 8).map((row) => row[2]), line(rows, "Flue gas loss")[1]].reduce((a, b) => a + b),
    1,
  );
  expect(rows.at(-1)[0]).toBe("Gross input");
});

test("each case has its shares of gross input and its savings against the first", () => {
  expect(PHAST.HEATBALANCE(TWO_CASES, [[0.5, 0.75]])).toEqual([
    ["Area", "Current (Btu/h)", "Share", "Modified (Btu/h)", "Share"],
    ["Charge", 600, 0.375, 600, 0.6],
    ["Walls", 200, 0.125, 150, 0.15],
    ["Net heat", 800, 0.5, 750, 0.75],
    ["Available heat", 0.5, "", 0.75, ""],
    ["Flue gas loss", 800, 0.5, 250, 0.25],
    ["Exothermic heat", 0, 0, 0, 0],
    ["Gross input", 1600, 1, 1000, 1],
    ["Savings", 0, 0, 600, 0.375],
  ]);
});

test.each([
  [0.5, null, 1600, 1500],
  [[[0.5], ["75%"]], null, 1600, 1000],
  [0.5, 100, 1500, 1400],
  [0.5, [[null, "0.1 kBtu/h"]], 1600, 1400],
])("available heat %j and exothermic heat %j", (available, exothermic, current, modified) => {
  expect(line(PHAST.HEATBALANCE(TWO_CASES, available, exothermic), "Gross input")).toEqual([current, 1, modified, 1]);
});

test("the table's exothermic heat holds unless an argument replaces it, and a replacement is noted", () => {
  const table = [...TWO_CASES, ["Exothermic heat", -100, -100], ["Available heat", 0.5, 0.6]];
  const rows = PHAST.HEATBALANCE(table, 0.5, [[0, 300]]);
  expect(line(rows, "Gross input")).toEqual([1500, 1, 1200, 1]);
  expect(notesOf(rows)).toEqual([
    expect.stringMatching(/"Modified".*available heat of 60.0%/),
    expect.stringMatching(/"Modified".*exothermic/),
  ]);
});

test("a total is left out, and listed", () => {
  const rows = PHAST.HEATBALANCE([...TWO_CASES, ["Total", 800, 750]], 0.5);
  expect(line(rows, "Net heat")).toEqual([800, 0.5, 750, 0.5]);
  expect(notesOf(rows)).toEqual([expect.stringContaining('Left out row 4, "Total"')]);
});

test("its own result reads back as the same balance", () => {
  const rows = PHAST.HEATBALANCE(TWO_CASES, [[0.5, 0.75]], 100);
  expect(PHAST.HEATBALANCE(rows, [[0.5, 0.75]]).slice(0, rows.length)).toEqual(rows);
});

test.each([
  ["US to kW", PHAST, [["Charge", 800]], 100, "kw", "kW", 1500 / SIZES.kW],
  ["SI", PHAST.SI, [["Charge", 800]], 100, null, "kW", 1500],
  ["SI to MW", PHAST.SI, [["Charge", 800]], 100, "MW", "MW", 1.5],
  [
    "a stated unit in US",
    PHAST,
    [
      ["Area", "MMBtu/h"],
      ["Charge", 0.8],
    ],
    0,
    0,
    "Btu/h",
    1.6e6,
  ],
  [
    "a stated unit in SI",
    PHAST.SI,
    [
      ["Area", "GJ/h"],
      ["Charge", 1.8],
    ],
    null,
    "",
    "kW",
    1000,
  ],
  [
    "a unit in one cell",
    PHAST,
    [
      ["Charge", "1 MMBtu/h"],
      ["Walls", 5],
    ],
    null,
    null,
    "Btu/h",
    2_000_010,
  ],
])("units: %s", (_, functions, table, exothermic, unit, shown, gross) => {
  const rows = functions.HEATBALANCE(table, 0.5, exothermic, unit);
  expect(rows[0][1]).toBe(`Case 1 (${shown})`);
  expectClose(line(rows, "Gross input")[0], gross);
});

test("a case without a unit takes the other's, and says so", () => {
  const rows = PHAST.HEATBALANCE([["Area", "Current (kW)", "Modified"], ...TWO_CASES.slice(1)], 0.5, null, "kW");
  expectClose(line(rows, "Net heat")[2], 750);
  expect(notesOf(rows)).toEqual([expect.stringContaining("kW is assumed")]);
});

test.each([0, null, ""])("empty cells that arrive as %j change nothing", (empty) => {
  const [header, charge, walls] = TWO_CASES;
  const blank = [empty, empty, empty];
  const table = [[empty, ...header.slice(1)], charge, blank, walls, blank].map((row) => [...row, empty]);
  expect(PHAST.HEATBALANCE(table, 0.5, empty, empty)).toEqual(PHAST.HEATBALANCE(TWO_CASES, 0.5));
});

test("a loss that is cut to 0 stays in the balance", () => {
  expect(line(PHAST.HEATBALANCE([...TWO_CASES, ["Doors", 200, 0]], 0.5), "Doors")).toEqual([200, 0.1, 0, 0]);
});

test.each([
  [[TWO_CASES, 75.5], "type 75.5%"],
  [[TWO_CASES, 0], "availableHeat is 0%"],
  [[TWO_CASES, [[0.5, null]]], "availableHeat is empty"],
  [[TWO_CASES, [[0.5, 0.6, 0.7]]], "availableHeat has 3 values, but the table has 2 cases"],
  [[TWO_CASES, 0.5, 5000], "gross input would be negative"],
  [[TWO_CASES, 0.5, null, "kg"], "not a unit of heat rate"],
  [[[["Charge", -5]], 0.5], "less than 0"],
  [[[[0, 0]], 0.5], "table is empty"],
  [
    [
      [
        ["Charge", 5],
        ["Walls", "tbd"],
      ],
      0.5,
    ],
    'table: row 2, column 2 holds "tbd"',
  ],
  [[[["Charge", new PhastError("", "#DIV/0!")]], 0.5], "table holds the error #DIV/0!"],
])("%j is refused", (args, message) => {
  expect(refusalOf(() => PHAST.HEATBALANCE(...args))).toContain(message);
});
