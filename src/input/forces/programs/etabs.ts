import type { Headings, Program } from "./program";

const FRAME = { story: ["Story"], label: ["Label", "Beam", "BeamBay"], uniqueName: ["Unique Name"] };

/** ETABS and SAP2000 head their forces alike. */
export const CSI_FORCES: Headings = {
  axial: ["P"],
  shear: ["V2"],
  minorShear: ["V3"],
  torsion: ["T"],
  minorMoment: ["M2"],
  moment: ["M3"],
};

/** Versions 2016 to 22. Most tables were renamed in version 18, and the newer title stands first. */
export const ETABS: Program = {
  name: "ETABS",
  positive: { moment: "sagging", axial: "tension" },
  tables: [
    {
      titles: ["Element Forces - Beams", "Beam Forces", "Design Forces - Beams", "Beam Design Forces"],
      knownBy: ["Story", "Beam", "Unique Name", "Station"],
      columns: {
        ...FRAME,
        combo: ["Output Case", "Load Case/Combo", "Combo"],
        caseType: ["Case Type"],
        step: ["Step Type"],
        station: ["Station"],
        ...CSI_FORCES,
      },
      unused: ["Step Number", "Step Label", "Element", "Elem Station", "Location"],
    },
    {
      titles: ["Columns", "Braces"].flatMap((kind) => [
        `Element Forces - ${kind}`,
        `Design Forces - ${kind}`,
        `${kind.slice(0, -1)} Forces`,
      ]),
      columns: {},
      unused: "others",
      refusal: "These are the forces in columns or braces. Export Element Forces - Beams instead.",
    },
    {
      titles: ["Concrete Beam Flexure Envelope", "Concrete Beam Shear Envelope"],
      columns: {
        ...FRAME,
        section: ["Section"],
        location: ["Location"],
        hogging: ["-ve Moment"],
        sagging: ["+ve Moment"],
        shear: ["Shear Force", "V"],
        torsion: ["Torsion for Av/s", "Torsion for TTrnRebar", "Torsion for TLngRebar"],
      },
      unused: [
        ...["-ve Moment Combo", "+ve Moment Combo", "Shear Design Combo", "TTrnCombo", "TLngCombo"],
        ...["As Top", "As Bot", "VRebar (Av/s)", "TTrnRebar (At/s)", "TLngRebar (Al)"],
      ],
    },
    {
      titles: [
        "Frame Section Property Definitions - Concrete Rectangular",
        "Frame Section Property Definitions - Summary",
        "Frame Sections",
      ],
      columns: {
        sectionName: ["Name"],
        material: ["Material"],
        shape: ["Shape"],
        D: ["Depth", "t3"],
        b: ["Width", "t2"],
      },
      unused: "others",
    },
    {
      titles: ["Material Properties - Concrete"],
      columns: { material: ["Material", "Name"], strength: ["Fc"] },
      unused: "others",
    },
    {
      titles: ["Beam Object Connectivity", "Beam Connectivity"],
      columns: {
        ...FRAME,
        jointI: ["UniquePtI", "I-End Point"],
        jointJ: ["UniquePtJ", "J-End Point"],
        length: ["Length"],
      },
      unused: "others",
    },
    {
      titles: ["Column Object Connectivity"],
      columns: { uniqueName: ["Unique Name"], jointI: ["UniquePtI"], jointJ: ["UniquePtJ"] },
      unused: "others",
    },
    {
      titles: ["Joint Assignments - Restraints"],
      columns: { joint: ["Unique Name"], restraint: ["UZ"] },
      unused: "others",
    },
    {
      titles: ["Point Object Connectivity"],
      columns: { joint: ["Unique Name"], X: ["X"], Y: ["Y"], Z: ["Z"] },
      unused: "others",
    },
    {
      titles: ["Frame Assignments - End Length Offsets", "Frame Assignments - Offsets"],
      columns: { ...FRAME, offsetI: ["Offset I", "Offset I-end"], offsetJ: ["Offset J", "Offset J-end"] },
      unused: "others",
    },
    {
      titles: ["Frame Assignments - Releases"],
      columns: { ...FRAME, releaseI: ["M3I"], releaseJ: ["M3J"] },
      unused: "others",
    },
  ],
};
