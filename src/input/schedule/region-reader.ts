import { InputError } from "../../core/errors";
import type { GivenMoment, Region } from "../../core/model/forces";
import type { KNm } from "../../core/model/units";
import type { ZoneName } from "../../core/model/zone";
import type { Meaning } from "../headings/heading";
import { Source, type Cursor } from "./source";

export interface MomentSource {
  source: Source<number>;
  sense: Meaning["sense"];
  /** A moment that names no zone, in a row whose steel has zones. */
  unplaced: boolean;
  /** The column is for this zone alone, or for the whole beam alike. */
  spansZone: boolean;
}

export interface RegionSources {
  moments: MomentSource[];
  shears: Source<number>[];
  torsions: Source<number>[];
}

/** The forces of one zone. `unsigned` is true where a cantilever's moment is positive, and so is taken both ways. */
export interface RegionReading extends Region {
  unsigned: boolean;
}

function largest(sources: Source<number>[], cursor: Cursor): number | null {
  let size = 0;
  for (const source of sources) size = Math.max(size, Math.abs(source.read(cursor) ?? 0));
  return size || null;
}

function greater(known: GivenMoment | null, size: KNm, greatest: boolean): GivenMoment {
  return known ? { size: Math.max(known.size, size), greatest: known.greatest || greatest } : { size, greatest };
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
  for (const { source, sense, unplaced, spansZone } of moments) {
    const moment = source.read(cursor);
    if (moment === null) continue;
    if (sense === "max") max = moment;
    if (sense === "min") min = moment;
    const hogs = moment < 0 || sense === "hogging";
    if (moment === 0 || (unplaced && (cantilever || hogs) === (zone === "mid"))) continue;
    // A figure for the whole beam is the greatest anywhere. One for a zone is that only under Mu+ or Mu-.
    const greatest = spansZone && (!source.column?.meaning?.where || sense === (hogs ? "hogging" : "sagging"));
    // A cantilever's hogging is often typed without its sign.
    const eitherWay = cantilever && !hogs && sense === "";
    if (hogs || eitherWay) region.hogging = greater(region.hogging, Math.abs(moment), greatest);
    if (!hogs) region.sagging = greater(region.sagging, moment, greatest);
    region.unsigned ||= eitherWay;
  }
  if (min > max && max > 0)
    throw new InputError(
      `The least moment, ${min}, is above the greatest, ${max}: write a hogging moment as negative.`,
    );
  return region;
}
