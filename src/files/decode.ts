import { InputError } from "../core/errors";
import { firstOf, type ByteSource } from "./source";

/** Windows-1252 text hardly ever forms a UTF-8 sequence, so one stray byte need not spoil a UTF-8 file. */
function isUtf8(source: ByteSource): boolean {
  const decoder = new TextDecoder();
  let balance = 0;
  for (const chunk of source.chunks()) {
    for (const [letter] of decoder.decode(chunk, { stream: true }).matchAll(/[\u0080-\uffff]/g))
      balance += letter === "\ufffd" ? -1 : 1;
  }
  return balance - decoder.decode().length >= 0;
}

/** By the byte-order mark, else by the zero bytes of UTF-16, else by whether it reads as UTF-8. */
export function encodingOf(source: ByteSource): string {
  const head = firstOf(source.chunks(), 1)[0].subarray(0, 2000);
  const zerosAt = (parity: number): number =>
    head.filter((byte, i) => byte === 0 && i % 2 === parity).length / head.length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  const marked =
    head[0] === 0xff && head[1] === 0xfe ? "utf-16le" : head[0] === 0xfe && head[1] === 0xff ? "utf-16be" : "";
  if (Math.min(even, odd) < 0.1 && (marked || Math.max(even, odd) > 0.25))
    return marked || (odd > even ? "utf-16le" : "utf-16be");
  if (even + odd > 0.002 || head.filter((byte) => byte < 9).length > 2) {
    throw new InputError(
      `${source.name} is not a workbook, or text in UTF-8, UTF-16 or Windows-1252. Save it as xlsx or CSV.`,
    );
  }
  return isUtf8(source) ? "utf-8" : "windows-1252";
}

/** The text in pieces, with every line end as a line feed. */
export function* decode(source: ByteSource, encoding: string): Generator<string> {
  const decoder = new TextDecoder(encoding);
  let afterReturn = false;
  for (const chunk of source.chunks()) {
    const text = decoder.decode(chunk, { stream: true });
    yield (afterReturn && text.startsWith("\n") ? text.slice(1) : text).replace(/\r+\n|\r/g, "\n").replace(/\cZ$/, "");
    afterReturn = text.endsWith("\r");
  }
}
