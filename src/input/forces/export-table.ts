import { THREE_ZONES, zoneOf } from "../../core/model/zone";
import { DECIMAL_POINT } from "../../notation/numbers";
import { keyOf } from "../../notation/words";
import {
  spanRows,
  supportsWith,
  type BeamTable,
  type Line,
  type MemberReading,
  type RowReading,
  type SupportAtEnd,
} from "../beam-table";
import type { Field } from "../fields";
import { optionWords, type Settings } from "../options";
import { doubtInMark } from "../prose";
import { readMember } from "../read-member";
import { beamReader } from "../schedule/beam-reader";
import { MissingInputs } from "../schedule/missing";
import { FieldSource } from "../schedule/source";
import type { BeamForces, RowOrigin } from "./beam-forces";
import type { Envelope } from "./envelope";
import type { ExportedBeam } from "./exported-beams";
import type { FoundLine, FoundSpan } from "./lines/find-lines";

const NO_STEEL = THREE_ZONES.map((extent) => zoneOf(extent, null, null, null));

/** A row stands for a span, or for one of the members in which that is drawn. */
interface ExportRow extends FoundSpan {
  own: ExportedBeam;
  line: Line;
}

/** A row for each span, line by line. */
function spanEntries(lines: readonly FoundLine[]): ExportRow[] {
  const entries: ExportRow[] = [];
  for (const { name, spans } of lines) {
    const line = { name, rows: spans.map((_, i) => entries.length + i + 1) };
    for (const span of spans) entries.push({ own: span.beam, line, ...span });
  }
  return entries;
}

/** A row for each member, in the export's order. */
function memberEntries(lines: readonly FoundLine[]): ExportRow[] {
  const entries: ExportRow[] = [];
  for (const span of lines.flatMap(({ spans }) => spans)) {
    const members = span.members.toSorted((a, b) => a.order - b.order);
    const shares = members.map((member) => member.span / span.beam.span);
    const joined = members.length > 1 ? { mark: span.beam.label, shares } : undefined;
    const line = { name: "", rows: members.map(({ order }) => order + 1), joined };
    for (const own of members) entries[own.order] = { own, line, ...span, members: [own] };
  }
  return entries;
}

/** The beams of an export, to be designed. Its rows count from 1. */
export class ExportTable implements BeamTable {
  readonly job = "design";
  readonly zoned = true;
  readonly optionsText: string;
  readonly rows: readonly number[];
  private readonly entries: ExportRow[];
  private readonly readBeam = beamReader(
    [],
    (field, column, reader) => new FieldSource(field, column, reader, DECIMAL_POINT, 0),
    false,
    {},
  );

  constructor(
    readonly envelope: Envelope,
    lines: readonly FoundLine[],
  ) {
    this.optionsText = envelope.optionsText;
    this.entries = envelope.settings.lines === "find" ? spanEntries(lines) : memberEntries(lines);
    this.rows = this.entries.map((_, i) => i + 1);
  }

  /** The whole span that a row is judged as. */
  beamAt(row: number): ExportedBeam {
    return this.entries[row - 1].beam;
  }

  /** The row that has the result of a frame. */
  rowOfFrame({ origin }: BeamForces): number | undefined {
    return this.rows.find((row) => this.entries[row - 1].members.some((member) => member.origin === origin));
  }

  markAt(row: number): string {
    return this.entries[row - 1].own.label;
  }

  storyAt(row: number): string {
    return this.entries[row - 1].own.story || (this.settingsAt().columns.get("Story") ?? "");
  }

  /** The first row of the beam's forces. */
  placeAt(row: number): RowOrigin {
    return this.entries[row - 1].own.origin;
  }

  rowNumber(row: number): number {
    return this.placeAt(row).row;
  }

  settingsAt(): Settings {
    return this.envelope.settings;
  }

  lineAt(row: number): Line {
    return this.entries[row - 1].line;
  }

  /** A column that gives the width of the supports wins over the export's joints and offsets. */
  supportsAt(row: number): readonly SupportAtEnd[] | undefined {
    const { beam, supports } = this.entries[row - 1];

    const offsets = beam.ends.map(({ offset }) => Math.round(offset ?? 0));
    if (beam.fields.has("support_width")) return supports?.map(({ on }) => ({ face: null, on }));
    return supports ?? supportsWith(offsets.some(Boolean) ? { ...this.settingsAt(), offsets } : this.settingsAt());
  }

  memberAt(row: number): MemberReading {
    const line = this.lineAt(row);
    // Each member gives the whole span, so one is enough.
    return readMember(this, { ...line, rows: spanRows(line) });
  }

  readRow(row: number, atTip = false): RowReading {
    const { error, section, span, fields, forces, compression, tension, notes } = this.beamAt(row);
    if (error) throw error;
    this.requireSection(row);
    const { solver, columns: defaults } = this.settingsAt();
    const sizes = { b: section.b, D: section.D, fck: section.fck, Span: Math.round(span * 10) / 10 };
    const given = new Map([...fields, ...(Object.entries(sizes) as [Field, number][]).filter(([, size]) => size)]);
    const cursor = { cells: [], place: this.placeAt(row), given, notes: [...notes], defaults, hoggingPositive: false };
    const reading = this.readBeam(cursor, solver, () => ({ zones: NO_STEEL, steelByRole: false, forces }), atTip);
    const Pu = compression || -tension || reading.span.Pu;
    const Nt = Math.max(compression && tension, reading.span.Nt ?? 0) || null;
    return {
      span: { ...reading.span, Pu, Nt },
      loads: reading.loads,
      supports: this.supportsAt(row),
      notes: cursor.notes,
    };
  }

  doubtAt(row: number): string {
    const words = [...this.beamAt(row).fields.keys(), ...optionWords(this.optionsText).map(({ name }) => name)];
    return doubtInMark(this.markAt(row), (word) => words.some((given) => keyOf(given) === keyOf(word)));
  }

  doubtOnLengthsAt(row: number): string {
    const { doubt } = this.entries[row - 1];
    return doubt ? `Its bars get no lengths, as ${doubt}. With lines=off, each member is one level span.` : "";
  }

  /** The inputs of a section that neither the export nor the options give. */
  lacksAt(row: number): Field[] {
    const { section, fields } = this.beamAt(row);
    const { b, D, fck } = section;
    const { columns } = this.settingsAt();
    const given = (...words: Field[]): boolean => words.some((field) => fields.has(field) || columns.has(field));
    const has: [Field, unknown][] = [
      ["Size", (b || given("Size", "b")) && (D || given("Size", "D", "d_eff"))],
      ["fck", fck || given("fck") || /[mc]\d\d/i.test(columns.get("Size") ?? "")],
      ["fy", given("fy")],
      ["cover", given("cover")],
    ];
    return has.filter(([, present]) => !present).map(([field]) => field);
  }

  /** Names all that is left out, where that includes something that an export could give. */
  private requireSection(row: number): void {
    const lacks = this.lacksAt(row);
    const { name } = this.beamAt(row).section;
    const sized = !lacks.includes("Size");
    if (sized && !lacks.includes("fck")) return;
    const cause =
      name && !sized ? [`The name of the section "${name}" gives no size in mm, and no table defines it.`] : [];
    throw new MissingInputs(lacks, [], cause);
  }
}
