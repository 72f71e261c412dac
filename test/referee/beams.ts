// Loaded beams, and the ways in which an engineer may describe one to Beamsheet.
import fc from "fast-check";
import { tableOf } from "../support/schedules";
import { ZONES, zoneAt, type Beam } from "./referee";
import { forcesAt, sectionsOf, type Loading } from "./statics";

const percent = (min: number, max: number) => fc.integer({ min, max }).map((n) => n / 100);
const sometimes = (share: fc.Arbitrary<number>) => fc.oneof(fc.constant(0), fc.constant(0), share);
const selfWeight = ({ b, D }: { b: number; D: number }) => (25 * b * D) / 1e6;

/** `places` gives where the point loads stand, as shares of the span. */
export function beams(places: fc.Arbitrary<number[]>): fc.Arbitrary<Beam> {
  return fc
    .record({
      b: fc.constantFrom(230, 200, 300, 400),
      D: fc.constantFrom(450, 380, 600, 750),
      cover: fc.constantFrom(25, 30, 40),
      fck: fc.constantFrom(25, 20, 30, 35, 40),
      fy: fc.constantFrom(500, 415, 250),
      overhangs: fc.constantFrom(0, 0, 0, 500),
      support: fc.constantFrom<Loading["support"]>("simple", "continuous", "continuous", "cantilever"),
      mirrored: fc.boolean(),
      slenderness: fc.integer({ min: 5, max: 14 }),
      intensity: percent(3, 20),
      pointShare: percent(10, 90),
      places,
      // Shares of the free moment. One end may sag, as in a frame that sways.
      fixity: fc.tuple(percent(10, 110), percent(-30, 110)),
      pull: sometimes(percent(1, 15)),
    })
    .map(({ overhangs, support, mirrored, slenderness, intensity, pointShare, places, fixity, pull, ...concrete }) => {
      const { b, D, fck } = concrete;
      const cantilever = support === "cantilever";
      const span = (slenderness * D) / (cantilever ? 2500 : 1000);
      const free = (intensity * fck * b * (D - 50) ** 2) / 1e6;
      const share = places.length ? pointShare : 0;
      const uniform = Math.ceil(((cantilever ? 2 : 8) * (1 - share) * free) / span ** 2 + 1.5 * selfWeight(concrete));
      const load = Math.ceil(((cantilever ? 1.5 : 5) * share * free) / span / places.length);
      const ends = fixity.map((k) => (support === "continuous" ? Math.round(-k * free) : 0));
      const loading: Loading = {
        support,
        mirrored,
        span,
        uniform,
        points: places.map((place) => ({ load, at: place * span })),
        endMoments: mirrored ? [ends[1], ends[0]] : [ends[0], ends[1]],
        tension: Math.round((pull * 10 * b * D) / 1e3),
      };
      return { ...concrete, ...(overhangs > 0 && { bf: b + overhangs, Df: 120 }), loading };
    })
    .filter(({ bf, b, loading }) => !bf || bf <= (0.7 * loading.span * 1e3) / 6 + b + 6 * 120);
}

export const NO_POINTS = fc.constant([]);
export const CENTRAL_POINT = fc.constant([0.5]);
export const anyPoints = (maxLength: number) =>
  fc.uniqueArray(
    // Never quite on a station or a zone's edge, where the shear has two values.
    percent(5, 95).map((place) => place + 0.003),
    { maxLength },
  );

export interface Description {
  grid: unknown[][];
  options: string;
}

function common({ loading, ...concrete }: Beam) {
  return { ...concrete, Span: loading.span, Support: loading.support };
}

export const rowOf = (beam: Beam, actions: object) => ({
  Mark: "B1",
  ...common(beam),
  ...(beam.loading.tension > 0 && { Nt: beam.loading.tension }),
  ...actions,
});

const scheduleOf = (beam: Beam, actions: object): Description => ({ grid: tableOf(rowOf(beam, actions)), options: "" });

/** Without the noise of floating point, which would give a pinned end a moment. */
const tidy = (value: number) => Number(value.toFixed(6)) + 0;
const byZone = (heading: string, valueOf: (zone: string, i: number) => unknown) =>
  Object.fromEntries(ZONES.map((zone, i) => [`${heading} ${zone}`, valueOf(zone, i)]));

function greatestIn({ loading }: Beam, zone: string, figure: (forces) => number) {
  const within = sectionsOf(loading).filter(({ x }) => zoneAt(x, loading.span) === zone);
  return Math.ceil(1e3 * tidy(Math.max(0, ...within.map(figure)))) / 1e3;
}

const shears = (beam: Beam) => byZone("Vu", (zone) => greatestIn(beam, zone, ({ V }) => Math.abs(V)));

/** Service line loads, and a continuous span's end moments. */
export function lineLoads(beam: Beam) {
  const { support, uniform, endMoments } = beam.loading;
  const service = uniform / 1.5 - selfWeight(beam);
  return {
    Dead: tidy(service * 0.6),
    Imposed: tidy(service * 0.4),
    ...(support === "continuous" && { "Mu left": endMoments[0], "Mu right": endMoments[1] }),
  };
}

export const asLoads = (beam: Beam) => scheduleOf(beam, lineLoads(beam));

/** The moments at the ends and at mid-span, and each zone's shear. A cantilever gives only its root's moment. */
export function threeMoments(beam: Beam) {
  const { loading } = beam;
  const moments = byZone("Mu", (_, i) => tidy(forcesAt(loading, (loading.span * i) / 2).M));
  if (loading.support === "cantilever") moments["Mu mid"] = "";
  return { ...moments, ...shears(beam) };
}

export const asMoments = (beam: Beam) => scheduleOf(beam, threeMoments(beam));
export const asMomentsAndEndShears = (beam: Beam) => scheduleOf(beam, { ...threeMoments(beam), "Vu mid": "" });

/** The greatest of each force in each zone. */
export function zoneExtremes(beam: Beam) {
  return {
    ...byZone("Mu+", (zone) => greatestIn(beam, zone, ({ M }) => M)),
    ...byZone("Mu-", (zone) => greatestIn(beam, zone, ({ M }) => -M)),
    ...shears(beam),
  };
}

export const asExtremes = (beam: Beam) => scheduleOf(beam, zoneExtremes(beam));

/** A table of element forces at even stations. Its V2 has the opposite sign to the slope of M3. */
export function asStations(beam: Beam, count: number, { withShears = true } = {}): Description {
  const { loading } = beam;
  const rows = Array.from({ length: count }, (_, i) => {
    const { x, M, V } = forcesAt(loading, (loading.span * i) / (count - 1));
    return ["L1", "B1", "ULS", "Combination", tidy(x), loading.tension, tidy(M), tidy(-V)];
  });
  const { b, D, ...rest } = common(beam);
  return {
    grid: [
      ["Story", "Beam", "Output Case", "Case Type", "Station", "P", "M3", "V2"],
      ["", "", "", "", "m", "kN", "kN-m", "kN"],
      ...rows,
    ].map((row) => (withShears ? row : row.slice(0, -1))),
    options: [`size=${b}x${D}`, ...Object.entries(rest).map(([name, value]) => `${name}=${value}`)].join(" "),
  };
}
