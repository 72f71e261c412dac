import { InputError } from "../../core/errors";
import type { Beam } from "../../core/model/member";
import { withWords } from "../carried-options";
import type { Field } from "../fields";
import { parseOptions } from "../options";
import { MissingInputs } from "../schedule/missing";
import { Schedule } from "../schedule/schedule";
import { placeOf } from "./beam-forces";
import { Envelope } from "./envelope";
import { fieldWords, FORCE_HEADINGS, optionsForBeams, sizeCells } from "./envelope-rows";
import { exportedBeams, type ExportedBeam } from "./exported-beams";

const HEADINGS = ["Mark", "Story", "b", "D", "fck", "Span", "Options", ...FORCE_HEADINGS];

/** The code that finds lines is too large for the functions' script. */
function beamsWithoutLines(envelope: Envelope): ExportedBeam[] {
  const beams = exportedBeams(envelope);
  for (const { ends, notes } of beams)
    if (envelope.settings.findLines && ends[0].joint) notes.push("This formula does not find lines.");
  return beams;
}

/** The beams of an export, to be designed one by one. Its cells hold only their sizes: forces, errors and notes stay as data. */
export class MemberSchedule extends Schedule {
  private readonly beams: readonly ExportedBeam[];

  constructor(envelope: Envelope, beams = beamsWithoutLines(envelope)) {
    // The `read:` options spoke of the force table's columns, so they are kept from these.
    const settings = { ...parseOptions(optionsForBeams(envelope)), readings: new Map<string, string>() };
    const rows = beams.map((beam, i) => [`B${i + 1}`, "", ...sizeCells(beam), withWords("", fieldWords(beam))]);
    super([HEADINGS, ...rows], envelope.optionsText, "design", undefined, settings, (row) => beams[row - 1].forces);
    this.beams = beams;
  }

  beamAt(row: number): ExportedBeam {
    return this.beams[row - 1];
  }

  override markAt(row: number): string {
    return this.beamAt(row).label;
  }

  override storyAt(row: number): string {
    return this.beamAt(row).story || super.storyAt(row);
  }

  override warningAt(row: number): string {
    return this.beamAt(row).notes.join(" ");
  }

  /** The first row of the beam's forces on the user's own sheet. */
  override rowNumber(row: number): number {
    return this.beamAt(row).origin.row;
  }

  override placeAt(row: number): string {
    return placeOf(this.beamAt(row).origin);
  }

  override readRow(row: number, cells?: readonly unknown[], notes?: string[]): Beam {
    const { error, compression, tension } = this.beamAt(row);
    if (error) throw new InputError(error);
    this.requireSection(row);
    const beam = super.readRow(row, cells, notes);
    const Nt = Math.max(compression && tension, beam.Nt ?? 0);
    return { ...beam, Pu: compression || -tension || beam.Pu, Nt: Nt || null };
  }

  /** The inputs of a section that neither the export nor the options give. */
  lacksAt(row: number): Field[] {
    const { b, D, fck } = this.beamAt(row).section;
    const { columns } = this.settingsAt(row);
    const given = (...fields: Field[]): boolean => fields.some((field) => columns.has(field));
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
