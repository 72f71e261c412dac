import { actionsOf, type Actions } from "../model/forces";
import { leastDepth, type Beam } from "../model/member";
import { barArea } from "../model/reinforcement";
import type { KN, KNm, Mm } from "../model/units";
import { placeOf, type Zone } from "../model/zone";
import { sum } from "../numeric";
import { sectionOf, type Face } from "../section/geometry";
import { hingeMoment, type BarLayer } from "../section/hinge";
import type { Web } from "../section/shear";
import { endShears, swayShears } from "../standards/is13920/6.3-links";
import { Trace } from "../trace";
import { gravityInMiddle, gravityShear, seismicSpan, sways } from "./gravity-shear";

/** What sway reads of an analysed zone. */
interface PlacedZone {
  beam: Beam;
  zone: Zone;
  actions: Actions;
  link: Mm;
  top: Face | null;
  bottom: Face | null;
  web: Web;
}

/** A face's layers about their centroid, which lies at this depth. `inwards` is the way that later layers lie from the first. */
function layersOf({ steel, layout }: Face, centroid: Mm, inwards: 1 | -1): BarLayer[] {
  if (!layout || layout.layers.length === 1) return [{ area: steel.area, depth: centroid }];
  return layout.layers.map((bars, i) => {
    const area = sum(bars.map(barArea));
    const level = layout.levels[i] + sum(bars.map((bar) => (barArea(bar) * bar) / 2)) / area;
    return { area, depth: centroid + inwards * (level - layout.centroid) };
  });
}

/** Of the bars provided. Compression bars of unknown depth count too, as far from their face as the tension bars. */
function hingeAt({ beam, zone, top, bottom }: PlacedZone, hogging: boolean, symbol: string, t?: Trace): KNm {
  const [tension, compression] = hogging ? [top, bottom] : [bottom, top];
  if (!tension) return 0;
  const s = sectionOf(beam, tension, compression);
  if (compression && s.Asc === 0) [s.Asc, s.dc] = [compression.steel.area, Math.min(leastDepth(beam) - s.d, s.d / 2)];
  t?.at(placeOf(zone.name, hogging, true));
  const layers = [...layersOf(tension, s.d, -1), ...(compression ? layersOf(compression, s.dc, 1) : [])];
  // Compression may be absent when the hinge forms, so it counts only where it raises the moment.
  const thrust = beam.Pu !== null && beam.Pu > 0 ? { Pu: beam.Pu, D: leastDepth(beam) } : null;
  const raises = thrust && hingeMoment(s, layers, thrust, symbol) > hingeMoment(s, layers, null, symbol);
  return hingeMoment(s, layers, raises ? thrust : null, symbol, t);
}

/** IS 13920 6.3.3: each zone's shear when both ends hinge, and never less than that of the analysis. */
export function designShears(zones: readonly PlacedZone[], analysis: readonly Actions[], t?: Trace): KN[] {
  const [A, B] = [zones[0], zones[zones.length - 1]];
  const { beam } = A;
  const Ln = seismicSpan(beam);
  const [MAs, MAh] = [hingeAt(A, false, "MAs", t), hingeAt(A, true, "MAh", t)];
  const alike = A.link === B.link && A.zone.top === B.zone.top && A.zone.bottom === B.zone.bottom;
  const [MBs, MBh] = alike ? [MAs, MAh] : [hingeAt(B, false, "MBs", t), hingeAt(B, true, "MBh", t)];
  t?.at("");
  if (alike) t?.say("Note", "Both ends have the same bars.");
  const { Vg, source } = gravityShear(beam, analysis, Ln, t);
  if (source !== "line loads") t?.value(source === "given" ? "Given" : "Assumed", "Vg", Vg, "kN");
  const sway = swayShears({ MAs, MAh, MBs, MBh }, Ln, t);
  const [VA, VB] = endShears(Vg, sway, t);
  if (zones.length === 1) return [Math.max(VA, VB, analysis[0].Vu)];
  const Vg_mid = gravityInMiddle(beam, analysis, Vg, Ln);
  const V_mid = Vg_mid + Math.max(...sway);
  t?.formula(
    "IS 13920 6.3.3",
    "V_mid",
    "Vg_mid + max(Vs_left, Vs_right)",
    { Vg_mid, Vs_left: sway[0], Vs_right: sway[1] },
    V_mid,
    "kN",
  );
  return [VA, V_mid, VB].map((shear, i) => Math.max(shear, analysis[i].Vu));
}

/** The zones with their design shears in place of those of the analysis, where IS 13920 asks for that. */
export function withDesignShears<Z extends PlacedZone>(zones: Z[], analysis: readonly Actions[]): Z[] {
  const { beam } = zones[0];
  if (!beam.seismic || !sways(beam)) return zones;
  return designShears(zones, analysis).map((Vu, i) => {
    const { actions, web } = zones[i];
    return { ...zones[i], actions: actionsOf(actions.sagging, actions.hogging, Vu, actions.Tu), shears: [{ Vu, web }] };
  });
}
