import { seismicSpan } from "../../core/analysis/gravity-shear";
import { spanFromClear } from "../../core/analysis/support";
import { InputError } from "../../core/errors";
import { uniformLoad, type LoadCase, type PointLoad, type SpanLoad } from "../../core/model/loads";
import type { Span } from "../../core/model/member";
import type { Steel } from "../../core/model/reinforcement";
import type { Mm } from "../../core/model/units";
import type { Options } from "../../core/options";
import { requirePossibleShape } from "../../core/section/geometry";
import { figure } from "../../core/trace";
import { readSideSteel } from "../../notation/bars";
import { expected, isBlank, quoted } from "../../notation/cell";
import { readConcreteGrade, readMaterials, readSteelGrade, type Materials } from "../../notation/grades";
import { readPointLoads } from "../../notation/point-loads";
import {
  readDimension,
  readFirePeriod,
  readForce,
  readGravityShear,
  readLastingShare,
  readLineLoad,
  readMomentSize,
  readSpan,
  readTension,
  readThickness,
  type Reader,
} from "../../notation/quantities";
import { readSectionName, readSize, type Size } from "../../notation/size";
import { readExposure, readSupport, readYesOrNo } from "../../notation/words";
import type { RowReading } from "../beam-table";
import type { Field } from "../fields";
import type { Column } from "../headings/columns";
import { MissingInputs } from "./missing";
import { COLUMN, firstOffered, OPTION } from "./precedence";
import type { Cursor, FieldSource, SourceMaker } from "./source";
import type { ZoneReading } from "./zone-reader";

const NAME = "the section's name";
const UNKNOWN_UNIT = `The size in ${NAME} is not read, as it could be in cm or in inches.`;
const SIZE_ORIGINS = [COLUMN, "the column of depth x width", NAME, OPTION];
const GRADE_ORIGINS = [COLUMN, "the Material cell", NAME, OPTION, "the option Material", "the grade in the title"];

function sizeText({ b, D }: Size): string {
  return `${figure(b)}x${figure(D)}`;
}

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

function requirePossibleSpan({ span, clearSpan, supportWidth }: Span): void {
  if (span === null) return;
  if (clearSpan !== null && clearSpan > span)
    throw new InputError(
      `Clear span is ${figure(clearSpan)} mm: expected no more than the Span of ${figure(span)} mm.`,
    );
  if (supportWidth !== null && supportWidth >= span)
    throw new InputError(
      `Support width is ${figure(supportWidth)} mm: expected less than the Span of ${figure(span)} mm.`,
    );
}

/** A row's point loads, which must lie on its span. One that follows from a clear span has no ends to measure from. */
function pointsOn(span: Mm | null, loadCase: LoadCase, from: FieldSource<PointLoad[]>, cursor: Cursor): SpanLoad[] {
  const loads = from.read(cursor);
  if (!loads) return [];
  if (span === null)
    throw new InputError("Span is missing: point loads are placed along it, from the centre of a support.");
  const furthest = Math.max(...loads.map(({ x }) => x));
  if (furthest > span + 1e-6) {
    const cell = cursor.cells[from.column?.index ?? -1];
    const why = `${figure(furthest / 1e3)} m is beyond the span of ${figure(span / 1e3)} m.`;
    if (isBlank(cell)) throw new InputError(`The option ${from.field}: ${why}`);
    throw new InputError(`${from.place(cursor)} is ${quoted(cell)}: ${why}`, from.cellOf(cursor));
  }
  return loads.map(({ P, x }) => ({ case: loadCase, P, x: Math.min(x, span) }));
}

/** The steel and the forces of a row. `keepZones` keeps three zones even where they are alike. */
export type ReadZones = (cantilever: boolean, keepZones: boolean) => ZoneReading;

