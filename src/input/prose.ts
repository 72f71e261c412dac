// Titles, notes and marks are not read as input. But where their words could change a result, the row must not pass in silence.

const OTHER_FORCE_UNIT = /\b(?:tonnes?|tons?|tonf|m?t[-.·]m|tm|kips?|kgf?[-.·]m)\b|(?<=\b(?:in|units?:?) )m?t\b/i;
const SPEAKS_OF_FORCES = /\b(?:moments?|shears?|forces?|loads?|units?|[mvt]u)\b/i;
const PUT_UNITS = "put it in their headings, as Mu (t-m) or Mu (kNm).";

/** Why forces with no unit may not be in kN, by a title; empty where it gives no cause. */
export function unitDoubtInTitle(text: string): string {
  const unit = OTHER_FORCE_UNIT.exec(text);
  return unit ? `A title or note speaks of "${unit[0]}", but the forces have no unit: ${PUT_UNITS}` : "";
}

/** A note may give the steel's mass in tonnes, so it counts only if it speaks of forces. */
export function unitDoubtInNote(text: string): string {
  return SPEAKS_OF_FORCES.test(text) ? unitDoubtInTitle(text) : "";
}

/** The same, by the unit of another column of forces. `scale` is in kN or kNm, and 0 with no unit. */
export function unitDoubtInColumns(forces: readonly { unit: string; scale: number }[]): string {
  const other = forces.find(({ unit, scale }) => unit && scale > 1 && !/^[km]n/i.test(unit));
  return other ? `Some forces are in ${other.unit}, and others have no unit: ${PUT_UNITS}` : "";
}

export interface Statement {
  /** The words, as they stand in the text. */
  quote: string;
  /** The option word that settles the matter, as a column of that name does; and an example of it. */
  word: string;
  example: string;
}

const STATEMENTS: [RegExp, word: string, example: string][] = [
  [/\bcantilever/i, "Support", "Support=cantilever"],
  [/\b(?:stirrups?|links?|ties)\b[^.|]{0,20}\b(?:fe ?250|mild steel)/i, "fyv", "fyv=250"],
  [/\b(?:severe|extreme)\b/i, "Exposure", "Exposure=severe"],
  [/\bworking stress\b|\bWSM\b/i, "method", "method=wsm"],
  [/\bhogging\b[^.|]{0,30}\bpositive\b|\bpositive\b[^.|]{0,20}\bhog/i, "sign", "sign=hogging"],
  [
    /\b(?:un-?factored|not factored|service (?:loads?|moments?|forces?))\b/i,
    "method",
    "method=lsm, once the forces are factored",
  ],
];

export function statementsIn(text: string): Statement[] {
  return STATEMENTS.flatMap(([pattern, word, example]) => {
    const quote = pattern.exec(text)?.[0];
    return quote ? [{ quote, word, example }] : [];
  });
}

export function statementText(place: string, { quote, example }: Statement): string {
  return `${place} says "${quote}", and such words are not read: settle it with an option such as ${example}.`;
}

/** What a beam's mark says that its row does not settle; empty where it says nothing. No statement fits a short mark. */
export function doubtInMark(mark: string, gives: (word: string) => boolean): string {
  const statement = mark.length > 8 ? statementsIn(mark).find(({ word }) => !gives(word)) : undefined;
  return statement ? statementText("The mark", statement) : "";
}

/** A force with its unit or a grade, among other words. */
export const INPUT_IN_PROSE = /\d ?(?:kn|t[-.]m|tonne)|\b(?:m[1-8][05]|fe ?\d{3})\b/i;

/** A whole cell that says how a moment acts, or that the member is no beam. */
export const SENSE_OR_MEMBER = /^(?:hog(?:ging)?|top|support|column|brace|pier|wall|spandrel)$/i;
