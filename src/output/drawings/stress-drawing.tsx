import type { VNode } from "preact";
import { fcc, ULTIMATE_STRAIN } from "../../core/standards/is456/38.1-flexure";
import { Es } from "../../core/standards/is456/5.6-steel";
import { modularRatio, sigmaCbc } from "../../core/standards/is456/annex-b-working-stress";
import { figure } from "../../core/trace";
import { DRAWING_WIDTH, points, scaleOf, type Analysed } from "./drawing-scale";

const STRAIN_AXIS = 62;
const STRAIN_REACH = 46;
const STRESS_AXIS = 140;
const STRESS_REACH = 36;
const ARROW_END = 208;

function Force({
  y,
  from,
  to,
  label,
  labelY,
}: {
  y: number;
  from: number;
  to: number;
  label: string;
  labelY: number;
}): VNode {
  const back = to + (from > to ? 6 : -6);
  return (
    <g>
      <line class="edge" x1={from} x2={back} y1={y} y2={y} />
      <polygon
        class="steel"
        points={points([
          [to, y],
          [back, y - 3],
          [back, y + 3],
        ])}
      />
      <text x={ARROW_END + 4} y={labelY + 4}>
        {label}
      </text>
    </g>
  );
}

function kN(name: string, newtons: number): string {
  return `${name} = ${Math.round(newtons / 1e3)} kN`;
}

/** Strain and stress at the section's capacity, to the section's own scale of depth. */
export function StressDrawing({ of }: { of: Analysed }): VNode {
  const { beam, bending, section, flexure } = of;
  const { y, top, bottom, height } = scaleOf(of);
  const o = beam.options;
  const elastic = o.workingStress;
  const x = elastic ? flexure.x : Math.min(flexure.x, flexure.xLimit);
  const edgeStrain = elastic ? (flexure.fc * modularRatio(sigmaCbc(section.fck, o), o)) / Es : ULTIMATE_STRAIN;
  const steelStrain = (edgeStrain * (section.d - x)) / x;
  const perStrain = STRAIN_REACH / Math.max(edgeStrain, steelStrain);
  const stressAt = (share: number): number =>
    elastic ? 1 - share : fcc(ULTIMATE_STRAIN * (1 - share), section.fck) / flexure.fc;
  const block = Array.from({ length: 15 }, (_, i): [number, number] => [
    STRESS_AXIS + STRESS_REACH * stressAt(i / 14),
    y((x * i) / 14),
  ]);
  const centre = section.d - (flexure.capacity * 1e6 - flexure.Cs * (section.d - section.dc)) / flexure.Cc;
  const [yConcrete, yBars, ySteel] = [y(centre), y(section.dc), y(section.d)];
  const apart = flexure.Cs ? (Math.max(0, 12 - Math.abs(yConcrete - yBars)) / 2) * (yConcrete >= yBars ? 1 : -1) : 0;
  const [yCompressed, yStretched] = bending.hogging ? [bottom + 12, top - 5] : [top - 5, bottom + 12];
  const tension = flexure.Cc + flexure.Cs;
  return (
    <svg
      class="drawing"
      viewBox={`0 0 ${DRAWING_WIDTH} ${height}`}
      role="img"
      aria-label={`Strain, and the ${elastic ? "triangular" : "parabolic"} stress block, at the ${bending.hogging ? "bottom" : "top"}. ${kN("Tension", tension)}.`}
    >
      <polygon
        class="block"
        points={points([
          [STRAIN_AXIS, y(0)],
          [STRAIN_AXIS + perStrain * edgeStrain, y(0)],
          [STRAIN_AXIS - perStrain * steelStrain, ySteel],
          [STRAIN_AXIS, ySteel],
        ])}
      />
      <polygon class="block stress-block" points={points([[STRESS_AXIS, y(0)], ...block])} />
      <path class="edge" d={`M${STRAIN_AXIS} ${top}V${bottom}M${STRESS_AXIS} ${top}V${bottom}`} />
      <line class="axis" x1={12} x2={STRESS_AXIS + STRESS_REACH} y1={y(x)} y2={y(x)} />
      <text x={STRAIN_AXIS + 8} y={yCompressed} text-anchor="middle">
        {edgeStrain.toPrecision(2)}
      </text>
      <text x={STRAIN_AXIS - 16} y={yStretched} text-anchor="middle">
        {steelStrain.toPrecision(2)}
      </text>
      <text x={STRESS_AXIS + 14} y={yCompressed} text-anchor="middle">{`${figure(flexure.fc)} N/mm²`}</text>
      <Force
        y={yConcrete}
        from={ARROW_END}
        to={STRESS_AXIS + STRESS_REACH + 2}
        label={kN("Cc", flexure.Cc)}
        labelY={yConcrete + apart}
      />
      {flexure.Cs !== 0 && (
        <Force
          y={yBars}
          from={ARROW_END}
          to={STRESS_AXIS + STRESS_REACH + 2}
          label={kN("Cs", flexure.Cs)}
          labelY={yBars - apart}
        />
      )}
      <Force y={ySteel} from={STRESS_AXIS} to={ARROW_END} label={kN("T", tension)} labelY={ySteel} />
      <text class="caption" x={STRAIN_AXIS} y={bottom + 27} text-anchor="middle">
        Strain
      </text>
      <text class="caption" x={STRESS_AXIS - 10} y={bottom + 27}>
        {x < flexure.x ? "Stress, taken at xu,max" : "Stress and forces"}
      </text>
    </svg>
  );
}
