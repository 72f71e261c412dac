import { Unbuildable } from "../errors";
import { LEAST_DEPTH_IN_COLUMN } from "../model/detail";
import type { Mm } from "../model/units";
import { sum } from "../numeric";
import { jointAnchorage } from "../standards/is13920/6.2.5-anchorage-and-laps";
import { STANDARD_TAIL } from "../standards/is456/26.2.2-bends";
import { embedmentInSupport } from "../standards/is456/26.2.3-curtailment";
import { deepEmbedment } from "../standards/is456/29-deep-beams";
import { anchorageOfLeg, bendSize, LENGTH_STEP, roundUp } from "./bent-bar";
import {
  cutOffAt,
  developedShare,
  endSpanOf,
  faceAt,
  LdOf,
  OUTWARDS,
  type BarEnd,
  type BarLength,
  type FaceRun,
} from "./face-run";
import { resistanceAtEnd } from "./least-steel";
import { endZoneOf, isPinned } from "./slices";

// How bars end in a support, or at the tip of a cantilever.

/** A length past the face, and the clause that asks for it. */
export type Embedment = readonly [length: Mm, why: string];

/** What bars need at one end of a run. */
export interface Anchoring {
  /** What an error calls them. */
  name: string;
  diameter: Mm;
  needed: Embedment;
  /** In compression a bend adds nothing (26.2.2.2). */
  straight: Mm;
  /** A longer embedment, which is given as far as it fits. */
  wanted: Embedment;
  bent: boolean;
  /** How far the end stands back from the cover, and the longest leg that the beam holds. */
  inset: Mm;
  room: Mm;
}

export const NO_EMBEDMENT: Embedment = [-Infinity, "26.4.1: to the cover"];

function longest(...embedments: Embedment[]): Embedment {
  return embedments.reduce((a, b) => (b[0] > a[0] ? b : a), NO_EMBEDMENT);
}

/** Straight if that is enough, and else with a leg. The leg may leave the beam only where the end is built in. */
export function anchoredEnd(faceRun: FaceRun, end: number, bars: Anchoring): BarEnd {
  const { diameter, needed, wanted, room } = bars;
  const span = endSpanOf(faceRun, end);
  const [support, face, out] = [span.supports[end], faceAt(faceRun, end), OUTWARDS[end]];
  const [length, why] = longest(needed, wanted);
  const width = support ? support.to - support.from : 0;
  if (faceRun.open[end]) {
    const x = out * roundUp(out * face + Math.max(length, bars.straight, width / 2));
    return cutOffAt(x, length >= bars.straight && length > 0 ? why : "26.2.1: into the support");
  }
  const { fy, seismic } = span.beam;
  const inside = Math.floor(width - span.cover - bars.inset);
  const at = (leg: Mm, reason: string): BarEnd => ({ x: face + out * inside, kind: "support", leg, why: reason });
  const refuse = (least: Mm, clause: string): never => {
    const place = support
      ? `The ${end === 0 ? "left" : "right"} support is too narrow at ${width} mm`
      : "The tip of the cantilever has no room for a leg that is long enough";
    const cure = support ? "a wider support" : "more of them, or a deeper beam";
    throw new Unbuildable(
      `${place}: the T${diameter} ${bars.name} need ${Math.ceil(least)} mm of anchorage (${clause}). Use thinner bars, or ${cure}.`,
    );
  };
  // A straight bar is cut short to a round length. Its two ends share the loss, unless it is spliced.
  const spliced = faceAt(faceRun, 1) - faceAt(faceRun, 0) + 2 * width > span.beam.options.stock;
  const straightRoom = inside - (spliced ? LENGTH_STEP : LENGTH_STEP / 2);
  if (bars.straight > straightRoom) refuse(bars.straight, "26.2.2.2: straight, in compression");
  if (!bars.bent && length <= straightRoom) return at(0, why);

  const shortest = bendSize(diameter, fy) + STANDARD_TAIL * diameter;
  const legFor = (anchorage: Mm): Mm =>
    roundUp(Math.max(shortest, anchorage - inside - anchorageOfLeg(0, diameter, fy)));
  // Rounding the cutting length up may add a step to a leg.
  const longestLeg = -roundUp(LENGTH_STEP - room);
  const bends = !support || inside >= bendSize(diameter, fy);
  if (bends && legFor(length) <= longestLeg) return at(legFor(length), why);
  if (bends && legFor(needed[0]) <= longestLeg)
    return at(longestLeg, needed === NO_EMBEDMENT ? "26.2.2.1: a bend" : needed[1]);
  if (!seismic && needed[0] <= straightRoom) return at(0, needed[1]);
  const builtIn = support !== null && (seismic || !isPinned(span, end));
  if (!builtIn || inside < LEAST_DEPTH_IN_COLUMN * diameter) refuse(...needed);
  const leg = legFor(length);
  return at(leg, leg > room ? `${why}; its leg leaves the beam, so the support must be a column or a wall` : why);
}

