import { refuse } from "../../src/errors";
import type { Book } from "../../src/workbook/book";
import { planInsertion, type Insertion, type NewSheet } from "../../src/workbook/plan/insertion";
import { goTo } from "./ranges";
import { inExcel, undoneOnFailure, type Tools } from "./session";
import { writePage } from "./write-formats";
import { writePatches } from "./writer";

async function plan(context: Excel.RequestContext, book: Book): Promise<Insertion> {
  const { worksheets, names, protection } = context.workbook;
  worksheets.load("items/name");
  names.load("items/name");
  protection.load("protected");
  await context.sync();
  if (protection.protected)
    refuse("The workbook is protected, so no sheet can be added. Unprotect it under Review, then try again.");
  return planInsertion(book, {
    sheets: worksheets.items.map(({ name }) => name),
    names: names.items.map(({ name }) => name),
  });
}

function addSheet({ workbook }: Excel.RequestContext, { name, anchor, tabColor, frozenRows, page }: NewSheet): void {
  const sheet = workbook.worksheets.add(name);
  workbook.names.add(anchor, sheet.getRange("A1"), "PHAST finds this sheet by this name.");
  sheet.tabColor = tabColor;
  sheet.showGridlines = false;
  if (frozenRows > 0) sheet.freezePanes.freezeRows(frozenRows);
  writePage(sheet, page);
}

/** Someone else may have taken one of the names meanwhile, so only a sheet that is stamped as ours, or still empty, goes. */
async function remove(context: Excel.RequestContext, { sheets }: Insertion, stamp: string): Promise<void> {
  const { worksheets, names } = context.workbook;
  const found = sheets.map(({ name, anchor }) => ({
    sheet: worksheets.getItemOrNullObject(name),
    name: names.getItemOrNullObject(anchor),
  }));
  await context.sync();
  const added = found
    .filter(({ sheet }) => !sheet.isNullObject)
    .map((each) => ({
      ...each,
      used: each.sheet.getUsedRangeOrNullObject(true),
      corner: each.sheet.getRange("A1").load("values"),
    }));
  await context.sync();
  for (const { sheet, name, used, corner } of added) {
    if (!used.isNullObject && corner.values[0]?.[0] !== stamp) continue;
    if (!name.isNullObject) name.delete();
    sheet.delete();
  }
  await context.sync();
}

/** Adds a book's sheets to the workbook, and gives its number. If that fails, nothing of it is left. */
export function insertBook(book: Book, tools: Tools): Promise<number> {
  return inExcel(async (context) => {
    tools.progress("Looking at the workbook", 0);
    const insertion = await plan(context, book);
    const { sheets, opensAt } = insertion;
    async function write(): Promise<void> {
      const { worksheets } = context.workbook;
      for (const sheet of sheets) addSheet(context, sheet);
      await writePatches(context, sheets, tools);
      for (const { name, cursor } of sheets) goTo(worksheets.getItem(name), cursor);
      worksheets.getItem(opensAt).activate();
      for (const { name, isHidden } of sheets) if (isHidden) worksheets.getItem(name).visibility = "Hidden";
      await context.sync();
    }
    const leftBehind = `Delete any sheets that were added, from "${sheets[0]?.name}" on.`;
    await undoneOnFailure(write, (fresh) => remove(fresh, insertion, book.stamp), leftBehind);
    return insertion.number;
  });
}
