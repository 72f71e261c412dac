import type { AnalysedZone } from "../analysis/analysed-beam";
import { hingeLengthOf } from "../checks/ductile-links";
import { outerBars } from "../checks/links";
import { HINGE_STEP, roundDown } from "../design/links";
import type { BentBar, Lap, PlacedBars } from "../model/detail";
import { linksText, type Links } from "../model/reinforcement";
import type { Mm } from "../model/units";
import { LINKS_AT_LAP } from "../standards/is13920/6.2.5-anchorage-and-laps";
import { ductileTail, FIRST_LINK, svHinge } from "../standards/is13920/6.3-links";
import { LINK_TAIL } from "../standards/is456/26.2.2-bends";
import { closedLink, crossTie, roundUp } from "./bent-bar";
import { placeOfShare, type PlacedSpan } from "./outline";
import { faceOf } from "./slices";

interface LinkRun {
  from: Mm;
  to: Mm;
  at: AnalysedZone;
  links: Links;
  /** Why they are closer than they are called out. */
  closedUp: string;
}

/** A length over which the links may be no further apart than this. */
interface CloseLinks {
  from: Mm;
  to: Mm;
  spacing: Mm;
  why: string;
}

/** The outer link; an inner one for each further pair of legs, round the bars of the face that has fewer; and a tie for an odd leg. */
function barsOfLinks({ beam, D, cover }: PlacedSpan, { at, links: { legs, diameter } }: LinkRun): BentBar[] {
  const tail = beam.seismic ? ductileTail(diameter) : LINK_TAIL * diameter;
  const [width, depth] = [beam.b - 2 * cover, D - 2 * cover];
  const faces = [faceOf(at, "top"), faceOf(at, "bottom")];
  const largest = Math.max(...faces.map(({ steel }) => steel.largest));
  const gaps = Math.max(legs, Math.min(...faces.map(outerBars))) - 1;
  const held = Math.max(1, gaps - 2 * Math.round(gaps / (legs - 1)));
  const pitch = (width - 2 * diameter - largest) / gaps;
  const inner = roundUp((legs === 4 ? held : Math.floor(gaps / (legs - 1))) * pitch + largest + 2 * diameter, 5);
  return [
    closedLink(diameter, beam.fyv, width, depth, tail),
    ...Array<BentBar>(Math.max(0, (legs >> 1) - 1)).fill(closedLink(diameter, beam.fyv, inner, depth, tail)),
    ...(legs % 2 === 1 ? [crossTie(diameter, beam.fyv, depth, tail)] : []),
  ];
}

/** IS 13920 6.3.5 goes by the smallest bar, and one of the middle zone may reach into a hinge zone. */
function atHinges(
  { beam, analysed: { zones }, from, to, supports }: PlacedSpan,
  bars: readonly PlacedBars[],
): CloseLinks[] {
  const length = beam.seismic ? hingeLengthOf(zones) : 0;
  const hinges = [
    { from, to: from + length },
    { from: to - length, to },
  ].filter((_, end) => length > 0 && supports[end]);
  return hinges.map((hinge) => {
    const within = bars.filter((one) => one.position !== "side" && one.from < hinge.to && one.to > hinge.from);
    const smallest = Math.min(...within.map(({ bar }) => bar.diameter));
    const spacing = roundDown(svHinge(Infinity, smallest), HINGE_STEP);
    return { ...hinge, spacing, why: `for the T${smallest} in a hinge zone (IS 13920 6.3.5)` };
  });
}

/** From face to face, with a new run wherever the links change. */
function runsOf(span: PlacedSpan, closings: readonly CloseLinks[]): LinkRun[] {
  const { zones } = span.analysed;
  const inset = (end: number): Mm => Math.max(FIRST_LINK, span.supports[end] ? 0 : span.cover);
  const [first, last] = [span.from + inset(0), span.to - inset(1)];
  const borders = zones.slice(1).map(({ zone }) => placeOfShare(span, zone.from));
  const places = [...new Set([first, last, ...borders, ...closings.flatMap(({ from, to }) => [from, to])])]
    .filter((x) => first <= x && x <= last)
    .sort((a, b) => a - b);
  const runs: LinkRun[] = [];
  for (const [i, to] of places.slice(1).entries()) {
    const middle = (places[i] + to) / 2;
    const at = zones[borders.filter((border) => border < middle).length];
    const given = at.zone.links as Links;
    const [closest] = closings
      .filter((one) => one.from < middle && middle < one.to && one.spacing < given.spacing)
      .sort((a, b) => a.spacing - b.spacing);
    const links = closest ? { ...given, spacing: closest.spacing } : given;
    const previous = runs.at(-1);
    if (previous && linksText(previous.links) === linksText(links)) previous.to = to;
    else runs.push({ from: places[i], to, at, links, closedUp: closest?.why ?? "" });
  }
  return runs;
}

/** The links of a span. One that two runs share is counted with the first. */
export function linksOf(span: PlacedSpan, bars: readonly PlacedBars[], laps: readonly Lap[]): PlacedBars[] {
  const hooks = span.beam.seismic ? "IS 13920 6.3.1" : "26.2.2.4";
  const atLaps = laps.flatMap(({ from, to, tied }) =>
    tied ? { from, to, spacing: LINKS_AT_LAP, why: "at a lap (26.2.5)" } : [],
  );
  return runsOf(span, [...atLaps, ...atHinges(span, bars)]).flatMap((run, i) => {
    const { from, to, links, closedUp } = run;
    const count = roundUp(to - from, links.spacing) / links.spacing + (i === 0 ? 1 : 0);
    const why = `${hooks}: hooks of 135°. ${linksText(links)}${closedUp && `, closed up ${closedUp}`}`;
    return barsOfLinks(span, run).map((bar): PlacedBars => ({
      position: "link",
      bar,
      count: Math.round(count),
      from: Math.round(from),
      to: Math.round(to),
      hooks: [0, 0],
      depth: 0,
      spacing: links.spacing,
      closedUp: closedUp !== "",
      why,
    }));
  });
}
