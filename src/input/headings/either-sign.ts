import { type CellRef, InputError } from "../../core/errors";
import { cellIn, cellPlace, isNothing, placeText, quoted, textOf, tidy } from "../../notation/cell";
import type { Column } from "./columns";
import { readOption } from "./suspicion";

/** The dash of `Mu-left` may be a hyphen or a minus. Refuses a figure unless it hogs on both readings. */
export function refuseEitherSign(
  column: Column,
  cell: unknown,
  hoggingPositive: boolean,
  place: CellRef,
  firstColumn: number,
): void {
  const text = tidy(textOf(cell));
  if (isNothing(cell) || !/[1-9]/.test(text) || /^'?[-(]|-$/.test(text) !== hoggingPositive) return;
  const zone = column.meaning?.where ? ` ${column.meaning.where}` : "";
  throw new InputError(
    `${cellPlace(placeText(place), column, firstColumn)} is ${quoted(cell)}: the dash in the heading may be a hyphen or a minus. Does this moment hog or sag? Add the option ${readOption(column, `Mu-${zone}`)} if the column always hogs, or ${readOption(column, `Mu${zone}`)} if each figure has its own sign.`,
    cellIn(place, column, firstColumn),
  );
}
