import type { VNode } from "preact";
import { methodOf } from "../../core/section/method";
import { figure } from "../../core/trace";
import type { Analysed } from "./drawing-scale";
import { circle, DRAWING_WIDTH, line, Point, polyline, text } from "./shapes";
import { Svg } from "./svg";

const PLOT = { left: 42, right: DRAWING_WIDTH - 18, top: 18, bottom: 158 };
const SAMPLES = 60;

/** Round figures from 0 to at least `most`. */
function ticks(most: number): number[] {
  const power = 10 ** Math.floor(Math.log10(most / 5));
  const step = power * ([1, 2, 5].find((factor) => most / (factor * power) <= 6) ?? 10);
  return Array.from({ length: Math.ceil(most / step) + 1 }, (_, i) => i * step);
}

/** Moment against tension steel for this section, in the manner of SP 16's charts. */
export function DesignChart({ of }: { of: Analysed }): VNode {
  const { beam, bending, section, flexure } = of;
  // Table F holds only at the limit, so the curve does without it.
  const o = { ...beam.options, fscTable: false };
  const momentWith = (Ast: number): number => methodOf(o).analyse({ ...section, Ast }, o).capacity;
  const limitSteel = Math.max(1, methodOf(o).balancingSteel(section, o));
  const limitMoment = momentWith(limitSteel);
  const areas = ticks(1.15 * Math.max(limitSteel, section.Ast));
  const mostArea = areas[areas.length - 1];
  const moments = ticks(1.1 * Math.max(momentWith(mostArea), bending.demand));
  const x = (Ast: number): number => PLOT.left + ((PLOT.right - PLOT.left) * Ast) / mostArea;
  const y = (M: number): number => PLOT.bottom - ((PLOT.bottom - PLOT.top) * M) / moments[moments.length - 1];
  const sampled = [limitSteel, ...Array.from({ length: SAMPLES }, (_, i) => (mostArea * (i + 1)) / SAMPLES)];
  const curve = sampled.sort((a, b) => a - b).map((Ast): Point => [x(Ast), y(momentWith(Ast))]);
  const pt = (100 * section.Ast) / (section.b * section.d);
  const { left, right, top, bottom } = PLOT;
  const shapes = [
    ...moments.flatMap((M) => [
      line("grid", [left, y(M)], [right, y(M)]),
      text("label", [left - 4, y(M) + 4], figure(M), "end"),
    ]),
    ...areas.flatMap((Ast) => [
      line("grid", [x(Ast), top], [x(Ast), bottom]),
      text("label", [x(Ast), bottom + 13], figure(Ast)),
    ]),
    text("caption", [4, 10], "Moment, kNm", "start"),
    text("caption", [right, 186], "Tension steel, mm²", "end"),
    polyline("limit", [
      [left, y(limitMoment)],
      [x(limitSteel), y(limitMoment)],
      [x(limitSteel), bottom],
    ]),
    polyline("curve", curve),
    ...(bending.demand > 0 ? [line("demand", [left, y(bending.demand)], [right, y(bending.demand)])] : []),
    circle("this-beam", [x(section.Ast), y(flexure.capacity)], 4),
  ];
  const description = "Moment of resistance against tension steel, with the limit, this beam and its demand.";
  return (
    <figure class="chart">
      <Svg drawing={{ width: DRAWING_WIDTH, height: 190, description, shapes }} />
      <figcaption>
        <span class="key key-beam">{`This beam: ${figure(flexure.capacity)} kNm, pt = ${pt.toFixed(2)}%`}</span>
        {bending.demand > 0 && <span class="key key-demand">{`Demand: ${figure(bending.demand)} kNm`}</span>}
        <span class="key key-limit">{`Limit: ${figure(limitMoment)} kNm with ${Math.round(limitSteel)} mm²`}</span>
      </figcaption>
    </figure>
  );
}
