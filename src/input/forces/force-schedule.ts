import { InputError } from "../../core/errors";
import type { Mm } from "../../core/model/units";
import type { Line } from "../schedule/lines";
import { Envelope } from "./envelope";
import { findLines, type FoundSpan } from "./lines/find-lines";
import { MemberSchedule } from "./member-schedule";

interface PlacedSpan extends FoundSpan {
  line: Line;
}

/** The beams of an export. With `lines=find`, a row is a whole span and knows its line. */
export class ForceSchedule extends MemberSchedule {
  private readonly spans: readonly PlacedSpan[];

  constructor(envelope: Envelope) {
    const spans: PlacedSpan[] = [];
    for (const found of findLines(envelope)) {
      const line = { name: found.name, rows: found.spans.map((_, i) => spans.length + i + 1) };
      for (const span of found.spans) spans.push({ ...span, line });
    }
    super(
      envelope,
      spans.map(({ beam }) => beam),
    );
    this.spans = spans;
  }

  override lineAt(row: number): Line {
    return this.spans[row - 1].line;
  }

  override supportWidthsAt(row: number): readonly (Mm | null)[] | undefined {
    const { beam, supportWidths, doubt } = this.spans[row - 1];
    if (doubt)
      throw new InputError(`Its bars get no lengths, as ${doubt}. With lines=off, each member is one level span.`);
    return beam.fields.has("support_width") ? undefined : supportWidths;
  }
}
