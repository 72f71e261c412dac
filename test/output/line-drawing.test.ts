import { expect, test } from "@jest/globals";
import { barSketch } from "../../src/output/drawings/bar-sketch";
import { alikeLines, namesOf } from "../../src/output/drawings/detail/alike";
import { drawingOfAlike, lineDrawing, pageDrawings } from "../../src/output/drawings/line-drawing";
import { detailed, SAMPLES, SIMPLE } from "../support/detailed";

const wordsOf = ({ shapes }, kind = "text") => shapes.filter((shape) => shape.kind === kind).map(({ text }) => text);

const closedOn = ({ shapes }, layer) =>
  shapes.filter((shape) => shape.closed && shape.layer === layer).map(({ points }) => points);

/** A line with these bars and laps in two spans of 4700 clear, on supports of 300. */
function twoSpans(bars, laps: unknown[] = []) {
  const [line] = detailed([SIMPLE]).lines;
  const [span] = line.detail?.spans ?? [];
  const supports = [0, 5000, 10_000].map((centre) => ({ centre, from: centre - 150, to: centre + 150 }));
  const spans = [0, 1].map((i) => ({
    ...span,
    from: supports[i].to,
    to: supports[i + 1].from,
    supports: supports.slice(i, i + 2),
  }));
  const link = { diameter: 8, shape: "link", legs: [180, 400, 48], length: 1275 };
  const links = spans.map(({ from, to }) => ({
    position: "link",
    bar: link,
    count: 24,
    from: from + 50,
    to: to - 50,
    spacing: 200,
  }));
  const placed = bars.map(([position, count, diameter, from, to, depth]) => ({
    ...{ position, count, from, to, depth },
    bar: { diameter, fy: 500, shape: "straight", legs: [to - from], length: to - from },
  }));
  const all = [...placed, ...links].map((one) => ({ hooks: [0, 0], ...one }));
  const barMarks = [...placed.map((_, i) => i + 1), 9, 9];
  return lineDrawing({ ...line, barMarks, detail: { spans, supports, bars: all, laps } } as never);
}

test("cut-offs are measured from the faces, and a section shows only the bars that reach it", () => {
  const drawing = twoSpans([
    ["top", 2, 12, -125, 10_125, 39],
    ["top", 2, 16, 3600, 6500, 73],
    ["bottom", 2, 16, -125, 10_125, 409],
    ["bottom", 1, 16, 800, 4100, 409],
  ]);
  // 4850 − 3600 and 6500 − 5150; the two runs of links; 800 − 150 and 4850 − 4100.
  expect(wordsOf(drawing, "dimension").join()).toBe("1250,1350,4600,4600,650,750,clear 4700,clear 4700,300,300,300");
  const words = wordsOf(drawing);
  expect(words).toEqual(
    expect.arrayContaining(["[2] 2-T16, L=2900, layer 2", "2L-T8@200, 24 of [9]", "Span 2: 230 x 450"]),
  );
  expect(words.filter((text) => /^[A-Z]$/.test(text)).join("")).toBe("ABCCAA");
  expect(words.slice(words.indexOf("A-A: 230 x 450")).join("|")).toBe(
    [
      "A-A: 230 x 450|[1] 2-T12|[9] 2L-T8@200|[3] 2-T16",
      "B-B: 230 x 450|[1] 2-T12|[9] 2L-T8@200|[3] 2-T16|+ [4] 1-T16",
      "C-C: 230 x 450|[1] 2-T12|[2] 2-T16, layer 2|[9] 2L-T8@200|[3] 2-T16",
    ].join("|"),
  );
});

test("a lap is dimensioned and placed, and a section through it shows both bars", () => {
  const drawing = twoSpans(
    [
      ["top", 2, 12, -125, 7800, 39],
      ["top", 2, 12, 7200, 10_125, 39],
      ["bottom", 2, 16, -125, 10_125, 409],
    ],
    [{ position: "top", from: 7200, to: 7800, count: 2, tied: false }],
  );
  expect(wordsOf(drawing, "dimension").slice(0, 2)).toEqual(["2050", "lap 600"]);
  expect(wordsOf(drawing).join("|")).toContain("[1] 2-T12|[2] 2-T12, lapping");
});

