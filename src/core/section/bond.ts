import { InputError } from "../errors";
import type { Options } from "../options";
import { bondStress, Ld } from "../standards/is456/26.2.1-development-length";
import { Trace } from "../trace";
import { methodOf } from "./method";

/** 26.2.1: development length of a fully stressed bar, mm. */
export function developmentLength(
  phi: number,
  fck: number,
  fy: number,
  compression: boolean,
  o: Options,
  t?: Trace,
): number {
  const method = methodOf(o);
  const tau_plain = method.plainBond(fck);
  if (tau_plain === null) throw new InputError(`fck is ${fck}: 26.2.1.1 gives no bond stress below M20.`);
  return Ld(phi, method.steelStress(fy, phi, o), bondStress(tau_plain, fy, compression, method.clauses.bond, t), t);
}