/** The embedment that gives bars their share of the force at every section near an end, even in an inner support. */
function forForce(
  faceRun: FaceRun,
  end: number,
  pieces: readonly BarLength[],
  diameter: Mm,
  sense: "tension" | "compression",
): Mm {
  const Ld = LdOf(faceRun, diameter, sense === "compression");
  const [face, out] = [faceAt(faceRun, end), OUTWARDS[end]];
  // Where the section changes, bars cannot run on straight. The concrete then takes the compression within the support.
  const beyond = sense === "tension" || faceRun.open[end] ? faceRun.beyond[end] : [];
  const slices = end === 0 ? [...beyond, ...faceRun.slices] : [...faceRun.slices, ...beyond];
  const lengths = pieces.map(({ set }) => LdOf(faceRun, set.diameter));
  let most = -Infinity;
  for (let i = end === 0 ? 0 : slices.length - 1; i >= 0 && i < slices.length; i -= out) {
    const slice = slices[i];
    const distance = out * (face - (end === 0 ? slice.from : slice.to));
    if (distance >= Ld) break;
    let [left, entering] = [slice[faceRun.face][sense], 0];
    if (left === 0) continue;
    pieces.forEach((piece, k) => {
      const developed = piece.set.area * developedShare(piece, slice, lengths[k]);
      if (piece.ends[end].kind === "support") entering += developed;
      else left -= developed;
    });
    if (left > 0) most = Math.max(most, Ld * Math.min(1, left / entering) - distance);
  }
  return most;
}

/** 26.2.3.3 and 29.3.1: what any sagging steel needs in a support. */
function forSagging(faceRun: FaceRun, end: number, pieces: readonly BarLength[], Ld: Mm): Embedment {
  const span = endSpanOf(faceRun, end);
  if (span.supports.includes(null)) return NO_EMBEDMENT;
  if (span.analysed.deep) return [deepEmbedment(Ld), "29.3.1: 0.8 Ld into the support"];
  const third: Embedment = [embedmentInSupport(Ld), "26.2.3.3(a): Ld/3 into the support"];
  if (!isPinned(span, end)) return third;
  const V = endZoneOf(span, end).actions.Vu;
  if (V === 0) return [third[0], `${third[1]}; with no shear given, (c) is not checked`];
  const entering = sum(pieces.map(({ set, ends }) => (ends[end].kind === "support" ? set.area : 0)));
  const toCentre = Math.abs((span.supports[end]?.centre ?? 0) - faceAt(faceRun, end));
  const M1 = resistanceAtEnd(span, end, entering);
  return longest(third, [toCentre + Ld - (1e3 * M1) / V, "26.2.3.3(c): Ld ≤ M1/V + L0"]);
}

function anchoringOf(faceRun: FaceRun, end: number, pieces: readonly BarLength[], { set }: BarLength): Anchoring {
  const { diameter } = set;
  const span = endSpanOf(faceRun, end);
  const [Ld, top, atTip] = [LdOf(faceRun, diameter), faceRun.face === "top", !span.supports[end]];
  const tipForce = endZoneOf(span, end).Mt > 0 ? "torsion at the tip" : "force at the tip";
  const inJoint = span.beam.seismic === true && !atTip;
  const stressed = top ? !isPinned(span, end) : !atTip && isPinned(span, end) && endZoneOf(span, end).actions.Vu === 0;
  return {
    name: `${faceRun.face} bars`,
    diameter,
    needed: longest(
      [
        forForce(faceRun, end, pieces, diameter, "tension"),
        `26.2.1: developed for the ${atTip ? tipForce : "force at the support"}`,
      ],
      top ? NO_EMBEDMENT : forSagging(faceRun, end, pieces, Ld),
      inJoint ? [jointAnchorage(Ld, diameter), "IS 13920 6.2.5: anchored in the joint"] : NO_EMBEDMENT,
    ),
    straight: forForce(faceRun, end, pieces, diameter, "compression"),
    wanted: stressed ? [Ld, "26.2.1: Ld past the face"] : NO_EMBEDMENT,
    bent: inJoint || (top && atTip),
    inset: set.level,
    room: span.D - span.cover - (set.offset - diameter / 2),
  };
}

/** The pieces, with each end that enters a support anchored there. */
export function anchored(faceRun: FaceRun, pieces: readonly BarLength[]): BarLength[] {
  return pieces.map((piece) => {
    const endAt = (end: number): BarEnd =>
      piece.ends[end].kind === "support"
        ? anchoredEnd(faceRun, end, anchoringOf(faceRun, end, pieces, piece))
        : piece.ends[end];
    return { set: piece.set, ends: [endAt(0), endAt(1)] };
  });
}
