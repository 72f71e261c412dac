const OTHER_FORCE_UNIT = /\b(?:tonnes?|tons?|tonf|t-m|tm|kips?|kgf?-m)\b/i;
const SPEAKS_OF_FORCES = /\b(?:moments?|shears?|forces?|loads?|units?|[mvt]u)\b/i;

/** Why forces with no unit may not be in kN, by a title; empty where it gives no cause. */
export function unitDoubtInTitle(text: string): string {
  const unit = OTHER_FORCE_UNIT.exec(text);
  return unit
    ? `A title or note speaks of "${unit[0]}", but the forces have no unit: put it in their headings, as Mu (t-m) or Mu (kNm).`
    : "";
}

/** A note may give the steel's mass in tonnes, so it counts only if it speaks of forces. */
export function unitDoubtInNote(text: string): string {
  return SPEAKS_OF_FORCES.test(text) ? unitDoubtInTitle(text) : "";
}
