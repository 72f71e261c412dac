/** The choices on which textbooks and offices differ. A number left null comes from the standard. */
export interface Options {
  workingStress: boolean;
  /** The unrounded xu,max/d. */
  exactLimit: boolean;
  /** G-1.1(b) as printed. */
  g11b: boolean;
  /** fsc at xu,max from SP 16 Table F. */
  fscTable: boolean;
  /** Displaced concrete is not deducted. */
  ignoreFcc: boolean;
  superposition: boolean;
  /** Working stress: no compression in the web below the flange. */
  ignoreWeb: boolean;
  /** 41.1: the torsion is not needed for equilibrium. */
  compatibilityTorsion: boolean;
  /** 22.6.2.1: shear is taken at d from the face. */
  shearAtD: boolean;
  /** Each force that is given by zone is that zone's greatest, and a blank is none. */
  forcesAreGreatest: boolean;
  /** 22.5: Tables 12 and 13 in place of elastic analysis. */
  coefficients: boolean;
  /** The moments given came from an analysis of the loads, which is made again. */
  reanalyse: boolean;
  /** In a zone with no moment, the face with more steel is the one in tension. */
  heavierInTension: boolean;
  /** Annex C in place of span/depth. */
  calculatedDeflection: boolean;
  /** Creep is θ times the permanent deflection. */
  creepByTheta: boolean;
  /** A design has bars that a detailer would draw, not the least area. */
  preferSite: boolean;
  /** The highest utilisation that a design may have. */
  target: number;
  /** Annex F, against a width in mm or the one for the exposure. */
  crackLimit: number | "exposure" | null;
  /** For each zone, the shares of its shear that act where it sags and where it hogs. */
  shearPairs: readonly (readonly [number, number])[] | null;
  m: number | null;
  sigmaCbc: number | null;
  sigmaSt: number | null;
  sigmaSc: number | null;
  /** Nominal maximum size of coarse aggregate, mm. */
  aggregate: number;
  /** Bars that cannot be lapped are coupled. */
  couplers: boolean;
  /** Bars that are called out along a whole span may stop short too, as those of a design do. */
  curtailAll: boolean;
  /** The length of a bar as it is bought, mm. */
  stock: number;
  /** The diameters that a design may use for main bars and for links, rising. Null for the usual ones. */
  barSizes: readonly number[] | null;
  linkSizes: readonly number[] | null;
}

export const DEFAULT_OPTIONS: Readonly<Options> = {
  workingStress: false,
  exactLimit: false,
  g11b: false,
  fscTable: false,
  ignoreFcc: false,
  superposition: false,
  ignoreWeb: false,
  compatibilityTorsion: false,
  shearAtD: false,
  forcesAreGreatest: false,
  coefficients: false,
  reanalyse: false,
  heavierInTension: false,
  calculatedDeflection: false,
  creepByTheta: false,
  preferSite: false,
  target: 1,
  crackLimit: null,
  shearPairs: null,
  m: null,
  sigmaCbc: null,
  sigmaSt: null,
  sigmaSc: null,
  aggregate: 20,
  couplers: false,
  curtailAll: false,
  stock: 12_000,
  barSizes: null,
  linkSizes: null,
};

/** The link taken to lie inside the cover where none is called out, mm. */
export function nominalLink(o: Options): number {
  return o.linkSizes?.[0] ?? 8;
}
