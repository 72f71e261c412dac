import { ETABS } from "./etabs";
import { MIDAS } from "./midas";
import type { Program } from "./program";
import { SAP2000 } from "./sap2000";
import { STAAD } from "./staad";

/** The programs whose tables are known. Any other table is read by `GENERIC`. */
export const PROGRAMS: readonly Program[] = [ETABS, SAP2000, STAAD, MIDAS];
