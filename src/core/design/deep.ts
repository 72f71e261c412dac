import type { AnalysedZone } from "../analysis/analysed-beam";
import { deepSteel, type DeepSpan } from "../analysis/deep-span";
import { hoggingInWeb, sideSteelInBand, widestDeepLinks } from "../checks/deep-web";
import type { Beam } from "../model/member";
import type { Steel } from "../model/reinforcement";
import type { Zone } from "../model/zone";
import { horizontalWebSteel } from "../standards/is456/29-deep-beams";
import { roundDown } from "./links";
import type { ByFace, Need } from "./needs";
import { leastSideBars } from "./side-bars";

/** No bar stops in so short a span: every zone needs the most that any needs, and the steel for the lever arm. */
export function deepNeeds(beam: Beam, deep: DeepSpan, { top, bottom }: ByFace<Need>): ByFace<Need> {
  const throughout = (needs: readonly Need[]): Need[] => {
    const most = (key: "moment" | "area" | "bars"): number => Math.max(...needs.map((need) => need[key]));
    const greatest = {
      moment: most("moment"),
      inTension: needs.some(({ inTension }) => inTension),
      area: Math.max(most("area"), deepSteel(beam, deep, most("moment"))),
      bars: most("bars"),
    };
    return needs.map((need) => ({ ...need, ...greatest }));
  };
  return { top: throughout(top), bottom: throughout(bottom) };
}

/** The beam with links that are close enough for 29.3.4, and with side bars for that clause and for 29.3.2. */
export function withWebSteel(beam: Beam, deep: DeepSpan, analysed: readonly AnalysedZone[]): Beam {
  const closeEnough = (zone: Zone): Zone => {
    const { links } = zone;
    if (!links) return zone;
    return { ...zone, links: { ...links, spacing: Math.min(links.spacing, roundDown(widestDeepLinks(beam, links))) } };
  };
  const inWeb = hoggingInWeb(beam, deep, analysed);
  const serves = (side: Steel): boolean =>
    side.area >= horizontalWebSteel(beam.b, deep.D, beam.fy, side.largest) &&
    sideSteelInBand(beam, deep, side) >= inWeb;
  return { ...beam, zones: beam.zones.map(closeEnough), side: leastSideBars(beam, serves) };
}
