import type { AnalysedZone } from "../analysis/analysed-beam";
import { outerBars } from "../checks/links";
import type { BentBar, Lap, PlacedBars } from "../model/detail";
import { linksText, type Links } from "../model/reinforcement";
import type { Mm } from "../model/units";
import { LINKS_AT_LAP } from "../standards/is13920/6.2.5-anchorage-and-laps";
import { ductileTail, FIRST_LINK } from "../standards/is13920/6.3-links";
import { LINK_TAIL } from "../standards/is456/26.2.2-bends";
import { closedLink, crossTie, roundUp } from "./bent-bar";
import { placeOfShare, type Span } from "./outline";
import { faceOf } from "./slices";

interface LinkRun {
  from: Mm;
  to: Mm;
  at: AnalysedZone;
  links: Links;
  atLap: boolean;
}

/** The outer link; an inner one for each further pair of legs, round the bars of the face that has fewer; and a tie for an odd leg. */
function barsOfLinks({ beam, D, cover }: Span, { at, links: { legs, diameter } }: LinkRun): BentBar[] {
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

/** From face to face, with a new run wherever the links change. */
function runsOf(span: Span, laps: readonly Lap[]): LinkRun[] {
  const { zones } = span.analysed;
  const [first, last] = [
    span.from + Math.max(FIRST_LINK, span.supports[0] ? 0 : span.cover),
    span.to - Math.max(FIRST_LINK, span.supports[1] ? 0 : span.cover),
  ];
  const tied = laps.filter((lap) => lap.tied);
  const borders = zones.slice(1).map(({ zone }) => placeOfShare(span, zone.from));
  const places = [...new Set([first, last, ...borders, ...tied.flatMap(({ from, to }) => [from, to])])]
    .filter((x) => first <= x && x <= last)
    .sort((a, b) => a - b);
  const runs: LinkRun[] = [];
  for (const [i, to] of places.slice(1).entries()) {
    const middle = (places[i] + to) / 2;
    const at = zones[borders.filter((border) => border < middle).length];
    const given = at.zone.links as Links;
    const atLap = given.spacing > LINKS_AT_LAP && tied.some((lap) => lap.from < middle && middle < lap.to);
    const links = atLap ? { ...given, spacing: LINKS_AT_LAP } : given;
    const previous = runs.at(-1);
    if (previous && linksText(previous.links) === linksText(links)) previous.to = to;
    else runs.push({ from: places[i], to, at, links, atLap });
  }
  return runs;
}

/** The links of a span. One that two runs share is counted with the first. */
export function linksOf(span: Span, laps: readonly Lap[]): PlacedBars[] {
  const hooks = span.beam.seismic ? "IS 13920 6.3.1" : "26.2.2.4";
  return runsOf(span, laps).flatMap((run, i) => {
    const { from, to, links, atLap } = run;
    const count = roundUp(to - from, links.spacing) / links.spacing + (i === 0 ? 1 : 0);
    const why = `${hooks}: hooks of 135°. ${linksText(links)}${atLap ? ", closed up at a lap (26.2.5)" : ""}`;
    return barsOfLinks(span, run).map((bar): PlacedBars => ({
      position: "link",
      bar,
      count: Math.round(count),
      from,
      to,
      hooks: [0, 0],
      depth: 0,
      spacing: links.spacing,
      why,
    }));
  });
}
