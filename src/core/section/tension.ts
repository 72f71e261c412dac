import { axialTension, requireDepth, type Beam } from "../model/member";
import type { KN, KNm, Mm, Mm2 } from "../model/units";
import type { Options } from "../options";
import type { Trace } from "../trace";
import { methodOf } from "./method";
import type { Section } from "./section";

/** From the compression face to where an axial force acts: mid-depth, or the flanged section's centroid where that is worse. */
export function axialDepth({ b, flange }: Beam, D: Mm, hogging: boolean): Mm {
  if (!flange || !hogging) return D / 2;
  const overhang = (flange.bf - b) * flange.Df;
  return (b * D * (D / 2) + overhang * (D - flange.Df / 2)) / (b * D + overhang);
}

/**
 * The steel that a face needs for a moment with an axial tension at the depth y, mm². The tension is moved to that
 * steel, which leaves the moment Ms about it. `s.dc` is the depth of the other face's steel.
 */
function steelUnderTension(M: KNm, Nt: KN, y: Mm, s: Section, o: Options, t?: Trace): Mm2 {
  const method = methodOf(o);
  const { d, dc } = s;
  const sigma_s = method.steelStress(s.fy, s.barSize, o);
  const Ms = M - (Nt * (d - y)) / 1e3;
  t?.formula("Note", "M_s", "M - Nt * (d - y) / 10^3", { M, Nt, d, y }, Ms, "kNm");
  if (Ms <= 0) {
    const area = (M * 1e6 + Nt * 1e3 * (y - dc)) / (sigma_s * (d - dc));
    t?.say("Note", "The whole section is in tension, so the two faces share the force.");
    const formula = "(M * 10^6 + Nt * 10^3 * (y - dc)) / (sigma_s * (d - dc))";
    t?.formula("Note", "Ast_req", formula, { M, Nt, y, d, dc, sigma_s }, area, "mm²");
    return area;
  }
  const Ast_s = method.requiredSteel(Ms, s, o)?.Ast ?? Infinity;
  const area = Ast_s + (Nt * 1e3) / sigma_s;
  if (area < Infinity)
    t?.formula("Note", "Ast_req", "Ast_s + Nt * 10^3 / sigma_s", { Ast_s, Nt, sigma_s }, area, "mm²");
  return area;
}

/** The steel that a face of a beam needs for a moment and the beam's axial tension, mm²; infinite where none will do. */
export function steelNeeded(beam: Beam, M: KNm, hogging: boolean, s: Section, t?: Trace): Mm2 {
  const Nt = axialTension(beam);
  if (Nt === 0) return M > 0 ? (methodOf(beam.options).requiredSteel(M, s, beam.options)?.Ast ?? Infinity) : 0;
  const D = requireDepth(beam, "axial tension");
  return steelUnderTension(M, Nt, axialDepth(beam, D, hogging), s.dc ? s : { ...s, dc: D - s.d }, beam.options, t);
}
