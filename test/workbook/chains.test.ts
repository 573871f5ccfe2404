import { blankAssessment } from "../../src/assessment/examples/blank";
import { reheatExample } from "../../src/assessment/examples/reheat";
import { FURNACE_KINDS } from "../../src/assessment/furnace-kinds";
import { parse } from "../../workbench/formula/parse";
import { mapCells } from "../../workbench/model/address";
import { insert, useWorkbook } from "../support/workbook";

const open = useWorkbook();

/** The most custom functions that Excel may have to wait for, one after another, whichever way each IF goes. */
function longestChain(excel): number {
  const formulas = new Map(excel.sheetNames().map((sheet) => [sheet, excel.formulas(sheet)]));
  const known = new Map();

  function ofNode(node, sheet) {
    const deepest = (nodes) => Math.max(0, ...nodes.map((each) => ofNode(each, sheet)));
    if (node.kind === "operator") return deepest([node.left, node.right]);
    if (node.kind === "call") return deepest(node.args) + Number(node.name.startsWith("PHAST."));
    if (node.kind !== "reference") return 0;
    const { sheet: other = sheet, area } = node.reference;
    return Math.max(...mapCells(area, (row, column) => ofEntry(formulas.get(other)[row]?.[column], other)).flat());
  }

  function ofEntry(entry, sheet) {
    if (!String(entry).startsWith("=")) return 0;
    if (!known.has(sheet + entry)) known.set(sheet + entry, ofNode(parse(entry), sheet));
    return known.get(sheet + entry);
  }

  return Math.max(...[...formulas].flatMap(([sheet, rows]) => rows.flat().map((entry) => ofEntry(entry, sheet))));
}

test("a chain is counted through nesting, cells and ranges", async () => {
  const excel = await open();
  const twice = "=PHAST.FLUEO2(PHAST.EXCESSAIR(A2))";
  excel.type("Sheet1", "A1", [["=PHAST.FLUEO2(0.1)"], ["=A1+0"], [twice], ["=PHAST.EXCESSAIR(MAX(A1:A3))"]]);
  expect(longestChain(excel)).toBe(4);
});

test.each([
  ["the worked example", reheatExample("US")],
  ...Object.keys(FURNACE_KINDS).map((kind) => [`a ${kind} furnace with every item`, blankAssessment("SI", kind)]),
])("no chain of custom functions is over three deep in %s", async (_, assessment) => {
  const excel = await open();
  await insert(assessment);
  expect(longestChain(excel)).toBeGreaterThan(1);
  expect(longestChain(excel)).toBeLessThanOrEqual(3);
});
