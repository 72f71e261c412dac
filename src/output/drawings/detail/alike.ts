import { addTo } from "../../../core/lists";
import type { DetailedLine } from "../../../run/detailed-lines";

/** Lines that one drawing serves. */
export type AlikeLines = readonly DetailedLine[];

/** The same for lines whose drawings differ only in their names. */
function keyOf({ detail, barMarks, fault }: DetailedLine): string {
  if (!detail) return `${fault?.status} ${fault?.why}`;
  let key = barMarks.join();
  for (const { beam, D, cover, from, to } of detail.spans)
    key += `/${beam.b} ${D} ${cover} ${from} ${to} ${beam.fck} ${beam.flange?.bf} ${beam.flange?.Df}`;
  for (const { from, to } of detail.supports) key += `/${from} ${to}`;
  for (const { count, from, to, depth, spacing, hooks } of detail.bars)
    key += `/${count} ${from} ${to} ${depth} ${spacing} ${hooks[0]}`;
  return key;
}

/** Lines with the same bars in the same concrete, or with the same fault, in the order of the first of each. */
export function alikeLines(lines: Iterable<DetailedLine>): AlikeLines[] {
  const groups = new Map<string, DetailedLine[]>();
  for (const line of lines) addTo(groups, keyOf(line), line);
  return [...groups.values()];
}

/** Every mark, story by story: "First: B1, B2; Roof: L1 (B1, B2)". */
export function namesOf(lines: AlikeLines): string {
  const stories = new Map<string, string[]>();
  for (const { story, mark, results } of lines) {
    const name = results.length > 1 ? `${mark} (${results.map((span) => span.mark).join(", ")})` : mark;
    addTo(stories, story, name);
  }
  return [...stories].map(([story, marks]) => (story && `${story}: `) + marks.join(", ")).join("; ");
}

/** One value where the spans of a line agree, and otherwise that of each. */
export function bySpan(values: readonly string[]): string {
  return new Set(values).size > 1 ? values.join(" / ") : values[0];
}

/** Their names, and with `types=` their groups: "B1, B2. Group 230x450-A". Those of a line's spans are in order. */
export function titleOfAlike(lines: AlikeLines): string {
  const groups = new Set(lines.map(({ groups }) => bySpan(groups)).filter(Boolean));
  return namesOf(lines) + (groups.size > 0 ? `. Group ${[...groups].join(", ")}` : "");
}

/** Each note once. A note that applies to only some of the lines starts with their names. */
export function notesOfAlike(lines: AlikeLines): string[] {
  const linesWith = new Map<string, DetailedLine[]>();
  for (const line of lines) for (const note of line.notes) addTo(linesWith, note, line);
  return [...linesWith].map(([note, some]) => (some.length === lines.length ? note : `${namesOf(some)}: ${note}`));
}
