import { readFileSync } from "node:fs";
import path from "node:path";
import { expectWithin } from "../support/numbers";
import { openHeadless } from "../support/headless";

const page = readFileSync(path.join(__dirname, "../../docs/recipes.md"), "utf8");
const ROW = /^\| ([A-Z]\d+) +\| `(=.+)` +\| (\S+) +\|/gm;
const recipes = page
  .split("\n## ")
  .slice(1)
  .map((text, index) => ({ title: text.split("\n")[0], sheet: `Recipe${index}`, rows: [...text.matchAll(ROW)] }));

let excel;
beforeAll(async () => (excel = await openHeadless()));
afterAll(() => excel.close());

test("no formula on the page is missed", () => {
  expect(recipes.flatMap(({ rows }) => rows)).toHaveLength(page.match(/`=/g).length);
  expect(recipes.filter(({ rows }) => rows.length === 0)).toEqual([]);
});

test.each(recipes)("$title", async ({ sheet, rows }) => {
  excel.addSheet(sheet);
  for (const [, cell, formula] of rows) excel.type(sheet, cell, formula);
  await excel.settle();
  for (const [, cell, , printed] of rows) {
    const scale = printed.endsWith("%") ? 0.01 : 1;
    const lastDigit = 10 ** -(/\.(\d+)/.exec(printed)?.[1].length ?? 0);
    const expected = parseFloat(printed.replaceAll(",", "")) * scale;
    expectWithin(excel.value(sheet, cell), expected, (lastDigit * scale) / 2);
  }
});
