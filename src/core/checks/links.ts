import type { Bending } from "../analysis/analysed-beam";
import { advice, measure, type Finding, type Place, type Rule } from "../model/finding";
import { linkArea, linksText, type Links } from "../model/reinforcement";
import type { Face } from "../section/geometry";
import { svMax, svOfMinimumLinks } from "../standards/is456/26.5.1-beam-steel";
import { legsToTie, tieDiameter, tiePitch } from "../standards/is456/26.5.3.2-ties";
import { figure, Trace } from "../trace";
import type { Check } from "./check";
import { fails, reliesOnCompressionBars } from "./flexure";

const check = "links";

interface ZoneLinks extends Place {
  links: Links;
}

const PRESENT: Rule = {
  check,
  clause: "26.5.1.6",
  kind: "limit",
  test: "links in every zone",
  unit: "",
  cures: ["links"],
  failure: () => "There are no links in this zone",
};

const MINIMUM: Rule<ZoneLinks> = {
  check,
  clause: "26.5.1.6",
  kind: "limit",
  test: "sv ≤ sv,nom",
  unit: "mm",
  cures: ["links", "size"],
  failure: (_, nominal, { links }) =>
    `${linksText(links)} is less than minimum links, which need a spacing of ${Math.floor(nominal)} mm or less`,
};

const SPACING: Rule = {
  check,
  clause: "26.5.1.5",
  kind: "limit",
  test: "sv ≤ sv,max",
  unit: "mm",
  cures: ["links", "bars", "size"],
  failure: (spacing, widest) =>
    `The link spacing of ${figure(spacing)} mm is above the maximum of ${Math.floor(widest)} mm`,
};

const TIE_PITCH: Rule = {
  check,
  clause: "26.5.3.2",
  kind: "limit",
  test: "sv ≤ sv,tie",
  unit: "mm",
  cures: ["links", "bars", "size", "grade"],
  failure: (_, pitch) => `The compression bars need links at ${figure(pitch)} mm or less`,
};

const TIE_DIAMETER: Rule = {
  check,
  clause: "26.5.3.2",
  kind: "limit",
  test: "max(φ/4, 6) ≤ the link's diameter",
  unit: "mm",
  cures: ["links", "bars", "size", "grade"],
  failure: (least) => `The compression bars need links of at least ${least} mm`,
};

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
  const {
    beam,
    zone: { links },
  } = at;
  if (!links || !section || !flexure || !compression?.steel.count) return;
  // A section that fails in flexure will change, and what it relies on with it.
  if (fails(flexure, demand, beam.options)) return;
  const { smallest, largest } = compression.steel;
  const legs = legsToTieFace(compression);
  const tied =
    links.spacing <= tiePitch(beam.b, smallest) && links.diameter >= tieDiameter(largest) && links.legs >= legs;
  if ((tied && !t) || !reliesOnCompressionBars(section, demand, beam.options)) return;
  t?.at(bending.place);
  t?.say("26.5.1.2", "The section relies on its compression bars, so the links must tie them.");
  found.push(
    measure(TIE_PITCH, bending, links.spacing, tiePitch(beam.b, smallest, t), t),
    measure(TIE_DIAMETER, bending, tieDiameter(largest), links.diameter, t),
  );
  if (links.legs < legs)
    found.push(
      advice(
        check,
        `The ${outerBars(compression)} compression bars at the ${compression.name} need ${legs} legs to tie them, and have ${links.legs} (26.5.3.2).`,
        t,
      ),
    );
}

function checkCorners(face: Face | null, { legs }: Links, found: Finding[], t?: Trace): void {
  if (!face?.steel.count || outerBars(face) >= legs) return;
  found.push(
    advice(
      check,
      `Links of ${legs} legs need a bar in each corner, and the ${face.name} layer has only ${outerBars(face)} (26.5.1.4).`,
      t,
    ),
  );
}

export const linkDetailing: Check = {
  name: check,
  needs: "Stirrups",
  applies: ({ zones }) => zones.some(({ zone }) => zone.links !== null),
  run({ zones, bendings }, t) {
    const found: Finding[] = [];
    for (const at of zones) {
      const {
        place,
        web,
        zone: { links },
      } = at;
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
