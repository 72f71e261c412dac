import { InputError } from "../../core/errors";
import { decode } from "../decode";
import type { ByteSource } from "../source";

export interface TextLine {
  /** As an editor counts it. */
  number: number;
  text: string;
}

const LONGEST_LINE = 10_000;
const PAGE_HEAD = /PAGE NO\. *[\d*]+$/;

/** The lines of STAAD's output, trimmed, without blank lines, page heads and printer codes. */
export function* linesOf(source: ByteSource, encoding: string): Generator<TextLine> {
  let [pending, number] = ["", 0];
  function* take(lines: string[]): Generator<TextLine> {
    for (const line of lines) {
      requireShort(line, ++number);
      const text = line.replace(/\p{Cc}/gu, " ").trim();
      if (text && !PAGE_HEAD.test(text)) yield { number, text };
    }
  }
  function requireShort(line: string, at: number): void {
    if (line.length > LONGEST_LINE)
      throw new InputError(`Line ${at} of ${source.name} is too long to be a line of STAAD's output.`);
  }
  for (const text of decode(source, encoding)) {
    const lines = (pending + text).split("\n");
    pending = lines.pop() ?? "";
    yield* take(lines);
    requireShort(pending, number + 1);
  }
  yield* take([pending]);
}
