import type { Beam } from "../beam";
import { barArea, linkArea, linksText, type Links } from "../model/reinforcement";
import type { Face } from "../section/geometry";
import { concreteShearStress } from "../section/shear";
import { svMaxClosed } from "../standards/is456/26.5.1-beam-steel";
import { linkStrength, tauCMax } from "../standards/is456/40-shear";
import { svOfExcessStress, svOfHoops, tauVe } from "../standards/is456/41-torsion";
import { figure, Trace } from "../trace";
import type { Check } from "./findings";
import type { ZoneState } from "./state";

/** Centres of the corner bars, and the sides of the link round them, mm. */
function hoopOf(beam: Beam, at: ZoneState, t?: Trace): { b1: number; d1: number; x1: number; y1: number } {
  const inset = (face: Face | null): number =>
    face?.layout ? beam.cover + at.link + face.layout.layers[0][0] / 2 : Math.max(beam.D - at.web.d, beam.dc);
  const b1 = Math.max(0, beam.b - 2 * Math.max(inset(at.top), inset(at.bottom)));
  const d1 = Math.max(0, beam.D - inset(at.top) - inset(at.bottom));
  if (!at.top?.layout || !at.bottom?.layout)
    t?.once("Assumed", "Corner bars that the cover does not place are taken D − d from each face.");
  t?.value("41.4.3", "b1", b1, "mm", "between the corner bars, across the width");
  t?.value("41.4.3", "d1", d1, "mm", "between the corner bars, down the depth");
  const width = beam.cover ? beam.b - 2 * beam.cover - at.link : b1;
  const height = beam.cover ? beam.D - 2 * beam.cover - at.link : d1;
  return { b1, d1, x1: Math.min(width, height), y1: Math.max(width, height) };
}

/** The spacings that closed links may have, mm: for strength (41.4.3) and for detailing (26.5.1.7). */
export function hoopSpacings(
  beam: Beam,
  at: ZoneState,
  links: Links,
  t?: Trace,
): { strength: number; detailing: number } {
  const { Tu, Vu } = at.zone;
  const { b1, d1, x1, y1 } = hoopOf(beam, at, t);
  const fyv = linkStrength(beam.fyv, t);
  const Asv = linkArea(links);
  const hoops = svOfHoops({ Tu, Vu, b1, d1, fyv, Asv, Asv2: 2 * barArea(links.diameter) }, t);
  const tau_c = concreteShearStress(at.web, beam.options);
  const excess = svOfExcessStress({ tau_ve: tauVe(Vu, Tu, beam.b, at.web.d), tau_c, b: beam.b, fyv, Asv }, t);
  return { strength: Math.min(hoops, excess), detailing: svMaxClosed(x1, y1, t) };
}

export const torsion: Check = {
  name: "torsion",
  needs: "Tu",
  applies: ({ zones }) => zones.some((at) => at.zone.Tu > 0),
  run({ beam, zones }, found, t) {
    for (const at of zones) {
      const { Tu, Vu, links, name } = at.zone;
      if (Tu === 0) continue;
      t?.at(name);
      const stress = tauVe(Vu, Tu, beam.b, at.web.d, t);
      const most = tauCMax(beam.fck, t);
      found.rate(
        "41.3",
        name,
        "τve ≤ τc,max",
        stress,
        most,
        () => `τve = ${figure(stress)} N/mm² exceeds τc,max = ${most} N/mm², so no links will do: enlarge the section`,
      );
      const concrete = concreteShearStress(at.web, beam.options, t);
      if (at.Mt === 0) {
        t?.say("41.3", "τve ≤ τc, so minimum links will do.");
        if (!links) found.advise("No links are given; minimum links are still required (26.5.1.6).");
        continue;
      }
      t?.say("41.3", "τve > τc, so the beam needs closed links, and the flexure check takes the equivalent moments.");
      if (!links || links.legs < 2) {
        found.fail(
          "41.4.3",
          name,
          stress / concrete,
          `A torsion of ${figure(Tu)} kNm needs closed links, and none are given`,
        );
        continue;
      }
      const { strength, detailing } = hoopSpacings(beam, at, links, t);
      found.rate(
        "41.4.3",
        name,
        "sv ≤ min(sv,t, sv,e)",
        links.spacing,
        strength,
        () =>
          `${linksText(links)} is too little for the torsion, which needs a spacing of ${Math.floor(strength)} mm or less`,
      );
      found.limit(
        "26.5.1.7",
        name,
        "sv ≤ sv,max",
        links.spacing,
        detailing,
        () => `Closed links need a spacing of ${Math.floor(detailing)} mm or less`,
      );
      if (at.top?.steel.count === 1 || at.bottom?.steel.count === 1)
        found.fail("26.5.1.7", name, 2, "Torsion needs a bar in each corner");
      found.advise(
        at.top && at.bottom
          ? "The links must be closed (26.5.1.7)."
          : "The links must be closed, with a bar in each corner (26.5.1.7).",
      );
    }
  },
};
