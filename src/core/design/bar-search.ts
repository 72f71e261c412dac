import { isForbidden } from "../checks/flexure";
import { axialTension } from "../model/member";
import type { Mm, Mm2 } from "../model/units";
import type { FaceName } from "../model/zone";
import { exceeds } from "../numeric";
import { LIMIT_STATE, methodOf } from "../section/method";
import type { Section } from "../section/section";
import { steelNeeded } from "../section/tension";
import { mostDuctileSteel } from "../standards/is13920/6.2-longitudinal-steel";
import { saggingSteelAtSupport } from "../standards/is456/26.2.3-curtailment";
import { maxGap } from "../standards/is456/26.3-bar-spacing";
import { AsMax, AstMin } from "../standards/is456/26.5.1-beam-steel";
import { firstWithArea } from "./catalogue";
import { ductileShortfalls } from "./ductile";
import { matchBars } from "./matched-bars";
import { withShortfalls, type ByFace, type Need, type Shortfall } from "./needs";
import type { BarChoice, SectionToFill } from "./space";

/** The bars chosen, and all that they were found to need. */
export interface Bars {
  chosen: ByFace<BarChoice>;
  needs: ByFace<Need>;
}

const MOST_ROUNDS = 40;
/** Half the smallest usual bar. No choice of bars has its centroid nearer to the link. */
const LEAST_CENTROID: Mm = 6;
/** A singly reinforced section with this many times the steel it needs is not analysed here. The final check still tests it. */
const AMPLE = 1.02;
const OTHER_FACE = { top: "bottom", bottom: "top" } as const;

function sectionWith(
  { beam, D, inset }: SectionToFill,
  face: FaceName,
  own: BarChoice | undefined,
  other: BarChoice | undefined,
): Section {
  const flange = face === "bottom" ? beam.flange : null;
  return {
    b: beam.b,
    d: beam.d ?? D - inset - (own?.layout.centroid ?? LEAST_CENTROID),
    Ast: own?.steel.area ?? 0,
    Asc: other?.steel.area ?? 0,
    dc: beam.dc ?? inset + (other?.layout.centroid ?? LEAST_CENTROID),
    bf: flange?.bf ?? 0,
    Df: flange?.Df ?? 0,
    fck: beam.fck,
    fy: beam.fy,
    barSize: own?.steel.largest ?? 0,
  };
}

/** `moment` already includes the margin of `target=`. Under axial tension the area is checked, so the margin moves to it. */
function steelFor({ beam }: SectionToFill, face: FaceName, { moment }: Need, s: Section): Mm2 {
  const share = axialTension(beam) > 0 ? beam.options.target : 1;
  return steelNeeded(beam, moment * share, face === "top", s) / share;
}

/** The area that a face needs at the depth that these bars would have. With no bars, it is a lower bound. */
function areaNeeded(
  space: SectionToFill,
  face: FaceName,
  need: Need,
  own: BarChoice | undefined,
  other: BarChoice | undefined,
): Mm2 {
  if (!need.inTension && axialTension(space.beam) === 0) return need.area;
  const s = sectionWith(space, face, own, other);
  if (s.d <= s.dc) return Infinity;
  // Minimum steel falls with d, so the lower bound takes only 80% of it.
  const minimum = need.inTension ? (own ? 1 : 0.8) * AstMin(s.b, s.d, s.fy) : 0;
  return Math.max(need.area, minimum, steelFor(space, face, need, s));
}

function serves(
  space: SectionToFill,
  face: FaceName,
  need: Need,
  choice: BarChoice,
  other: BarChoice | undefined,
): boolean {
  const { b, fy, seismic } = space.beam;
  const { steel, layout } = choice;
  return (
    (!need.inTension || layout.outerGap <= maxGap(fy)) &&
    layout.layers[0].length >= need.bars &&
    steel.area <= AsMax(b, space.D) &&
    !(seismic && steel.area > mostDuctileSteel(b, sectionWith(space, face, choice, other).d)) &&
    steel.area >= areaNeeded(space, face, need, choice, other)
  );
}

function leastOf(
  space: SectionToFill,
  choices: readonly BarChoice[],
  face: FaceName,
  need: Need,
  other: BarChoice | undefined,
  bound: Mm2,
): BarChoice | null {
  const most = AsMax(space.beam.b, space.D);
  for (let i = firstWithArea(choices, bound); i < choices.length && choices[i].steel.area <= most; i++)
    if (serves(space, face, need, choices[i], other)) return choices[i];
  return null;
}

