// The links of a frame beam, from IS 13920 alone. The beam is under a uniform load.
import { BLOCK_ALLOWANCE, type Rule } from "./referee";
import { effectiveDepth, linkCapacity, momentCapacity, type Face, type Section } from "./section";
import { sectionsOf, type Loading } from "./statics";

/** The moment may reverse, so either face may be the one in tension. */
const depthsOf = (section: Section) => [effectiveDepth(section, "top"), effectiveDepth(section, "bottom")];

/** The sections between the faces of two equal supports, and the faces. `fromLeft` is from the left face, m. */
function clearSections(loading: Loading, clearSpan: number) {
  const face = (loading.span - clearSpan) / 2;
  const inside = sectionsOf(loading).filter(({ x }) => x > face && x < face + clearSpan);
  return [face, ...inside.map(({ x }) => x), face + clearSpan].map((x) => ({ x, fromLeft: x - face }));
}

/** 6.3.3 and 6.3.4: the links alone carry the shear of a hinge at each end, and that of the analysis. */
export const capacityShear =
  (clearSpan: number): Rule =>
  (loading, sectionAt) => {
    const hinge = (x: number, face: Face) => momentCapacity(sectionAt(x), face) / 1e6 / (1 + BLOCK_ALLOWANCE);
    const sway = (left: Face, right: Face) => (1.4 * (hinge(0, left) + hinge(loading.span, right))) / clearSpan;
    const [toLeft, toRight] = [sway("top", "bottom"), sway("bottom", "top")];
    const gravity = (1.2 * loading.uniform) / 1.5;
    return [
      ...clearSections(loading, clearSpan).map(({ x, fromLeft }) => {
        const Vg = gravity * (clearSpan / 2 - fromLeft);
        return { x, demand: Math.max(Math.abs(Vg + toLeft), Math.abs(Vg - toRight)) };
      }),
      ...sectionsOf(loading).map(({ x, V }) => ({ x, demand: Math.abs(V) })),
    ]
      .map(({ x, demand }) => {
        const section = sectionAt(x);
        return {
          rule: "capacity shear",
          x,
          demand,
          capacity: linkCapacity(section, Math.min(...depthsOf(section))) / 1e3,
        };
      })
      .filter(({ demand, capacity }) => demand > capacity);
  };

/** 6.3.5, in mm: d/4, six times the thinnest bar and 100 within 2d of a face, and d/2 elsewhere. */
export const hingeSpacing =
  (clearSpan: number): Rule =>
  (loading, sectionAt) => {
    const [left, right] = [0, loading.span].map((x) => (2 * Math.max(...depthsOf(sectionAt(x)))) / 1e3);
    return clearSections(loading, clearSpan)
      .map(({ x, fromLeft }) => {
        const section = sectionAt(x);
        const d = Math.min(...depthsOf(section));
        const close = Math.min(d / 4, 100, ...section.bars.map(({ diameter }) => 6 * diameter));
        const inHinge = fromLeft < left || clearSpan - fromLeft < right;
        return { rule: "link spacing", x, demand: section.links.spacing, capacity: inHinge ? close : d / 2 };
      })
      .filter(({ demand, capacity }) => demand > capacity);
  };
