import { greaterByZone, NO_DIAGRAMS, type Actions, type Region } from "../model/forces";
import { uniformLoad } from "../model/loads";
import type { Beam, SpanAnalysis } from "../model/member";
import type { OuterEnds } from "../model/support";
import { THREE_ZONES, withBarsOf } from "../model/zone";
import { methodOf } from "../section/method";
import { selfWeight } from "../standards/is456/19.2.1-dead-load";
import { analysedBackSpan, withBackSpan } from "./back-span";
import { actionsByCoefficients, requireCoefficients } from "./coefficients";
import { actionsOfDiagrams } from "./diagrams";
import { backSpanHoggingOf, diagramOf, pairedShearsOf, patternOf, patternsOf, solveLine, upliftAt } from "./patterns";
import { actionsOfRegions, asGiven } from "./regions";
import { grossInertia } from "./stiffness";
import { momentAt, totalOf, type ElasticSpan } from "./three-moments";
import { loadedSpanOf } from "./uniform-load";

// The spans of a line with the forces that their loads cause.

/** kN or kNm: a figure that was written out and read back is the same within this. */
const READ_BACK = 0.006;
const FORCES = ["sagging", "hogging", "Vu"] as const;

export function elasticSpanOf(beam: Beam): ElasticSpan {
  const { span, b, D } = loadedSpanOf(beam, "simple");
  // 6.2.3.1: Ec rises with √fck.
  const EI = Math.sqrt(beam.fck) * grossInertia(beam);
  return { L: span, EI, loads: [uniformLoad("dead", selfWeight(b, D)), ...beam.loads] };
}

/** Whether no moment or shear of any zone is above that of the others, but for rounding in a file. */
export function isWithin(zones: readonly Actions[], others: readonly Actions[]): boolean {
  return zones.every((zone, i) => FORCES.every((force) => zone[force] <= others[i][force] + READ_BACK));
}

/** The row's own forces in three zones, without those that only repeat what the analysis finds. */
function ownRegions({ forces: { regions }, options }: Beam, found: readonly Actions[]): readonly Region[] {
  const own = THREE_ZONES.map((_, i) => regions[i] ?? regions[0]);
  const repeated = isWithin(own.map(asGiven), found);
  return options.reanalyse && repeated ? own.map(({ Tu }) => ({ sagging: null, hogging: null, Vu: null, Tu })) : own;
}

/** A moment of 0 is stated too, so that none is inferred in its place. */
function regionOfGreatest({ sagging, hogging, Vu, Tu }: Actions): Region {
  return { sagging: { size: sagging, at: "zone" }, hogging: { size: hogging, at: "zone" }, Vu, Tu: Tu || null };
}

/** Solves a line, and returns the function that gives each span with its forces. */
function solved(spans: readonly Beam[], ends: OuterEnds): (index: number) => Beam {
  const [{ options }] = spans;
  const line = solveLine(spans.map(elasticSpanOf), ends, methodOf(options).loadFactor);
  const byCoefficients = options.coefficients && spans.some(({ support }) => support === "continuous");
  if (byCoefficients)
    requireCoefficients(line, new Set(spans.map(({ b, D, flange }) => [b, D, flange?.bf, flange?.Df].join())).size < 2);

  return (index) => {
    const beam = withBackSpan(spans, index, (_, back, rootEnd) => analysedBackSpan(patternsOf(line, back), rootEnd));
    const { L } = line.spans[index];
    const [G, Q] = [totalOf(line.spans[index], "dead"), totalOf(line.spans[index], "imposed")];
    const overhang = (index === 0 && ends[0] === "free") || (index === spans.length - 1 && ends[1] === "free");
    const pinned = spans.length === 1 && ends.every((end) => end === "pinned");
    const patterns = patternsOf(line, index);
    const diagrams = patterns.map(diagramOf);
    const elastic = actionsOfDiagrams(diagrams);
    const found = byCoefficients ? actionsByCoefficients(line, index, elastic) : elastic;
    const own = ownRegions(beam, found);
    const saggiest = patterns.reduce((a, b) => (momentAt(b, L / 2) > momentAt(a, L / 2) ? b : a));
    const unloaded = patternOf(line, index, () => false);
    // Where the deflection is set: at the root of an overhang, or at mid-span.
    const x = overhang ? (ends[0] === "free" && index === 0 ? L : 0) : L / 2;
    const greatest = overhang ? Math.min(...patterns.map((pattern) => momentAt(pattern, x))) : momentAt(saggiest, x);
    const deadMoment = overhang || greatest > 0 ? momentAt(unloaded, x) / greatest : 0;
    return {
      ...beam,
      support: overhang ? "cantilever" : beam.support && (pinned ? "simple" : beam.support),
      zones: withBarsOf(THREE_ZONES, beam.zones),
      forces: {
        regions: byCoefficients
          ? greaterByZone(found, actionsOfRegions(own, L, false, beam.options)).map(regionOfGreatest)
          : own,
        diagrams: byCoefficients ? NO_DIAGRAMS : diagrams,
        enveloped: true,
        analysis: {
          spans,
          index,
          ends,
          byCoefficients,
          endMoments: saggiest.ends,
          overTables: Math.max(
            ...found.flatMap((zone, i) => FORCES.map((force) => elastic[i][force] / zone[force] || 1)),
          ),
          endRanges: [0, 1].map((end) => [Math.min, Math.max].map((most) => most(...patterns.map((p) => p.ends[end])))),
          deadShare: Math.max(deadMoment, G / (G + Q)),
          pairedShears: pairedShearsOf(patterns),
          uplift: [upliftAt(line, index), upliftAt(line, index + 1)],
          backSpanHogging: overhang ? 0 : backSpanHoggingOf(line, index, patterns),
        },
      },
    };
  };
}

export function analyseLine(spans: readonly Beam[], ends: OuterEnds): Beam[] {
  return [...spans.keys()].map(solved(spans, ends));
}

/** An analysed span of another size has another weight and stiffness. Under the coefficients, all spans change alike. */
export function reanalysed({ b, D, d, flange }: Beam, { spans, index, ends, byCoefficients }: SpanAnalysis): Beam {
  const resized = spans.map((span, i) => (i === index || byCoefficients ? { ...span, b, D, d, flange } : span));
  return solved(resized, ends)(index);
}
