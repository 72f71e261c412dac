import type { Program, TableLayout } from "./program";

/** These headings also serve in a program's table, for columns that a user has added or renamed. */
export const ANY_TABLE: TableLayout = {
  columns: {
    story: ["Story", "Storey", "Level", "Floor"],
    label: ["Beam", "Label", "Frame", "Member", "Mark", "Beam label"],
    uniqueName: ["Unique Name"],
    section: [
      "Size",
      ...["Sect", "Section"].flatMap((word) =>
        ["", "Design ", "Analysis "].flatMap((before) => ["", " name", " property"].map((end) => before + word + end)),
      ),
    ],
    designType: ["Design Type", "Frame Type"],
    b: ["Width", "b"],
    D: ["Depth", "D"],
    length: ["Length", "Span"],
    combo: ["Output Case", "Load Case", "Load Case/Combo", "Load Combo", "Combo", "Combination"],
    caseType: ["Case Type"],
    step: ["Step Type"],
    station: ["Station"],
    location: ["Location"],
    moment: ["M3", "Mu", "Mu max", "Mu min", "Moment"],
    sagging: ["Mu+", "+ve Moment", "Moment +ve"],
    hogging: ["Mu-", "-ve Moment", "Moment -ve"],
    minorMoment: ["M2"],
    shear: ["V2", "Vu", "Vu max", "Vu min", "Shear", "Shear Force"],
    minorShear: ["V3"],
    torsion: ["T", "Tu", "Tu max", "Tu min", "Torsion", "Torsion force", "Torsion for Av/s", "Torsion for TTrnRebar"],
    tension: ["P", "Nt"],
    compression: ["Pu"],
    warning: ["Warning"],
  },
};

/** A table with a Station or a Location, or with one row a beam, from no program that is known. */
export const GENERIC: Program = {
  name: "",
  tables: [ANY_TABLE],
  positive: { moment: "sagging", axial: "tension" },
};
