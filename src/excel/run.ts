import { CELL_BEING_EDITED } from "../taskpane/workbook";

const EXPLANATIONS: Partial<Record<string, string>> = {
  InvalidOperationInCellEditMode: CELL_BEING_EDITED,
  AccessDenied: "The sheet or the workbook is protected. Unprotect it under Review, then try again.",
};

/** One batch of work in Excel, whose failure is explained in the user's terms. A read waits while a cell is being edited. */
export async function run<T>(
  kind: "read" | "write" | "undo group",
  batch: (context: Excel.RequestContext) => T | Promise<T>,
): Promise<T> {
  const options = { delayForCellEdit: kind === "read", mergeUndoGroup: kind === "undo group" };
  try {
    return await Excel.run(options, async (context) => batch(context));
  } catch (error) {
    if (!(error instanceof OfficeExtension.Error)) throw error;
    throw new Error(EXPLANATIONS[error.code] ?? `Excel refused: ${error.message}`, { cause: error });
  }
}

/** Excel's own code for a failure of `run`. */
export function codeOf(error: unknown): string | null {
  return error instanceof Error && error.cause instanceof OfficeExtension.Error ? error.cause.code : null;
}

export function refuseProtected(): never {
  throw new Error(EXPLANATIONS.AccessDenied);
}

export function hasApi(set: "ExcelApi" | "DialogApi", version: string): boolean {
  return Office.context.requirements.isSetSupported(set, version);
}
