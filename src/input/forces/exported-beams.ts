import { fewestFittedPoints } from "../../core/analysis/curve";
import { actionsOfDiagrams, extentOf } from "../../core/analysis/diagrams";
import { actionsOfRegions, asGiven } from "../../core/analysis/regions";
import { apparentSupport } from "../../core/analysis/support";
import { attempted, InputError } from "../../core/errors";
import { greaterByZone, type Actions, type Diagram, type Forces } from "../../core/model/forces";
import type { KN, Mm } from "../../core/model/units";
import { roundedUp, sum } from "../../core/numeric";
import { DEFAULT_OPTIONS } from "../../core/options";
import { figure } from "../../core/trace";
import { mapped, type Work } from "../../core/work";
import type { Field } from "../fields";
import type { Settings } from "../options";
import { optionValue } from "../readers";
import { NeedsOption } from "../schedule/missing";
import type { BeamForces, FrameEnd, RowOrigin, StationUnit } from "./beam-forces";
import { accountForCases } from "./cases";
import type { Envelope } from "./envelope";
import { sectionOf, type BeamSection } from "./section-of";
import { actsAsBeam, curveOf } from "./shape";
import type { JointPosition, Structure } from "./structure";

export interface BeamEnd extends FrameEnd {
  /** Where the joint is; null where the export does not say. */
  point: JointPosition | null;
}

/** One beam of an export, with all its tables put together. */
export interface ExportedBeam {
  story: string;
  label: string;
  origin: RowOrigin;
  /** Its place among the beams of the export. */
  order: number;
  section: BeamSection;
  /** 0 where it is not known. */
  span: Mm;
  ends: readonly BeamEnd[];
  /** Its other inputs, as their readers give them. */
  fields: ReadonlyMap<Field, string | number>;
  forces: Forces;
  /** The greatest forces in the left, mid and right zones. */
  zones: readonly Actions[];
  compression: KN;
  tension: KN;
  notes: string[];
  /** Why it cannot be designed. */
  error: InputError | null;
  /** The option words that it waits for. */
  needs: string[];
}

/** A frame that rises more steeply than this, in degrees, is a column or a brace. */
const STEEPEST_BEAM = 20;
const ENOUGH_STATIONS = 5;
/** A minor-axis moment below this, in kNm, never stops a design. */
const LEAST_MINOR_MOMENT = 10;
/** Two end offsets together are never more than both this, in mm, and 40% of the span. */
const LONGEST_OFFSETS = 2000;

/** Runs a step for a frame, and keeps the first error of all its steps. */
function attempt<T>(frame: BeamForces, step: () => T, otherwise: T): T {
  const outcome = attempted(step);
  if (!(outcome instanceof InputError)) return outcome;
  frame.error ??= outcome;
  if (outcome instanceof NeedsOption) frame.needs.push(outcome.word);
  return otherwise;
}

function endsOf(frame: BeamForces, { joints }: Structure): BeamEnd[] {
  return frame.ends.map((end) => ({ ...end, point: attempt(frame, () => joints.get(end.joint) ?? null, null) }));
}

/** Along the plan, and upwards. Null where a joint is not known. */
function runAndRise([{ point: a }, { point: b }]: readonly BeamEnd[]): [Mm, Mm] | null {
  return a && b && [Math.hypot(b.X - a.X, b.Y - a.Y), Math.abs(b.Z - a.Z)];
}

/** Null where neither the tables nor the geometry tell. */
function isBeam(frame: BeamForces, structure: Structure): boolean | null {
  if (!frame.mixedWithFrames) return true;
  const line = runAndRise(endsOf(frame, structure));
  return frame.isBeam ?? (line && line[1] <= line[0] * Math.tan((STEEPEST_BEAM * Math.PI) / 180));
}

/** The mm in one unit of a station. Distances with no unit are read like a span, by the furthest. */
function scaleOf(frame: BeamForces, measure: StationUnit, span: Mm): number {
  if (measure === "fraction") {
    if (span) return span;
    throw new NeedsOption(
      "Span",
      "Span is missing: the table gives shares of it. Add a Span column, or the option Span=5.",
    );
  }
  const bare = [...frame.diagrams.values()].filter((diagram) => diagram.measure === "bare");
  const [, last] = extentOf(bare.map(({ stations }) => stations));
  if (last > 50 && last < 500)
    throw new InputError(`The stations reach ${last} and have no unit: put it in their heading, as Station (cm).`);
  return last > 50 ? 1 : 1000;
}

export function zonesOf(forces: Forces, span: Mm): readonly Actions[] {
  const { regions, diagrams } = forces;
  if (diagrams.length === 0) return regions.map(asGiven);
  const ofRegions = actionsOfRegions(regions, span || null, apparentSupport(forces) === "cantilever", DEFAULT_OPTIONS);
  return greaterByZone(ofRegions, actionsOfDiagrams(diagrams));
}

/** End offsets give the clear span, unless the user does. */
export function fieldsOf(
  { fields, ends }: Pick<BeamForces, "fields" | "ends">,
  span: Mm,
  { columns }: Settings,
): Map<Field, string | number> {
  const offsets = sum(ends.map(({ offset }) => offset ?? 0));
  const isGiven = (["clear_span", "support_width"] as const).some((field) => fields.has(field) || columns.has(field));
  const all = new Map(fields);
  all.delete("fck");

  return offsets > 0 && offsets < span && !isGiven ? all.set("clear_span", Math.round(span - offsets)) : all;
}

