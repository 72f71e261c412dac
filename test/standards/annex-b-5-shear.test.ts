import { expect, test } from "@jest/globals";
import { permissibleTauC, permissibleTauCMax } from "../../src/core/standards/is456/annex-b-5-shear";
import { cellsOf, worked } from "./worked";

const TABLE_23 = `
        15    20    25    30    35    40
  0.15  0.18  0.18  0.19  0.20  0.20  0.20
  0.25  0.22  0.22  0.23  0.23  0.23  0.23
  0.50  0.29  0.30  0.31  0.31  0.31  0.32
  0.75  0.34  0.35  0.36  0.37  0.37  0.38
  1.00  0.37  0.39  0.40  0.41  0.42  0.42
  1.25  0.40  0.42  0.44  0.45  0.45  0.46
  1.50  0.42  0.45  0.46  0.48  0.49  0.49
  1.75  0.44  0.47  0.49  0.50  0.52  0.52
  2.00  0.44  0.49  0.51  0.53  0.54  0.55
  2.25  0.44  0.51  0.53  0.55  0.56  0.57
  2.50  0.44  0.51  0.55  0.57  0.58  0.60
  2.75  0.44  0.51  0.56  0.58  0.60  0.62
  3.00  0.44  0.51  0.57  0.60  0.62  0.63
`;

test("Table 23: every cell", () => {
  const cells = cellsOf(TABLE_23);
  expect(cells).toHaveLength(78);
  for (const [pt, fck, stress] of cells)
    expect([pt, fck, worked(permissibleTauC, pt, fck)]).toEqual([pt, fck, expect.closeTo(stress, 9)]);
});

test.each([
  [15, 1.6],
  [20, 1.8],
  [25, 1.9],
  [30, 2.2],
  [35, 2.3],
  [40, 2.5],
  [60, 2.5],
])("Table 24: M%d carries at most %d", (fck, stress) => expect(worked(permissibleTauCMax, fck)).toBe(stress));
