// Invented members of every kind that is analysed, joined or detailed. A change here needs a new record.
import { gridOf } from "../support/detailed";
import { backwards, etabsFloor, member } from "../input/programs/girders";
import { dice, tenths } from "./tables";

function section({ pick }) {
  return { b: pick(230, 300, 300), D: pick(450, 530, 600, 680), "Support width": pick(300, 380, 450) };
}

/** A beam alone, or a line with an overhang at either end. `forcesOf` gives each span its loads or its moments. */
function rowsOf(r, name, forcesOf) {
  const [size, count] = [section(r), r.pick(1, 1, 2, 3, 4)];
  return Array.from({ length: count }, (_, i) => {
    const overhang = (i === 0 || i === count - 1) && count !== 2 && r.chance(0.2);
    const Support = overhang ? "cantilever" : count > 1 ? "continuous" : "simple";
    const Span = tenths(((overhang ? r.between(2.5, 3.5) : r.between(7.5, 11)) * size.D) / 1e3);
    const ends = [i > 0, i < count - 1];
    return {
      Mark: `${name}${i + 1}`,
      Line: count > 1 ? name : "",
      ...size,
      Span,
      Support,
      ...forcesOf(r, Span, Support, ends),
    };
  });
}

function loads({ between, chance }, Span) {
  const point = chance(0.25) ? `${tenths(between(10, 40))}@${tenths(between(0.2, 0.9) * Span)}` : "";
  return { Dead: tenths(between(10, 22)), Imposed: tenths(between(5, 12)), "Point imposed": point };
}

function moments({ between }, Span, Support, inner) {
  const w = between(25, 45);
  const free = (w * Span * Span) / 8;
  const overhang = inner[1] ? [0, -free, -4 * free] : [-4 * free, -free, 0];
  const [left, right] = inner.map((held) => (held ? -between(0.5, 0.8) * free : 0));
  const [l, m, r] = (Support === "cantilever" ? overhang : [left, free + (left + right) / 2, right]).map(tenths);
  return { "Mu left": l, "Mu mid": m, "Mu right": r, Vu: tenths((Support === "cantilever" ? 1 : 0.6) * w * Span) };
}

const schedule = (forcesOf) => (seed, count) => {
  const r = dice(seed);
  return gridOf(Array.from({ length: count }, (_, i) => rowsOf(r, `L${i + 1}-`, forcesOf)).flat());
};

export const loadedBeams = schedule(loads);
export const beamsWithMoments = schedule(moments);

/** An ETABS floor of lines on columns. Each span is drawn in up to `pieces` members, some of them backwards. */
export function exportedFloor(seed, count, pieces) {
  const r = dice(seed);
  const [joints, members, columns] = [{}, [], []];
  for (let line = 0; line < count; line++) {
    const jointAt = (x) => {
      const name = `J${Object.keys(joints).length}`;
      joints[name] = [x, 5 * line];
      return name;
    };
    let [start, i, left] = [0, jointAt(0), tenths(r.between(30, 70))];
    columns.push(i);
    for (let spans = r.pick(1, 2, 3); spans > 0; spans--) {
      const [L, w, right] = [r.pick(4.5, 5, 6, 7.2), tenths(r.between(25, 45)), tenths(r.between(40, 90))];
      const M = (x) => -left + ((w * L) / 2 + (left - right) / L) * x - (w * x * x) / 2;
      const [parts, offset] = [Math.ceil(r.between(0, pieces)), r.pick(0, 0.15, 0.225)];
      for (let k = 0; k < parts; k++) {
        const [from, to] = [(k * L) / parts, ((k + 1) * L) / parts];
        const j = jointAt(start + to);
        const offsets = [k === 0 ? offset : 0, k === parts - 1 ? offset : 0];
        const drawn = member(`B${members.length + 1}`, i, j, w, M(from), M(to), { offsets });
        members.push(r.chance(0.2) ? { ...backwards(drawn), offsets: offsets.toReversed() } : drawn);
        i = j;
      }
      columns.push(i);
      [start, left] = [start + L, right];
    }
  }
  return etabsFloor({ joints, members, columns });
}
