import { linkArea, linksText } from "../model/reinforcement";
import { exceeds } from "../numeric";
import type { Options } from "../options";
import { methodOf } from "../section/method";
import type { Flexure, Section } from "../section/section";
import { concreteShear, crushingShear, requiredSpacing, shearCapacity } from "../section/shear";
import { svMax, svOfMinimumLinks } from "../standards/is456/26.5.1-beam-steel";
import { tieDiameter, tiePitch } from "../standards/is456/26.5.3.2-ties";
import { tauV } from "../standards/is456/40-shear";
import { figure } from "../trace";
import type { Check } from "./findings";

export const shear: Check = {
  name: "shear",
  needs: "Vu, or line loads",
  applies: ({ zones }) => zones.some((at) => at.zone.Vu > 0),
  run({ beam, zones }, found, t) {
    const o = beam.options;
    const clause = o.workingStress ? "B-5.4" : "40.4";
    for (const { zone, web } of zones) {
      const { Vu, links, name } = zone;
      if (Vu === 0) {
        found.advise(`No shear is given for the ${name} zone.`);
        continue;
      }
      t?.at(name);
      const stress = tauV(Vu, web.b, web.d, methodOf(o).clauses.shearStress, t);
      const capacity = links ? shearCapacity(web, links, o, t) : concreteShear(web, o, t);
      if (exceeds(Vu / crushingShear(web, o))) {
        found.fail(
          o.workingStress ? "Table 24" : "Table 20",
          name,
          Vu / capacity,
          `τv = ${figure(stress)} N/mm² exceeds τc,max, so no links will do: enlarge the section`,
        );
      } else if (links) {
        t?.value(
          clause,
          "sv_req",
          requiredSpacing(Vu, web, links, o),
          "mm",
          "the widest spacing that these links may have",
        );
        found.rate(clause, name, "Vu ≤ V,cap", Vu, capacity, () => {
          const needed = Math.floor(requiredSpacing(Vu, web, links, o));
          return `The shear of ${figure(Vu)} kN exceeds the ${figure(capacity)} kN carried with ${linksText(links)}; they need a spacing of ${needed} mm or less`;
        });
      } else {
        found.rate(
          clause,
          name,
          "Vu ≤ Vc",
          Vu,
          capacity,
          () =>
            `The shear of ${figure(Vu)} kN exceeds the ${figure(capacity)} kN that the concrete carries, and no links are given`,
        );
        if (Vu <= capacity) found.advise("No links are given; minimum links are still required (26.5.1.6).");
      }
    }
  },
};

function fails({ capacity, sectionClass }: Flexure, demand: number, o: Options): boolean {
  return exceeds(demand / capacity) || (!o.workingStress && sectionClass === "over-reinforced");
}

/** Whether the section would fail without its compression bars, which must then be tied (26.5.1.2). */
export function reliesOnCompressionBars(section: Section, demand: number, o: Options): boolean {
  return section.Asc > 0 && fails(methodOf(o).analyse({ ...section, Asc: 0 }, o), demand, o);
}

export const linkDetailing: Check = {
  name: "links",
  needs: "Stirrups",
  applies: ({ zones }) => zones.some((at) => at.zone.links !== null),
  run({ beam, zones, bendings }, found, t) {
    for (const { zone, web } of zones) {
      const { links, name } = zone;
      t?.at(name);
      if (!links) {
        found.fail("26.5.1.6", name, Infinity, "There are no links in this zone");
        continue;
      }
      const nominal = svOfMinimumLinks(linkArea(links), web.b, web.fyv, t);
      found.limit(
        "26.5.1.6",
        name,
        "sv ≤ sv,nom",
        links.spacing,
        nominal,
        () =>
          `${linksText(links)} is less than minimum links, which need a spacing of ${Math.floor(nominal)} mm or less`,
      );
      const widest = svMax(web.d, t);
      found.limit(
        "26.5.1.5",
        name,
        "sv ≤ sv,max",
        links.spacing,
        widest,
        () => `The link spacing of ${figure(links.spacing)} mm is above the maximum of ${Math.floor(widest)} mm`,
      );
    }
    for (const { at, section, compression, demand, place, flexure } of bendings) {
      const { links } = at.zone;
      if (!links || !section || !compression?.steel.count) continue;
      // A section that fails in flexure will change, and what it relies on with it.
      if (!flexure || fails(flexure, demand, beam.options)) continue;
      const { smallest, largest } = compression.steel;
      const met = links.spacing <= tiePitch(beam.b, smallest) && links.diameter >= tieDiameter(largest);
      if ((met && !t) || !reliesOnCompressionBars(section, demand, beam.options)) continue;
      t?.at(place);
      t?.say("26.5.1.2", "The section relies on its compression bars, so the links must tie them.");
      const pitch = tiePitch(beam.b, smallest, t);
      found.limit(
        "26.5.3.2",
        place,
        "sv ≤ sv,tie",
        links.spacing,
        pitch,
        () => `The compression bars need links at ${figure(pitch)} mm or less`,
      );
      found.limit(
        "26.5.3.2",
        place,
        "max(φ/4, 6) ≤ the link's diameter",
        tieDiameter(largest),
        links.diameter,
        () => `The compression bars need links of at least ${tieDiameter(largest)} mm`,
      );
    }
  },
};
