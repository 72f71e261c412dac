import type { VNode } from "preact";
import { exploded, type Drawing, type Point, type Polyline, type Shape } from "./shapes";

function pixels(length: number, pen: number): number {
  return Math.round((length / pen) * 10) / 10;
}

function pathOf({ points, bulges = [] }: Polyline, pen: number): string {
  const steps = points.map(([x, y], i) => {
    const [to, bulge] = [`${pixels(x, pen)},${pixels(y, pen)}`, bulges[i - 1]];
    if (!bulge) return (i > 0 ? "L" : "M") + to;
    const chord = Math.hypot(x - points[i - 1][0], y - points[i - 1][1]);
    const radius = pixels((chord * (1 + bulge ** 2)) / Math.abs(4 * bulge), pen);
    return `A${radius},${radius} 0 0 ${Number(bulge > 0)} ${to}`;
  });
  return steps.join("");
}

function elementOf(shape: Shape, pen: number): VNode {
  const { layer } = shape;
  const placed = (point: Point): number[] => point.map((ordinate) => pixels(ordinate, pen));
  const all = (shapes: readonly Shape[]): VNode[] => shapes.map((one) => elementOf(one, pen));
  switch (shape.kind) {
    case "line": {
      const [x1, y1, x2, y2] = [...placed(shape.from), ...placed(shape.to)];
      return <line class={layer} x1={x1} y1={y1} x2={x2} y2={y2} />;
    }
    case "polyline": {
      if (shape.bulges) return <path class={layer} d={pathOf(shape, pen)} />;
      const points = shape.points.map((point) => placed(point).join()).join(" ");
      return shape.closed ? <polygon class={layer} points={points} /> : <polyline class={layer} points={points} />;
    }
    case "circle": {
      const [cx, cy] = placed(shape.centre);
      return <circle class={layer} cx={cx} cy={cy} r={pixels(shape.radius, pen)} />;
    }
    case "text": {
      const [x, y] = placed(shape.at);
      const turn = shape.upright ? `rotate(-90 ${x} ${y})` : undefined;
      return (
        <text class={layer} x={x} y={y} text-anchor={shape.anchor} transform={turn}>
          {shape.text}
        </text>
      );
    }
    case "dimension":
      return <g>{all(exploded(shape, pen))}</g>;
    case "part": {
      const { at, copies, pitch, shapes } = shape;
      const copy = (_: unknown, i: number): VNode => (
        <g transform={`translate(${placed([at[0] + i * pitch, at[1]]).join()})`}>{all(shapes)}</g>
      );
      return <>{Array.from({ length: copies }, copy)}</>;
    }
  }
}

/** A full-size drawing is as wide as its lettering needs, times `zoom`. Any other fits its box. */
export function Svg({ drawing, zoom = 1 }: { drawing: Drawing; zoom?: number }): VNode {
  const { left = 0, pen = 1, description, shapes } = drawing;
  const [width, height] = [pixels(drawing.width, pen), Math.ceil(drawing.height / pen)];
  return (
    <svg
      class={drawing.pen ? "drawing full-size" : "drawing"}
      style={drawing.pen ? { width: `${width * zoom}px` } : undefined}
      viewBox={`${pixels(left, pen)} 0 ${width} ${height}`}
      role="img"
      aria-label={description}
    >
      {shapes.map((shape) => elementOf(shape, pen))}
    </svg>
  );
}
