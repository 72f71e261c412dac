import type { Headings, Program } from "./program";

const COLUMNS: Headings = {
  label: ["Beam"],
  combo: ["L/C"],
  station: ["Dist"],
  axial: ["Fx", "Axial Force"],
  shear: ["Fy", "Shear-Y"],
  minorShear: ["Fz", "Shear-Z"],
  torsion: ["Mx", "Torsion"],
  minorMoment: ["My", "Moment-Y"],
  moment: ["Mz", "Moment-Z"],
};

/** Tables copied from its results pages. Its output file is read in files/anl. */
export const STAAD: Program = {
  name: "STAAD.Pro",
  positive: { moment: "hogging", axial: "compression" },
  mixesFrames: "Leave it out",
  tables: [
    // The joints, supports and members of the output file, as files/anl lists them.
    {
      titles: ["STAAD model"],
      columns: {
        joint: ["Joint"],
        X: ["X"],
        Y: ["Y"],
        Z: ["Z"],
        restraint: ["UZ"],
        label: ["Frame"],
        jointI: ["JointI"],
        jointJ: ["JointJ"],
        releaseI: ["M3I"],
        releaseJ: ["M3J"],
        D: ["t3"],
        b: ["t2"],
      },
      unused: "others",
    },
    // The shear tells the section forces from the table of greatest moments, which also has a Dist.
    ...["Fy", "Shear-Y"].map((shear) => ({
      knownBy: ["Beam", "L/C", "Dist", shear],
      columns: COLUMNS,
      repeats: ["label", "combo"] as const,
    })),
    {
      knownBy: ["Beam", "L/C", "Dist"],
      columns: COLUMNS,
      refusal:
        "This STAAD table has no shear Fy in a known unit. Copy the All tab of Beam Force Detail, in kN and kNm.",
    },
    {
      knownBy: ["Beam", "L/C", "Node"],
      columns: COLUMNS,
      refusal:
        "These are STAAD's end forces, which do not give the moment in the span. Copy its Beam Force Detail table instead, or open the .anl file of a concrete design with TRACK 1.",
    },
  ],
};