/** Returns the function that reads one row. */
export function beamReader(
  columns: Column[],
  make: SourceMaker,

  withSteel: boolean,
  title: { fck?: string; fy?: string },
): (cursor: Cursor, options: Options, readZones: ReadZones, atTip: boolean) => Pick<RowReading, "span" | "loads"> {
  const source = <T>(field: Field, reader: Reader<T>): FieldSource<T> =>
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
  const [Ms, permanent] = [source("Ms", readMomentSize), source("Permanent", readLastingShare)];
  const [span, unbraced] = [source("Span", readSpan), source("Unbraced", readSpan)];
  const [dead, imposed, Pu] = [source("Dead", readLineLoad), source("Imposed", readLineLoad), source("Pu", readForce)];
  const [support, exposure, side] = [
    source("Support", readSupport),
    source("Exposure", readExposure),
    source<Steel>("Side", readSideSteel),
  ];
  const [clearSpan, supportWidth] = [source("clear_span", readSpan), source("support_width", readDimension)];
  const [Nt, fire] = [source("Nt", readTension), source("Fire", readFirePeriod)];
  const [seismic, Vg] = [source("Seismic", readYesOrNo), source("Vg", readGravityShear)];
  const [pointDead, pointImposed] = [source("point_dead", readPointLoads), source("point_imposed", readPointLoads)];
  const eitherDepth = columns.find((column) => column.eitherDepth);

  const material = source("Material", readMaterials);

  const sizeOf = (cursor: Cursor, named: Size | null): Size | null => {
    const ownWidth = b.own(cursor);
    const ownDepth = D.own(cursor);
    const upright = size.own(cursor);
    const turned = turnedSize.read(cursor);
    const own =
      upright ?? turned ?? (named?.inferred && ownWidth && ownDepth ? { b: ownWidth, D: ownDepth, fck: 0 } : null);
    const inName = named?.b ? named : null;
    if (!own && !inName) return null;
    const offers = [own, upright && turned, inName, size.option(cursor)];
    const sized = firstOffered(cursor, "The size", SIZE_ORIGINS, offers, sizeText);
    if (sized?.inferred) cursor.notes.push(`The size in ${NAME} is read in ${sized.inferred}: ${sizeText(sized)} mm.`);
    return sized;
  };

  const grade = (
    cursor: Cursor,
    name: keyof Materials,
    column: FieldSource<number>,
    inName?: number,
    inTitle?: string,
  ): number | null =>
    firstOffered(cursor, name, GRADE_ORIGINS, [
      column.own(cursor),
      material.own(cursor)?.[name],
      inName,
      column.option(cursor),
      material.option(cursor)?.[name],
      Number(inTitle ?? 0),
    ]);

  return (cursor, options, readZones, atTip) => {
    const named = section.read(cursor);
    const sized = sizeOf(cursor, named);
    // The option size= gives only what the row does not.
    const usual = sized ? null : size.read(cursor);
    const width = agreed("b", b.own(cursor), sized?.b) ?? usual?.b ?? b.read(cursor);
    const overall = agreed("D", D.own(cursor), sized?.D) ?? usual?.D ?? D.read(cursor);
    if (!sized && named?.inferred) cursor.notes.push(UNKNOWN_UNIT);
    const inset = effectiveCover.read(cursor);
    const steelGrade = grade(cursor, "fy", fy, 0, title.fy);
    const concreteGrade = grade(cursor, "fck", fck, named?.fck || (sized ?? usual)?.fck, title.fck);
    const depth = d.read(cursor) ?? (inset && overall && overall > inset ? overall - inset : null);
    const nominalCover = cover.read(cursor);
    const lacksDepth = !overall && (!depth || !withSteel);
    const lacksCover = !nominalCover && (!withSteel || !(depth ?? inset));
    if (!width || !steelGrade || !concreteGrade || lacksDepth || lacksCover) {
      const asSize = size.column !== null && !width;
      const onlyEffective = withSteel && d.column !== null && !D.column;
      const needs: [Field, FieldSource<unknown>, boolean][] = [
        asSize ? ["Size", size, true] : ["b", b, !width],
        onlyEffective ? ["d_eff", d, lacksDepth && !asSize] : ["D", D, lacksDepth && !asSize],
        ["fy", fy, !steelGrade],
        ["fck", fck, !concreteGrade],
        ["cover", cover, lacksCover && !(onlyEffective && lacksDepth && !asSize)],
        ["Span", span, !span.read(cursor) && !clearSpan.read(cursor) && !!(dead.read(cursor) || imposed.read(cursor))],
      ];
      const lacking = needs.filter(([, , lacks]) => lacks);
      const blanks = lacking.map(([, column]) => column).filter(({ column }) => column);
      const instead = eitherDepth
        ? `The column "${eitherDepth.heading}" could be the overall or the effective depth: rename it d_eff, or rename it D and give the cover.`
        : "Of d_eff and cover, a check needs only one.";
      throw new MissingInputs(
        lacking.map(([field]) => field),
        blanks.map((column) => column.blank(cursor)),
        [!width && named?.inferred ? UNKNOWN_UNIT : "", lacksCover && (withSteel || eitherDepth) ? instead : ""].filter(
          Boolean,
        ),
        blanks[0]?.cellOf(cursor),
      );
    }
    const supported = support.read(cursor);
    const flangeWidth = bf.read(cursor) ?? 0;
    const slab = Df.read(cursor) ?? 0;
    // A schedule that has no column for the flange's width lists the slab for another reason.
    const flange = { bf: flangeWidth, Df: flangeWidth || bf.column ? slab : 0 };
    const loads = [
      uniformLoad("dead", dead.read(cursor) ?? 0),
      uniformLoad("imposed", imposed.read(cursor) ?? 0),
    ].filter(({ start }) => start !== 0);
    // Line loads that may hog one zone and sag another need the zones, as does any force that comes with its zone.
    const loadsBothWays = supported !== "simple" && supported !== "cantilever" && loads.length > 0;
    const cantilever = supported === "cantilever" || (atTip && supported === "continuous");
    const byZone = readZones(cantilever, loadsBothWays || !!options.shearPairs);
    const ductile = seismic.read(cursor);
    const beam: Span = {
      b: width,
      D: overall,
      d: depth,
      dc: dc.read(cursor) ?? inset,
      cover: nominalCover,
      flange: flangeWidth ? flange : null,
      fck: concreteGrade,
      fy: steelGrade,
      fyv: grade(cursor, "fyv", fyv) ?? steelGrade,
      span: span.read(cursor),
      clearSpan: clearSpan.read(cursor),
      supportWidth: supportWidth.read(cursor),
      support: supported,
      unbraced: unbraced.read(cursor),
      exposure: exposure.read(cursor),
      fire: fire.read(cursor) || null,
      seismic: ductile === null ? null : ductile === "yes",
      zones: byZone.zones,
      steelByRole: byZone.steelByRole,
      side: withSteel ? (side.read(cursor) ?? (side.column ? "none" : null)) : null,
      anchorage: anchorage.read(cursor),
      L0: L0.read(cursor),
      forces: byZone.forces,
      Ms: Ms.read(cursor) || null,
      permanent: permanent.read(cursor),
      Pu: Pu.read(cursor) || null,
      Nt: Nt.read(cursor) || null,
      Vg: Vg.read(cursor),
      options,
    };
    requirePossibleShape({ b: width, d: beam.d ?? 0, dc: beam.dc ?? 0, bf: flange.bf, Df: flange.Df }, overall);
    const points = [
      ...pointsOn(beam.span, "dead", pointDead, cursor),
      ...pointsOn(beam.span, "imposed", pointImposed, cursor),
    ];
    if (beam.clearSpan !== null) beam.span ??= spanFromClear(beam, beam.clearSpan);
    requirePossibleSpan(beam);
    if (beam.seismic) seismicSpan(beam);
    return { span: beam, loads: [...loads, ...points] };
  };
}
