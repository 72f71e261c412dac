import { runOf } from "../../support/runs";
import { gridIn } from "./frame";

// Invented floors, as ETABS and SAP2000 export them. Each member's forces follow from statics, in m, kN and kNm.

export const FLOOR_OPTIONS = "size=300x600 fck=25 fy=500 cover=30";

/** A member under the uniform load w, with the moments Mi and Mj at its joints, sagging positive. */
export const member = (name, i, j, w, Mi, Mj, more = {}) => ({ name, i, j, w, Mi, Mj, ...more });

/** The same member, drawn from its other end. */
export const backwards = ({ i, j, Mi, Mj, ...rest }) => ({ ...rest, i: j, j: i, Mi: Mj, Mj: Mi });

/** Station, V2 and M3, under a share of the load. V2 is −dM3/dx. */
export function stationsOf({ i, j, w, Mi, Mj, offsets = [0, 0] }, joints, share = 1, count = 5) {
  const L = Math.hypot(...[0, 1].map((axis) => joints[j][axis] - joints[i][axis]));
  const slope = (w * L) / 2 + (Mj - Mi) / L;
  return Array.from({ length: count }, (_, n) => {
    const x = offsets[0] + (n * (L - offsets[0] - offsets[1])) / (count - 1);
    return [x, share * (w * x - slope), share * (Mi + slope * x - (w * x * x) / 2)].map((v) => Number(v.toFixed(4)));
  });
}

const table = (title, headings, rows) => (rows.length > 0 ? [[`TABLE:  ${title}`], ...gridIn(headings), ...rows] : []);
const yesOrNo = (flags) => flags.map((flag) => (flag ? "Yes" : "No"));
const SHARES = { ULS1: 1, ULS2: 0.8 };

/** A member's `cases` give it a load and end moments of its own in each combination. */
function forceRows(members, joints, names) {
  return members.flatMap((beam) =>
    (beam.combos ?? Object.keys(beam.cases ?? SHARES)).flatMap((combo) =>
      stationsOf({ ...beam, ...beam.cases?.[combo] }, joints, SHARES[combo]).map((forces) => [
        ...names(beam),
        combo,
        "Combination",
        ...forces,
      ]),
    ),
  );
}

const pointRows = (joints, columns) => [
  ...Object.entries<number[]>(joints).map(([name, [X, Y, Z = 3]]) => [name, X, Y, Z]),
  ...columns.map((name) => [`${name} foot`, joints[name][0], joints[name][1], 0]),
];

export function etabsFloor({ joints, members, columns = [], restraints = [] }) {
  const names = ({ name }) => ["L1", name, `u${name}`];
  const having = (key, cells) =>
    members.filter((beam) => beam[key]).map((beam) => [...names(beam), ...cells(beam[key])]);
  return [
    ...table(
      "Element Forces - Beams",
      "Story,Beam,Unique Name,Output Case,Case Type,Station,V2,M3\n,,,,,m,kN,kN-m",
      forceRows(members, joints, names),
    ),
    ...table(
      "Beam Object Connectivity",
      "Story,BeamBay,Unique Name,UniquePtI,UniquePtJ",
      members.map((beam) => [...names(beam), beam.i, beam.j]),
    ),
    ...table(
      "Column Object Connectivity",
      "Unique Name,Story,ColumnBay,UniquePtI,UniquePtJ",
      columns.map((name) => [`c${name}`, "L1", `C${name}`, `${name} foot`, name]),
    ),
    ...table("Point Object Connectivity", "UniqueName,X,Y,Z\n,m,m,m", pointRows(joints, columns)),
    ...table(
      "Joint Assignments - Restraints",
      "Story,Label,UniqueName,UX,UY,UZ",
      restraints.map((name) => ["L1", "1", name, "No", "No", "Yes"]),
    ),
    ...table(
      "Frame Assignments - Section Properties",
      "Story,Label,UniqueName,Section Property",
      having("section", (section) => [section]),
    ),
    ...table(
      "Frame Assignments - End Length Offsets",
      "Story,Label,UniqueName,Offset I,Offset J\n,,,m,m",
      having("offsets", (offsets) => offsets),
    ),
    ...table(
      "Frame Assignments - Releases and Partial Fixity",
      "Story,Label,UniqueName,M3I,M3J",
      having("releases", yesOrNo),
    ),
  ];
}

/** `columns` gives the t3 and t2 of the column under each joint. */
export function sapFloor({ joints, members, columns = {}, restraints = [] }) {
  const posts = Object.keys(columns);
  return [
    ...table(
      "Element Forces - Frames",
      "Frame,OutputCase,CaseType,Station,V2,M3\nText,Text,Text,m,KN,KN-m",
      forceRows(members, joints, ({ name }) => [name]),
    ),
    ...table("Connectivity - Frame", "Frame,JointI,JointJ", [
      ...members.map(({ name, i, j }) => [name, i, j]),
      ...posts.map((name) => [`C${name}`, name, `${name} foot`]),
    ]),
    ...table("Joint Coordinates", "Joint,XorR,Y,Z\nText,m,m,m", pointRows(joints, posts)),
    ...table(
      "Joint Restraint Assignments",
      "Joint,U1,U2,U3",
      restraints.map((name) => [name, "No", "No", "Yes"]),
    ),
    ...table(
      "Frame Section Assignments",
      "Frame,AnalSect",
      posts.map((name) => [`C${name}`, `Post${name}`]),
    ),
    ...table(
      "Frame Section Properties 01 - General",
      "SectionName,Shape,t3,t2\nText,Text,m,m",
      posts.map((name) => [`Post${name}`, "Rectangular", ...columns[name]]),
    ),
  ];
}

export const withLines = (grid, options = "") => runOf(grid, `${FLOOR_OPTIONS} lines=find ${options}`);
