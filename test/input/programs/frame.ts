// An invented floor of two 6 m beams, 300 x 600, in M25 and Fe500 with Fe415 links. Its forces follow from statics.

export const SPAN = 6;

/** Under the service load: kN/m, and the moments at the two ends, sagging positive. */
const BEAMS = {
  41: { w: 32, left: -120, right: -72, torsion: 4, tension: 20 },
  42: { w: 24, left: 0, right: 0, torsion: 0, tension: 0 },
};

export const CASES = [
  { number: 1, name: "Dead", factor: 1 },
  { number: 5, name: "ULS1", factor: 1.5 },
  { number: 6, name: "ULS2", factor: 1.2 },
];

/** M sags, V is dM/dx and N is a tension, when positive. */
export function forcesAt(beam, factor, x) {
  const { w, left, right, torsion, tension } = BEAMS[beam];
  const V0 = (w * SPAN) / 2 + (right - left) / SPAN;
  const [M, V, T, N] = [left + V0 * x - (w * x * x) / 2, V0 - w * x, torsion, tension].map(
    (force) => Number((factor * force).toFixed(6)) || 0,
  );
  return { M, V, T, N };
}

export const MARKS = Object.keys(BEAMS);

/** A row for each beam, case and quarter point. */
export const frameRows = (rowOf, cases = CASES) =>
  MARKS.flatMap((beam) =>
    cases.flatMap((loadCase) =>
      [0, 1, 2, 3, 4].map((quarter) => {
        const x = (quarter * SPAN) / 4;
        const isFirst = quarter === 0 && loadCase === cases[0];
        return rowOf({ beam, ...loadCase, quarter, x, isFirst, ...forcesAt(beam, loadCase.factor, x) });
      }),
    ),
  );

export const OPTIONS = "size=300x600 fck=25 fy=500 fyv=415 cover=30";

/** As copied from Beam Force Detail: a hogging moment and a compression are positive, and a name is given once. */
export const staadSections = (cases = CASES) => [
  ["Beam", "L/C", "Dist m", "Fx kN", "Fy kN", "Fz kN", "Mx kNm", "My kNm", "Mz kNm"],
  ...frameRows(
    ({ beam, number, name, quarter, isFirst, x, M, V, T, N }) => [
      isFirst ? beam : "",
      quarter === 0 ? `${number} ${name}` : "",
      ...[x, -N, V, 0, T, 0, -M],
    ],
    cases,
  ),
];

export const midasForces = (cases = CASES) => [
  "Elem,Load,Part,Axial (kN),Shear-y (kN),Shear-z (kN),Torsion (kN*m),Moment-y (kN*m),Moment-z (kN*m)".split(","),
  ...frameRows(
    ({ beam, name, quarter, M, V, T, N }) => [
      beam,
      name.replace("ULS", "cLCB"),
      ["I[1]", "1/4", "2/4", "3/4", "J[2]"][quarter],
      ...[N, 0, -V, T, M, 0],
    ],
    cases,
  ),
];

export const gridIn = (text) => text.split("\n").map((line) => line.trim().split(","));