function notesOnForces(frame: BeamForces, forces: Forces, zones: readonly Actions[], { combos }: Settings): string[] {
  const isSparse = (diagram: Diagram): boolean => new Set(diagram.map(({ x }) => x)).size < ENOUGH_STATIONS;
  const points = fewestFittedPoints(forces.diagrams.filter(isSparse));
  if (points === 2)
    throw new InputError("Two stations do not give the moment between them: export at least five along each beam.");
  const greatestMoment = Math.max(...zones.flatMap((zone) => [zone.sagging, zone.hogging]));
  if (frame.minorMoment > Math.max(LEAST_MINOR_MOMENT, 2 * greatestMoment))
    throw new InputError(
      `The beam bends mostly about its minor axis, by ${figure(frame.minorMoment)} kNm, which is not designed. It may be turned about its own axis in the model.`,
    );
  const unread = [...frame.unread].map((heading) => `"${heading || "no heading"}"`);
  return [
    points < ENOUGH_STATIONS
      ? `The moments between only ${points} stations are fitted, and a point load between them would be missed.`
      : "",
    frame.minorShear > Math.max(10, ...zones.map(({ Vu }) => Vu / 2))
      ? `The minor-axis shear of ${figure(frame.minorShear)} kN is not checked.`
      : "",
    frame.minorMoment > Math.max(1, 0.1 * greatestMoment)
      ? `The minor-axis moment of ${figure(frame.minorMoment)} kNm is not checked.`
      : "",
    ...accountForCases(frame, combos.length > 0),
    unread.length > 0 ? `Not read: ${unread.join(", ")}.` : "",
  ];
}

function exportedBeam(frame: BeamForces, order: number, { structure, settings }: Envelope): ExportedBeam {
  const ends = endsOf(frame, structure);
  const length = frame.length || Math.hypot(...(runAndRise(ends) ?? [0]));
  // The scale is found once, before the first diagram is put into mm.
  const scales: Partial<Record<StationUnit, number>> = {};
  const scale = (measure: StationUnit): number =>
    scaleOf(frame, measure, length || (measure === "fraction" && optionValue(settings, "Span")) || 0);
  const forces = frame.forces((measure) => (scales[measure] ??= attempt(frame, () => scale(measure), 1000)));
  // Stations start at a support's face, so the first one tells how far the last is from the far joint.
  const [first, last] = extentOf(forces.diagrams);
  const span = length || (last > first ? first + last : 0);
  const stated = length || attempt(frame, () => optionValue(settings, "Span"), null) || 0;
  if (last > first && stated - (last - first) > Math.max(LONGEST_OFFSETS, 0.4 * stated))
    frame.error ??= new InputError(
      `The stations cover only ${figure((last - first) / 1e3)} m of a span of ${figure(stated / 1e3)} m. Export the whole beam.`,
    );
  const zones = zonesOf(forces, span);
  const unsized = { b: frame.b, D: frame.D, fck: 0, name: frame.section, notes: [] };
  const section = attempt(frame, () => sectionOf(frame, structure, optionValue(settings, "fck")), unsized);
  const notes = [
    ...frame.notes,
    ...section.notes,
    ...attempt(frame, () => notesOnForces(frame, forces, zones, settings), []),
  ];
  if (isBeam(frame, structure) === null && !actsAsBeam(forces, Math.max(frame.compression, frame.tension)))
    frame.error ??= new InputError(
      `By its forces, frame ${frame.label} may be a column or a brace. ${frame.mixedWithFrames}, or add a Design Type column that says Beam or Column.`,
    );
  return {
    story: frame.story,
    label: frame.label,
    origin: frame.origin,
    order,
    section,
    span,
    ends,
    fields: fieldsOf(frame, span, settings),
    forces,
    zones,
    compression: roundedUp(frame.compression),
    tension: roundedUp(frame.tension),
    notes: notes.filter(Boolean),
    error: frame.error,
    needs: frame.needs,
  };
}

/** The beams of an export, once every row has been added. */
export function* exportedBeams(envelope: Envelope): Work<ExportedBeam[]> {
  const listed = envelope.listedFrames();
  const frames = listed.filter((frame) => isBeam(frame, envelope.structure) !== false);
  const others = listed.length - frames.length;
  if (frames.length === 0) throw new InputError("The force table has no beams: every frame is a column or a brace.");
  const beams = yield* mapped(frames, (frame, i) => exportedBeam(frame, i, envelope));
  const curves = yield* mapped(beams, ({ forces, error }, i) => (frames[i].signed && !error ? curveOf(forces) : 0));
  const upsideDown = sum(curves) < 0;
  for (const beam of beams) {
    if (upsideDown && !envelope.settings.sign) {
      beam.needs.push("sign");
      beam.error ??= new InputError(
        "Most moment diagrams curve the wrong way for gravity. Say what a positive moment is in this table: sign=hogging or sign=sagging.",
      );
    }
    if (others > 0)
      beam.notes.push(
        `${others === 1 ? "1 frame is left out as a column or a brace" : `${others} frames are left out as columns or braces`}.`,
      );
  }
  return beams;
}
