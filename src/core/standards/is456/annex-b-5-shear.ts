import { Trace } from "../../trace";
import { tauCFrom, tauCMaxFrom } from "./40-shear";

const TABLE_23 = [
  [0.18, 0.22, 0.29, 0.34, 0.37, 0.4, 0.42, 0.44, 0.44, 0.44, 0.44, 0.44, 0.44],
  [0.18, 0.22, 0.3, 0.35, 0.39, 0.42, 0.45, 0.47, 0.49, 0.51, 0.51, 0.51, 0.51],
  [0.19, 0.23, 0.31, 0.36, 0.4, 0.44, 0.46, 0.49, 0.51, 0.53, 0.55, 0.56, 0.57],
  [0.2, 0.23, 0.31, 0.37, 0.41, 0.45, 0.48, 0.5, 0.53, 0.55, 0.57, 0.58, 0.6],
  [0.2, 0.23, 0.31, 0.37, 0.42, 0.45, 0.49, 0.52, 0.54, 0.56, 0.58, 0.6, 0.62],
  [0.2, 0.23, 0.32, 0.38, 0.42, 0.46, 0.49, 0.52, 0.55, 0.57, 0.6, 0.62, 0.63],
];

const TABLE_24 = [1.6, 1.8, 1.9, 2.2, 2.3, 2.5];

/** Table 23: τc, N/mm². pt is a percentage. */
export function permissibleTauC(pt: number, fck: number, t?: Trace): number {
  return tauCFrom(TABLE_23, "Table 23", pt, fck, t);
}

/** Table 24: τc,max, N/mm². */
export function permissibleTauCMax(fck: number, t?: Trace): number {
  return tauCMaxFrom(TABLE_24, "Table 24", fck, t);
}
