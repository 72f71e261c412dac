// The text of a formula, with the places of its parts, which the parser does not keep.

export const TEXT = /"(?:[^"]|"")*"/;

/** Texts, quoted sheet names and structured references, whose commas and brackets are not the formula's own. */
const OPAQUE = new RegExp(`${TEXT.source}|'(?:[^']|'')*'|\\[(?:'.|[^[\\]']|\\[(?:'.|[^\\]'])*\\])*\\]`, "g");

/** Where each argument of the first `BEAM.` call stands in a formula. */
export function argumentsOf(formula: string): { start: number; end: number }[] {
  const plain = formula.replace(OPAQUE, (part) => " ".repeat(part.length));
  const call = /BEAM\.\w+\(/i.exec(plain);
  const found: { start: number; end: number }[] = [];
  if (!call) return found;
  for (let start = call.index + call[0].length, end = start, depth = 1; depth > 0 && end < plain.length; end++) {
    depth += "({".includes(plain[end]) ? 1 : ")}".includes(plain[end]) ? -1 : 0;
    if (depth === 0 || (depth === 1 && plain[end] === ",")) {
      found.push({ start, end });
      start = end + 1;
    }
  }
  return found;
}

/** Whether an argument is left out, or is only texts joined by `&`. */
export function isTextOnly(argument: string): boolean {
  return /^[\s&]*$/.test(argument.replace(new RegExp(TEXT, "g"), ""));
}

/** Excel refuses a text of more than 255 characters in a formula, so a longer one is joined from pieces. */
export function textLiteral(text: string): string {
  return (text.match(/.{1,255}/gs) ?? [""]).map((piece) => `"${piece.replaceAll('"', '""')}"`).join("&");
}

const STORED_NAME = new RegExp(`${TEXT.source}|_xldudf_(?:\\w*?_)??BEAM_(\\w+)\\(`, "gi");

/** Excel sometimes shows a function by the name under which it stores it, such as `_xldudf_BEAM_CHECK`. */
export function withTypedNames(formula: string): string {
  return formula.replace(STORED_NAME, (text, name?: string) => (name ? `BEAM.${name}(` : text));
}
