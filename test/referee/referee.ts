// A slow, plain judge of a whole beam under its real loads. It shares no code with src.
import { momentCapacity, placeBars, readLinks, shearCapacity } from "./section";
import type { Concrete, Face, Section } from "./section";
import { sectionsOf, type Forces, type Loading } from "./statics";

/** Annex G rounds the parabola's 0.3616 and 0.416 to 0.36 and 0.42, and a flange's 0.447 to 0.45. */
export const BLOCK_ALLOWANCE = 0.005;

export interface Beam extends Concrete {
  loading: Loading;
}

/** The concrete and the steel that count at x metres from the left. */
type SectionAt = (x: number) => Section;

export interface Shortfall {
  rule: string;
  x: number;
  demand: number;
  capacity: number;
}

/** A rule sees the whole beam, so that it can take its demand from one section and its capacity from another. */
export type Rule = (loading: Loading, sectionAt: SectionAt) => Shortfall[];

export const ZONES = ["left", "mid", "right"] as const;
export const zoneAt = (x: number, span: number) => (x < span / 4 ? "left" : x > (3 * span) / 4 ? "right" : "mid");

/** The steel of a row of DESIGN. Each zone's bars count in full within it. */
export function steelOf(beam: Beam, row: Record<string, unknown>): SectionAt {
  const sections = ZONES.map((zone) => {
    const cell = (heading: string) => String(row[`${heading} ${zone}`] ?? row[heading]);
    const links = readLinks(cell("Stirrups"));
    const bars = [...placeBars(cell("Bottom"), "bottom", beam, links), ...placeBars(cell("Top"), "top", beam, links)];
    return { ...beam, bars, links };
  });
  return (x) => sections[ZONES.indexOf(zoneAt(x, beam.loading.span))];
}

export const flexure: Rule = (loading, sectionAt) => {
  const known = new Map<Section, number[]>();
  const capacities = (section: Section) => {
    const of = (face: Face) => momentCapacity(section, face, loading.tension * 1e3) / 1e6;
    if (!known.has(section)) known.set(section, [of("bottom"), of("top")]);
    return known.get(section)!;
  };
  return sectionsOf(loading)
    .flatMap(({ x, M }) => {
      const [sagging, hogging] = capacities(sectionAt(x));
      return [
        { rule: "sagging", x, demand: M, capacity: sagging },
        { rule: "hogging", x, demand: -M, capacity: hogging },
      ];
    })
    .filter(({ demand, capacity }) => demand > capacity * (1 + BLOCK_ALLOWANCE * Math.sign(capacity)));
};

const stretchedBy = ({ M }: Forces, { support }: Loading): Face =>
  M < 0 || support === "cantilever" ? "top" : "bottom";

export const shear: Rule = (loading, sectionAt) =>
  sectionsOf(loading)
    .map((forces) => ({
      rule: "shear",
      x: forces.x,
      demand: Math.abs(forces.V),
      capacity: shearCapacity(sectionAt(forces.x), stretchedBy(forces, loading), loading.tension * 1e3) / 1e3,
    }))
    .filter(({ demand, capacity }) => demand > capacity);

/** The worst shortfall under each rule, in kN and kNm. A sound beam has none. */
export function referee({ loading }: Beam, sectionAt: SectionAt, rules = [flexure, shear]): Shortfall[] {
  const excess = ({ demand, capacity }: Shortfall) => demand - capacity;
  return rules.flatMap((rule) =>
    rule(loading, sectionAt)
      .sort((a, b) => excess(b) - excess(a))
      .slice(0, 1),
  );
}
