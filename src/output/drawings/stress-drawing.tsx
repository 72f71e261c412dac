import type { VNode } from "preact";
import { fcc, ULTIMATE_STRAIN } from "../../core/standards/is456/38.1-flexure";
import { Es } from "../../core/standards/is456/5.6-steel";
import { modularRatio, sigmaCbc } from "../../core/standards/is456/annex-b-working-stress";
import { figure } from "../../core/trace";
import { scaleOf, type Analysed } from "./drawing-scale";
import { DRAWING_WIDTH, line, polygon, text, type Point, type Shape } from "./shapes";
import { Svg } from "./svg";

const STRAIN_AXIS = 62;
const STRAIN_REACH = 46;
const STRESS_AXIS = 140;
const STRESS_REACH = 36;
const ARROW_END = 208;

function force(y: number, from: number, to: number, label: string, labelY: number): Shape[] {
  const back = to + (from > to ? 6 : -6);
  return [
    line("edge", [from, y], [back, y]),
    polygon("steel", [
      [to, y],
      [back, y - 3],
      [back, y + 3],
    ]),
    text("label", [ARROW_END + 4, labelY + 4], label, "start"),
  ];
}

function kN(name: string, newtons: number): string {
  return `${name} = ${Math.round(newtons / 1e3)} kN`;
}

/** Strain and stress at the section's capacity, to the section's own scale of depth. */
export function StressDrawing({ of }: { of: Analysed }): VNode {
  const { beam, bending, section, flexure } = of;
  const { y, top, bottom } = scaleOf(of);
  const o = beam.options;
  const elastic = o.workingStress;
  const x = elastic ? flexure.x : Math.min(flexure.x, flexure.xLimit);
  const edgeStrain = elastic ? (flexure.fc * modularRatio(sigmaCbc(section.fck, o), o)) / Es : ULTIMATE_STRAIN;
  const steelStrain = (edgeStrain * (section.d - x)) / x;
  const perStrain = STRAIN_REACH / Math.max(edgeStrain, steelStrain);
  const stressAt = (share: number): number =>
    elastic ? 1 - share : fcc(ULTIMATE_STRAIN * (1 - share), section.fck) / flexure.fc;
  const block = Array.from({ length: 15 }, (_, i): Point => [
    STRESS_AXIS + STRESS_REACH * stressAt(i / 14),
    y((x * i) / 14),
  ]);
  const centre = section.d - (flexure.capacity * 1e6 - flexure.Cs * (section.d - section.dc)) / flexure.Cc;
  const [yConcrete, yBars, ySteel] = [y(centre), y(section.dc), y(section.d)];
  const apart = flexure.Cs ? (Math.max(0, 12 - Math.abs(yConcrete - yBars)) / 2) * (yConcrete >= yBars ? 1 : -1) : 0;
  const [yCompressed, yStretched] = bending.hogging ? [bottom + 12, top - 5] : [top - 5, bottom + 12];
  const tension = flexure.Cc + flexure.Cs;
  const blockEdge = STRESS_AXIS + STRESS_REACH;
  const stressCaption = x < flexure.x ? "Stress, taken at xu,max" : "Stress and forces";
  const shapes = [
    polygon("block", [
      [STRAIN_AXIS, y(0)],
      [STRAIN_AXIS + perStrain * edgeStrain, y(0)],
      [STRAIN_AXIS - perStrain * steelStrain, ySteel],
      [STRAIN_AXIS, ySteel],
    ]),
    polygon("stress-block", [[STRESS_AXIS, y(0)], ...block]),
    ...[STRAIN_AXIS, STRESS_AXIS].map((axis) => line("edge", [axis, top], [axis, bottom])),
    line("axis", [12, y(x)], [blockEdge, y(x)]),
    text("label", [STRAIN_AXIS + 8, yCompressed], edgeStrain.toPrecision(2)),
    text("label", [STRAIN_AXIS - 16, yStretched], steelStrain.toPrecision(2)),
    text("label", [STRESS_AXIS + STRESS_REACH / 2, yCompressed], `${figure(flexure.fc)} N/mm²`),
    ...force(yConcrete, ARROW_END, blockEdge + 2, kN("Cc", flexure.Cc), yConcrete + apart),
    ...(flexure.Cs ? force(yBars, ARROW_END, blockEdge + 2, kN("Cs", flexure.Cs), yBars - apart) : []),
    ...force(ySteel, STRESS_AXIS, ARROW_END, kN("T", tension), ySteel),
    text("caption", [STRAIN_AXIS, bottom + 27], "Strain"),
    text("caption", [STRESS_AXIS - 10, bottom + 27], stressCaption, "start"),
  ];
  const description = `Strain, and the ${elastic ? "triangular" : "parabolic"} stress block, at the ${bending.hogging ? "bottom" : "top"}. ${kN("Tension", tension)}.`;
  return <Svg drawing={{ width: DRAWING_WIDTH, height: bottom + 32, description, shapes }} />;
}
