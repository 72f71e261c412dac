import type { Bending } from "../analysis/analysed-beam";
import { advice, limitRule, measure, type Finding, type Place } from "../model/finding";
import { linkArea, linksText, type Links } from "../model/reinforcement";
import type { Face } from "../section/geometry";
import { svMax, svOfMinimumLinks } from "../standards/is456/26.5.1-beam-steel";
import { legsToTie, tieDiameter, tiePitch } from "../standards/is456/26.5.3.2-ties";
import { figure, type Trace } from "../trace";
import type { Check } from "./check";
import { fails, reliesOnCompressionBars } from "./flexure";

const check = "links";

interface ZoneLinks extends Place {
  links: Links;
}

const PRESENT = limitRule(check, "26.5.1.6", "links in every zone", "", {
  cures: ["links"],
  failure: () => "There are no links in this zone",
});

const MINIMUM = limitRule<ZoneLinks>(check, "26.5.1.6", "sv ≤ sv,nom", "mm", {
  cures: ["links", "size"],
  failure: (_, nominal, { links }) =>
    `${linksText(links)} is less than minimum links, which need a spacing of ${Math.floor(nominal)} mm or less`,
});

const SPACING = limitRule(check, "26.5.1.5", "sv ≤ sv,max", "mm", {
  cures: ["links", "bars", "size"],
  failure: (spacing, widest) =>
    `The link spacing of ${figure(spacing)} mm is above the maximum of ${Math.floor(widest)} mm`,
});

const TIE_PITCH = limitRule(check, "26.5.3.2", "sv ≤ sv,tie", "mm", {
  cures: ["links", "bars", "size", "grade"],
  failure: (_, pitch) => `The compression bars need links at ${figure(pitch)} mm or less`,
});

const TIE_DIAMETER = limitRule(check, "26.5.3.2", "max(φ/4, 6) ≤ the link's diameter", "mm", {
  cures: ["links", "bars", "size", "grade"],
  failure: (least) => `The compression bars need links of at least ${least} mm`,
});

/** The bars that the legs of a link can pass round: those of the outer layer, where the layers are known. */
export function outerBars({ layout, steel }: Face): number {
  return (layout?.layers ?? steel.stack)[0]?.length ?? 0;
}

/** 26.5.3.2(b): the legs that tie a face's outer layer. Where no cover places the bars, they are taken as far apart. */
export function legsToTieFace(face: Face): number {
  const { layout } = face;
  return legsToTie(outerBars(face), layout ? layout.outerGap + layout.layers[0][0] : Infinity);
}

function checkTies(bending: Bending, found: Finding[], t?: Trace): void {
  const { at, section, compression, demand, flexure } = bending;
  const { beam } = at;
  const { links } = at.zone;
  if (!links || !section || !flexure || !compression?.steel.count) return;
  // A section that fails in flexure must be changed anyway, so its ties are not checked.
  if (fails(flexure, demand, beam.options)) return;
  const { smallest, largest } = compression.steel;
  const legs = legsToTieFace(compression);
  if (!reliesOnCompressionBars(section, demand, beam.options)) return;
  t?.at(bending.place);
  t?.say("26.5.1.2", "The section relies on its compression bars, so the links must tie them.");
  found.push(
    measure(TIE_PITCH, bending, links.spacing, tiePitch(beam.b, smallest, t), t),
    measure(TIE_DIAMETER, bending, tieDiameter(largest), links.diameter, t),
  );
  if (links.legs >= legs) return;
  const text = `The ${outerBars(compression)} compression bars at the ${compression.name} need ${legs} legs to tie them, and have ${links.legs} (26.5.3.2).`;
  found.push(advice(check, text, t));
}

function checkCorners(face: Face | null, { legs }: Links, found: Finding[], t?: Trace): void {
  if (!face?.steel.count || outerBars(face) >= legs) return;
  const text = `Links of ${legs} legs need a bar in each corner, and the ${face.name} layer has only ${outerBars(face)} (26.5.1.4).`;
  found.push(advice(check, text, t));
}

export const linkDetailing: Check = {
  name: check,
  needs: "Stirrups",
  applies: ({ zones }) => zones.some(({ zone }) => zone.links !== null),
  run({ zones, bendings }, t) {
    const found: Finding[] = [];
    for (const at of zones) {
      const { place, web } = at;
      const { links } = at.zone;
      t?.at(place);
      if (!links) {
        found.push(measure(PRESENT, at, 1, 0, t));
        continue;
      }
      found.push(
        measure(MINIMUM, { place, links }, links.spacing, svOfMinimumLinks(linkArea(links), web.b, web.fyv, t), t),
        measure(SPACING, at, links.spacing, svMax(web.d, t), t),
      );
      checkCorners(at.top, links, found, t);
      checkCorners(at.bottom, links, found, t);
    }
    for (const bending of bendings) checkTies(bending, found, t);
    return found;
  },
};
