import { CSI_FORCES } from "./etabs";
import type { Program } from "./program";

const FRAME = { label: ["Frame"] };

export const SAP2000: Program = {
  name: "SAP2000",
  positive: { moment: "sagging", axial: "tension" },
  unitOfText: "Text",
  mixesFrames: 'Export "Connectivity - Frame" and "Joint Coordinates" too',
  tables: [
    {
      titles: ["Element Forces - Frames"],
      knownBy: ["Frame", "Station", "OutputCase"],
      columns: {
        ...FRAME,
        station: ["Station"],
        combo: ["OutputCase"],
        caseType: ["CaseType"],
        ...CSI_FORCES,
      },
      unused: ["StepNum", "StepLabel", "FrameElem", "ElemStation"],
    },
    {
      titles: ["Element Joint Forces - Frames"],
      columns: FRAME,
      unused: "others",
      refusal: 'Joint forces do not give the moment in the span. Export "Element Forces - Frames" instead.',
    },
    {
      titles: ["Frame Section Assignments"],
      columns: { ...FRAME, section: ["AnalSect", "DesignSect"], material: ["MatProp"] },
      unused: "others",
    },
    {
      titles: ["Frame Section Properties 01"],
      columns: { sectionName: ["SectionName"], material: ["Material"], shape: ["Shape"], D: ["t3"], b: ["t2"] },
      unused: "others",
    },
    {
      titles: ["Material Properties 03b"],
      columns: { material: ["Material"], strength: ["Fc"] },
      unused: "others",
    },
    {
      titles: ["Connectivity - Frame"],
      columns: { ...FRAME, jointI: ["JointI"], jointJ: ["JointJ"], length: ["Length"] },
      unused: "others",
    },
    {
      titles: ["Joint Coordinates"],
      columns: { joint: ["Joint"], X: ["XorR", "GlobalX"], Y: ["Y", "GlobalY"], Z: ["Z", "GlobalZ"] },
      unused: "others",
    },
    {
      titles: ["Joint Restraint Assignments"],
      columns: { joint: ["Joint"], restraint: ["U3"] },
      unused: "others",
    },
    {
      titles: ["Frame Offset Along Length Assignments"],
      columns: { ...FRAME, offsetI: ["LengthI"], offsetJ: ["LengthJ"] },
      unused: "others",
    },
    {
      titles: ["Frame Release Assignments 1"],
      columns: { ...FRAME, releaseI: ["M3I"], releaseJ: ["M3J"] },
      unused: "others",
    },
  ],
};
