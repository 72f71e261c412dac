import type { AnalysedBeam, Bending } from "../analysis/analysed-beam";
import { InputError } from "../errors";
import { Finding, limitRule, measure, notChecked, strengthRule, type Measure, type Rule } from "../model/finding";
import { axialTension, requireDepth, sideSteel, type Beam } from "../model/member";
import type { Mm } from "../model/units";
import { CRACK_POINTS, cracksOf, tensionZone, type EdgeBar } from "../section/cracks";
import { methodOf } from "../section/method";
import { crackLimit } from "../standards/is456/35.3.2-crack-limits";
import { crackStressLimit } from "../standards/is456/annex-f-crack-width";
import { figure, type Trace } from "../trace";
import type { Check } from "./check";
import { deflectingSections } from "./deflection";
import { momentOf, serviceAdvice, serviceMoment } from "./service";
import { sideFaceHeight } from "./side-face";

const check = "crack width";

const ELASTIC = limitRule(check, "Annex F", "fs ≤ fs,max", "N/mm²", {
  cures: ["bars", "size"],
  failure: (fs, most) => `The service stress of ${figure(fs)} N/mm² is above ${figure(most)} N/mm², where Annex F ends`,
});

const WIDTH = strengthRule(check, "35.3.2", "wcr ≤ wcr,max", "mm", {
  cures: ["bars", "size", "grade"],
  failure: (width, most) => `A crack of ${figure(width)} mm is wider than ${most} mm`,
});

export const SIDE_CRACK: Rule = {
  ...WIDTH,
  test: "wcr on the side face ≤ wcr,max",
  failure: (...found) => `${WIDTH.failure(...found)} on the side face`,
};

/** The side bars of one face, evenly spaced up the web. */
function sideBarsOf(beam: Beam, D: Mm, cover: Mm, hogging: boolean): EdgeBar[] {
  const side = sideSteel(beam);
  const count = Math.floor((side?.count ?? 0) / 2);
  return Array.from({ length: count }, (_, i) => {
    const height = cover + ((i + 1) * sideFaceHeight(beam)) / (count + 1);
    return { y: hogging ? height : D - height, radius: (side?.smallest ?? 0) / 2 };
  });
}

function isStressed(bending: Bending): boolean {
  return bending.section !== null && momentOf(bending) + axialTension(bending.at.beam) > 0;
}

function checkSection(analysed: AnalysedBeam, bending: Bending, limit: Mm, t?: Trace): Measure[] {
  const { at, hogging, section, tension } = bending;
  const { beam } = at;
  if (!section || !tension?.layout || beam.cover === null)
    throw new InputError("A crack width needs the cover, and the bars called out.");
  const D = requireDepth(beam, "a crack width");
  t?.at(bending.place);
  const Nt = axialTension(beam) / methodOf(beam.options).loadFactor;
  const Ms = serviceMoment(analysed, bending, deflectingSections(analysed), t);
  const zone = tensionZone(section, D, beam.cover + at.link, Ms, t, Nt, analysed.deep?.z);
  const elastic = measure(ELASTIC, bending, zone.fs, crackStressLimit(beam.fy, t), t);
  if (elastic.status === "failed") return [elastic];
  const widthAt = cracksOf(zone, tension.layout, sideBarsOf(beam, D, beam.cover, hogging));
  const [between, corner, side] = CRACK_POINTS.map((point) => widthAt(point, t));
  return [
    elastic,
    measure(WIDTH, bending, Math.max(between, corner), limit, t),
    measure(SIDE_CRACK, bending, side, limit, t),
  ];
}

function limitOf({ options: { crackLimit: asked }, exposure }: Beam, t?: Trace): Mm {
  if (typeof asked === "number") return asked;
  if (exposure) return crackLimit(exposure, t);
  throw new InputError("Exposure is missing: cracks=check needs it. Or name the limit, as cracks=0.2.");
}

export const cracks: Check = {
  name: check,
  needs: "cracks=check",
  applies: ({ beam, bendings }) => beam.options.crackLimit !== null && bendings.some(isStressed),
  run(analysed, t) {
    const { beam, bendings } = analysed;
    const limit = limitOf(beam, t);
    const found: Finding[] = bendings
      .filter(isStressed)
      .flatMap((bending) => checkSection(analysed, bending, limit, t));
    found.push(...serviceAdvice(check, analysed, t));
    const doubt = "Axial tension may crack the whole depth: that is not checked.";
    return axialTension(beam) > 0 ? [...found, notChecked(check, doubt, t)] : found;
  },
  otherwise: ({ beam, loaded }, t) =>
    loaded && beam.options.crackLimit !== null
      ? [notChecked(check, "Cracks are not checked: they need a moment.", t)]
      : [],
};
