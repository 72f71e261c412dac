import { textOf, type Grid } from "../../notation/cell";
import { ACTION_FIELDS } from "../fields";
import type { Column } from "../headings/columns";
import {
  doubtInMark,
  statementsIn,
  statementText,
  unitDoubtInColumns,
  unitDoubtInNote,
  unitDoubtInTitle,
  type Statement,
} from "../prose";

/** What the titles and notes of a schedule say that is not read. */
export class WordingDoubts {
  /** Why forces with no unit may not be in kN. */
  readonly ofUnits: string;
  readonly inTitle: Statement[];
  private readonly inNotes: Statement[];

  constructor(grid: Grid, top: number, noteRows: readonly number[], columns: readonly Column[]) {
    const title = grid.slice(0, top).flat().map(textOf).join(" ");
    const notes = noteRows.map((row) => grid[row].map(textOf).join(" "));
    const forces = columns.flatMap(({ meaning }) =>
      meaning && ACTION_FIELDS.includes(meaning.field) ? [meaning] : [],
    );
    this.ofUnits = forces.some(({ unit }) => !unit)
      ? unitDoubtInTitle(title) || (notes.map(unitDoubtInNote).find(Boolean) ?? unitDoubtInColumns(forces))
      : "";
    // Line loads are service loads, so with them or with no forces a word on factors is no cause for doubt.
    const hasLoads = columns.some(({ meaning }) => meaning?.field === "Dead" || meaning?.field === "Imposed");
    const matters = ({ quote }: Statement): boolean =>
      !/factored|service/i.test(quote) || (forces.length > 0 && !(hasLoads && /load/i.test(quote)));
    this.inTitle = statementsIn(title).filter(matters);
    this.inNotes = statementsIn(notes.join(" | ")).filter(matters);
  }

  /** A title speaks of every beam and a mark of its own, so these stop a pass. */
  doubt(mark: string, gives: (word: string) => boolean): string {
    const ofTitle = this.inTitle.find(({ word }) => !gives(word));
    return ofTitle ? statementText("The title", ofTitle) : doubtInMark(mark, gives) || this.ofUnits;
  }

  /** A note may be about other beams, so it is only named. */
  remark(gives: (word: string) => boolean): string {
    const statement = this.inNotes.find(({ word }) => !gives(word));
    return statement ? statementText("A note", statement) : "";
  }
}
