/** The choices on which textbooks and offices differ. A number left at 0 comes from the standard. */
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
  m: number;
  sigmaCbc: number;
  sigmaSt: number;
  sigmaSc: number;
  /** Nominal maximum size of coarse aggregate, mm. */
  aggregate: number;
  /** The diameters that a design may use for main bars and for links, rising. Empty for the usual ones. */
  barSizes: readonly number[];
  linkSizes: readonly number[];
}

export const DEFAULT_OPTIONS: Readonly<Options> = {
  workingStress: false,
  exactLimit: false,
  g11b: false,
  fscTable: false,
  ignoreFcc: false,
  superposition: false,
  ignoreWeb: false,
  m: 0,
  sigmaCbc: 0,
  sigmaSt: 0,
  sigmaSc: 0,
  aggregate: 20,
  barSizes: [],
  linkSizes: [],
};

/** The link taken to lie inside the cover where none is called out, mm. */
export function nominalLink(o: Options): number {
  return o.linkSizes.length > 0 ? o.linkSizes[0] : 8;
}
