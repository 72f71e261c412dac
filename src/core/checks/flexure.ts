import { hasMoment } from "../beam";
import { explainFace } from "../section/geometry";
import { methodOf } from "../section/method";
import { stresses } from "../section/working-stress";
import { AsMax, AstMin } from "../standards/is456/26.5.1-beam-steel";
import { Me1, Me2, Mt } from "../standards/is456/41-torsion";
import { figure, Trace } from "../trace";
import type { Check } from "./findings";
import type { BeamState, Bending } from "./state";

function explainDemand({ beam }: BeamState, { at, hogging }: Bending, t: Trace): void {
  const { zone } = at;
  const own = hogging ? zone.hogging : zone.sagging;
  if (own > 0)
    t.value(
      "Given",
      beam.options.workingStress ? "M" : "Mu",
      own,
      "kNm",
      hogging ? "hogging: tension at the top" : "sagging: tension at the bottom",
    );
  if (at.Mt === 0) return;
  Mt(zone.Tu, beam.b, beam.D, t);
  if (own > 0) Me1(own, at.Mt, t);
  else {
    if (beam.enveloped) t.say("Note", "The moments are an envelope, so none is counted on to relieve the torsion.");
    Me2(beam.enveloped ? 0 : zone.sagging + zone.hogging, at.Mt, t);
  }
}

function explainSection({ beam }: BeamState, { at, tension, compression, section, hogging }: Bending, t: Trace): void {
  if (!tension || !section) return;
  if (!beam.d) {
    explainFace(beam, tension, at.link, t);
    t.formula(
      "26.4.1",
      "d",
      `D - e_${tension.name}`,
      { D: beam.D, [`e_${tension.name}`]: tension.offset },
      section.d,
      "mm",
    );
  }
  t.value("Given", "Ast", section.Ast, "mm²", `the ${tension.name} steel`);
  if (compression && section.Asc > 0) {
    if (!beam.dc) explainFace(beam, compression, at.link, t);
    t.value("Given", "Asc", section.Asc, "mm²", `the ${compression.name} steel, at dc = ${figure(section.dc)} mm`);
  }
  if (hogging && beam.bf) t.say("38.1", "The flange is in tension and counts for nothing.");
}

export const flexure: Check = {
  name: "flexure",
  needs: "the section and its steel",
  applies: () => true,
  run(state, found, t) {
    const { beam } = state;
    const o = beam.options;
    for (const bending of state.bendings) {
      const { section, demand, place } = bending;
      if (t) {
        t.at(place);
        explainDemand(state, bending, t);
        explainSection(state, bending, t);
      }
      if (!section) {
        found.fail(
          "38.1",
          place,
          Infinity,
          `There is no ${bending.hogging ? "top" : "bottom"} steel for ${figure(demand)} kNm`,
        );
        continue;
      }
      if (bending.compression && section.Asc === 0)
        found.advise("The steel in compression is not counted, as its depth is unknown: give dc or cover.");
      if (beam.d && beam.D && bending.tension?.layout && beam.d > beam.D - bending.tension.offset + 2) {
        found.advise(
          `d_eff is used as given, but the cover and bars leave only ${figure(beam.D - bending.tension.offset)} mm.`,
        );
      }
      const { x, xLimit, sectionClass, capacity } = (bending.flexure = methodOf(o, t).analyse(section, o, t));
      if (sectionClass === "over-reinforced" && !o.workingStress) {
        found.fail(
          "G-1.1(d)",
          place,
          x / xLimit,
          `The section is over-reinforced: xu = ${figure(x)} mm exceeds xu,max = ${figure(xLimit)} mm`,
        );
      }
      if (demand === 0) continue;
      if (t && o.workingStress) {
        const [concrete, steel] = stresses(demand, section, o);
        t.say(
          "B-1.3",
          `Under ${figure(demand)} kNm the concrete is at ${figure(concrete)} N/mm² and the tension steel at ${figure(steel)} N/mm².`,
        );
      }
      found.rate(
        o.workingStress ? "B-1.3" : "38.1",
        place,
        "M ≤ capacity",
        demand,
        capacity,
        () => `The moment of ${figure(demand)} kNm exceeds the capacity of ${figure(capacity)} kNm`,
      );
    }
    if (state.loaded && !state.zones.some((at) => hasMoment(at.zone))) found.advise("No bending moment is given.");
    else if (state.loaded && beam.support === "continuous" && state.zones.every((at) => at.zone.hogging === 0)) {
      found.advise("No hogging moment is given for this continuous beam; write it as a negative Mu.");
    }
  },
};

export const steelLimits: Check = {
  name: "steel limits",
  needs: "the section and its steel",
  applies: () => true,
  run({ beam, bendings }, found, t) {
    for (const { section, compression, place } of bendings) {
      if (!section) continue;
      t?.at(place);
      const { Ast } = section;
      const least = AstMin(beam.b, section.d, beam.fy, t);
      found.limit(
        "26.5.1.1",
        place,
        "Ast,min ≤ Ast",
        least,
        Ast,
        () => `Tension steel of ${figure(Ast)} mm² is below the minimum of ${figure(least)} mm²`,
      );
      if (!beam.D) t?.once("Assumed", "D is not given, so d stands for it in the maximum, which is stricter.");
      const most = AsMax(beam.b, beam.D || section.d, t);
      found.limit(
        "26.5.1.1",
        place,
        "Ast ≤ As,max",
        Ast,
        most,
        () => `Tension steel of ${figure(Ast)} mm² is above the maximum of ${figure(most)} mm²`,
      );
      if (!compression) continue;
      const Asc = compression.steel.area;
      found.limit(
        "26.5.1.2",
        place,
        "Asc ≤ As,max",
        Asc,
        most,
        () => `Compression steel of ${figure(Asc)} mm² is above the maximum of ${figure(most)} mm²`,
      );
    }
  },
};
