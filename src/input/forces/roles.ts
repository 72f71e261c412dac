import type { Dimension } from "../../notation/units";

/** What a column of an analysis program's table can mean: its dimension, and how it is described to the user. */
export const ROLES = {
  story: ["number", "Story"],
  label: ["number", "Mark"],
  uniqueName: ["number", "the frame's own name"],
  designType: ["number", "the kind of frame"],
  section: ["number", "section"],
  b: ["length", "b"],
  D: ["length", "D"],
  length: ["length", "Span"],
  /** A field of a schedule, such as Exposure. */
  field: ["number", ""],
  /** As in a schedule: a note for the beam's row, or an error after `Error:`. */
  warning: ["number", "Warning"],

  combo: ["number", "the combination"],
  caseType: ["number", "the kind of case"],
  step: ["number", "Max or Min of an envelope"],

  // Where the forces act: at a distance, at a share of the span, at a share that the program names, or in a zone.
  station: ["length", "station"],
  fraction: ["number", "share of the span"],
  part: ["number", "place along the span"],
  location: ["number", "location"],

  // The signs of `moment` and `axial` are the program's. The others name their own sense.
  moment: ["moment", "Mu"],
  sagging: ["moment", "Mu"],
  hogging: ["moment", "Mu, hogging"],
  minorMoment: ["moment", "minor-axis moment, for a warning"],
  shear: ["force", "Vu"],
  minorShear: ["force", "minor-axis shear, not checked"],
  torsion: ["moment", "Tu"],
  axial: ["force", "Pu"],
  tension: ["force", "Pu, tension positive"],
  compression: ["force", "Pu"],

  sectionName: ["number", "the section that is defined"],
  shape: ["number", "shape"],
  material: ["number", "material"],
  strength: ["stress", "fck"],

  joint: ["number", "joint"],
  X: ["length", "X"],
  Y: ["length", "Y"],
  Z: ["length", "height"],
  restraint: ["number", "held up"],
  jointI: ["number", "first joint"],
  jointJ: ["number", "second joint"],
  offsetI: ["length", "first joint to face"],
  offsetJ: ["length", "second joint to face"],
  releaseI: ["number", "hinge at first joint"],
  releaseJ: ["number", "hinge at second joint"],
} as const satisfies Record<string, readonly [Dimension, string]>;

export type Role = keyof typeof ROLES;

export const MOMENT_ROLES: readonly Role[] = ["moment", "sagging", "hogging"];
export const FORCE_ROLES: readonly Role[] = [...MOMENT_ROLES, "shear", "torsion"];
export const STATION_ROLES: readonly Role[] = ["station", "fraction", "part"];
/** A table says what its rows are about by the first of these that it has. */
export const KEY_ROLES: readonly Role[] = ["label", "uniqueName", "sectionName", "material", "joint"];
