import type { Options } from "../options";
import type { Clause } from "../standards/clauses";
import { designBond } from "../standards/is456/26.2.1-development-length";
import { designYield } from "../standards/is456/38.1-flexure";
import { linkStress, tauC, tauCMax } from "../standards/is456/40-shear";
import { CLAUSE_41, CLAUSE_B_6, type TorsionClauses } from "../standards/is456/41-torsion";
import { permissibleTauC, permissibleTauCMax } from "../standards/is456/annex-b-5-shear";
import { permissibleBond, sigmaSt, sigmaSv } from "../standards/is456/annex-b-working-stress";
import { LOAD_FACTOR } from "../standards/is456/table-18-load-factors";
import { Trace } from "../trace";
import * as lsm from "./limit-state";
import { requiredSteel } from "./limit-state-design";
import type { Flexure, RequiredSteel, Section } from "./section";
import * as wsm from "./working-stress";

/** All in which limit state and working stress differ. Stresses are in N/mm², and moments in kNm. */
export interface Method {
  neutralAxis(s: Section, o: Options, t?: Trace): number;
  analyse(s: Section, o: Options, t?: Trace): Flexure;
  limitDepth(s: Section, o: Options, t?: Trace): number;
  /** The moment and the steel of the balanced section with no compression bars. */
  limitMoment(s: Section, o: Options, t?: Trace): number;
  limitSteel(s: Section, o: Options, t?: Trace): number;
  /** The tension steel that puts the axis at its limit, with the compression bars as they are. */
  balancingSteel(s: Section, o: Options): number;
  /** Null where compression steel is needed and dc is absent or too deep to help. */
  requiredSteel(M: number, s: Section, o: Options, t?: Trace): RequiredSteel | null;
  /** On service loads. */
  loadFactor: number;
  /** G-1.1(d) forbids an over-reinforced section; Annex B does not. */
  forbidsOverReinforcement: boolean;
  symbols: { axis: string; axisLimit: string };
  clauses: Record<
    "flexure" | "limitMoment" | "bond" | "shearStress" | "tauC" | "tauCMax" | "minimumLinks" | "links",
    Clause
  >;
  torsionClauses: TorsionClauses;
  /** In a fully stressed main bar. `barSize` is the largest diameter, or 0 where it is not known. */
  steelStress(fy: number, barSize: number, o: Options): number;
  linkStress(fyv: number, t?: Trace): number;
  tauC(pt: number, fck: number, t?: Trace): number;
  tauCMax(fck: number, t?: Trace): number;
  /** Of plain bars in tension; null where the standard gives none. */
  plainBond(fck: number): number | null;
  /** The compression bars that the section needs with its tension steel, under M, mm². */
  compressionSteel(M: number, s: Section, o: Options): number;
  /** Concrete, tension steel and compression steel under M, where the method works with such stresses. */
  stresses?(M: number, s: Section, o: Options): [number, number, number];
}

export const LIMIT_STATE: Method = {
  ...lsm,
  requiredSteel,
  loadFactor: LOAD_FACTOR,
  forbidsOverReinforcement: true,
  symbols: { axis: "xu", axisLimit: "xu,max" },
  clauses: {
    flexure: "38.1",
    limitMoment: "G-1.1(c)",
    bond: "26.2.1.1",
    shearStress: "40.1",
    tauC: "Table 19",
    tauCMax: "Table 20",
    minimumLinks: "40.3",
    links: "40.4",
  },
  torsionClauses: CLAUSE_41,
  steelStress: designYield,
  linkStress,
  tauC,
  tauCMax,
  plainBond: designBond,
  compressionSteel: (_, s, o) => lsm.barsToBalance(s, o),
};

const WORKING_STRESS: Method = {
  ...wsm,
  loadFactor: 1,
  forbidsOverReinforcement: false,
  symbols: { axis: "x", axisLimit: "xc" },
  clauses: {
    flexure: "B-1.3",
    limitMoment: "B-1.3",
    bond: "B-2.1.2",
    shearStress: "B-5",
    tauC: "Table 23",
    tauCMax: "Table 24",
    minimumLinks: "B-5",
    links: "B-5.4",
  },
  torsionClauses: CLAUSE_B_6,
  steelStress: sigmaSt,
  linkStress: sigmaSv,
  tauC: permissibleTauC,
  tauCMax: permissibleTauCMax,
  plainBond: permissibleBond,
  compressionSteel: (M, s, o) => (M > 0 ? (wsm.requiredSteel(M, s, o)?.Asc ?? Infinity) : 0),
};

export function methodOf(o: Options, t?: Trace): Method {
  if (!o.workingStress) return LIMIT_STATE;
  if (t) t.service = true;
  t?.once("Option", "method=wsm: working stress by Annex B; loads and moments are service values.");
  return WORKING_STRESS;
}
