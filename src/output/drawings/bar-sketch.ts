import type { BentBar } from "../../core/model/detail";
import { hookedTie, levelBar, linkLoop } from "./detail/bar-shapes";
import { text, type Drawing, type Shape } from "./shapes";

const [WIDTH, RADIUS] = [150, 4];

/** The shapes, and the height that they take. `legs` are the words for A, B and C. */
function sketchOf({ shape }: BentBar, [A, B, C]: readonly string[]): [Shape[], number] {
  const middle = WIDTH / 2;
  switch (shape) {
    case "straight":
      return [[levelBar([10, 15], 140, [0, 0], 1, 0), text("label", [middle, 11], A)], 19];
    case "L":
      return [
        [
          levelBar([10, 15], 140, [0, 17], 1, RADIUS),
          text("label", [middle, 11], A),
          text("label", [136, 30], B, "end"),
        ],
        34,
      ];
    case "U":
      return [
        [
          levelBar([10, 15], 140, [17, 17], 1, RADIUS),
          text("label", [14, 30], A, "start"),
          text("label", [middle, 11], B),
          text("label", [136, 30], C, "end"),
        ],
        34,
      ];
    case "link":
      return [
        [
          linkLoop("bars", [58, 14], [92, 44], RADIUS, 10),
          text("label", [middle, 10], A),
          text("label", [96, 34], B, "start"),
          text("label", [54, 26], `tail ${C}`, "end"),
        ],
        47,
      ];
    case "tie":
      return [
        [
          hookedTie("bars", [68, 3], 39, RADIUS, 9),
          text("label", [60, 25], A, "end"),
          text("label", [81, 14], `tail ${B}`, "start"),
        ],
        42,
      ];
  }
}

/** A bar's shape with its lettered legs, not to scale. */
export function barSketch(bar: BentBar): Drawing {
  const legs = bar.legs.map((leg, i) => `${"ABC"[i]} ${Math.round(leg)}`);
  const [shapes, height] = sketchOf(bar, legs);
  return { width: WIDTH, height, pen: 1, description: `Shape ${bar.shape}: ${legs.join(", ")} mm.`, shapes };
}
