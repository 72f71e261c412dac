import { CELL_BEING_EDITED } from "../taskpane/workbook";

const EXPLANATIONS: Partial<Record<string, string>> = {
  InvalidOperationInCellEditMode: CELL_BEING_EDITED,
  AccessDenied: "The sheet or the workbook is protected. Unprotect it under Review, then try again.",
};

/**
 * One batch of work in Excel, whose failure is explained in the user's terms. A read waits while a cell is being edited.
 * An edit is one step of Undo, where Excel can group its requests.
 */
export async function run<T>(
  kind: "read" | "write" | "edit",
  batch: (context: Excel.RequestContext) => Promise<T>,
): Promise<T> {
  const mergeUndoGroup = kind === "edit" && Office.context.requirements.isSetSupported("ExcelApi", "1.20");
  try {
    return await Excel.run({ delayForCellEdit: kind === "read", mergeUndoGroup }, batch);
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
