import { Dxfier } from "@tarikjabiri/dxf";

const [NEW_LINE, MINUS, ZERO] = [10, 45, 48];
/** Bytes: more than a group code and any number take. */
const SLACK = 40;
const CHUNK = 1 << 18;

/**
 * Takes the library's group codes and values as UTF-8. The library's own writer lists them all and joins the list, and
 * in a large file those copies cost more than the drawing.
 */
export class DxfBuffer extends Dxfier {
  private readonly full: Uint8Array[] = [];
  private bytes = new Uint8Array(CHUNK);
  private length = 0;

  override push(code: number, value?: number | string | null): void {
    if (value === undefined || value === null) return;
    this.reserve(SLACK + (typeof value === "string" ? 3 * value.length : 0));
    this.addWhole(code);
    if (typeof value === "number" && (value | 0) === value) this.addWhole(value);
    else this.addText(String(value));
  }

  /** All that has been pushed. */
  chunks(): Uint8Array[] {
    return [...this.full, this.bytes.subarray(0, this.length)];
  }

  private reserve(more: number): void {
    if (this.length + more <= this.bytes.length) return;
    this.full.push(this.bytes.subarray(0, this.length));
    [this.bytes, this.length] = [new Uint8Array(Math.max(CHUNK, more)), 0];
  }

  private addWhole(value: number): void {
    const { bytes } = this;
    if (value < 0) bytes[this.length++] = MINUS;
    let rest = Math.abs(value);
    let end = this.length + 1;
    for (let power = 10; power <= rest; power *= 10) end++;
    for (let at = end - 1; at >= this.length; at--, rest = (rest / 10) | 0) bytes[at] = ZERO + (rest % 10);
    bytes[end] = NEW_LINE;
    this.length = end + 1;
  }

  private addText(text: string): void {
    const { bytes, length: start } = this;
    let [count, all] = [text.length, 0];
    for (let i = 0; i < count; i++) all |= bytes[start + i] = text.charCodeAt(i);
    if (all > 0x7f) count = new TextEncoder().encodeInto(text, bytes.subarray(start)).written;
    bytes[start + count] = NEW_LINE;
    this.length = start + count + 1;
  }
}
