import { loadingOf } from "../analysis/loading";
import type { Verdict } from "../checks/check-beam";
import { inSpan } from "../errors";
import type { Beam } from "../model/member";
import { barsText, type Steel } from "../model/reinforcement";
import type { Mm } from "../model/units";
import type { FaceName } from "../model/zone";
import { sum } from "../numeric";
import type { Trace } from "../trace";
import { USUAL_SIZES } from "./catalogue";
import { designBeam, designOf, type Design } from "./design-beam";
import { reinforce, succeeds } from "./reinforce";
import { costOfBars } from "./site";

// The bars over a support serve both spans.

/** A span that has no design is null, and binds no neighbour. */
type SpanVerdicts = readonly (Verdict | null)[];

const FACES: FaceName[] = ["top", "bottom"];

/** Each round only adds steel, so this is seldom near. */
const MOST_ROUNDS = 30;

/** Top bars run on into the next span, and so do the bottom bars of a line with a ductile span (IS 13920 6.2.5). */
function runsOn(line: SpanVerdicts, face: FaceName): boolean {
  return face === "top" || line.some((span) => span?.analysed.beam.seismic);
}

export function innerEnds({ length }: readonly unknown[], index: number): [boolean, boolean] {
  return [index > 0, index < length - 1];
}

function barsIn({ analysed }: Verdict, face: FaceName): Steel[] {
  return analysed.given.zones.map((zone) => zone[face] as Steel);
}

function isSame(a: Steel, b: Steel): boolean {
  return a.stack.flat().sort().join() === b.stack.flat().sort().join();
}

/** More steel, or the same in more layers. */
function outranks(a: Steel, b: Steel): boolean {
  return Math.abs(a.area - b.area) > 1e-6 ? a.area > b.area : a.stack.length > b.stack.length;
}

/** For each zone of a span, the heaviest bars at its supports. Of two that rank alike, the left span's stand. */
function barsToShare(line: SpanVerdicts, index: number, face: FaceName, corner: Mm): (Steel | undefined)[] {
  const [before, span, after] = [line[index - 1], line[index], line[index + 1]];
  if (!span || !runsOn(line, face)) return [];
  const own = barsIn(span, face);
  const shared: (Steel | undefined)[] = [];
  const offer = (zone: number, ...offers: Steel[]): void => {
    for (const steel of offers)
      if (steel.largest === corner && (!shared[zone] || outranks(steel, shared[zone]))) shared[zone] = steel;
  };
  const last = own.length - 1;
  if (before) offer(0, ...barsIn(before, face).slice(-1), own[0]);
  if (after) offer(last, own[last], barsIn(after, face)[0]);
  return shared;
}

/** Designs spans again with their neighbours' bars until all agree; null where they cannot with these corner bars. */
function agreed(alone: SpanVerdicts, corners: Record<FaceName, Mm>): SpanVerdicts | null {
  const line = [...alone];
  /** What each span was last asked for. One that took those bars in other layers had no room for theirs. */
  const asked: string[] = [];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    let settled = true;
    for (const [i, span] of line.entries()) {
      if (!span) continue;
      const [top, bottom] = FACES.map((face) => ({
        corner: runsOn(line, face) ? corners[face] : 0,
        bars: barsToShare(line, i, face, corners[face]),
      }));
      const shared = { top, bottom, inner: innerEnds(line, i) };
      const asking = [...top.bars, ...bottom.bars].map((steel) => steel && barsText(steel)).join();
      const matches = (a: Steel, b = a): boolean => (asking === asked[i] ? isSame(a, b) : barsText(a) === barsText(b));
      const agrees = FACES.every((face) => {
        const { corner, bars } = shared[face];
        return barsIn(span, face).every(
          (steel, zone) => !corner || (steel.largest === corner && matches(steel, bars[zone])),
        );
      });
      if (agrees) continue;
      const { given } = (alone[i] as Verdict).analysed;
      const outcome = reinforce(given, given.cover as Mm, loadingOf(given), shared);
      if (!succeeds(outcome)) return null;
      [line[i], asked[i]] = [outcome, asking];
      settled = false;
    }
    if (settled) return line;
  }
  return null;
}

/** The supports at which the top bars lie in other layers on each side. Such bars cannot run on, so they are supplied twice. */
function stepsIn(line: SpanVerdicts): number {
  const layersAt = (span: Verdict | null, end: number): string | undefined =>
    span?.analysed.zones.at(end)?.top?.layout?.layers.join("/");
  return line.filter((span, i) => span && line[i - 1] && layersAt(line[i - 1], -1) !== layersAt(span, 0)).length;
}

/**
 * The spans with the same bars on both sides of each support, and one size of corner bar; null where no bars allow it.
 * The sizes that the spans chose alone are tried first.
 */
function withSharedBars(alone: SpanVerdicts): SpanVerdicts | null {
  const [tops, bottoms] = FACES.map((face) => [
    ...new Set(alone.flatMap((span) => (span && runsOn(alone, face) ? barsIn(span, face)[0].largest : []))),
  ]);
  const cost = (line: SpanVerdicts): number => sum(line.map((span) => (span ? costOfBars(span) : 0)));
  const best = (topSizes: readonly Mm[], bottomSizes: readonly Mm[]): SpanVerdicts | undefined =>
    topSizes
      .flatMap((top) => (bottoms.length > 0 ? bottomSizes : [0]).map((bottom) => agreed(alone, { top, bottom })))
      .filter((line) => line !== null)
      .sort((a, b) => stepsIn(a) - stepsIn(b) || cost(a) - cost(b))[0];
  const own = best(tops, bottoms);
  if (own && stepsIn(own) === 0) return own;
  const sizes = alone.find(Boolean)?.analysed.beam.options.barSizes ?? USUAL_SIZES;
  const other = best(sizes, sizes);
  if (!own) return other ?? null;
  return other && stepsIn(other) < stepsIn(own) ? other : own;
}

/** A design for each span, with the same bars on both sides of each support. Only the span `traced` is recorded. */
export function designMember(spans: readonly Beam[], t?: Trace, traced = 0): Design[] {
  if (spans.length === 1) return [designBeam(spans[0], t)];
  const alone = spans.map((beam, i) => inSpan(i, () => designBeam(beam, undefined, { inner: innerEnds(spans, i) })));
  const line = withSharedBars(alone.map(({ verdict }) => (verdict?.status === "FAIL" ? null : verdict)));
  return alone.map((design, i) => {
    const verdict = line?.[i] ?? design.verdict;
    if (!verdict) return design;
    const own = i === traced ? t : undefined;
    const final = designOf(verdict, design.larger, own);
    if (line?.[i]) own?.say("Note", "The top bars over a support are those that the spans on both sides need.");
    return line ? final : { ...final, unshared: true };
  });
}
