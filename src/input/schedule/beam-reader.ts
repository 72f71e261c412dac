import { seismicSpan } from "../../core/analysis/gravity-shear";
import { spanFromClear } from "../../core/analysis/support";
import { InputError } from "../../core/errors";
import { uniformLoad, type LoadCase, type PointLoad, type SpanLoad } from "../../core/model/loads";
import type { Span } from "../../core/model/member";
import type { Mm } from "../../core/model/units";
import { sum } from "../../core/numeric";
import type { Options } from "../../core/options";
import { requirePossibleShape } from "../../core/section/geometry";
import { figure } from "../../core/trace";
import { isBlank, quoted } from "../../notation/cell";
import type { Materials } from "../../notation/grades";
import type { Size } from "../../notation/size";
import type { RowReading } from "../beam-table";
import type { Column } from "../headings/columns";
import type { Settings } from "../options";
import { READERS, type SpanField, type ValueOf } from "../readers";
import { MissingInputs } from "./missing";
import { COLUMN, firstOffered, OPTION } from "./precedence";
import type { Cursor, FieldSource, SourceMaker } from "./source";
import type { ZoneReading } from "./zone-reader";

type Sources = { [F in SpanField]: FieldSource<ValueOf<F>> };

const NAME = "the section's name";
const UNKNOWN_UNIT = `The size in ${NAME} is not read, as it could be in cm or in inches.`;
const SIZE_ORIGINS = [COLUMN, "the column of depth x width", NAME, OPTION];
const GRADE_ORIGINS = [COLUMN, "the Material cell", NAME, OPTION, "the option Material", "the grade in the title"];

function sizeText({ b, D }: Size): string {
  return `${figure(b)}x${figure(D)}`;
}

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

/** The most that an end with no offset is taken to lose from the span. */
const WIDEST_HALF_SUPPORT: Mm = 1000;

