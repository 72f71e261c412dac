import type { Detail, PlacedBars, SpanOutline } from "../../../core/model/detail";
import type { Mm } from "../../../core/model/units";
import { lapAtStart, middleOf, spanAt, type Cage, type MarkedBars, type MarkedLinks } from "./marked-bars";

// Where a line is cut, and which bars are there.

/** The bars of one layer at a section. Those that lap lie against the others, on the inside. */
export interface CutLayer {
  bars: MarkedBars[];
  lapping: boolean;
}

export interface SectionCut {
  span: SpanOutline;
  x: Mm;
  /** Its letter is to the left of its line (-1), or to the right (1). */
  side: number;
  /** Cuts that show the same have the same letter. */
  name: string;
  rows: readonly CutLayer[];
  links: MarkedLinks;
}

/** A section at a support is taken this far from the face. */
const FROM_FACE: Mm = 100;

/** Whether bars lie beside others here: at a lap, or where the bottom bars of the next span run on into this one. */
export function isLapping(detail: Detail, bars: PlacedBars, x: Mm): boolean {
  const { laps, spans } = detail;
  const { position, from, to } = bars;
  if (x < (lapAtStart(detail, bars)?.to ?? -Infinity)) return true;
  const span = spanAt(spans, x);
  const reaches = (one: SpanOutline): boolean => from < middleOf(one) && middleOf(one) < to;
  const lapped = laps.some((lap) => lap.position === position && (lap.from === from || lap.to === to));
  return position === "bottom" && !lapped && !reaches(span) && spans.some(reaches);
}

const LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ";

/** A to Z, then AA. I and O are left out, as they look like 1 and 0. */
function letters(index: number): string {
  const { length } = LETTERS;
  return (index >= length ? letters(Math.floor(index / length) - 1) : "") + LETTERS[index % length];
}

function rowsAt({ detail, bars }: Cage, x: Mm): CutLayer[] {
  const rows = new Map<string, CutLayer>();
  for (const one of bars) {
    if (x < one.placed.from || one.placed.to <= x) continue;
    const lapping = isLapping(detail, one.placed, x);
    const key = one.placed.position + one.layer + lapping;
    const row = rows.get(key);
    if (row) row.bars.push(one);
    else rows.set(key, { bars: [one], lapping });
  }
  return [...rows.values()];
}

/** At each support and in the middle of each span; a cantilever is cut at its root and its tip. */
export function cutsOf(cage: Cage): SectionCut[] {
  const names = new Map<string, string>();
  return cage.detail.spans.flatMap((span) => {
    const { from, to, D, cover, beam, supports } = span;
    const inset = Math.min(FROM_FACE, (to - from) / 4);
    const middle = supports.includes(null) ? [] : [Math.round(middleOf(span))];
    const runs = cage.links.filter((run) => run[0].placed.from < to && run[0].placed.to > from);
    return [from + inset, ...middle, to - inset].map((x): SectionCut => {
      const rows = rowsAt(cage, x);
      const links = runs.find((run) => x <= run[0].placed.to) ?? runs[runs.length - 1];
      let key = `${beam.b} ${D} ${cover} ${beam.flange?.Df} ${links[0].placed.spacing}`;
      for (const { mark } of links) key += ` ${mark}`;
      for (const { bars, lapping } of rows)
        for (const { mark, placed } of bars) key += `/${mark} ${placed.count} ${placed.depth} ${lapping}`;
      const name = names.get(key) ?? letters(names.size);
      names.set(key, name);
      return { span, x, side: x > middleOf(span) + 1 ? -1 : 1, name, rows, links };
    });
  });
}