test("a coupler is drawn and named, and a section through it counts one bar", () => {
  // The second span is cut at 7500.
  const drawing = twoSpans(
    [
      ["top", 2, 12, -125, 7500, 39],
      ["top", 2, 12, 7500, 10_125, 39],
      ["bottom", 2, 16, -125, 10_125, 409],
    ],
    [{ position: "top", from: 7500, to: 7500, count: 2, tied: false }],
  );
  const words = [...wordsOf(drawing, "dimension"), ...wordsOf(drawing)].join("|");
  expect(words).toMatch(/^2350\|.*\|coupler\|/);
  expect(words).not.toContain("lap");
  expect(words).toContain("B-B: 230 x 450|[2] 2-T12|[9] 2L-T8@200|[3] 2-T16");
  const sleeves = closedOn(drawing, "bars").map(([[left], [right]]) => (left + right) / 2);
  expect(sleeves).toEqual([7500, 7500]);
});

test("one outline runs through the supports, and the deeper span has the joint", () => {
  const [line] = detailed(SAMPLES.filter((beam) => "Line" in beam && beam.Line === "L1")).lines;
  const [points, ...others] = closedOn(lineDrawing(line), "concrete");
  expect(others).toEqual([]);
  // Spans of 6500, 3500 (450 deep), 6000 and 1800 on supports of 300.
  expect(points.map(([x, y]) => `${x},${y - points[0][1]}`).join(" ")).toBe(
    "-150,0 -150,600 6650,600 6650,450 9850,450 9850,600 17800,600 17800,0",
  );
});

test("a title names the groups of its beams, and those of a line span by span", () => {
  const [line] = detailed([SIMPLE]).lines;
  const titleOf = (...each) => wordsOf(drawingOfAlike(each.map((groups) => ({ ...line, groups }))))[0];
  expect(titleOf([])).toBe("B1");
  expect(titleOf(["230x450-A"], ["230x450-A"])).toBe("B1, B1. Group 230x450-A");
  expect(titleOf(["230x450-B", "230x450-A", "230x450-B"])).toBe("B1. Group 230x450-B / 230x450-A / 230x450-B");
});

test("every bar of the samples is labelled with its mark, number and length", () => {
  for (const line of detailed(SAMPLES).lines) {
    const words = wordsOf(lineDrawing(line)).join("|");
    for (const [i, { position, count, bar }] of (line.detail?.bars ?? []).entries())
      expect(words).toContain(
        position === "link"
          ? `${count} of [${line.barMarks[i]}]`
          : `[${line.barMarks[i]}] ${count}-T${bar.diameter}, L=${bar.length}`,
      );
  }
});

test("on a page, a bar that goes on past a part of a long line says so", () => {
  const [{ detail, barMarks }] = detailed(SAMPLES.filter((beam) => "Line" in beam && beam.Line === "L2")).lines;
  if (!detail) throw new Error("The line has no bars.");
  const [first, , second, ...rest] = pageDrawings(detail, barMarks, 800).map((drawing) => wordsOf(drawing));
  expect(rest).toHaveLength(1);
  const { from, to } = detail.supports[2];
  const goingOn = (words) => words.filter((text) => text === "cont.").length;
  expect(goingOn(first)).toBe(detail.bars.filter((bars) => bars.from < from && bars.to > to).length);
  expect(goingOn(second)).toBeGreaterThan(1);
});

test("beams share a drawing only where their bars and their concrete are the same", () => {
  const given = { ...SIMPLE, Dead: 10, Bottom: "3-T20", Top: "2-T12", Stirrups: "2L-T8@150", Story: "First" };
  const { lines } = detailed([
    given,
    { ...given, Mark: "B2", Stirrups: "2L-T8@175" },
    { ...given, Mark: "B3" },
    { ...given, Story: "Roof" },
    { ...given, Mark: "B4", fck: 30 },
  ]);
  expect(alikeLines(lines).map(namesOf)).toEqual(["First: B1, B3; Roof: B1", "First: B2", "First: B4"]);
});

test.each([
  ["straight", [4000], ["A 4000"]],
  ["L", [4000, 200], ["A 4000", "B 200"]],
  ["U", [200, 4000, 300], ["A 200", "B 4000", "C 300"]],
  ["link", [180, 400, 48], ["A 180", "B 400", "tail C 48"]],
  ["tie", [400, 48], ["A 400", "tail B 48"]],
])("the sketch of the shape %s letters its legs", (shape, legs, words) => {
  expect(wordsOf(barSketch({ diameter: 8, fy: 500, shape, legs, length: 0 } as never))).toEqual(words);
});
