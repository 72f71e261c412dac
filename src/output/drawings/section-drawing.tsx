import type { VNode } from "preact";
import { barsText, linksText } from "../../core/model/reinforcement";
import type { Face } from "../../core/section/geometry";
import { arrange } from "../../core/section/layout";
import { methodOf } from "../../core/section/method";
import { figure } from "../../core/trace";
import { DRAWING_WIDTH, points, scaleOf, type Analysed, type Scale } from "./drawing-scale";

const CENTRE = 120;
/** For drawing only, where no cover is given: from the side to the inside of the link, mm. */
const DRAWN_INSET = 33;

/** The larger bars go to the corners, and an odd one to the middle. */
function across(layer: readonly number[]): number[] {
  const odd =
    layer.length % 2 === 1 ? layer.findLastIndex((size) => layer.filter((bar) => bar === size).length % 2 === 1) : -1;
  const paired = layer.filter((_, i) => i !== odd);
  return [
    ...paired.filter((_, i) => i % 2 === 0),
    ...(odd >= 0 ? [layer[odd]] : []),
    ...paired.filter((_, i) => i % 2 === 1).reverse(),
  ];
}

/** `centroid` is from the compression face, mm; `inwards` is +1 where further layers lie deeper. */
function Bars({
  of,
  face,
  centroid,
  inwards,
  scale,
}: {
  of: Analysed;
  face: Face;
  centroid: number;
  inwards: number;
  scale: Scale;
}): VNode {
  const { beam, bending } = of;
  const width = beam.b - 2 * (beam.cover ? beam.cover + bending.at.link : DRAWN_INSET);
  if (face.steel.count === 0)
    return (
      <rect
        class="steel"
        x={CENTRE - (scale.k * width) / 2}
        y={scale.y(centroid) - 1.5}
        width={Math.max(2, scale.k * width)}
        height={3}
      />
    );
  const layout = face.layout ?? arrange(face.steel, width, beam.options.aggregate);
  return (
    <g class="steel">
      {layout.layers.flatMap((layer, i) =>
        across(layer).map((bar, n) => {
          const x = layer.length === 1 ? 0 : (n / (layer.length - 1) - 0.5) * (width - layer[0]);
          return (
            <circle
              cx={CENTRE + scale.k * x}
              cy={scale.y(centroid + inwards * (layout.levels[i] + bar / 2 - layout.centroid))}
              r={Math.max(1.2, (scale.k * bar) / 2)}
            />
          );
        }),
      )}
    </g>
  );
}

/** The section to scale, with its bars, its link, and the neutral axis against its limit. */
export function SectionDrawing({ of }: { of: Analysed }): VNode {
  const { beam, bending, section, flexure } = of;
  const scale = scaleOf(of);
  const { k, top, bottom } = scale;
  const [web, flange] = [(k * beam.b) / 2, (k * (beam.flange?.bf ?? beam.b)) / 2];
  const underside = top + k * (beam.flange?.Df ?? 0);
  const half: [number, number][] = [
    [flange, top],
    [flange, underside],
    [web, underside],
    [web, bottom],
  ];
  const outline = [
    ...half.map(([x, y]): [number, number] => [CENTRE + x, y]),
    ...half.map(([x, y]): [number, number] => [CENTRE - x, y]).reverse(),
  ];
  const { links } = bending.at.zone;
  const inset = k * (beam.cover ? beam.cover + bending.at.link / 2 : DRAWN_INSET - 4);
  const legs = links?.legs ?? 2;
  const innerLegs = Array.from(
    { length: Math.max(0, legs - 2) },
    (_, i) => CENTRE + (web - inset) * ((2 * (i + 1)) / (legs - 1) - 1),
  );
  const { axis, axisLimit: limit } = methodOf(beam.options).symbols;
  const [yAxis, yLimit] = [scale.y(Math.min(flexure.x, scale.depth)), scale.y(flexure.xLimit)];
  // Labels that would touch are moved apart.
  const nudge = (Math.max(0, 12 - Math.abs(yAxis - yLimit)) / 2) * (yAxis <= yLimit ? -1 : 1);
  const right = CENTRE + flange + 6;
  const steelOf = (face: Face | null): string => (face ? ` · ${barsText(face.steel)}` : "");
  return (
    <svg
      class="drawing"
      viewBox={`0 0 ${DRAWING_WIDTH} ${scale.height}`}
      role="img"
      aria-label={`The section to scale. ${axis} is ${figure(flexure.x)} mm and ${limit} is ${figure(flexure.xLimit)} mm.`}
    >
      <polygon class="concrete" points={points(outline)} />
      {links && (
        <rect
          class="link"
          x={CENTRE - web + inset}
          y={top + inset}
          width={Math.max(0, 2 * (web - inset))}
          height={Math.max(0, bottom - top - 2 * inset)}
          rx={3}
          stroke-width={Math.max(0.8, k * links.diameter)}
        />
      )}
      {innerLegs.map((x) => (
        <line class="link" x1={x} x2={x} y1={top + inset} y2={bottom - inset} />
      ))}
      {bending.tension && <Bars of={of} face={bending.tension} centroid={section.d} inwards={-1} scale={scale} />}
      {bending.compression && section.dc > 0 && (
        <Bars of={of} face={bending.compression} centroid={section.dc} inwards={1} scale={scale} />
      )}
      <line class="limit" x1={CENTRE - web - 6} x2={right} y1={yLimit} y2={yLimit} />
      <line class="axis" x1={CENTRE - (yAxis <= underside ? flange : web) - 6} x2={right} y1={yAxis} y2={yAxis} />
      <text class="axis-label" x={right + 3} y={yAxis + nudge + 4}>{`${axis} = ${flexure.x.toFixed(1)}`}</text>
      <text x={right + 3} y={yLimit - nudge + 4}>{`${limit} = ${flexure.xLimit.toFixed(1)}`}</text>
      <text
        x={CENTRE}
        y={top - 8}
        text-anchor="middle"
      >{`${beam.flange ? `Flange ${figure(beam.flange.bf)} × ${figure(beam.flange.Df)}` : "Top"}${steelOf(bending.at.top)}`}</text>
      <text
        x={CENTRE}
        y={bottom + 14}
        text-anchor="middle"
      >{`b = ${figure(beam.b)}${steelOf(bending.at.bottom)}`}</text>
      {links && <text x={CENTRE} y={bottom + 27} text-anchor="middle">{`Links ${linksText(links)}`}</text>}
      {beam.D !== null && (
        <text x={CENTRE - web - 9} y={bottom - 16} text-anchor="end">{`D = ${Math.round(beam.D)}`}</text>
      )}
      <text x={CENTRE - web - 9} y={bottom - 3} text-anchor="end">{`d = ${Math.round(section.d)}`}</text>
    </svg>
  );
}
