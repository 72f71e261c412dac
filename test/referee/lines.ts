// Loaded lines, and the schedule in which an engineer would give them to Beamsheet.
import fc from "fast-check";
import { baysOf, type End, type Line, type Span } from "./line";

export interface Job {
  lines: Line[];
  /** For the whole schedule. */
  options: string;
  seismic: boolean;
}

const steps = (min: number, max: number, step = 1) =>
  fc.noBias(fc.integer({ min: 0, max: Math.round((max - min) / step) })).map((n) => min + n * step);
const oneOf = <T>(...values: T[]) => steps(0, values.length - 1).map((i) => values[i]);
const listOf = <T>(item: fc.Arbitrary<T>, lengths: fc.Arbitrary<number>) =>
  lengths.chain((length) => fc.array(item, { minLength: length, maxLength: length }));

/** Shares, which `spanOf` scales to the section. */
const spanShapes = fc.record({
  slenderness: fc.oneof(steps(8, 14, 0.1), steps(5, 12, 0.1)),
  deeper: oneOf(0, 0, 0, 0, 0, 75, 150),
  wider: oneOf(...Array<number>(11).fill(0), 70),
  intensity: steps(0.02, 0.17, 0.005),
  imposedShare: steps(0, 0.8, 0.05),
  points: listOf(
    fc.record({ place: steps(0, 1, 0.01), weight: steps(0.2, 2, 0.1), imposedShare: oneOf(0, 0.5, 1) }),
    oneOf(0, 0, 0, 1, 1, 2, 3),
  ),
});
type SpanShape = typeof spanShapes extends fc.Arbitrary<infer Shape> ? Shape : never;

/** The free moment is near `intensity` × fck b d². An overhang's first point load stands at its tip. */
function spanOf(shape: SpanShape, base: { b: number; D: number; fck: number }, tip?: 0 | 1): Span {
  const overhangs = tip !== undefined;
  const length = 10 * Math.round((shape.slenderness * base.D) / (overhangs ? 30 : 10));
  const moment = (shape.intensity * base.fck * base.b * (base.D - 50) ** 2) / 1.5e6;
  const total = ((overhangs ? 1.2 : 8) * moment) / (length / 1e3);
  const unit = total / shape.points.reduce((parts, { weight }) => parts + 1.5 * weight, 1);
  const split = (load: number, share: number) => ({
    dead: Math.round(load * (1 - share)),
    imposed: Math.round(load * share),
  });
  return {
    length,
    b: base.b + shape.wider,
    D: base.D + shape.deeper,
    ...split(unit / (length / 1e3), shape.imposedShare),
    points: shape.points.map(({ place, weight, imposedShare }, i) => ({
      at: Math.round(length * (overhangs && i === 0 ? tip : place)),
      ...split(unit * weight, imposedShare),
    })),
  };
}

const end = oneOf<End>("pinned", "pinned", "fixed", "free");
const lineShapes = fc.record({
  ends: fc.tuple(end, end),
  inner: listOf(spanShapes, oneOf(1, 2, 2, 3, 3, 4, 5)),
  overhangs: fc.tuple(spanShapes, spanShapes),
});

/** Lines of 1 to 5 spans and their overhangs. With `types=`, three lines share their bars. */
export const jobs: fc.Arbitrary<Job> = fc
  .record({
    b: oneOf(230, 250, 300, 300, 400),
    D: oneOf(380, 450, 500, 600, 750),
    fck: oneOf(20, 25, 25, 30, 35, 40),
    fy: oneOf(500, 500, 500, 415, 415, 550, 250),
    cover: oneOf(25, 30, 40),
    supportWidth: oneOf(230, 300, 380, 450, 600),
    stock: oneOf(12_000, 9000),
    prefer: oneOf("site", "steel"),
    seismic: oneOf(false, false, false, true),
    types: oneOf<number | "off">("off", "off", "off", "off", "off", "off", 2, 5),
    shapes: fc.tuple(lineShapes, lineShapes, lineShapes),
  })
  .map(({ b, D, prefer, seismic, types, shapes, ...common }) => {
    const { fck, fy, cover, supportWidth, stock } = common;
    const base = { b, D, fck };
    const lines = shapes.slice(0, types === "off" ? 1 : 3).map(({ ends, inner, overhangs }) => {
      const [before, after] = ([0, 1] as const).map((i) => (ends[i] === "free" ? [spanOf(overhangs[i], base, i)] : []));
      return { ...common, ends, spans: [...before, ...inner.map((shape) => spanOf(shape, base)), ...after] };
    });
    const materials = `fck=${fck} fy=${fy} cover=${cover} support_width=${supportWidth}`;
    const options = `${materials} stock=${stock / 1e3} prefer=${prefer} types=${types}`;
    return { lines, options, seismic: seismic && fy > 250 };
  });

export const nameOf = (index: number) => `Line${index + 1}`;

const pointLoads = ({ points }: Span, kind: "dead" | "imposed") =>
  points
    .filter((point) => point[kind] > 0)
    .map((point) => `${point[kind]}@${point.at / 1e3}`)
    .join(", ");

export function gridOf({ lines, seismic }: Job): unknown[][] {
  const rows = lines.flatMap((line, n) =>
    baysOf(line).map((bay, i) => ({
      Mark: `B${n + 1}${i + 1}`,
      Line: nameOf(n),
      Size: `${bay.b}x${bay.D}`,
      Span: bay.length / 1e3,
      Support: bay.ends.includes("free") ? "cantilever" : "continuous",
      Dead: bay.dead,
      Imposed: bay.imposed,
      "Point dead": pointLoads(bay, "dead"),
      "Point imposed": pointLoads(bay, "imposed"),
      Seismic: seismic && !bay.ends.includes("free") ? "yes" : "no",
      Options: `ends=${line.ends}`,
    })),
  );
  return [Object.keys(rows[0]), ...rows.map(Object.values)];
}
