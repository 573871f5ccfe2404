import {
  ICommandService,
  type IRange,
  mergeWorksheetSnapshotWithDefault as withDefaults,
  RANGE_TYPE,
  type Worksheet,
} from "@univerjs/core";
import {
  getPrimaryForRange,
  IEditorBridgeService,
  ILayoutService,
  InsertSheetMutation,
  type IRender,
  IRenderManagerService,
  RemoveSheetMutation,
  SetFrozenMutation,
  SetScrollRelativeCommand,
  SetSelectionsOperation,
  SetWorksheetActiveOperation,
  SHEET_VIEWPORT_KEY,
  SheetSkeletonManagerService,
  type SpreadsheetSkeleton,
  ToggleGridlinesMutation,
  type FWorkbook,
  type Spreadsheet,
} from "@univerjs/preset-sheets-core";
import { type Area, type Axis, cellArea, COLUMNS, isWholeColumns, isWholeRows, ROWS } from "../model/address";
import type { Frame, Sheet, Workbook } from "../model/workbook";
import { sheetData, type SheetData, toRange } from "./sheet-data";
import { type Started, UNIT } from "./univer";

export const SCROLL_BAR = 12;
const RANGE_TYPES = [RANGE_TYPE.NORMAL, RANGE_TYPE.ROW, RANGE_TYPE.COLUMN, RANGE_TYPE.ALL];

/** Univer's sheet is shorter than Excel's, so whole rows and columns are known by their type. */
export function toArea({ startRow: top, startColumn: left, endRow, endColumn, rangeType }: IRange): Area {
  const spans = (type: RANGE_TYPE): boolean => rangeType === type || rangeType === RANGE_TYPE.ALL;
  return {
    top,
    left,
    bottom: spans(RANGE_TYPE.COLUMN) ? ROWS - 1 : endRow,
    right: spans(RANGE_TYPE.ROW) ? COLUMNS - 1 : endColumn,
  };
}

function replaceItems(items: object, replacements: object): void {
  for (const key of Object.keys(items)) Reflect.deleteProperty(items, key);
  Object.assign(items, replacements);
}

/** Shows the host's active sheet in Univer, which holds nothing of its own. */
export class Grid {
  /** Whether Univer's commands are ours rather than the user's. */
  isDrawing = false;
  readonly workbook: FWorkbook;
  readonly render: IRender;
  private readonly commands: ICommandService;
  private readonly layout: ILayoutService;
  private readonly editor: IEditorBridgeService;
  private drawn = "";

  constructor(
    { univer, univerAPI }: Started,
    private readonly book: Workbook,
  ) {
    const injector = univer.__getInjector();
    const [workbook, render] = [
      univerAPI.getWorkbook(UNIT),
      injector.get(IRenderManagerService).getRenderUnitById(UNIT),
    ];
    if (!workbook || !render) throw new Error("Univer has not started.");
    [this.workbook, this.render, this.commands] = [workbook, render, injector.get(ICommandService)];
    this.editor = injector.get(IEditorBridgeService);
    this.layout = injector.get(ILayoutService);
  }

  private get worksheet(): Worksheet {
    return this.workbook.getActiveSheet().getSheet();
  }

  private get skeleton(): SpreadsheetSkeleton {
    const skeleton = this.render.with(SheetSkeletonManagerService).getCurrentSkeleton();
    if (!skeleton) throw new Error("Univer shows no sheet.");
    return skeleton;
  }

  get canvas(): HTMLCanvasElement {
    return this.render.engine.getCanvasElement();
  }

  private run({ id }: { id: string }, parameters: object = {}): void {
    this.commands.syncExecuteCommand(id, { unitId: UNIT, subUnitId: this.book.active.id, ...parameters });
  }

  /** Does nothing if the sheet looks as it did, unless forced. */
  draw(isForced = false): void {
    this.isDrawing = true;
    try {
      const sheet = this.book.active;
      this.matchSheets(sheet);
      const data = sheetData(this.book, sheet);
      const picture = sheet.id + JSON.stringify(data);
      if (isForced || picture !== this.drawn) this.fill(data);
      this.drawn = picture;
      if (JSON.stringify(this.selection()) !== JSON.stringify(this.withMerges(sheet))) this.select(sheet);
    } finally {
      this.isDrawing = false;
    }
  }

  /** Univer learns of a sheet when it is first shown. */
  private matchSheets({ id }: Sheet): void {
    if (!this.workbook.getSheetBySheetId(id))
      this.run(InsertSheetMutation, { index: 0, sheet: withDefaults({ id, name: id }) });
    if (this.worksheet.getSheetId() !== id) this.run(SetWorksheetActiveOperation);
    for (const shown of this.workbook.getSheets()) {
      const sheet = this.book.sheets.find(({ id }) => id === shown.getSheetId());
      if (sheet) shown.getSheet().getConfig().name = sheet.name;
      else this.run(RemoveSheetMutation, { subUnitId: shown.getSheetId() });
    }
  }

