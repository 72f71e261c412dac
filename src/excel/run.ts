import { CELL_BEING_EDITED } from "../taskpane/workbook";

const EXPLANATIONS: Partial<Record<string, string>> = {
  InvalidOperationInCellEditMode: CELL_BEING_EDITED,
  AccessDenied: "The sheet or the workbook is protected. Unprotect it under Review, then try again.",
};

/** One batch of work in Excel, whose failure is explained in the user's terms. A read waits while a cell is being edited. */
export async function run<T>(kind: "read" | "write", batch: (context: Excel.RequestContext) => Promise<T>): Promise<T> {
  try {
    return await Excel.run({ delayForCellEdit: kind === "read" }, batch);
  } catch (error) {
    if (!(error instanceof OfficeExtension.Error)) throw error;
    throw new Error(EXPLANATIONS[error.code] ?? `Excel refused: ${error.message}`, { cause: error });
  }
}

export function refuseProtected(): never {
  throw new Error(EXPLANATIONS.AccessDenied);
}
