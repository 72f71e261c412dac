import type { VNode } from "preact";
import { methodOf } from "../../core/section/method";
import { figure } from "../../core/trace";
import { DRAWING_WIDTH, points, type Analysed } from "./drawing-scale";

const PLOT = { left: 42, right: DRAWING_WIDTH - 12, top: 18, bottom: 158 };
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
  const sampled = [limitSteel, ...Array.from({ length: SAMPLES }, (_, i) => (mostArea * (i + 1)) / SAMPLES)].sort(
    (a, b) => a - b,
  );
  const pt = (100 * section.Ast) / (section.b * section.d);
  return (
    <figure class="chart">
      <svg
        class="drawing"
        viewBox={`0 0 ${DRAWING_WIDTH} 190`}
        role="img"
        aria-label="Moment of resistance against tension steel, with the limit, this beam and its demand."
      >
        {moments.map((M) => (
          <g>
            <line class="grid" x1={PLOT.left} x2={PLOT.right} y1={y(M)} y2={y(M)} />
            <text x={PLOT.left - 4} y={y(M) + 4} text-anchor="end">
              {figure(M)}
            </text>
          </g>
        ))}
        {areas.map((Ast) => (
          <g>
            <line class="grid" x1={x(Ast)} x2={x(Ast)} y1={PLOT.top} y2={PLOT.bottom} />
            <text
              x={x(Ast)}
              y={PLOT.bottom + 13}
              text-anchor={Ast === mostArea ? "end" : "middle"}
              dx={Ast === mostArea ? 10 : 0}
            >
              {figure(Ast)}
            </text>
          </g>
        ))}
        <text class="caption" x={4} y={10}>
          Moment, kNm
        </text>
        <text class="caption" x={PLOT.right} y={186} text-anchor="end">
          Tension steel, mm²
        </text>
        <polyline
          class="limit"
          points={points([
            [PLOT.left, y(limitMoment)],
            [x(limitSteel), y(limitMoment)],
            [x(limitSteel), PLOT.bottom],
          ])}
        />
        <polyline class="curve" points={points(sampled.map((Ast) => [x(Ast), y(momentWith(Ast))]))} />
        {bending.demand > 0 && (
          <line class="demand" x1={PLOT.left} x2={PLOT.right} y1={y(bending.demand)} y2={y(bending.demand)} />
        )}
        <circle class="this-beam" cx={x(section.Ast)} cy={y(flexure.capacity)} r={4} />
      </svg>
      <figcaption>
        <span class="key key-beam">{`This beam: ${figure(flexure.capacity)} kNm, pt = ${pt.toFixed(2)}%`}</span>
        {bending.demand > 0 && <span class="key key-demand">{`Demand: ${figure(bending.demand)} kNm`}</span>}
        <span class="key key-limit">{`Limit: ${figure(limitMoment)} kNm with ${Math.round(limitSteel)} mm²`}</span>
      </figcaption>
    </figure>
  );
}
