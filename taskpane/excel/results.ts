import { refuse } from "../../src/errors";
import { placeDrawing } from "../../src/workbook/plan/patch";
import { sheetIn } from "../../src/workbook/plan/placement";
import { sankeyPicture } from "../../src/workbook/report/drawings";
import { cellOfWarning, drawnEntries, RESULT_SHEETS, resultsOf, type Results } from "../../src/workbook/results";
import { findAnchors, requireUnprotected, surveyAt, surveyBook } from "./find";
import { goTo, rangeAt } from "./ranges";
import { inExcel, type Tools } from "./session";
import { addPicture, measure } from "./write-drawings";

export interface BookResults extends Results {
  readonly book: number;
}

/** Of the book that the active sheet is in; failing that, of the one last shown or the newest. "busy" while Excel calculates. */
export function readResults(lastShown?: number): Promise<BookResults | "busy" | undefined> {
  return inExcel(async (context) => {
    const { anchors, activeBook } = await findAnchors(context);
    const books = anchors.filter(({ key }) => key !== "chartData").map(({ book }) => book);
    if (books.length === 0) return undefined;
    const book = activeBook ?? books.find((known) => known === lastShown) ?? Math.max(...books);
    const survey = await surveyAt(
      context,
      anchors.filter((anchor) => anchor.book === book && RESULT_SHEETS.includes(anchor.key)),
    );
    return [...survey.values()].some(({ isBusy }) => isBusy) ? "busy" : { ...resultsOf(survey), book };
  }, true);
}

export function showWarning(book: number, scenario: number, warning: string): Promise<void> {
  return inExcel(async (context) => {
    const { sheet: name, box } = cellOfWarning(await surveyBook(context, book), scenario, warning);
    goTo(context.workbook.worksheets.getItem(name), box);
    await context.sync();
  });
}

export function redrawSankeys(book: number, { progress, rasterize }: Tools): Promise<void> {
  return inExcel(async (context) => {
    progress("Reading the heat balance", 0);
    const survey = await surveyBook(context, book);
    if ([...survey.values()].some(({ isBusy }) => isBusy)) refuse("Excel is still calculating. Try again in a moment.");
    const { scenarios, unit } = resultsOf(survey);
    const key = sheetIn(survey, "balance").stamp.furnace ? "report" : "balance";
    const names = [sheetIn(survey, key).name, sheetIn(survey, "chartData").name] as const;
    const [sheet, data] = [
      context.workbook.worksheets.getItem(names[0]),
      context.workbook.worksheets.getItem(names[1]),
    ];
    const sankeys = scenarios.flatMap(({ flows }, scenario) => {
      if (!flows) return [];
      const picture = placeDrawing(sankeyPicture(scenario, flows, unit), key, survey);
      return {
        picture,
        record: drawnEntries(survey, scenario, flows),
        cell: measure(sheet, picture),
        old: sheet.shapes.getItemOrNullObject(picture.name),
      };
    });
    await requireUnprotected(context, names);
    for (const [index, { picture, record, cell, old }] of sankeys.entries()) {
      progress("Drawing the Sankeys", (index + 1) / (sankeys.length + 1));
      const png = await rasterize(picture.svg);
      if (!old.isNullObject) old.delete();
      addPicture(sheet, picture, png, cell);
      // Last, so that a failure leaves the Sankey marked as out of date.
      for (const { box, entry } of record) rangeAt(data, box).values = [[entry]];
      await context.sync();
    }
  });
}

/** Calls back whenever the results may have changed. */
export function watchWorkbook(onChange: () => void): Promise<void> {
  return inExcel(async (context) => {
    const { worksheets } = context.workbook;
    const handler = async (): Promise<void> => onChange();
    worksheets.onCalculated.add(handler);
    worksheets.onChanged.add(handler);
    worksheets.onActivated.add(handler);
    worksheets.onDeleted.add(handler);
    await context.sync();
  }, true);
}