/** Across three zones the corner bars run through, so all take the one size that gives the least steel. Null where nothing fits. */
function chooseFace(
  space: SectionToFill,
  face: FaceName,
  needs: readonly Need[],
  others: readonly BarChoice[],
): BarChoice[] | null {
  const { zones } = space.beam;
  const bounds = needs.map((need, i) => areaNeeded(space, face, need, undefined, others[i]));
  if (space.site || space.shared)
    return matchBars(space, face, bounds, (choice, i) => serves(space, face, needs[i], choice, others[i]));
  let best: BarChoice[] | null = null;
  let leastVolume = Infinity;
  for (const choices of zones.length === 1 ? [space.choices.all] : space.choices.byCorner) {
    // Skip a size of corner bar if even its lightest bars would lose.
    let atBest = 0;
    for (let i = 0; i < zones.length; i++) {
      const first = firstWithArea(choices, bounds[i]);
      atBest += first < choices.length ? choices[first].steel.area * (zones[i].to - zones[i].from) : Infinity;
    }
    if (atBest >= leastVolume) continue;
    const picks: BarChoice[] = [];
    let volume = 0;
    for (let i = 0; i < zones.length && volume < leastVolume; i++) {
      const pick = leastOf(space, choices, face, needs[i], others[i], bounds[i]);
      if (pick) picks.push(pick);
      volume += pick ? pick.steel.area * (zones[i].to - zones[i].from) : Infinity;
    }
    if (volume >= leastVolume) continue;
    best = picks;
    leastVolume = volume;
  }
  return best;
}

/** Analyses the bars chosen for one face, and says what they lack. */
function shortfallOf(
  space: SectionToFill,
  face: FaceName,
  zone: number,
  need: Need,
  own: BarChoice,
  other: BarChoice,
): Shortfall | null {
  const { beam } = space;
  const s = sectionWith(space, face, own, other);
  const forTension = axialTension(beam) > 0 ? steelFor(space, face, need, s) : 0;
  if (forTension > s.Ast) return { face, zone, area: forTension };
  if (!need.inTension) return null;
  if (s.d <= s.dc) return { face, zone, area: Infinity };
  const method = methodOf(beam.options);
  const Asc = method.compressionSteel(need.moment, s, beam.options);
  if (Asc > s.Asc) return { face: OTHER_FACE[face], zone, area: Asc };
  if (Asc === 0 && method === LIMIT_STATE && s.Ast > AMPLE * steelFor(space, face, need, s)) return null;
  const flexure = method.analyse(s, beam.options);
  if (isForbidden(flexure, beam.options)) return { face: OTHER_FACE[face], zone, area: s.Asc + 1 };
  return exceeds(need.moment / flexure.capacity) ? { face, zone, area: s.Ast + 1 } : null;
}

/** 26.2.3.3(a), by its stricter share whatever the support. */
function shortfallsAtSupports(bottom: readonly BarChoice[]): Shortfall[] {
  if (bottom.length === 1) return [];
  const area = saggingSteelAtSupport(bottom[1].steel.area, false);
  return [0, 2].filter((zone) => bottom[zone].steel.area < area).map((zone) => ({ face: "bottom", zone, area }));
}

/**
 * The least bars that meet the needs; null where none fit. Each face affects what the other needs, so they are chosen in
 * turn until both hold. `firstTop` is a guess at the top bars.
 */
export function searchBars(
  space: SectionToFill,
  firstNeeds: ByFace<Need>,
  firstTop: readonly BarChoice[] = [],
): Bars | null {
  let needs = firstNeeds;
  let lastTop = firstTop;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const bottom = chooseFace(space, "bottom", needs.bottom, lastTop);
    if (!bottom) return null;
    const shortfalls = shortfallsAtSupports(bottom);
    if (shortfalls.length === 0) {
      const top = chooseFace(space, "top", needs.top, bottom);
      if (!top) return null;
      for (let i = 0; i < top.length; i++) {
        const shortfall =
          shortfallOf(space, "bottom", i, needs.bottom[i], bottom[i], top[i]) ??
          shortfallOf(space, "top", i, needs.top[i], top[i], bottom[i]);
        if (shortfall) shortfalls.push(shortfall);
      }
      if (space.beam.seismic) shortfalls.push(...ductileShortfalls({ top, bottom }));
      if (shortfalls.length === 0) return { chosen: { top, bottom }, needs };
      lastTop = top;
    }
    needs = withShortfalls(needs, shortfalls);
  }
  return null;
}
