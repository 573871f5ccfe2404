import { PhastError, refuse } from "../../src/errors";

/** That of Excel 2021, the first with formulas that spill. */
export const NEEDED_API = "1.14";

const MESSAGES: Readonly<Partial<Record<string, string>>> = {
  InvalidOperationInCellEditMode: "A cell is being edited. Press Enter or Esc in it, then try again.",
  AccessDenied: "The workbook or one of its sheets is protected or read-only. Allow editing, then try again.",
  InvalidSelection: "Select cells, not a chart or a picture.",
};

function codeOf(error: unknown): string | undefined {
  return error instanceof OfficeExtension.Error ? error.code : undefined;
}

/** Any failure, in words for the user. */
export function messageOf(error: unknown): string {
  if (error instanceof PhastError) return error.message;
  const detail = error instanceof Error ? error.message : String(error);
  return MESSAGES[codeOf(error) ?? ""] ?? `That did not work: ${detail}`;
}

/** The one way into Excel. A task that must not be lost, such as tidying up, waits while a cell is being edited. */
export async function inExcel<T>(
  task: (context: Excel.RequestContext) => Promise<T>,
  delayForCellEdit = false,
): Promise<T> {
  if (!Office.context.requirements.isSetSupported("ExcelApi", NEEDED_API))
    refuse("This Excel is too old for PHAST. It needs Excel 2021 or later, Microsoft 365, or Excel on the web.");
  return Excel.run({ delayForCellEdit }, task);
}

/** Runs a task; if it fails, runs `undo` and then reports the first failure. */
export async function undoneOnFailure<T>(
  task: () => Promise<T>,
  undo: (context: Excel.RequestContext) => Promise<void>,
  leftBehind: string,
): Promise<T> {
  try {
    return await task();
  } catch (error) {
    await inExcel(undo, true).catch(() => refuse(`${messageOf(error)} ${leftBehind}`));
    throw error;
  }
}

/** How far a long task has come, from 0 to 1. */
export type Progress = (step: string, done: number) => void;

/** Turns SVG into base64 PNG, as Excel takes no SVG. */
export type Rasterizer = (svg: string) => Promise<string>;

export interface Tools {
  readonly progress: Progress;
  readonly rasterize: Rasterizer;
}
