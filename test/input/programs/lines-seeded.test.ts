import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { backwards, etabsFloor, member, withLines } from "./girders";

const span = fc.record({
  L: fc.integer({ min: 4, max: 9 }),
  w: fc.integer({ min: 20, max: 50 }),
  /** The hogging at its right end, in kNm. */
  hogging: fc.integer({ min: 30, max: 70 }),
  /** Whether each of its equal pieces is drawn backwards. */
  turned: fc.array(fc.boolean(), { minLength: 1, maxLength: 6 }),
});

test("a line has the same spans and moments however it is divided, drawn and turned in plan", () => {
  const property = fc.property(
    fc.array(span, { minLength: 1, maxLength: 4 }),
    fc.integer({ min: -40, max: 125 }),
    fc.boolean(),
    (spans, degrees, listsColumns) => {
      const [joints, members, columns, expected] = [{ J0: [0, 0] }, [], ["J0"], []];
      const [cos, sin] = [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180));
      let [start, left] = [0, 0];
      for (const { L, w, turned, ...drawn } of spans) {
        // A column that is not listed is known only by moments that fit it, such as those of fixed ends.
        const hogging = listsColumns ? drawn.hogging : (w * L * L) / 12;
        if (!listsColumns) left = hogging;
        const V = (w * L) / 2 + (left - hogging) / L;
        const M = (x) => -left + V * x - (w * x * x) / 2;
        turned.forEach((isTurned, k) => {
          const [n, from, to] = [members.length, (k * L) / turned.length, ((k + 1) * L) / turned.length];
          joints[`J${n + 1}`] = [(start + to) * cos, (start + to) * sin, 3 + (n % 2) * 1e-5];
          const piece = member(`B${n}`, `J${n}`, `J${n + 1}`, w, M(from), M(to));
          members.push(isTurned && spans.length + turned.length > 2 ? backwards(piece) : piece);
        });
        columns.push(`J${members.length}`);
        expected.push([1000 * L, left, Math.max(0, M(V / w)), hogging]);
        [start, left] = [start + L, hogging];
      }
      const schedule = withLines(
        etabsFloor({ joints, members: members.reverse(), columns: listsColumns ? columns : [] }),
      );
      expect(schedule.table.lineAt(1).rows).toEqual(schedule.table.rows);
      const found = schedule.table.rows.map((row) => {
        const { span, zones } = schedule.table.beamAt(row);
        return [span, zones[0].hogging, Math.max(...zones.map(({ sagging }) => sagging)), zones[2].hogging];
      });
      expect(found).toEqual(expected.map((figures) => figures.map((figure) => expect.closeTo(figure, 1))));
    },
  );
  fc.assert(property, { seed: 14, numRuns: 60 });
});
