// A slow, plain judge of a bending schedule, which is given only its rows and the loads. It shares no code with src.
import { barsAt, isAtSupportOrTip, liesIn, linkRuns, waysToFix, type BarSet, type LinkRun, type Row } from "./cage";
import { cuttingFaults } from "./cutting";
import { baysOf, everyPattern, type Bay, type Line } from "./line";
import { BLOCK_ALLOWANCE } from "./referee";
import { areaOf, effectiveDepth, momentCapacity, shearCapacity, sum, type Face, type Section } from "./section";
import { forcesAt, type Loading } from "./statics";

/** At x mm from the centre of the first support, in kN and kNm. */
export interface Margin {
  rule: "sagging" | "hogging" | "shear" | "least links" | "link spacing";
  x: number;
  demand: number;
  capacity: number;
}

/** A section, with the greatest moment that stretches each face, and the greatest shear while one does. */
interface Station {
  x: number;
  bay: Bay;
  links: LinkRun;
  M: Record<Face, number>;
  V: Record<Face, number>;
}

const FACES = ["top", "bottom"] as const;
const STEP = 50;
const HAIR = 0.01;
/** The schedule rounds the border of two runs of links to a whole mm. */
const PRINTED = 0.5;
/** From a face or a tip, mm. */
const FIRST_LINK = 50;

const isClear = ({ x, bay }: Station) => x >= bay.clear[0] && x <= bay.clear[1];

/** An end support is judged at its face (22.6.1), and a tip from where its bars start. */
function placesIn(bay: Bay, line: Line, rows: Row[]) {
  const [before, after] = bay.ends.map((end) => ({ continuous: 0, free: line.cover })[end] ?? line.supportWidth / 2);
  const [first, last] = [bay.left + before, bay.right - after];
  const steps = Array.from({ length: (last - first) / STEP + 1 }, (_, i) => first + HAIR + i * STEP);
  const loads = bay.points.map(({ at }) => bay.left + at);
  const breaks = [last, ...bay.clear, ...loads, ...rows.flatMap(({ From, To }) => [From, To])];
  const places = new Set([...steps, ...breaks.flatMap((x) => [x - HAIR, x + HAIR])]);
  return [...places].filter((x) => x > first && x < last);
}

function stationAt(x: number, bay: Bay, loadings: Loading[], runs: LinkRun[]): Station {
  const [M, V] = [
    { top: 0, bottom: 0 },
    { top: 0, bottom: 0 },
  ];
  for (const loading of loadings) {
    const forces = forcesAt(loading, (x - bay.left) / 1e3);
    const face = forces.M < 0 ? "top" : "bottom";
    M[face] = Math.max(M[face], Math.abs(forces.M));
    V[face] = Math.max(V[face], Math.abs(forces.V));
  }
  return { x, bay, M, V, links: runs.find(({ to }) => x <= to) ?? runs.at(-1)! };
}

function sectionAt({ x, bay, links }: Station, line: Line, sets: BarSet[]): Section {
  const { cover, fck, fy } = line;
  return { b: bay.b, D: bay.D, cover, fck, fy, links, bars: barsAt(sets, x, line, bay, links) };
}

/** An inner support may be only a wall. It holds the concrete of both its spans, and their bars at their own levels. */
function sectionsInSupport(station: Station, line: Line, setsIn: Map<Bay, BarSet[]>): Section[] {
  const beside = [...setsIn]
    .filter(([{ left, right }]) => Math.max(left - station.x, station.x - right) < line.supportWidth / 2)
    .map(([bay, sets]) => sectionAt({ ...station, bay }, line, sets));
  return beside.map((section) => {
    const higher = beside.flatMap(({ D, bars }) =>
      bars
        .filter(({ face }) => face === "bottom" && D < section.D)
        .map((bar) => ({ ...bar, inset: bar.inset + section.D - D })),
    );
    return { ...section, bars: [...section.bars, ...higher] };
  });
}

/** Most sections are like their neighbours. */
function rememberingCapacity() {
  const known = new Map<string, number>();
  return (section: Section, face: Face) => {
    const key = JSON.stringify([face, section.b, section.D, section.bars]);
    if (!known.has(key)) known.set(key, momentCapacity(section, face) / 1e6);
    return known.get(key)!;
  };
}

/** The strongest of `sections` counts. */
function flexure({ x, M }: Station, sections: Section[], capacityOf: (section: Section, face: Face) => number) {
  return FACES.filter((face) => M[face] > 0).map((face): Margin => ({
    rule: face === "top" ? "hogging" : "sagging",
    x,
    demand: M[face],
    capacity: Math.max(
      ...sections.map((section) => (section.bars.some((bar) => bar.face === face) ? capacityOf(section, face) : 0)),
    ),
  }));
}