  /** Written straight into Univer's model, as its commands merge with what is there. */
  private fill({ rowCount, columnCount, cells, rows, columns, growingRows, merges, freeze, ...look }: SheetData): void {
    const { worksheet } = this;
    Object.assign(worksheet.getConfig(), { rowCount, columnCount, mergeData: merges });
    worksheet.getSpanModel().rebuild(merges);
    replaceItems(worksheet.getRowManager().getRowData(), rows);
    replaceItems(worksheet.getColumnManager().getColumnData(), columns);
    const matrix = worksheet.getCellMatrix();
    replaceItems(matrix.getMatrix(), {});
    for (const cell of cells) matrix.setValue(...cell);

    // This mutation makes Univer lay the sheet out afresh.
    const layOut = (): void => this.run(ToggleGridlinesMutation, look);
    layOut();
    const growing = growingRows.map((row) => toRange({ top: row, bottom: row, left: 0, right: columnCount - 1 }));
    for (const { row, autoHeight = 0 } of this.skeleton.calculateAutoHeightInRange(growing)) {
      const line = rows[row];
      if (line?.h) line.h = Math.max(line.h, autoHeight);
    }
    if (growing.length > 0) layOut();
    const { xSplit, ySplit } = worksheet.getFreeze();
    if (xSplit !== freeze.xSplit || ySplit !== freeze.ySplit) this.run(SetFrozenMutation, freeze);
    (this.render.mainComponent as Spreadsheet).makeForceDirty(true);
    // Else the formula bar, and the next edit, would start from the cell as it was.
    if (!this.editor.isVisible().visible) this.editor.refreshEditCellState();
  }

  selection(): Area[] {
    const ranges = this.workbook.getActiveSheet().getSelection()?.getActiveRangeList() ?? [];
    return ranges.map((range) => toArea(range.getRange()));
  }

  /** The active cell, or the merged block that holds it. */
  activeCell(): Area | undefined {
    const cell = this.workbook.getActiveSheet().getSelection()?.getCurrentCell();
    return cell ? toArea({ ...cell, rangeType: RANGE_TYPE.NORMAL }) : undefined;
  }

  private withMerges({ selection, merges }: Sheet): Area[] {
    return selection.map((area) => {
      const isInside = ({ top, left, bottom, right }: Area): boolean =>
        top <= area.top && left <= area.left && bottom >= area.bottom && right >= area.right;
      const { top, left, bottom, right } = merges.find(isInside) ?? area;
      return { top, left, bottom, right };
    });
  }

  private select(sheet: Sheet): void {
    const { worksheet } = this;
    const selections = this.withMerges(sheet).map((area) => {
      const bottom = Math.min(area.bottom, worksheet.getRowCount() - 1);
      const right = Math.min(area.right, worksheet.getColumnCount() - 1);
      const rangeType = RANGE_TYPES[Number(isWholeRows(area)) + 2 * Number(isWholeColumns(area))];
      const range = { ...toRange({ ...area, bottom, right }), rangeType };
      return { range, primary: getPrimaryForRange(range, worksheet), style: null };
    });
    this.run(SetSelectionsOperation, { selections });
    const [first] = sheet.selection;
    if (first) this.reveal(first.top, first.left);
  }

  /** Pixels from the canvas's edge, unscrolled, to a row or column or to a fraction of the way through it. */
  private offset(axis: Axis, position: number): number {
    const { skeleton } = this;
    const ends = axis === "rows" ? skeleton.rowHeightAccumulation : skeleton.columnWidthAccumulation;
    const header = axis === "rows" ? skeleton.columnHeaderHeightAndMarginTop : skeleton.rowHeaderWidthAndMarginLeft;
    const index = Math.min(Math.floor(position), ends.length);
    const start = ends[index - 1] ?? 0;
    return header + start + ((ends[index] ?? start) - start) * (position - index);
  }

  /** The pixels between the given row and column edges. */
  frameOf({ top, left, bottom, right }: Area): Frame {
    const [x, y] = [this.offset("columns", left), this.offset("rows", top)];
    return { left: x, top: y, width: this.offset("columns", right) - x, height: this.offset("rows", bottom) - y };
  }

  cellFrame(area: Area): Frame {
    return this.frameOf({ ...area, bottom: area.bottom + 1, right: area.right + 1 });
  }

  /** How far the unfrozen part is scrolled, in unzoomed pixels. */
  scroll(): { x: number; y: number; zoom: number } {
    const { scene } = this.render;
    const viewport = scene.getViewport(SHEET_VIEWPORT_KEY.VIEW_MAIN);
    return { x: 0, y: 0, ...(viewport && scene.getViewportScrollXY(viewport)), zoom: scene.scaleX };
  }

  /** Scrolls no further than it takes to show a cell. */
  reveal(row: number, column: number): void {
    const { rows, columns } = this.book.active.frozen;
    const [cell, first] = [this.cellFrame(cellArea(row, column)), this.cellFrame(cellArea(rows, columns))];
    const { x, y, zoom } = this.scroll();
    const way = (start: number, size: number, least: number, room: number): number =>
      Math.min(start - least, Math.max(0, start + size + SCROLL_BAR - room / zoom));
    const offsetX = column < columns ? 0 : way(cell.left - x, cell.width, first.left, this.canvas.clientWidth);
    const offsetY = row < rows ? 0 : way(cell.top - y, cell.height, first.top, this.canvas.clientHeight);
    if (offsetX || offsetY) void this.commands.executeCommand(SetScrollRelativeCommand.id, { offsetX, offsetY });
  }

  focus(): void {
    this.layout.focus();
  }

  /** A cell as last painted: rounded to fit its column, or ####. */
  shownText(row: number, column: number): string {
    const painted = this.skeleton.getFont(row, column)?.displayText;
    return painted ?? this.workbook.getActiveSheet().getRange(row, column).getDisplayValue();
  }
}
