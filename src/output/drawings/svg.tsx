import type { VNode } from "preact";
import { exploded, type Drawing, type Shape } from "./shapes";

function rounded(ordinate: number): number {
  return Math.round(ordinate * 10) / 10;
}

function elementOf(shape: Shape): VNode {
  const { layer } = shape;
  switch (shape.kind) {
    case "line": {
      const [x1, y1, x2, y2] = [...shape.from, ...shape.to].map(rounded);
      return <line class={layer} x1={x1} y1={y1} x2={x2} y2={y2} />;
    }
    case "polyline": {
      const points = shape.points.map((point) => point.map(rounded).join()).join(" ");
      return shape.closed ? <polygon class={layer} points={points} /> : <polyline class={layer} points={points} />;
    }
    case "circle": {
      const [cx, cy] = shape.centre.map(rounded);
      return <circle class={layer} cx={cx} cy={cy} r={rounded(shape.radius)} />;
    }
    case "text": {
      const [x, y] = shape.at.map(rounded);
      const turn = shape.upright ? `rotate(-90 ${x} ${y})` : undefined;
      return (
        <text class={layer} x={x} y={y} text-anchor={shape.anchor} transform={turn}>
          {shape.text}
        </text>
      );
    }
    case "dimension":
      return <g>{exploded(shape).map(elementOf)}</g>;
  }
}

export function Svg({ drawing: { width, height, description, shapes } }: { drawing: Drawing }): VNode {
  return (
    <svg class="drawing" viewBox={`0 0 ${width} ${Math.ceil(height)}`} role="img" aria-label={description}>
      {shapes.map(elementOf)}
    </svg>
  );
}