/** A written design has lengths in its Options, which an edit of its Span can leave behind. */
export function requireFitting({ span, clearSpan }: Span, { offsets, inset }: Settings): void {
  if (span === null) return;
  if (inset && sum(inset) >= span) throw new InputError(`zones=${inset.join("/")} leaves none of the span.`);
  if (offsets && clearSpan && span - clearSpan > sum(offsets.map((face) => face || WIDEST_HALF_SUPPORT)) + 2)
    throw new InputError(
      `The clear span of ${figure(clearSpan)} mm is less than Span and offsets=${offsets.join("/")} leave: make them agree.`,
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
  const sourceOf = (field: SpanField): FieldSource<unknown> =>
    make<unknown>(field, columns.find((column) => column.meaning?.field === field) ?? null, READERS[field]);
  const from = Object.fromEntries(
    (Object.keys(READERS) as SpanField[]).map((field) => [field, sourceOf(field)]),
  ) as Sources;
  const { b, D, Size: size, Material: material } = from;
  const eitherDepth = columns.find((column) => column.eitherDepth);

  const sizeOf = (cursor: Cursor, named: Size | null): Size | null => {
    const ownWidth = b.own(cursor);
    const ownDepth = D.own(cursor);
    const upright = size.own(cursor);
    const turned = from.DepthByWidth.read(cursor);
    const own =
      upright ?? turned ?? (named?.inferred && ownWidth && ownDepth ? { b: ownWidth, D: ownDepth, fck: 0 } : null);
    const inName = named?.b ? named : null;
    if (!own && !inName) return null;
    const offers = [own, upright && turned, inName, size.option(cursor)];
    const sized = firstOffered(cursor, "The size", SIZE_ORIGINS, offers, sizeText);
    if (sized?.inferred) cursor.notes.push(`The size in ${NAME} is read in ${sized.inferred}: ${sizeText(sized)} mm.`);
    return sized;
  };

  const grade = (cursor: Cursor, name: keyof Materials, inName?: number, inTitle?: string): number | null =>
    firstOffered(cursor, name, GRADE_ORIGINS, [
      from[name].own(cursor),
      material.own(cursor)?.[name],
      inName,
      from[name].option(cursor),
      material.option(cursor)?.[name],
      Number(inTitle ?? 0),
    ]);

  return (cursor, options, readZones, atTip) => {
    const named = from.Section.read(cursor);
    const sized = sizeOf(cursor, named);
    // The option size= gives only what the row does not.
    const usual = sized ? null : size.read(cursor);
    const width = agreed("b", b.own(cursor), sized?.b) ?? usual?.b ?? b.read(cursor);
    const overall = agreed("D", D.own(cursor), sized?.D) ?? usual?.D ?? D.read(cursor);
    if (!sized && named?.inferred) cursor.notes.push(UNKNOWN_UNIT);
    const inset = from.EffectiveCover.read(cursor);
    const steelGrade = grade(cursor, "fy", 0, title.fy);
    const concreteGrade = grade(cursor, "fck", named?.fck || (sized ?? usual)?.fck, title.fck);
    const depth = from.d_eff.read(cursor) ?? (inset && overall && overall > inset ? overall - inset : null);
    const nominalCover = from.cover.read(cursor);
    const lacksDepth = !overall && (!depth || !withSteel);
    const lacksCover = !nominalCover && (!withSteel || !(depth ?? inset));
    if (!width || !steelGrade || !concreteGrade || lacksDepth || lacksCover) {
      const asSize = size.column !== null && !width;
      const onlyEffective = withSteel && from.d_eff.column !== null && !D.column;
      const lacksSpan = !from.Span.read(cursor) && !from.clear_span.read(cursor);
      const lacking = [
        !width && (asSize ? "Size" : "b"),
        lacksDepth && !asSize && (onlyEffective ? "d_eff" : "D"),
        !steelGrade && "fy",
        !concreteGrade && "fck",
        lacksCover && !(onlyEffective && lacksDepth && !asSize) && "cover",
        lacksSpan && !!(from.Dead.read(cursor) || from.Imposed.read(cursor)) && "Span",
      ].filter(Boolean) as SpanField[];
      const blanks = lacking.map((field) => from[field]).filter(({ column }) => column);
      const instead = eitherDepth
        ? `The column "${eitherDepth.heading}" could be the overall or the effective depth: rename it d_eff, or rename it D and give the cover.`
        : "Of d_eff and cover, a check needs only one.";
      const hints = [
        !width && named?.inferred ? UNKNOWN_UNIT : "",
        lacksCover && (withSteel || eitherDepth) ? instead : "",
      ];
      const blankCells = blanks.map((source) => source.blank(cursor));
      throw new MissingInputs(lacking, blankCells, hints.filter(Boolean), blanks[0]?.cellOf(cursor));
    }
    const supported = from.Support.read(cursor);
    const flangeWidth = from.bf.read(cursor) ?? 0;
    const slab = from.Df.read(cursor) ?? 0;
    // A schedule that has no column for the flange's width lists the slab for another reason.
    const flange = { bf: flangeWidth, Df: flangeWidth || from.bf.column ? slab : 0 };
    const loads = [
      uniformLoad("dead", from.Dead.read(cursor) ?? 0),
      uniformLoad("imposed", from.Imposed.read(cursor) ?? 0),
    ].filter(({ start }) => start !== 0);
    // Line loads that may hog one zone and sag another need the zones, as does any force that comes with its zone.
    const loadsBothWays = supported !== "simple" && supported !== "cantilever" && loads.length > 0;
    const cantilever = supported === "cantilever" || (atTip && supported === "continuous");
    const byZone = readZones(cantilever, loadsBothWays || !!options.shearPairs);
    const ductile = from.Seismic.read(cursor);
    const beam: Span = {
      b: width,
      D: overall,
      d: depth,
      dc: from.dc.read(cursor) ?? inset,
      cover: nominalCover,
      flange: flangeWidth ? flange : null,
      fck: concreteGrade,
      fy: steelGrade,
      fyv: grade(cursor, "fyv") ?? steelGrade,
      span: from.Span.read(cursor),
      clearSpan: from.clear_span.read(cursor),
      supportWidth: from.support_width.read(cursor),
      support: supported,
      unbraced: from.Unbraced.read(cursor),
      exposure: from.Exposure.read(cursor),
      fire: from.Fire.read(cursor) || null,
      seismic: ductile === null ? null : ductile === "yes",
      zones: byZone.zones,
      steelByRole: byZone.steelByRole,
      side: withSteel ? (from.Side.read(cursor) ?? (from.Side.column ? "none" : null)) : null,
      anchorage: from.Anchorage.read(cursor),
      L0: from.L0.read(cursor),
      forces: byZone.forces,
      Ms: from.Ms.read(cursor) || null,
      permanent: from.Permanent.read(cursor),
      Pu: from.Pu.read(cursor) || null,
      Nt: from.Nt.read(cursor) || null,
      Vg: from.Vg.read(cursor),
      options,
    };
    requirePossibleShape({ b: width, d: beam.d ?? 0, dc: beam.dc ?? 0, bf: flange.bf, Df: flange.Df }, overall);
    const points = [
      ...pointsOn(beam.span, "dead", from.point_dead, cursor),
      ...pointsOn(beam.span, "imposed", from.point_imposed, cursor),
    ];
    if (beam.clearSpan !== null) beam.span ??= spanFromClear(beam, beam.clearSpan);
    requirePossibleSpan(beam);
    if (beam.seismic) seismicSpan(beam);
    return { span: beam, loads: [...loads, ...points] };
  };
}
