import type { Demand, DemandCurve } from "../../core/analysis/envelope-curve";
import type { Verdict } from "../../core/checks/check-beam";
import { isForbidden } from "../../core/checks/flexure";
import { capacityOf, shear as shearCheck } from "../../core/checks/shear";
import { isMeasure } from "../../core/model/finding";
import type { Share } from "../../core/model/units";
import type { ZoneExtent } from "../../core/model/zone";
import { exceeds } from "../../core/numeric";
import { figure } from "../../core/trace";
import { line, LINE_HEIGHT, polygon, rectangle, text, type DrawingLayer, type Point, type Shape } from "./shapes";
import { middleOf, xAt, type Band } from "./span-shapes";

// The moment and the shear along the span, against what each zone can carry.

/** What was checked in one zone, for one force. */
interface Comparison {
  zone: ZoneExtent;
  demand: number;
  capacity: number;
  /** Further levels to draw across the zone. */
  also: [DrawingLayer, number][];
  /** An over-reinforced section fails under any demand, so the label says that in place of the figures. */
  overReinforced?: boolean;
}

/** The demand at points along the span, with two at each border of zones. */
export type Samples = readonly (readonly [Share, Demand])[];

const MOMENT_HEIGHT = { oneSense: 44, bothSenses: 68 };
const SHEAR_HEIGHT = 36;
const GAP = 6;
const STEPS = 48;
/** Points closer than this share of the span cannot be told apart. */
const FINEST = 400;

export function samplesOf(curve: DemandCurve, zones: readonly ZoneExtent[]): Samples {
  const corners = new Map(curve.corners.map((u) => [Math.round(u * FINEST), u])).values();
  const beside = [...corners].flatMap((u) => [u - 1e-5, u, u + 1e-5]);
  const shares = [...beside, ...Array.from({ length: STEPS }, (_, i) => i / STEPS)].sort((a, b) => a - b);
  return zones.flatMap(({ from, to }, zone) =>
    [from, ...shares.filter((u) => from < u && u < to), to].map((u) => [u, curve.at(u, zone)] as const),
  );
}

/** The figures are rounded to fit an end zone. More digits are kept where a failure would show two equal figures. */
function comparisonText({ demand, capacity }: Comparison): string {
  const short = (value: number): string => String(Number(value.toFixed(value < 100 ? 1 : 0)));
  if (!exceeds(demand / capacity)) return `${short(demand)} ≤ ${short(capacity)}`;
  const write = short(demand) === short(capacity) ? figure : short;
  return `${write(demand)} > ${write(capacity)}`;
}

function figures(comparisons: Comparison[], y: number): Shape[] {
  return comparisons.map((one) => {
    const at: Point = [middleOf(one.zone), y];
    if (exceeds(one.demand / one.capacity)) return text("exceeded", at, comparisonText(one));
    return one.overReinforced ? text("exceeded", at, "xu > xu,max") : text("label", at, comparisonText(one));
  });
}

function reachOf(comparisons: Comparison[]): number {
  const levels = comparisons.flatMap(({ demand, capacity, also }) => [
    demand,
    capacity,
    ...also.map(([, size]) => size),
  ]);
  return Math.max(0, ...levels);
}

/** Leaves out the points inside a level run. */
function thinned(points: Point[]): Point[] {
  return points.filter(([, y], i) => points[i - 1]?.[1] !== y || points[i + 1]?.[1] !== y);
}

function plot(samples: Samples, force: keyof Demand, comparisons: Comparison[], y: (size: number) => number): Shape[] {
  if (comparisons.length === 0) return [];
  const outline = samples.map(([u, demand]): Point => [xAt(u), y(demand[force])]);
  const level = (layer: DrawingLayer, { from, to }: ZoneExtent, size: number): Shape =>
    line(layer, [xAt(from), y(size)], [xAt(to), y(size)]);
  return [
    polygon("block", thinned([[xAt(0), y(0)], ...outline, [xAt(1), y(0)]])),
    ...comparisons.flatMap(({ zone, capacity, also }) => [
      level("capacity", zone, capacity),
      ...also.map(([layer, size]) => level(layer, zone, size)),
    ]),
  ];
}

