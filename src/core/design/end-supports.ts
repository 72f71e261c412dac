import type { Verdict } from "../checks/check-beam";
import { leastDepth } from "../model/member";
import type { FaceName } from "../model/zone";
import { developmentLength } from "../section/bond";
import { methodOf } from "../section/method";
import type { BarChoice } from "./catalogue";

// prefer=site: bars that a support of known width can anchor. This is an estimate; the detailing has the last word.

export type AnchorTest = (choice: BarChoice, face: FaceName, zone: number) => boolean;

/** In diameters: a leg turns down into a column only from this far inside it. */
export const LEAST_DEPTH_IN_COLUMN = 10;
/** The depths change a little when the bars do. */
const MARGIN = 1.1;

/** A test that the bars of a design fail at an end that hogs; null where they pass. `inner` ends run on into another span. */
export function anchorTestFor({ analysed }: Verdict, inner: readonly boolean[] = []): AnchorTest | null {
  const { beam, zones, bendings } = analysed;
  const { supportWidth, fck, fy, options: o } = beam;
  const method = methodOf(o);
  if (!supportWidth || method.plainBond(fck) === null) return null;
  const ends = [0, zones.length - 1].filter((zone, end) => !inner[end] && zones[zone].actions.hogging > 0);
  const pressed = { top: zones.map(() => 0), bottom: zones.map(() => 0) };
  for (const { at, hogging, section, demand } of bendings)
    if (section && demand > 0)
      pressed[hogging ? "bottom" : "top"][zones.indexOf(at)] = method.requiredSteel(demand, section, o)?.Asc ?? 0;

  const holds: AnchorTest = ({ steel, layout }, face, zone) => {
    if (!ends.includes(zone)) return true;
    const inside = supportWidth - (beam.cover ?? 0) - layout.levels[layout.levels.length - 1];
    const Ld = (compression: boolean): number => developmentLength(steel.largest, fck, fy, compression, o);
    // 26.2.2.2: in compression only the straight length counts, and more steel is stressed less.
    if ((MARGIN * Ld(true) * pressed[face][zone]) / steel.area > inside) return false;
    return (
      face === "bottom" || inside >= LEAST_DEPTH_IN_COLUMN * steel.largest || Ld(false) <= inside + leastDepth(beam)
    );
  };
  const holdsIn = (zone: number): boolean =>
    [zones[zone].top, zones[zone].bottom].every((face) => face && holds(face as BarChoice, face.name, zone));
  return ends.every(holdsIn) ? null : holds;
}
