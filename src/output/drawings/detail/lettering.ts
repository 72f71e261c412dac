import { sum } from "../../../core/numeric";
import { FONT_SIZE } from "../shapes";

// Lettering is placed without a font at hand, by generous widths of Arial.

function emsOf(letter: string): number {
  if (letter > "\u02ff" || "@MWm%".includes(letter)) return 1.02;
  if (" ,-.[]".includes(letter)) return 0.34;
  return (letter >= "A" && letter <= "Z") || letter >= "w" ? 0.76 : 0.59;
}

/** In pixels. */
export function widthOf(words: string): number {
  return Math.ceil(sum(words.split("").map(emsOf)) * FONT_SIZE);
}

/** A user's text with no breaks, control characters or changes of direction. */
export function oneLine(words: string): string {
  return words.replace(/[\s\p{Cc}\p{Cs}\p{Bidi_Control}\p{Noncharacter_Code_Point}]+/gu, " ").trim();
}

/** Lines of at most `width` pixels, broken between words where there are any. */
export function wrapped(words: string, width: number): string[] {
  const whole = oneLine(words);
  if (widthOf(whole) <= width) return [whole];
  const lines: string[] = [];
  let [line, used] = ["", 0];
  for (const word of whole.split(/(?<= )/))
    for (const piece of widthOf(word) > width ? word : [word]) {
      const size = widthOf(piece);
      if (used + size > width) {
        lines.push(line.trimEnd());
        [line, used] = ["", 0];
      }
      [line, used] = [line + piece, used + size];
    }
  return [...lines, line];
}

/** A bar mark as every drawing writes it. */
export function markText(mark: number): string {
  return `[${mark}]`;
}
