import { expect, test } from "@jest/globals";
import { closedLink, crossTie, mainBar, roundUp } from "../../src/core/detailing/bent-bar";

/** A length before it is rounded, to 0.01 mm: the bar is drawn 10,000 times as large. */
const exact = (make) => make(1e4).length / 1e4;

test("a length is rounded up to 25 mm", () => {
  expect([1250, 1250.01, 1274, 0.1 * 3 * 250].map((length) => roundUp(length))).toEqual([1250, 1275, 1275, 75]);
});

// The first four beams are from wecivilengineers.wordpress.com (7 September 2018) and civiltutorofficial.com, whose site
// rule gives 1332 and 892. That leaves tails too short for 26.2.2.4, so these lengths are calculated by geometry.
test.each([
  [300, 450, 48, 1392.5, 1400],
  [300, 450, 75, 1446.5, 1450],
  [230, 300, 48, 952.5, 975],
  [230, 300, 75, 1006.5, 1025],
  [230, 450, 48, 1252.5, 1275],
  [230, 450, 64, 1284.5, 1300],
  [230, 450, 75, 1306.5, 1325],
  [250, 450, 64, 1324.5, 1325],
])("a T8 link in a beam of %d x %d with 25 mm of cover and tails of %d is %d long", (b, D, tail, length, rounded) => {
  const link = (k) => closedLink(8 * k, 500, (b - 50) * k, (D - 50) * k, tail * k);
  expect(exact(link)).toBeCloseTo(length, 1);
  expect(link(1)).toMatchObject({ shape: "link", legs: [b - 50, D - 50, tail], length: rounded });
});

test("a right angle takes 2.93φ from the outside legs of a deformed bar, and 2.07φ from mild steel", () => {
  const lost = (fy, left, right) =>
    (3000 + left + right - exact((k) => mainBar(20 * k, fy, 3000 * k, [left * k, right * k]))) / 20;
  expect(lost(500, 0, 0)).toBe(0);
  expect(lost(500, 0, 300)).toBeCloseTo(2.93, 2);
  expect(lost(415, 300, 250)).toBeCloseTo(5.86, 2);
  expect(lost(250, 300, 0)).toBeCloseTo(2.07, 2);
});

test("the legs are lettered by shape", () => {
  expect(mainBar(16, 500, 3000, [0, 0])).toMatchObject({ shape: "straight", legs: [3000] });
  expect(mainBar(16, 500, 3000, [300, 0])).toMatchObject({ shape: "L", legs: [3000, 300] });
  expect(mainBar(16, 500, 3000, [300, 250])).toMatchObject({ shape: "U", legs: [300, 3000, 250] });
});

// "Example 5" of the mangotools construction planner, which cites IS 2502. It bends at 3φ and we at 4φ, so our T12 is
// 3950 + 2 × 6.07 × 12 = 4096 and our T16 is 4144. Both round to its figures.
test("bars in a beam of 4 m with a standard bend at each end are 4100 and 4150 long", () => {
  expect([12, 16].map((phi) => mainBar(phi, 500, 3950, [9 * phi, 9 * phi]).length)).toEqual([4100, 4150]);
});

test("a tie is its straight part, two arcs of 135° and two tails", () => {
  const length = 400 - 2 * 24 + 2 * 0.75 * Math.PI * 20 + 2 * 48;
  expect(exact((k) => crossTie(8 * k, 500, 400 * k, 48 * k))).toBeCloseTo(length, 1);
});
