import { hingeMoment, layersAtCentroids } from "../core/section/hinge";
import { endShears, svHinge, swayShears } from "../core/standards/is13920/6.3-links";
import { readGravityShear, readMillimetres, readMomentSize, readSpan } from "../notation/quantities";
import { readDiameter, required, section } from "./arguments";
import { inCell } from "./call";

/**
 * Moment of a plastic hinge for IS 13920 6.3.3, kNm: by strain compatibility, with no cap at Mu,lim.
 * @customfunction
 * @param b Width of the web, mm.
 * @param d Effective depth, mm.
 * @param Ast Tension steel: an area in mm², or bars such as "4-T20".
 * @param fck Concrete grade, N/mm²: 20 or "M20".
 * @param fy Steel grade, N/mm²: 415 or "Fe415".
 * @param [Asc] Compression steel: an area in mm², or bars such as "2-T16".
 * @param [dc] Depth to the centre of the compression steel, mm.
 * @param [bf] Effective width of the flange, mm. Give it for sagging only.
 * @param [Df] Depth of the flange, mm.
 */
export function MU_HINGE(
  b: unknown,
  d: unknown,
  Ast: unknown,
  fck: unknown,
  fy: unknown,
  Asc?: unknown,
  dc?: unknown,
  bf?: unknown,
  Df?: unknown,
): number {
  return inCell((t) => {
    const s = section({ b, d, Ast, fck, fy, Asc, dc, bf, Df }, t);
    return hingeMoment(s, layersAtCentroids(s), null, "M_hinge", t);
  });
}

/**
 * Design shear when both ends hinge (IS 13920 6.3.3), kN: one row of the left and the right end.
 * @customfunction
 * @param Vg End shear of the simply supported span under 1.2 (DL + LL), kN.
 * @param clear_span Distance between the faces of the columns: m up to 50, or mm from 500.
 * @param sagging_left Sagging hinge moment at the left end, kNm.
 * @param hogging_left Hogging hinge moment at the left end, kNm, with no sign.
 * @param sagging_right Sagging hinge moment at the right end, kNm.
 * @param hogging_right Hogging hinge moment at the right end, kNm, with no sign.
 */
export function VU_SWAY(
  Vg: unknown,
  clear_span: unknown,
  sagging_left: unknown,
  hogging_left: unknown,
  sagging_right: unknown,
  hogging_right: unknown,
): number[][] {
  return inCell((t) => {
    const gravity = required("Vg", Vg, readGravityShear);
    const Ln = required("clear_span", clear_span, readSpan);
    const moments = {
      MAs: required("sagging_left", sagging_left, readMomentSize),
      MAh: required("hogging_left", hogging_left, readMomentSize),
      MBs: required("sagging_right", sagging_right, readMomentSize),
      MBh: required("hogging_right", hogging_right, readMomentSize),
    };
    return [endShears(gravity, swayShears(moments, Ln, t), t)];
  });
}

/**
 * Greatest spacing of links in a hinge zone (IS 13920 6.3.5), mm.
 * @customfunction
 * @param d Effective depth, mm.
 * @param diameter Diameter of the smallest top or bottom bar, mm.
 */
export function SV_HINGE(d: unknown, diameter: unknown): number {
  return inCell((t) => svHinge(required("d", d, readMillimetres), required("diameter", diameter, readDiameter), t));
}