function frame(zones: readonly ZoneExtent[], top: number, axis: number, bottom: number): Shape[] {
  return [
    ...zones.slice(1).map(({ from }) => line("zone", [xAt(from), top], [xAt(from), bottom])),
    line("edge", [xAt(0), axis], [xAt(1), axis]),
  ];
}

function heading(title: string, remark: string, y: number): Shape[] {
  return [text("heading", [xAt(0), y], title, "start"), text("caption", [xAt(1), y], remark, "end")];
}

/** Moments are drawn on the side in tension. */
export function momentBand({ analysed: { bendings, beam } }: Verdict, samples: Samples, top: number): Band {
  const [hogging, sagging] = [true, false].map((sense) =>
    bendings
      .filter((bending) => bending.hogging === sense && bending.demand > 0)
      .map(({ at, demand, capacity, flexure }): Comparison => ({
        zone: at.zone,
        demand,
        capacity,
        also: at.Mt > 0 ? [["torsion", demand]] : [],
        overReinforced: flexure !== null && isForbidden(flexure, beam.options),
      })),
  );
  const [above, below] = [reachOf(hogging), reachOf(sagging)];
  if (above + below === 0) return { shapes: [], bottom: top };
  const k = (above && below ? MOMENT_HEIGHT.bothSenses : MOMENT_HEIGHT.oneSense) / (above + below);
  const title = top + LINE_HEIGHT + GAP;
  const start = title + 5 + (above ? LINE_HEIGHT : 0);
  const axis = start + k * above;
  const end = axis + k * below;
  const senses = above && below ? "hogging above, sagging below" : above ? "hogging" : "sagging";
  return {
    shapes: [
      ...heading("Moment, kNm", senses, title),
      ...plot(samples, "hogging", hogging, (M) => axis - k * M),
      ...plot(samples, "sagging", sagging, (M) => axis + k * M),
      ...frame(beam.zones, start, axis, end),
      ...figures(hogging, start - 4),
      ...figures(sagging, end + LINE_HEIGHT),
    ],
    bottom: end + (below ? LINE_HEIGHT : 0) + 3,
  };
}

export function shearBand({ analysed: { zones, beam }, findings }: Verdict, samples: Samples, top: number): Band {
  const measures = findings.filter(isMeasure).filter(({ check }) => check === shearCheck.name);
  const comparisons = zones.flatMap((at) =>
    measures
      .filter((found) => found.at.place === at.place)
      .map(({ demand, limit }): Comparison => {
        // Where the lesser of a zone's two shears governs, the greater has a capacity of its own.
        const greater = at.shears.filter(({ Vu }) => Vu > demand);
        const also = greater.map(({ web }): [DrawingLayer, number] => ["capacity", capacityOf(at, web)]);
        return { zone: at.zone, demand, capacity: limit, also };
      }),
  );
  if (comparisons.length === 0) return { shapes: [], bottom: top };
  const k = SHEAR_HEIGHT / Math.max(reachOf(comparisons), ...zones.map(({ actions }) => actions.Vu));
  const title = top + LINE_HEIGHT + GAP;
  const start = title + 5 + LINE_HEIGHT;
  const axis = start + SHEAR_HEIGHT;
  return {
    shapes: [
      ...heading("Shear, kN", "of either sign", title),
      ...plot(samples, "shear", comparisons, (V) => axis - k * V),
      ...frame(beam.zones, start, axis, axis),
      ...figures(comparisons, start - 4),
    ],
    bottom: axis + 3,
  };
}

export function keyBand({ analysed: { zones } }: Verdict, top: number): Band {
  const y = top + LINE_HEIGHT;
  const entries: [DrawingLayer, string][] = [
    ["block", "demand"],
    ["capacity", "capacity"],
  ];
  if (zones.some(({ Mt }) => Mt > 0)) entries.push(["torsion", "with torsion"]);
  const shapes = entries.flatMap(([layer, name], i) => {
    const x = xAt(0) + 82 * i;
    const sample =
      layer === "block" ? rectangle(layer, [x, y - 7], [x + 16, y]) : line(layer, [x, y - 3.5], [x + 16, y - 3.5]);
    return [sample, text("label", [x + 21, y], name, "start")];
  });
  return { shapes, bottom: y + 4 };
}
