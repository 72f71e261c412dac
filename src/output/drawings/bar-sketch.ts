import type { BarShape, BentBar } from "../../core/model/detail";
import { hookedTie, levelBar, linkLoop } from "./detail/bar-shapes";
import { Anchor, Point, text, type Drawing, type Shape } from "./shapes";

const [WIDTH, RADIUS] = [150, 4];

const HEIGHTS: Record<BarShape, number> = { straight: 19, L: 34, U: 34, link: 47, tie: 42 };

/** The bar with the labels of its legs A, B and C. */
function sketchOf(shape: BarShape, [A, B, C]: readonly string[]): Shape[] {
  const label = (at: Point, words: string, anchor?: Anchor): Shape => text("label", at, words, anchor);
  const bar = (left: number, right: number): Shape => levelBar([10, 15], 140, [left, right], 1, RADIUS);
  const middle = WIDTH / 2;
  switch (shape) {
    case "straight":
      return [bar(0, 0), label([middle, 11], A)];
    case "L":
      return [bar(0, 17), label([middle, 11], A), label([136, 30], B, "end")];
    case "U":
      return [bar(17, 17), label([14, 30], A, "start"), label([middle, 11], B), label([136, 30], C, "end")];
    case "link": {
      const labels = [label([middle, 10], A), label([96, 34], B, "start"), label([54, 26], `tail ${C}`, "end")];
      return [linkLoop("bars", [58, 14], [92, 44], RADIUS, 10), ...labels];
    }
    case "tie":
      return [
        hookedTie("bars", [68, 3], 39, RADIUS, 9),
        label([60, 25], A, "end"),
        label([81, 14], `tail ${B}`, "start"),
      ];
  }
}

/** A bar's shape with its lettered legs, not to scale. */
export function barSketch(bar: BentBar): Drawing {
  const legs = bar.legs.map((leg, i) => `${"ABC"[i]} ${Math.round(leg)}`);
  const [shapes, height] = [sketchOf(bar.shape, legs), HEIGHTS[bar.shape]];
  return { width: WIDTH, height, pen: 1, description: `Shape ${bar.shape}: ${legs.join(", ")} mm.`, shapes };
}
