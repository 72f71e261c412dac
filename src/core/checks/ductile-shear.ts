import type { AnalysedBeam } from "../analysis/analysed-beam";
import { gravityOfForces, gravityShear, seismicSpan, sways } from "../analysis/gravity-shear";
import { designShears } from "../analysis/sway";
import { InputError } from "../errors";
import { advice, notChecked, type Finding } from "../model/finding";
import { figure, type Trace } from "../trace";

const check = "shear";
/** A given Vg gets a warning below this share of what the given shears imply, which may be at the columns' centres. */
const DOUBTED_SHARE = 0.8;

/** Records how IS 13920 6.3.3 gives the shears that the check of shear tests, and says where Vg comes from. */
export function accountForSway({ beam, loading, loaded, zones }: AnalysedBeam, t?: Trace): Finding[] {
  if (!sways(beam)) return [advice(check, "A cantilever has no sway shear.", t)];
  if (t) designShears(zones, loading.zones, t);
  const { Vg, source } = gravityShear(beam, loading.zones, seismicSpan(beam));
  if (Vg === 0 && source === "end shear") {
    if (loaded) throw new InputError("Vg is missing: Seismic needs it, or Dead and Imposed, or Vu.");
    return [notChecked(check, "No load is given, so the shear is that of sway alone.", t)];
  }
  const origin = {
    given: "as given",
    "line loads": "from the line loads",
    stations: "by statics from the heaviest combination, which must hold at least 1.2 (DL + LL)",
    forces: "from the forces given, which need more load than Dead and Imposed: give Vg if that is too much",
    "end shear": "the larger end shear, as none is given",
  }[source];
  const shears = zones.map(({ actions }) => figure(actions.Vu)).join(", ");
  const least = source === "given" ? gravityOfForces(beam, seismicSpan(beam)).ofShear : 0;
  const doubt = Vg < DOUBTED_SHARE * least ? `, but the shears given need about ${Math.round(least)} kN: check it` : "";
  return [
    advice(check, `The design shear is ${shears} kN (IS 13920 6.3.3). Vg is ${figure(Vg)} kN, ${origin}${doubt}.`, t),
  ];
}