/** By Table 19, steel counts if it goes on for d or enters a support. So τc rests on the least steel within that reach. */
function leastSteelNear({ x, bay }: Station, d: number, sets: BarSet[]) {
  const [first, last] = [Math.max(x - d, bay.clear[0]), Math.min(x + d, bay.clear[1])];
  const cutOffs = sets.flatMap(({ From, To }) => [From - HAIR, To + HAIR]);
  const places = cutOffs.filter((end) => end > first && end < last && !isAtSupportOrTip([bay], end));
  const areaAt = (place: number) =>
    sum(
      sets.map(({ From, To, Dia, Number }) => (From <= place && place <= To ? Number * areaOf({ diameter: Dia }) : 0)),
    );
  return places.reduce((least, place) => (areaAt(place) < areaAt(least) ? place : least), x);
}

/** Clause 40, 26.5.1.5 and 26.5.1.6. */
function shear(station: Station, whole: Section, line: Line, sets: BarSet[]): Margin[] {
  const { x, V, links, bay } = station;
  return FACES.filter((face) => V[face] > 0).flatMap((face): Margin[] => {
    const steel = sets.filter(({ Position }) => Position === face);
    const place = leastSteelNear(station, effectiveDepth(whole, face) - PRINTED, steel);
    const section = sectionAt({ ...station, x: place }, line, steel);
    // Spare bars in an inner layer raise the centroid, but do not call for closer links.
    const outerDepth = bay.D - Math.min(...section.bars.map(({ inset }) => inset));
    const linkStrength = (0.87 * Math.min(line.fy, 415) * links.legs * areaOf(links)) / links.spacing;
    return [
      { rule: "shear", x, demand: V[face], capacity: shearCapacity(section, face) / 1e3 },
      { rule: "least links", x, demand: 0.4 * bay.b, capacity: linkStrength },
      { rule: "link spacing", x, demand: links.spacing, capacity: Math.min(0.75 * outerDepth, 300) },
    ];
  });
}

function linkGaps({ clear }: Bay, runs: LinkRun[]): string[] {
  const starts = [...runs.map(({ from }) => from), clear[1] - FIRST_LINK];
  const reached = [clear[0] + FIRST_LINK, ...runs.map(({ to }) => to)];
  return starts.flatMap((start, i) => (start > reached[i] ? [`no links from ${reached[i]} to ${start}`] : []));
}

export const ratioOf = ({ capacity, demand }: Margin) => capacity / demand;
const fallsShort = (margin: Margin) =>
  !(ratioOf(margin) * (margin.rule === "sagging" || margin.rule === "hogging" ? 1 + BLOCK_ALLOWANCE : 1) >= 1);

function leastOfEachRule(margins: Margin[]) {
  const least = new Map<string, Margin>();
  for (const margin of margins) {
    const other = least.get(margin.rule);
    if (!other || ratioOf(margin) < ratioOf(other)) least.set(margin.rule, margin);
  }
  return [...least.values()];
}

/** The least margin under each rule, with the bars fixed the right way round if there is one. */
function leastMargins(line: Line, rows: Row[], runs: LinkRun[][]): Margin[] {
  const bays = baysOf(line);
  const loadings = everyPattern(line);
  const capacityOf = rememberingCapacity();
  const stations = bays.flatMap((bay, i) =>
    placesIn(bay, line, rows).map((x) => stationAt(x, bay, loadings[i], runs[i])),
  );
  const ways: Margin[][] = [];
  for (const allSets of waysToFix(rows, bays)) {
    const setsIn = new Map(bays.map((bay) => [bay, allSets.filter((set) => liesIn(set, bay, bays))]));
    const margins = stations.flatMap((station) => {
      if (!isClear(station)) return flexure(station, sectionsInSupport(station, line, setsIn), capacityOf);
      const sets = setsIn.get(station.bay)!;
      const section = sectionAt(station, line, sets);
      return [...flexure(station, [section], capacityOf), ...shear(station, section, line, sets)];
    });
    const least = leastOfEachRule(margins);
    if (!least.some(fallsShort)) return least;
    ways.push(least);
  }
  const totalShortfall = (least: Margin[]) => least.reduce((total, each) => total + Math.max(0, 1 - ratioOf(each)), 0);
  return ways.sort((a, b) => totalShortfall(a) - totalShortfall(b))[0];
}

const inWords = ({ rule, x, demand, capacity }: Margin) =>
  `${rule} at ${Math.round(x)}: ${demand.toFixed(1)} exceeds ${capacity.toFixed(1)}`;

/** A sound schedule has no faults. */
export function judge(line: Line, rows: Row[]): { faults: string[]; margins: Margin[] } {
  const runs = linkRuns(rows, line);
  const gaps = baysOf(line).flatMap((bay, i) => linkGaps(bay, runs[i]));
  const margins = gaps.length ? [] : leastMargins(line, rows, runs);
  return { faults: [...cuttingFaults(line, rows), ...gaps, ...margins.filter(fallsShort).map(inWords)], margins };
}
