import type { Beam } from "../../core/beam";
import { InputError } from "../../core/errors";
import type { Steel } from "../../core/model/reinforcement";
import type { Options } from "../../core/options";
import { requirePossibleShape } from "../../core/section/geometry";
import { figure } from "../../core/trace";
import { readSideSteel } from "../../notation/bars";
import { expected } from "../../notation/cell";
import { readConcreteGrade, readSteelGrade } from "../../notation/grades";
import {
  readDimension,
  readForce,
  readLineLoad,
  readSpan,
  readThickness,
  type Reader,
} from "../../notation/quantities";
import { readSectionName, readSize, type Size } from "../../notation/size";
import { readExposure, readSupport } from "../../notation/words";
import type { Field } from "../fields";
import type { Column } from "../headings/columns";
import { Source, type Cursor, type SourceMaker } from "./source";
import { ZoneReader } from "./zone-reader";

const readDepthByWidth: Reader<Size> = (value, context) => {
  const { b, D, fck } = readSize(value, context);
  return { b: D, D: b, fck };
};

/** A section's name need not hold a size, but a grade in it must be one. */
const readSection: Reader<Size | null> = (value, context) => {
  const size =
    typeof value === "string" && /^\s*\d[\d.," ]*[x×*]/i.test(value)
      ? readSize(value, context)
      : readSectionName(value, context);
  return size?.fck && (size.fck < 15 || size.fck > 80) ? expected("a concrete grade from M15 to M80") : size;
};

/** A figure from its own column or from the row's size, which must agree. */
function agreed(name: string, own: number | null, fromSize: number | undefined): number | null {
  if (own && fromSize && Math.abs(own - fromSize) > 0.5)
    throw new InputError(
      `${name} is ${figure(own)}, but the size or section says ${figure(fromSize)}: make them agree.`,
    );
  return fromSize ?? own;
}

/** Returns the function that reads one row as a beam. */
export function beamReader(
  columns: Column[],
  make: SourceMaker,
  zones: ZoneReader,
  withSteel: boolean,
): (cursor: Cursor, options: Options) => Beam {
  const source = <T>(field: Field, reader: Reader<T>): Source<T> =>
    make(field, columns.find((column) => column.meaning?.field === field) ?? null, reader);
  const [b, D, d, bf] = (["b", "D", "d_eff", "bf"] as const).map((field) => source(field, readDimension));
  const [dc, cover, effectiveCover, Df, anchorage, L0] = (
    ["dc", "cover", "EffectiveCover", "Df", "Anchorage", "L0"] as const
  ).map((field) => source(field, readThickness));
  const [size, turnedSize, section] = [
    source("Size", readSize),
    source("DepthByWidth", readDepthByWidth),
    source("Section", readSection),
  ];
  const [fck, fy, fyv] = [
    source("fck", readConcreteGrade),
    source("fy", readSteelGrade),
    source("fyv", readSteelGrade),
  ];
  const [span, unbraced] = [source("Span", readSpan), source("Unbraced", readSpan)];
  const [dead, imposed, Pu] = [source("Dead", readLineLoad), source("Imposed", readLineLoad), source("Pu", readForce)];
  const [support, exposure, side] = [
    source("Support", readSupport),
    source("Exposure", readExposure),
    source<Steel>("Side", readSideSteel),
  ];
  const eitherDepth = columns.find((column) => column.eitherDepth);

  const sizeOf = (cursor: Cursor): Size | null => {
    const named = turnedSize.read(cursor) ?? section.read(cursor);
    const given = size.own(cursor);
    return given ? (named?.fck ? { ...given, fck: named.fck } : given) : named;
  };

  return (cursor, options) => {
    const sized = sizeOf(cursor);
    // The option size= gives only what the row does not.
    const usual = sized ? null : size.read(cursor);
    const width =
      agreed("b", b.own(cursor), sized?.b) ??
      usual?.b ??
      b.read(cursor) ??
      (size.column ? size.missing(cursor, "Size", "230x450") : b.missing(cursor, "b", "230"));
    const overall = agreed("D", D.own(cursor), sized?.D) ?? usual?.D ?? D.read(cursor) ?? 0;
    const inset = effectiveCover.read(cursor) ?? 0;
    const steelGrade = fy.read(cursor) ?? fy.missing(cursor, "fy", "500");
    const ownGrade = fck.own(cursor) ?? ((sized ?? usual)?.fck || fck.read(cursor));
    const supported = support.read(cursor);
    const flange = bf.read(cursor) ?? 0;
    const slab = Df.read(cursor) ?? 0;
    const beam: Beam = {
      b: width,
      D: overall,
      d: d.read(cursor) ?? (inset && overall > inset ? overall - inset : 0),
      dc: dc.read(cursor) ?? inset,
      cover: cover.read(cursor) ?? 0,
      bf: flange,
      // A schedule that has no column for the flange's width lists the slab for another reason.
      Df: flange || bf.column ? slab : 0,
      fck: ownGrade ?? fck.missing(cursor, "fck", "25"),
      fy: steelGrade,
      fyv: fyv.read(cursor) ?? steelGrade,
      zones: zones.read(cursor, supported === "cantilever"),
      steelByRole: zones.byRole,
      enveloped: zones.enveloped,
      span: span.read(cursor) ?? 0,
      support: supported,
      dead: dead.read(cursor) ?? 0,
      imposed: imposed.read(cursor) ?? 0,
      Pu: Math.abs(Pu.read(cursor) ?? 0),
      exposure: exposure.read(cursor),
      side: withSteel ? (side.read(cursor) ?? (side.column ? null : undefined)) : undefined,
      unbraced: unbraced.read(cursor) ?? 0,
      anchorage: anchorage.read(cursor) ?? 0,
      L0: L0.read(cursor) ?? 0,
      options,
    };
    if (!beam.D && !beam.d)
      (d.column && !D.column ? d : D).missing(cursor, d.column && !D.column ? "d_eff" : "D", "450");
    if (eitherDepth && !beam.cover && !beam.d) {
      throw new InputError(
        `The column "${eitherDepth.heading}" could be the overall or the effective depth: rename it d_eff, or rename it D and give the cover.`,
      );
    }
    requirePossibleShape(beam, beam.D);
    return beam;
  };
}
