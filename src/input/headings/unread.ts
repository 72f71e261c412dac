import { someOf } from "../../core/lists";
import { columnLetters, isBlank, isNothing, textOf } from "../../notation/cell";
import { keyOf } from "../../notation/words";
import type { Field } from "../fields";
import { INPUT_IN_PROSE, SENSE_OR_MEMBER } from "../prose";
import { kindOf } from "./cell-kinds";
import { FIELDS_OF_KIND } from "./likely-meanings";
import { isHarmless } from "./suspicion";

type RowCells = readonly unknown[];

const MOST_NAMED = 12;

/** A short form for comparing two cells, in which M25 equals 25 and Cant. equals cantilever. */
function shortForm(cell: unknown): string {
  const key = keyOf(textOf(cell));
  return /\d+/.exec(key)?.[0] ?? key.slice(0, 4);
}

/** Beamsheet's own messages mention forces, but they are not inputs. */
function isResultText(heading: string): boolean {
  return ["message", "warning"].includes(keyOf(heading));
}

/** Whether a row holds something under this column that could have been an input. */
function figureFinder(
  heading: string,
  index: number,
  given: (field: Field, row: RowCells) => unknown,
): (row: RowCells) => boolean {
  const harmless = isHarmless(heading);
  const stated = (cell: unknown): Field | boolean => {
    const kind = kindOf(cell);
    const field = kind && FIELDS_OF_KIND[kind]?.[0];
    if (field && kind !== "bars" && kind !== "links") return field;
    if (SENSE_OR_MEMBER.test(textOf(cell).trim())) return true;
    if (harmless) return INPUT_IN_PROSE.test(textOf(cell)) && !isResultText(heading);
    return !isNothing(cell) && (kind !== "" || /\d|^#|^[IV]+$/.test(textOf(cell)));
  };
  return (row) => {
    const cell = row[index];
    if (isBlank(cell)) return false;
    if (typeof cell === "number") return !harmless;
    const field = stated(cell);
    // A cell that only repeats what the row gives loses nothing.
    return typeof field === "string" ? shortForm(given(field, row)) !== shortForm(cell) : field;
  };
}

/** Returns the function that names, in one sentence, the columns in which a row has a figure that was not read. */
export function unreadNamer(
  columns: readonly { heading: string; index: number }[],
  given: (field: Field, row: RowCells) => unknown,
  firstColumn: number,
): (row: RowCells) => string {
  const finders = columns.map(({ heading, index }) => ({
    name: heading.slice(0, 40) || `column ${columnLetters(firstColumn + index)}`,
    holdsFigure: figureFinder(heading, index, given),
  }));
  return (row) => {
    const names = finders.filter(({ holdsFigure }) => holdsFigure(row)).map(({ name }) => name);
    return names.length > 0 ? `Not read: ${someOf(names, MOST_NAMED)}.` : "";
  };
}
