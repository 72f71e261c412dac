import { InputError } from "../../core/errors";
import type { GivenMoment, Region } from "../../core/model/forces";
import type { KNm } from "../../core/model/units";
import type { ZoneName } from "../../core/model/zone";
import type { Meaning } from "../headings/heading";
import { FieldSource, type Cursor } from "./source";

export interface MomentSource {
  source: FieldSource<number>;
  sense: Meaning["sense"];
  /** A moment that names no zone, in a row whose steel has zones. */
  unplaced: boolean;
}

export interface RegionSources {
  moments: MomentSource[];
  shears: FieldSource<number>[];
  torsions: FieldSource<number>[];
}

/** The forces of one zone. `unsigned` is true where a cantilever's moment is positive, and so is taken both ways. */
export interface RegionReading extends Region {
  unsigned: boolean;
}

function largest(sources: FieldSource<number>[], cursor: Cursor): number | null {
  let size = 0;
  for (const source of sources) size = Math.max(size, Math.abs(source.read(cursor) ?? 0));
  return size || null;
}

function greater(known: GivenMoment | null, size: KNm, at: GivenMoment["at"]): GivenMoment {
  return known && (known.size > size || (known.size === size && known.at === "zone")) ? known : { size, at };
}

/** Only a figure under the zone's own Mu+ or Mu- is its greatest. */
function placeOfMoment({ source, sense, unplaced }: MomentSource, hogs: boolean): GivenMoment["at"] {
  const where = source.column?.meaning?.where;
  if (!where) return unplaced ? "point" : "anywhere";
  return where !== "ends" && sense === (hogs ? "hogging" : "sagging") ? "zone" : "point";
}

export function readRegion(
  { moments, shears, torsions }: RegionSources,
  zone: ZoneName,
  cursor: Cursor,
  cantilever: boolean,
): RegionReading {
  const region: RegionReading = {
    sagging: null,
    hogging: null,
    Vu: largest(shears, cursor),
    Tu: largest(torsions, cursor),
    unsigned: false,
  };
  let max = Infinity;
  let min = -Infinity;
  for (const column of moments) {
    const { source, sense, unplaced } = column;
    const given = source.read(cursor);
    if (given === null) continue;
    if (sense === "max") max = given;
    if (sense === "min") min = given;
    const moment = cursor.hoggingPositive && sense !== "sagging" && sense !== "hogging" ? -given : given;
    const hogs = moment < 0 || sense === "hogging";
    if (moment === 0 || (unplaced && (cantilever || hogs) === (zone === "mid"))) continue;
    const at = placeOfMoment(column, hogs);
    // A cantilever's hogging is often typed without its sign.
    const eitherWay = cantilever && !hogs && sense === "";
    if (hogs || eitherWay) region.hogging = greater(region.hogging, Math.abs(moment), at);
    if (!hogs) region.sagging = greater(region.sagging, moment, at);
    region.unsigned ||= eitherWay;
  }
  if (min > max && max > 0)
    throw new InputError(
      `The least moment, ${min}, is above the greatest, ${max}: write a hogging moment as negative.`,
    );
  return region;
}
