import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { cutFromStock } from "../../src/core/detailing/cutting-stock";
import { sum } from "../../src/core/numeric";

/** The stock bars needed, once it is shown that each pattern fits and each piece is cut as often as it is ordered. */
function barsFor(pieces, stock) {
  const orders = pieces.map(([length, count]) => ({ length, count }));
  const steps = cutFromStock(orders, stock);
  let step = steps.next();
  while (!step.done) step = steps.next();
  const made = new Map();
  for (const { cuts, bars, offcut } of step.value) {
    expect(offcut).toBe(stock - sum(cuts.map(({ order, count }) => order.length * count)));
    expect(Math.min(offcut, bars - 1)).toBeGreaterThanOrEqual(0);
    for (const { order, count } of cuts) made.set(order, (made.get(order) ?? 0) + count * bars);
  }
  expect(orders.map((order) => made.get(order))).toEqual(orders.map(({ count }) => count));
  return sum(step.value.map(({ bars }) => bars));
}

// Wikipedia, "Cutting stock problem". The least is 73, and first fit decreasing needs 82.
test("the published problem needs at most 74 bars", () => {
  const lengths = [1380, 1520, 1560, 1710, 1820, 1880, 1930, 2000, 2050, 2100, 2140, 2150, 2200];
  const counts = [22, 25, 12, 14, 18, 18, 20, 10, 12, 14, 16, 18, 20];
  const pieces = lengths.map((length, i) => [length, counts[i]]);
  expect(sum(pieces.map(([length, count]) => length * count))).toBe(407_160);
  expect(barsFor(pieces, 5600)).toBeLessThanOrEqual(74);
});

test("pieces that fill their bars leave nothing, and no order needs no bars", () => {
  expect(
    barsFor(
      [
        [7000, 5],
        [3000, 5],
        [2000, 5],
        [12_000, 2],
      ],
      12_000,
    ),
  ).toBe(7);
  expect(barsFor([], 12_000)).toBe(0);
});

test("every piece is cut exactly as often as it is needed, whatever the lengths and the stock", () => {
  const piece = fc.tuple(fc.integer({ min: 1, max: 100 }), fc.integer({ min: 1, max: 400 }));
  fc.assert(
    fc.property(
      fc.array(piece, { minLength: 1, maxLength: 25 }),
      fc.constantFrom(3000, 5600, 11_887.2, 12_000, 30_000),
      fc.constantFrom(1, 10, 25),
      (shares, stock, step) => {
        const pieces = shares.map(([share, count]) => [step * Math.floor((stock * share) / 100 / step), count]);
        // No two bars are left half empty.
        expect(barsFor(pieces, stock)).toBeLessThanOrEqual(1 + (2 * sum(pieces.map(([l, n]) => l * n))) / stock);
      },
    ),
    { seed: 2502, numRuns: 60 },
  );
});

test("3000 different lengths are cut with less than 1% of waste", () => {
  const pieces = Array.from({ length: 3000 }, (_, i) => [1000 + 3 * i, 1 + ((i * 7) % 11)]);
  expect(barsFor(pieces, 12_000) * 12_000).toBeLessThan(1.01 * sum(pieces.map(([l, n]) => l * n)));
});
