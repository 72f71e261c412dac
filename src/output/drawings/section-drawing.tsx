import type { VNode } from "preact";
import type { Analysed } from "./drawing-scale";
import { sectionDrawingOf } from "./section-shapes";
import { Svg } from "./svg";

export function SectionDrawing({ of }: { of: Analysed }): VNode {
  return <Svg drawing={sectionDrawingOf(of)} />;
}
