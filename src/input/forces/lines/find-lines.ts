import { apparentSupport } from "../../../core/analysis/support";
import { InputError } from "../../../core/errors";
import type { SupportCondition } from "../../../core/standards/is456/22.2-effective-span";
import type { Work } from "../../../core/work";
import type { SupportAtEnd } from "../../beam-table";
import { optionValue } from "../../readers";
import type { Envelope } from "../envelope";
import { exportedBeams, type ExportedBeam } from "../exported-beams";
import { baysOf, type Bay } from "./bays";
import { forcesAt, isRigid } from "./bearing";
import { chainsOf, isStraight } from "./chains";
import { frameworkOf, ifReadable, type FrameAtJoint } from "./framework";
import { girderFinder } from "./girders";
import { joinedSpan, obstacleToJoining, type SpanPart } from "./joined-span";
import { supportFinder } from "./support-widths";

export interface FoundSpan {
  beam: ExportedBeam;
  /** The members in which it is drawn, from left to right. */
  members: readonly ExportedBeam[];
  /** Left and right; absent where the export has no joints. */
  supports?: readonly SupportAtEnd[];
  /** Why its ends may not be supports. */
  doubt?: string;
}

/** A beam that stands alone has no name. */
export interface FoundLine {
  name: string;
  spans: FoundSpan[];
}

interface BayWithBeam extends Bay {
  beam: ExportedBeam;
}

/** Why a bay is not known to be one span; empty where it is. */
function doubtAbout({ members, ends, bearings }: Bay, parts: readonly SpanPart[]): string {
  if (members.some(({ frame }) => !frame.level)) return "it is not level";
  if (members.some(({ frame }) => frame.statics?.pushedUp))
    return "the shear shows a support or an upward load within the span";
  const hogs = (end: FrameAtJoint): boolean => (forcesAt(end)?.moment ?? -1) < 0;
  const unclear = ends.find(
    (_, i) =>
      bearings[i] === "unclear" || (bearings[i] === "tip" && !(bearings[1 - i] === "support" && hogs(ends[1 - i]))),
  );
  if (unclear)
    return unclear.joint.ends.some(({ released }) => released) && unclear.frame.statics
      ? `joint ${unclear.joint.name} has a release and no clear support`
      : `the export does not show whether joint ${unclear.joint.name} is a support`;
  const obstacle = obstacleToJoining(parts);
  return obstacle && `${parts.map(({ beam }) => beam.label).join(", ")} are one span, but ${obstacle}`;
}

/** A part of a longer span would pass for deflection on its own length, so it gets no verdict. */
function refusalOf({ ends: [left, right], remarks, mayGoOn }: Bay, doubt: string): string {
  return [
    mayGoOn
      ? `It may be only a part of a longer span: ${doubt}.`
      : `It is only a part of the span from joint ${left.joint.name} to joint ${right.joint.name}, which cannot be checked: ${doubt}.`,
    ...remarks,
  ].join(" ");
}

const ROOT_TURNS = "Its root turns with the span behind it, and deflection=calculate needs that span: add lines=find.";

/** A span of one member that is drawn backwards, as it is drawn. */
function turned({ ends, bearings, beam, ...bay }: BayWithBeam): BayWithBeam {
  const [members, drawn] = [[ends[1]], ends[1].frame.beam ?? beam];
  return { ...bay, members, ends: [ends[1], ends[0]], bearings: [bearings[1], bearings[0]], beam: drawn };
}

