import type { Verdict } from "../checks/check-beam";
import { LEAST_DEPTH_IN_COLUMN } from "../model/detail";
import { leastDepth } from "../model/member";
import { developmentLength } from "../section/bond";
import { sectionOf } from "../section/geometry";
import { methodOf } from "../section/method";
import type { AnchorTest, BarChoice } from "./space";

// prefer=site: bars that a support of known width can anchor. This is an estimate; the detailing makes the final check.

/** A leg anchors less than the depth that holds it: by so many mm for the link and rounding, and so many diameters for the bend. */
const LOST_FROM_LEG = 60;
const LOST_IN_BEND = 6;
/** The depths change a little when the bars do. */
const MARGIN = 1.1;

/** The test of anchorage, if the design's bars fail it at an end; otherwise null. `inner` ends run on into another span. */
export function anchorTestFor({ analysed }: Verdict, inner: readonly boolean[] = []): AnchorTest | null {
  const { beam, zones, bendings } = analysed;
  const { supportWidth, fck, fy, options: o } = beam;
  const [method, cover, D] = [methodOf(o), beam.cover ?? 0, leastDepth(beam)];
  if (!supportWidth || method.plainBond(fck) === null) return null;
  const ends = [0, zones.length - 1].filter((_, end) => !inner[end]);
  const compressionSteel = { top: zones.map(() => 0), bottom: zones.map(() => 0) };
  for (const { at, hogging, section, demand } of bendings)
    if (section && demand > 0)
      compressionSteel[hogging ? "bottom" : "top"][zones.indexOf(at)] =
        method.requiredSteel(demand, section, o)?.Asc ?? 0;

  const holds: AnchorTest = ({ steel, layout }, face, zone) => {
    if (!ends.includes(zone)) return true;
    const { actions, bottom } = zones[zone];
    const level = layout.levels[layout.levels.length - 1];
    const inside = supportWidth - cover - level;
    const Ld = (compression: boolean): number => developmentLength(steel.largest, fck, fy, compression, o);
    if (actions.hogging === 0) {
      if (face === "top" || !bottom || actions.Vu === 0) return true;
      // 26.2.3.3(c), with a leg as long as the beam holds.
      const M1 = method.analyse({ ...sectionOf(beam, bottom, null), Ast: steel.area }, o).capacity;
      const leg = D - 2 * cover - level - LOST_FROM_LEG - LOST_IN_BEND * steel.largest;
      return supportWidth / 2 + Ld(false) - (1e3 * M1) / actions.Vu <= inside + Math.max(0, leg);
    }
    // 26.2.2.2: in compression only the straight length counts, and more steel is stressed less.
    if ((MARGIN * Ld(true) * compressionSteel[face][zone]) / steel.area > inside) return false;
    return face === "bottom" || inside >= LEAST_DEPTH_IN_COLUMN * steel.largest || Ld(false) <= inside + D;
  };
  const holdsIn = (zone: number): boolean =>
    [zones[zone].top, zones[zone].bottom].every((face) => face && holds(face as BarChoice, face.name, zone));
  return ends.every(holdsIn) ? null : holds;
}
