// Whether each row of a bending schedule agrees with itself, and can be cut and put in the beam. Units are mm.
import { bendRadius, isMain, type Row } from "./cage";
import { baysOf, type Line } from "./line";

/** Along the centre line, from legs that are measured to the outside. */
export function centreLine(row: Row, fy: number) {
  const { Shape, A, B, C, Dia } = row;
  const outside = (bendRadius(row, fy) + 1) * Dia;
  const rightAngle = (Math.PI / 2) * (outside - Dia / 2);
  const corner = rightAngle - 2 * outside;
  const hook = 1.5 * rightAngle - outside;
  return {
    straight: A,
    L: A + B + corner,
    U: A + B + C + 2 * corner,
    link: 2 * (A + B) + 3 * corner + 2 * (hook + C),
    tie: A + 2 * (hook + B),
  }[Shape];
}

export function cuttingFaults(line: Line, rows: Row[]): string[] {
  const bays = baysOf(line);
  const [start, end] = line.ends.map((kind) => (kind === "free" ? 0 : line.supportWidth / 2) - line.cover);
  return rows.flatMap((row) => {
    const { Position, Shape, Dia, A, B, Length, From, To } = row;
    const spare = Length - centreLine(row, line.fy);
    const holds = {
      "is not its legs' length, rounded up to 25 mm": spare > -1e-6 && spare < 25 && Length % 25 === 0,
      "is longer than the stock": Length <= line.stock,
      "has the wrong total": Math.abs(row.Number * Length - 1e3 * row.Total_m) < 0.5,
      "does not reach from From to To": !isMain(row) || (Shape === "U" ? B : A) === To - From,
      "enters the end cover": From >= bays[0].left - start && To <= bays.at(-1)!.right + end,
    };
    return Object.keys(holds)
      .filter((fault) => !holds[fault])
      .map((fault) => `${Position} ${Dia} from ${From} to ${To} ${fault}`);
  });
}
