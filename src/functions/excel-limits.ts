import { InputError } from "../core/errors";
import { isBlank, type Grid, type OutputCell } from "../notation/cell";
import { grid } from "./arguments";
import { inExcel } from "./call";

/** A column has 1,048,576 rows. A range that starts a little lower and runs to the bottom is meant in the same way. */
const WHOLE_COLUMN_ROWS = 1_000_000;
/** A request holds 5 MB. Excel never answers a larger result, and the cell stays `#BUSY!`. */
const LARGEST_RESULT_BYTES = 4_900_000;

/** A range argument. Whole columns end at their last filled row; any other range keeps its blank rows. */
export function filledRange(name: string, value: unknown): Grid {
  const cells = grid(name, value);
  if (cells.length < WHOLE_COLUMN_ROWS) return cells;
  return cells.slice(0, cells.findLastIndex((row) => !row.every(isBlank)) + 1);
}

/** Passes rows on, and refuses as soon as they add up to more than Excel can take. */
export function sizeGuard(): (row: OutputCell[]) => OutputCell[] {
  if (!inExcel()) return (row) => row;
  const encoder = new TextEncoder();
  let bytes = 0;
  return (row) => {
    bytes += encoder.encode(JSON.stringify(row)).length + 1;
    if (bytes > LARGEST_RESULT_BYTES)
      throw new InputError(
        "The result is over 5 MB, which is too large for one formula in Excel. Use a shorter range or fewer result columns, or write the results as values from the pane.",
      );
    return row;
  };
}
