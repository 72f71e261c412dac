import { Dxfier } from "@tarikjabiri/dxf";

const [NEW_LINE, MINUS, ZERO] = [10, 45, 48];
/** Bytes: more than a group code and any number take. */
const SLACK = 40;
const CHUNK = 1 << 18;

// Each of these writes a line at `at`, and returns where the next begins.

function writeWhole(bytes: Uint8Array, at: number, value: number): number {
  if (value < 0) bytes[at++] = MINUS;
  let rest = Math.abs(value);
  let end = at + 1;
  for (let power = 10; power <= rest; power *= 10) end++;
  for (let i = end - 1; i > at; i--) {
    const tens = (rest / 10) | 0;
    bytes[i] = ZERO + rest - 10 * tens;
    rest = tens;
  }
  bytes[at] = ZERO + rest;
  bytes[end] = NEW_LINE;
  return end + 1;
}

function writeText(bytes: Uint8Array, at: number, text: string): number {
  let count = text.length;
  let all = 0;
  for (let i = 0; i < count; i++) all |= bytes[at + i] = text.charCodeAt(i);
  if (all > 0x7f) count = new TextEncoder().encodeInto(text, bytes.subarray(at)).written;
  bytes[at + count] = NEW_LINE;
  return at + count + 1;
}

/**
 * Takes the library's group codes and values as UTF-8. The library's own writer lists them all and joins the list, and
 * in a large file those copies cost more than the drawing.
 */
export class DxfBuffer extends Dxfier {
  private readonly full: Uint8Array[] = [];
  private bytes = new Uint8Array(CHUNK);
  private length = 0;

  /** Half of what the library pushes has no value. This test is apart so that it is inlined. */
  override push(code: number, value?: number | string | null): void {
    if (value !== undefined && value !== null) this.add(code, value);
  }

  /** All that has been pushed. */
  chunks(): Uint8Array[] {
    return [...this.full, this.bytes.subarray(0, this.length)];
  }

  private add(code: number, value: number | string): void {
    const needed = SLACK + (typeof value === "string" ? 3 * value.length : 0);
    if (this.length + needed > this.bytes.length) {
      this.full.push(this.bytes.subarray(0, this.length));
      this.bytes = new Uint8Array(Math.max(CHUNK, needed));
      this.length = 0;
    }
    const { bytes } = this;
    const at = writeWhole(bytes, this.length, code);
    this.length =
      typeof value === "number" && (value | 0) === value && value > -(2 ** 31)
        ? writeWhole(bytes, at, value | 0)
        : writeText(bytes, at, typeof value === "string" ? value : String(value));
  }
}
