import { actionsOf, OPPOSITE, type Actions, type GivenMoment, type Region, type Sense } from "../model/forces";
import type { KN, KNm, Mm, Share } from "../model/units";
import { THREE_ZONES, ZONE_NAMES, type ZoneExtent } from "../model/zone";
import { roundedUp } from "../numeric";
import type { Options } from "../options";
import { Trace } from "../trace";
import { onLines, peakOfParabola, slopeOfParabola, type Ordinates } from "./parabola";

// The greatest forces in each zone, from the few that a schedule gives.

function sizeOf(moment: GivenMoment | null): KNm {
  return moment?.size ?? 0;
}

export function isBent({ sagging, hogging }: Region): boolean {
  return sagging !== null || hogging !== null;
}

/** The zone's moment, positive in this sense. */
function ordinate(region: Region, sense: Sense): KNm {
  const { sagging, hogging } = region;
  return sense === "sagging" ? (sagging?.size ?? -sizeOf(hogging)) : (hogging?.size ?? -sizeOf(sagging));
}

/** A zone's greatest moment may lie at its quarter point, so it is not taken for the moment at the far support. */
function farOrdinate(region: Region, sense: Sense): KNm {
  return region[sense]?.at === "zone" ? -sizeOf(region[OPPOSITE[sense]]) : ordinate(region, sense);
}

/** The left, mid and right moments that one zone's curve passes through, positive in this sense. */
export function ordinatesFor([left, mid, right]: readonly Region[], { name }: ZoneExtent, sense: Sense): Ordinates {
  return {
    start: name === "right" ? farOrdinate(left, sense) : ordinate(left, sense),
    middle: ordinate(mid, sense),
    end: name === "left" ? farOrdinate(right, sense) : ordinate(right, sense),
  };
}

/** The worse of a uniform load, which gives a parabola, and a point load, which gives straight lines. */
function spanMoment(regions: readonly Region[], zone: ZoneExtent, sense: Sense): KNm {
  const ordinates = ordinatesFor(regions, zone, sense);
  const byLines = Math.max(onLines(ordinates, zone.from), onLines(ordinates, zone.to));
  return isBent(regions[1]) ? Math.max(byLines, peakOfParabola(ordinates, zone.from, zone.to)) : byLines;
}

/** A straight line from the root, which is the end with the greater moment. Where the ends are alike, each is a root. */
export function cantileverMomentAt([left, mid, right]: readonly Region[], sense: Sense, u: Share): KNm {
  const [start, end] = [sizeOf(left[sense]), sizeOf(right[sense])];
  const middle = sizeOf(mid[sense]);
  if (start === end) {
    const root = start || 2 * middle;
    return Math.max(
      root * Math.max(u, 1 - u),
      mid[sense]?.at === "zone" ? 0 : onLines({ start: root, middle, end: root }, u),
    );
  }
  const [root, other, fromRoot] = start > end ? [start, right[sense], u] : [end, left[sense], 1 - u];
  const tip = other?.at === "zone" ? 0 : sizeOf(other);
  return onLines(
    { start: root, middle: Math.max(mid[sense]?.at === "zone" ? 0 : middle, (root + tip) / 2), end: tip },
    fromRoot,
  );
}

function momentIn(regions: readonly Region[], index: number, sense: Sense, cantilever: boolean, t?: Trace): KNm {
  const given = regions[index][sense];
  if (given?.at === "zone") return given.size;
  const zone = THREE_ZONES[index];
  const between = cantilever
    ? Math.max(cantileverMomentAt(regions, sense, zone.from), cantileverMomentAt(regions, sense, zone.to))
    : spanMoment(regions, zone, sense);
  if (between <= sizeOf(given) + 1e-9) return sizeOf(given);
  const curve = cantilever
    ? "a straight line from the root"
    : "the worse of a parabola and straight lines through the left, mid and right moments";
  t?.value("Assumed", "Mu", roundedUp(between), "kNm", `the greatest ${sense} in the ${zone.name} zone, on ${curve}`);
  return roundedUp(between);
}

/** The steepest that the moments given rise or fall within a zone. */
function slopeIn(regions: readonly Region[], zone: ZoneExtent, span: Mm): KN {
  const steepest = (sense: Sense): number => {
    const ordinates = ordinatesFor(regions, zone, sense);
    return Math.max(Math.abs(slopeOfParabola(ordinates, zone.from)), Math.abs(slopeOfParabola(ordinates, zone.to)));
  };
  return isBent(regions[1])
    ? (1e3 * Math.max(steepest("sagging"), steepest("hogging"))) / span
    : (1e3 * Math.abs(ordinate(regions[0], "sagging") - ordinate(regions[2], "sagging"))) / span;
}

/**
 * An end with no shear or torsion takes the greatest given, and the middle that of a uniform load at the quarter points.
 * A shear is also no less than the moments need.
 */
function forceIn(
  regions: readonly Region[],
  index: number,
  force: "Vu" | "Tu",
  span: Mm | null,
  cantilever: boolean,
  t?: Trace,
): number {
  const given = regions[index][force];
  if (given !== null) return given;
  const greatest = Math.max(regions[0][force] ?? 0, regions[1][force] ?? 0, regions[2][force] ?? 0);
  if (greatest === 0) return 0;
  const fall = cantilever ? greatest : (regions[0][force] ?? greatest) + (regions[2][force] ?? greatest);
  const spread = index === 1 ? greatest - fall / 4 : greatest;
  const root = Math.max(sizeOf(regions[0].hogging), sizeOf(regions[2].hogging));
  const byMoments =
    force === "Tu" || span === null
      ? 0
      : cantilever
        ? Math.min(greatest, (1e3 * root) / span)
        : slopeIn(regions, THREE_ZONES[index], span);
  const size = roundedUp(Math.max(spread, byMoments));
  const unit = force === "Vu" ? "kN" : "kNm";
  t?.value("Assumed", force, size, unit, `in the ${ZONE_NAMES[index]} zone, for which none is given`);
  return size;
}

export function asGiven({ sagging, hogging, Vu, Tu }: Region): Actions {
  return actionsOf(sizeOf(sagging), sizeOf(hogging), Vu ?? 0, Tu ?? 0);
}

/** Only a moment that is known to be its zone's greatest is taken as it stands. */
export function actionsOfRegions(
  regions: readonly Region[],
  span: Mm | null,
  cantilever: boolean,
  o: Options,
  t?: Trace,
): Actions[] {
  if (regions.length === 1) return [asGiven(regions[0])];
  if (o.forcesAreGreatest)
    t?.say("Option", "forces=greatest: each force is the greatest in its zone, and a blank is none.");
  if (o.shearPairs)
    t?.say("Option", "shear_pairs= gives the share of each zone's shear that acts where it sags, and where it hogs.");
  return regions.map((region, i) => {
    const actions = o.forcesAreGreatest
      ? asGiven(region)
      : actionsOf(
          momentIn(regions, i, "sagging", cantilever, t),
          momentIn(regions, i, "hogging", cantilever, t),
          forceIn(regions, i, "Vu", span, cantilever, t),
          forceIn(regions, i, "Tu", span, cantilever, t),
        );
    if (!o.shearPairs) return actions;
    const [sagging, hogging] = o.shearPairs[i];
    return { ...actions, saggingShear: sagging * actions.Vu, hoggingShear: hogging * actions.Vu };
  });
}