/** Every span of an export: in its line with `lines=find`, and else alone. A line stands where its first member does in the export. */
export function* findLines(envelope: Envelope): Work<FoundLine[]> {
  const beams = yield* exportedBeams(envelope);
  const alone = (beam: ExportedBeam): FoundLine => ({ name: "", spans: [{ beam, members: [beam] }] });
  const { lines: mode } = envelope.settings;
  if (beams.every(({ ends }) => !ends[0].joint)) return beams.map(alone);
  const framework = yield* frameworkOf(envelope, beams);
  const girdersUnder = yield* girderFinder(framework.frames);
  const supportAt = supportFinder(framework, envelope, girdersUnder);
  const usualSupport = ifReadable(() => optionValue(envelope.settings, "Support"));
  // An option is only a default, so it gives way to a free tip.
  const givenSupport = ({ beam, bearings }: BayWithBeam): unknown =>
    beam.fields.get("Support") ?? (bearings.includes("tip") ? null : usualSupport);
  const shownSupport = ({ bearings }: BayWithBeam): SupportCondition =>
    bearings.includes("tip") ? "cantilever" : "continuous";
  const takesPart = (span: BayWithBeam): boolean => (givenSupport(span) ?? shownSupport(span)) === shownSupport(span);
  const runsOn = (left: BayWithBeam, right: BayWithBeam): boolean =>
    left.ends[1].joint === right.ends[0].joint &&
    [left.ends[1], right.ends[0]].every(isRigid) &&
    [left, right].every(takesPart);
  /** Without `lines=find` each span stands alone, in the direction of its member if it has only one. */
  const apart = (span: BayWithBeam, inLine: boolean): FoundLine => {
    const { members, bearings } = span;
    const drawn = members.length === 1 && members[0].index === 1 ? turned(span) : span;
    const needsLine = inLine && bearings.includes("tip") && envelope.settings.solver.calculatedDeflection;
    return lineOf([needsLine ? { ...drawn, beam: { ...drawn.beam, error: new InputError(ROOT_TURNS) } } : drawn]);
  };

  const lineOf = (spans: readonly BayWithBeam[]): FoundLine => {
    const name = spans.length > 1 ? `Line ${spans[0].members[0].frame.exported.label}` : "";
    const found = spans.map((span, i): FoundSpan => {
      const { beam, ends, bearings, remarks } = span;
      const [fields, notes] = [new Map(beam.fields), [...remarks, ...beam.notes]];
      const tip = ends.find((_, end) => bearings[end] === "tip");
      // A single span between supports keeps the stricter limits that a beam with no Support has.
      if (!givenSupport(span) && (name || tip || apparentSupport(beam.forces) === "cantilever")) {
        fields.set("Support", shownSupport(span));
        if (tip) notes.unshift(`It is a cantilever, as joint ${tip.joint.name} has no support.`);
      }
      if (tip && (fields.get("Support") ?? "cantilever") !== "cantilever")
        notes.unshift(`The export shows no support at joint ${tip.joint.name}, but its Support is not cantilever.`);
      if (name) notes.unshift(`Span ${i + 1} of ${spans.length} in ${name}.`);
      return {
        beam: { ...beam, fields, notes },
        members: span.members.flatMap(({ frame }) => frame.beam ?? []),
        supports: ends.map((end) => (end === tip ? { face: null, on: null } : supportAt(end))),
      };
    });
    return { name, spans: found };
  };

  const lines = new Map<ExportedBeam | null, FoundLine>();
  const doubts = new Map<ExportedBeam | null, string>(framework.frames.map(({ beam }) => [beam, "it is on a curve"]));
  const refusals = new Map<ExportedBeam, string>();
  for (const chain of chainsOf(framework.frames).filter(isStraight)) {
    yield lines.size / beams.length;
    const runs: BayWithBeam[][] = [];
    for (const bay of baysOf(chain, framework.listsSupports, girdersUnder)) {
      const parts = bay.members.flatMap((left) => {
        const { beam } = left.frame;
        return beam && !beam.error ? [{ beam, left }] : [];
      });
      // A member with an error or no forces has no known reactions, so it is a bay by itself.
      if (parts.length === 0) continue;
      const doubt = doubtAbout(bay, parts);
      for (const { beam } of parts) doubts.set(beam, doubt);
      if (doubt && (parts.length > 1 || bay.mayGoOn))
        for (const { beam } of parts) refusals.set(beam, refusalOf(bay, doubt));
      if (doubt) continue;
      const span = { ...bay, beam: joinedSpan(parts, envelope.settings) };
      const run = runs.at(-1);
      if (run && runsOn(run[run.length - 1], span)) run.push(span);
      else runs.push([span]);
    }
    for (const line of runs.flatMap((run) =>
      mode === "find" ? lineOf(run) : run.map((span) => apart(span, run.length > 1)),
    ))
      for (const member of line.spans.flatMap(({ members }) => members)) lines.set(member, line);
  }

  const frames = new Map(framework.frames.map((frame) => [frame.beam, frame]));
  const leftAlone = (beam: ExportedBeam): FoundLine => {
    if (beam.error) return alone(beam);
    const refusal = refusals.get(beam);
    const remedy = "With lines=off it is designed by itself, and you must check the deflection of the whole span.";
    if (refusal && mode !== "off") return alone({ ...beam, error: new InputError(`${refusal} ${remedy}`) });
    const why = doubts.get(beam) ?? "the export does not say where its joints are";
    const note = refusal
      ? `${refusal} Deflection is checked for this member alone (lines=off).`
      : `It is taken as a span by itself: ${why}.`;
    const span = {
      beam: { ...beam, notes: [note, ...beam.notes] },
      members: [beam],
      supports: frames.get(beam)?.ends.map((end) => ({ face: Math.round(end.offset) || null, on: supportAt(end).on })),
      doubt: mode === "off" ? undefined : doubts.get(beam),
    };
    return { name: "", spans: [span] };
  };
  return [...new Set(beams.map((beam) => lines.get(beam) ?? leftAlone(beam)))];
}
