import { developmentLength } from "../section/bond";
import { sectionOf } from "../section/geometry";
import { methodOf } from "../section/method";
import { figure, Trace } from "../trace";
import { Findings, type Check } from "./findings";
import type { BeamState } from "./state";

function largestTensionBar({ bendings }: BeamState): number {
  return bendings.reduce((largest, { tension }) => Math.max(largest, tension?.steel.largest ?? 0), 0);
}

/** Of the largest bar in tension, mm; 0 where the bars or the bond stress are not known. */
export function largestBarLength(state: BeamState, t?: Trace): number {
  const { fck, fy, options } = state.beam;
  const bar = largestTensionBar(state);
  if (!bar) return 0;
  if (methodOf(options).plainBond(fck)) return developmentLength(bar, fck, fy, false, options, t);
  t?.say("26.2.1.1", `The standard gives no bond stress for M${fck}, so there is no development length.`);
  return 0;
}

/** 26.2.3.3(c), without the 30% that a confining reaction allows. */
function checkSimpleSupports({ beam, zones }: BeamState, found: Findings, t?: Trace): void {
  const o = beam.options;
  for (const { zone, bottom } of zones) {
    if (zone.name === "mid") continue;
    if (!bottom?.steel.count || zone.Vu === 0) {
      found.advise("L0 is not checked: it needs Vu and the bottom bars at the support.");
      continue;
    }
    t?.at(zone.name);
    const length = developmentLength(bottom.steel.largest, beam.fck, beam.fy, false, o, t);
    const M1 = methodOf(o).analyse(sectionOf(beam, bottom, null), o).capacity;
    const available = (M1 * 1e3) / zone.Vu + beam.L0;
    t?.formula("26.2.3.3", "L_avail", "M1 * 10^3 / Vu + L0", { M1, Vu: zone.Vu, L0: beam.L0 }, available, "mm");
    found.limit(
      "26.2.3.3",
      zone.name,
      "Ld ≤ L,avail",
      length,
      available,
      () => `Ld = ${figure(length)} mm exceeds M1/V + L0 = ${figure(available)} mm`,
    );
  }
}

export const anchorage: Check = {
  name: "development length",
  needs: "Anchorage or L0, and bars called out",
  applies: (state) => (state.beam.anchorage > 0 || state.beam.L0 > 0) && largestTensionBar(state) > 0,
  run(state, found, t) {
    const { beam } = state;
    if (beam.anchorage > 0) {
      const length = developmentLength(largestTensionBar(state), beam.fck, beam.fy, false, beam.options, t);
      found.limit(
        "26.2.1",
        "",
        "Ld ≤ the anchorage",
        length,
        beam.anchorage,
        () => `Ld = ${figure(length)} mm exceeds the anchorage of ${figure(beam.anchorage)} mm`,
      );
    }
    if (beam.L0 > 0) checkSimpleSupports(state, found, t);
  },
  otherwise(state, found, t) {
    if (state.beam.anchorage > 0 || state.beam.L0 > 0)
      found.advise("The anchorage is not checked: it needs the bars called out.");
    if (t && largestBarLength(state, t)) t.say("Note", "For the detailer. Give Anchorage or L0 to have it checked.");
  },
};
