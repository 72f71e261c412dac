import { asGiven } from "../../../core/analysis/regions";
import { actionsOf, greaterActions, regionOf, type Region, type Station } from "../../../core/model/forces";
import type { Mm } from "../../../core/model/units";
import { THREE_ZONES } from "../../../core/model/zone";
import type { Field } from "../../fields";
import type { Settings } from "../../options";
import { fieldsOf, zonesOf, type ExportedBeam } from "../exported-beams";
import { farEnd, NOISE, type FrameAtJoint } from "./framework";

// The members between two supports, as one beam that runs from left to right.

/** A member that can be designed, with its left end. */
export interface SpanPart {
  beam: ExportedBeam;
  left: FrameAtJoint;
}

/** These describe one member's length or forces, so they do not hold for a longer span. */
const OF_ONE_MEMBER: readonly Field[] = ["clear_span", "Vg", "Ms"];
const MOST_IN_MARK = 4;

/** Why the members cannot be one beam; empty where they can. */
export function obstacleToJoining(parts: readonly SpanPart[]): string {
  if (parts.length === 1) return "";
  const differ = (key: (part: SpanPart) => unknown[]): boolean =>
    new Set(parts.map((part) => key(part).join())).size > 1;
  if (differ(({ beam: { section } }) => [section.b, section.D, section.fck, section.b ? "" : section.name]))
    return "their sections differ";
  if (differ(({ beam }) => beam.forces.combinations?.toSorted() ?? [])) return "their combinations differ";
  const hasOwn = parts.some(({ left }) => OF_ONE_MEMBER.some((field) => left.frame.exported.fields.has(field)));
  return hasOwn || differ(({ left }) => [...left.frame.exported.fields].sort()) ? "each has its own inputs" : "";
}

/** A member that is drawn backwards keeps the sign of its moment, and changes that of its shear. */
function stationsOf({ beam: { span }, left }: SpanPart, diagram: readonly Station[], start: Mm): Station[] {
  const ordered = diagram.toSorted((a, b) => a.x - b.x);
  return (left.index ? ordered.reverse() : ordered).map(({ x, M, V, T }) => {
    const along = left.index ? span - x : x;
    const snapped = along < NOISE ? 0 : Math.abs(span - along) < NOISE ? span : along;
    return { x: start + snapped, M, V: left.index && V ? -V : V, T };
  });
}

/** Each zone of the span takes the greatest of the members' zones that reach into it. */
function regionsOf(parts: readonly SpanPart[], starts: readonly Mm[], span: Mm): Region[] {
  const zones = THREE_ZONES.map(() => actionsOf(0, 0, 0, 0));
  parts.forEach(({ beam, left }, n) => {
    const regions = left.index ? beam.forces.regions.toReversed() : beam.forces.regions;
    regions.forEach((region, i) => {
      const [from, to] = [THREE_ZONES[i].from, THREE_ZONES[i].to].map((share) => starts[n] + share * beam.span);
      THREE_ZONES.forEach((zone, k) => {
        if (to > zone.from * span + NOISE && from < zone.to * span - NOISE)
          zones[k] = greaterActions(zones[k], asGiven(region));
      });
    });
  });
  return zones.map(regionOf);
}

/** Two tables can each give a diagram of one combination, so those are matched in their order. */
function diagramsOf(parts: readonly SpanPart[], starts: readonly Mm[]): Station[][] {
  const keysByPart = parts.map(({ beam }) => {
    const counts = new Map<string, number>();
    return (beam.forces.combinations ?? []).map(
      (name) => `${counts.set(name, (counts.get(name) ?? 0) + 1).get(name)} ${name}`,
    );
  });
  const joined = new Map(keysByPart[0].map((key): [string, Station[][]] => [key, []]));
  keysByPart.forEach((keys, n) =>
    keys.forEach((key, i) => joined.get(key)?.push(stationsOf(parts[n], parts[n].beam.forces.diagrams[i], starts[n]))),
  );
  return [...joined.values()].map((stretches) => stretches.flat());
}

function markOf(labels: readonly string[]): string {
  return (labels.length > MOST_IN_MARK ? [labels[0], "…", labels[labels.length - 1]] : labels).join("+");
}

export function joinedSpan(parts: readonly SpanPart[], settings: Settings): ExportedBeam {
  const [first, last] = [parts[0], parts[parts.length - 1]];
  const beams = parts.map(({ beam }) => beam);
  if (parts.length === 1 && first.left.index === 0) return first.beam;
  const starts = [0];
  for (const { span } of beams) starts.push(starts[starts.length - 1] + span);
  const span = starts[parts.length];
  const forces = { ...first.beam.forces, regions: regionsOf(parts, starts, span), diagrams: diagramsOf(parts, starts) };
  const ends = [first.beam.ends[first.left.index], last.beam.ends[farEnd(last.left).index]] as const;
  const labels = beams.map(({ label }) => label);
  const greatest = (force: "compression" | "tension"): number =>
    beams.reduce((most, beam) => Math.max(most, beam[force]), 0);
  return {
    ...first.beam,
    label: markOf(labels),
    span,
    ends,
    fields: fieldsOf({ fields: first.left.frame.exported.fields, ends }, span, settings),
    forces,
    zones: zonesOf(forces, span),
    compression: greatest("compression"),
    tension: greatest("tension"),
    notes: [
      parts.length > 1
        ? `${labels.join(", ")} are joined into one span, from joint ${ends[0].joint} to joint ${ends[1].joint}.`
        : "It is drawn backwards in the model, so left is its end J.",
      ...new Set(beams.flatMap(({ notes }) => notes)),
    ],
  };
}
