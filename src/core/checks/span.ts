import { supportOf } from "../actions";
import type { Beam } from "../beam";
import { methodOf } from "../section/method";
import { allowedSpanRatio } from "../section/span-depth";
import { LONG_SPAN } from "../standards/is456/23.2.1-span-depth";
import { lateralLimit } from "../standards/is456/23.3-slenderness";
import { deepBeamRatio } from "../standards/is456/29-deep-beams";
import { figure } from "../trace";
import type { Check } from "./findings";
import type { BeamState, Bending } from "./state";

/** The section whose steel sets the deflection: mid-span, or a cantilever's support. */
export function deflectingSection({ support, bendings }: BeamState): Bending | null {
  const cantilever = support === "cantilever";
  let chosen: Bending | null = null;
  for (const bending of bendings) {
    const { zone } = bending.at;
    if (!bending.section || bending.hogging !== cantilever) continue;
    if (
      cantilever
        ? zone.hogging > (chosen?.at.zone.hogging ?? 0)
        : zone.sagging > 0 && (zone.name === "" || zone.name === "mid")
    )
      chosen = bending;
  }
  return chosen;
}

export const deflection: Check = {
  name: "deflection",
  needs: "Span, and the moment at mid-span or at a cantilever's support",
  applies: (state) => state.beam.span > 0 && deflectingSection(state) !== null,
  run(state, found, t) {
    const { beam, support } = state;
    const bending = deflectingSection(state);
    if (!bending?.section) return;
    const { section, place, at } = bending;
    t?.at(place);
    if (!beam.support)
      found.advise(
        support === "simple"
          ? "Support is not given: deflection is checked as simply supported."
          : "Support is not given: taken as a cantilever, as the beam only hogs.",
      );
    if (support === "cantilever" && beam.span > LONG_SPAN) {
      return found.fail(
        "23.2.1",
        place,
        beam.span / LONG_SPAN,
        "A cantilever over 10 m needs its deflection calculated, which Beamsheet does not do",
      );
    }
    const moment = bending.hogging ? at.zone.hogging : at.zone.sagging;
    const required = Math.min(
      section.Ast,
      methodOf(beam.options).requiredSteel(moment, section, beam.options)?.Ast ?? Infinity,
    );
    t?.value("Fig. 4", "Ast_req", required, "mm²", `for ${figure(moment)} kNm`);
    const allowed = allowedSpanRatio(beam.span, support, section, required, t);
    const ratio = beam.span / section.d;
    t?.formula("23.2.1", "r", "L / d", { L: beam.span, d: section.d }, ratio, "");
    found.rate(
      "23.2.1",
      place,
      "r ≤ r,max",
      ratio,
      allowed,
      () => `Span/d = ${figure(ratio)} exceeds the ${figure(allowed)} allowed for deflection`,
    );
  },
  otherwise({ beam, loaded }, found) {
    if (beam.span > 0 && loaded) found.advise("Deflection is not checked: it needs the moment at mid-span.");
  },
};

export const slenderness: Check = {
  name: "slenderness",
  needs: "Span or Unbraced",
  applies: ({ beam }) => beam.span > 0 || beam.unbraced > 0,
  run({ beam, support, bendings }, found, t) {
    const length = beam.unbraced || beam.span;
    if (!beam.unbraced)
      t?.say("Assumed", "Unbraced is not given, so the beam is taken as restrained only at its supports.");
    let width = Infinity;
    let d = 0;
    for (const { section } of bendings) {
      width = Math.min(width, section?.bf || beam.b);
      d = Math.max(d, section?.d ?? (beam.d || beam.D));
    }
    const limit = lateralLimit(width, d, support === "cantilever", t);
    found.limit(
      "23.3",
      "",
      "the unbraced length ≤ L,max",
      length,
      limit,
      () => `The beam is too slender: ${figure(length)} mm between lateral restraints exceeds ${figure(limit)} mm`,
    );
  },
};

/** With no Support given, a beam that both hogs and sags is held to the stricter limit of a continuous one. */
function seemsContinuous(beam: Beam): boolean {
  return !beam.support && supportOf(beam) === "simple" && beam.zones.some((zone) => zone.hogging > 0);
}

/** Where only d is given, a generous overall depth, so that a deep beam is not missed. */
function overallDepth(beam: Beam): number {
  return beam.D || 1.2 * beam.d;
}

/** 29.1: the least span that is not a deep beam's, mm. */
function shortestSpan(beam: Beam): number {
  return deepBeamRatio(seemsContinuous(beam) ? "continuous" : supportOf(beam)) * overallDepth(beam);
}

export function isDeep(beam: Beam): boolean {
  return beam.span > 0 && beam.span < shortestSpan(beam);
}

export function deepBeamReason(beam: Beam): string {
  const depth = overallDepth(beam);
  const why = seemsContinuous(beam) ? ", the limit for a continuous beam, as it hogs and Support is not given" : "";
  return `A deep beam is out of scope: span/D = ${figure(beam.span / depth)} is below ${figure(shortestSpan(beam) / depth)}${why}`;
}

export const deepBeam: Check = {
  name: "deep beam",
  needs: "Span",
  applies: ({ beam }) => beam.span > 0,
  run({ beam }, found, t) {
    const shortest = shortestSpan(beam);
    if (!beam.D) t?.say("Assumed", "D is not given, so it is taken as 1.2 d.");
    t?.value("29.1", "L_min", shortest, "mm", `${figure(shortest / overallDepth(beam))} times the depth`);
    found.limit("29.1", "", "L,min ≤ the span", shortest, beam.span, () => deepBeamReason(beam));
  },
};

/** Beamsheet's own bound on a beam, as IS 456 sets none: the axial stress as a share of fck. */
const AXIAL_STRESS_LIMIT = 0.08;

/** kN. */
export function axialLimit(b: number, D: number, fck: number): number {
  return (AXIAL_STRESS_LIMIT * fck * b * D) / 1e3;
}

export const axialForce: Check = {
  name: "axial force",
  needs: "Pu",
  applies: ({ beam }) => beam.Pu > 0,
  run({ beam }, found, t) {
    const { b, fck, Pu } = beam;
    const D = beam.D || beam.d;
    const limit = axialLimit(b, D, fck);
    t?.say("Note", "Flexure and shear disregard the axial force, so it must be small.");
    t?.formula("Note", "P_max", `${AXIAL_STRESS_LIMIT} * fck * b * D / 10^3`, { fck, b, D }, limit, "kN");
    found.limit(
      "Note",
      "",
      "Pu ≤ P,max",
      Pu,
      limit,
      () =>
        `The axial force of ${figure(Pu)} kN is too large for a beam (above ${figure(limit)} kN): design it as a column or a tie`,
    );
  },
};
