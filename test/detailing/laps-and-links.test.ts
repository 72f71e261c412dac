// Each expected value is worked by hand.
import { describe, expect, test } from "@jest/globals";
import { byZone } from "../checks/beams";
import { DETAIL_OPTIONS, detailed } from "../support/detailed";
import { barsAt, detailOf, faultOf, SECTION } from "./bars";

const SPAN = {
  ...{ ...SECTION, Span: 6, Support: "continuous", "Support width": 450, Top: "2-T20", Bottom: "2-T16" },
  ...byZone("Mu", -70, 60, -70),
  ...byZone("Vu", 90, 45, 90),
};

describe("a line longer than the stock", () => {
  test("its top bars are lapped one at a time, staggered, where the moment is under half the resistance", () => {
    const { bars, laps } = detailOf([SPAN, SPAN, SPAN]);
    expect(Math.max(...bars.map(({ bar }) => bar.length))).toBeLessThanOrEqual(12_000);
    expect(laps.map(({ position, count, tied }) => [position, count, tied])).toEqual(Array(2).fill(["top", 1, false]));
    // Hogging ends 1.62 m from a support. A lap of 975 mm needs none, and one in tension under thin cover is doubled.
    for (const { from, to } of laps) {
      const nearest = Math.min(from % 6000, 6000 - (to % 6000));
      expect(to - from).toBe(nearest >= 1616 ? 975 : 1950);
      expect(nearest).toBeGreaterThan(800);
    }
    const [a, b] = laps;
    expect(Math.abs(a.from + a.to - b.from - b.to) / 2).toBeGreaterThanOrEqual(1.3 * 975);
  });

  test("IS 13920: both faces run through the joints, and are lapped in the middle half within close links", () => {
    const ductile = {
      ...SPAN,
      Seismic: "yes",
      Vg: 50,
      ...byZone("Stirrups", "2L-T8@90", "2L-T8@175", "2L-T8@90"),
      Stirrups: "",
    };
    const { bars, laps } = detailOf([ductile, ductile, ductile]);
    expect(new Set(laps.map(({ position }) => position))).toEqual(new Set(["top", "bottom"]));
    for (const { from, to } of laps) {
      expect(Math.min(from % 6000, 6000 - (to % 6000))).toBeGreaterThanOrEqual(225 + 5550 / 4);
      const links = bars.filter((run) => run.position === "link" && run.to > from && run.from < to);
      expect(Math.max(...links.map(({ spacing }) => spacing))).toBe(150);
    }
  });

  const loaded = (count, beam, options) =>
    detailed(
      Array.from({ length: count }, (_, i) => ({
        Mark: `B${i + 1}`,
        Line: "A",
        Span: 7,
        Support: "continuous",
        ...beam,
      })),
      `${DETAIL_OPTIONS} ${options}`,
    ).lines[0].detail;

  test("IS 13920: the laps of two bars are 1.3 lengths apart, or they would count as one section", () => {
    const { laps } = loaded(2, { Size: "230x500", Dead: 10, Imposed: 5 }, "Seismic=yes support_width=230");
    const [a, b] = laps.filter(({ position }) => position === "top");
    expect(Math.abs(a.from + a.to - b.from - b.to)).toBeGreaterThanOrEqual(1.3 * (a.to - a.from + b.to - b.from));
  });

  test("a bar takes one more lap rather than one over a support", () => {
    const { laps } = loaded(3, { Size: "230x600", Dead: 10, Imposed: 10 }, "analysis=coefficients support_width=230");
    expect(laps).not.toEqual([]);
    for (const support of [7000, 14_000])
      expect(laps.filter(({ from, to }) => from - 500 < support && support < to + 500)).toEqual([]);
  });

  test("a lap in tension is 1.4 times as long where another may lie beside it", () => {
    const beam = { ...SECTION, b: 400, D: 1000, cover: 50, Span: 14, Support: "simple", Imposed: 10, Side: "3-T10 EF" };
    const { laps } = detailOf([{ ...beam, Top: "3-T16", Bottom: "3-T25 / 2-T25" }], "support_width=450");
    // The cover is over 2φ, so only the neighbours count: 1.4 × 1214 mm.
    expect(new Set(laps.filter(({ position }) => position === "bottom").map(({ from, to }) => to - from))).toEqual(
      new Set([1700]),
    );
  });

  test("a beam fails where its bars may not be lapped", () => {
    const thick = {
      ...SECTION,
      b: 300,
      D: 1000,
      cover: 40,
      Span: 13,
      Top: "2-T16",
      Bottom: "2-T36",
      Side: "3-T10 EF",
      Support: "simple",
    };
    expect(faultOf({ ...thick, "Support width": 700 })).toMatchObject({
      status: "FAIL",
      why: expect.stringContaining("couplers"),
    });
    expect(faultOf({ ...thick, "Support width": 700 }, "stock=18")).toBeNull();
    const couplers = detailOf([{ ...thick, "Support width": 700 }], "splice=coupler").laps.filter(
      ({ position }) => position === "bottom",
    );
    expect(couplers.map(({ from, to, count }) => [to - from, count])).toEqual(Array(2).fill([0, 1]));
    expect(Math.abs(couplers[0].from - couplers[1].from)).toBeGreaterThanOrEqual(300);
  });

  test("a bar that ends in a coupler is listed apart from a like bar that ends in a lap", () => {
    const steel = { Top: "4-T32", Bottom: "4-T32", Stirrups: "4L-T10@90" };
    const span = { ...SPAN, ...steel, ...byZone("Mu", -70, 70, -70), Span: 13, b: 450, D: 700, cover: 40, fck: 30 };
    const { bars, laps } = detailOf(Array(2).fill({ ...span, "Support width": 750 }), "splice=coupler stock=9");
    const countOf = (items) => items.reduce((all, { count }) => all + count, 0);
    expect(countOf(laps.filter(({ from, to }) => from === to))).toBe(1);
    expect(countOf(bars.filter(({ why }) => why.includes("a coupler")))).toBe(2);
  });
});

describe("IS 13920, with bars of two sizes", () => {
  const FRAME = { b: 300, D: 600, Support: "continuous", Seismic: "yes", Vg: 50, "Support width": 600 };

  test("half the area is lapped at once, by Ld of the largest bar", () => {
    const bars = "2-T25+2-T16";
    const span = { ...SPAN, ...FRAME, Span: 8, cover: 40, fck: 30, Top: bars, Bottom: bars, Stirrups: "2L-T10@90" };
    const { laps } = detailOf([span, span]);
    expect(laps.length).toBeGreaterThanOrEqual(8);
    for (const lap of laps) {
      const together = laps.filter(
        ({ position, from, to }) => position === lap.position && from < lap.to && to > lap.from,
      );
      // Half of 1384 mm², and 25 × 435 / (4 × 2.4) mm.
      expect(together.reduce((all, { area }) => all + area, 0)).toBeLessThan(692.1);
      expect(lap.to - lap.from).toBeGreaterThanOrEqual(1133);
    }
  });

  test("a T12 that reaches into a hinge zone closes its links to 72 mm or less", () => {
    const steel = { Top: "3-T20", Bottom: "", ...byZone("Bottom", "3-T20", "3-T20+2-T12", "3-T20") };
    const detail = detailOf([
      {
        ...SPAN,
        ...FRAME,
        ...steel,
        D: 500,
        Span: 5,
        "Support width": 450,
        Stirrups: "",
        ...byZone("Stirrups", "2L-T8@100", "2L-T8@120", "2L-T8@100"),
      },
    ]);
    // 2d from the face is 225 + 2 × 457 mm.
    const spacingAt = (x) =>
      detail.bars.find(({ position, from, to }) => position === "link" && from <= x && x < to).spacing;
    expect([300, 1100, 1200, 2500, 3900, 4700].map(spacingAt)).toEqual([70, 70, 100, 120, 70, 70]);
  });
});

test("IS 13920: corner bars may not change size", () => {
  const beam = {
    ...SPAN,
    Top: "",
    ...byZone("Top", "2-T20", "2-T16", "2-T20"),
    Seismic: "yes",
    Vg: 50,
    Stirrups: "2L-T8@90",
  };
  expect(faultOf(beam)).toMatchObject({ status: "FAIL", why: expect.stringContaining("corner bars change size") });
});

describe("links", () => {
  test("start 50 mm from each face, and one that two zones share is counted once", () => {
    const zoned = { ...SPAN, Stirrups: "", ...byZone("Stirrups", "2L-T8@100", "2L-T8@200", "2L-T8@100") };
    // 1225, 3000 and 1225 mm hold 13, 15 and 13 spaces.
    expect(barsAt(detailOf([zoned]), "link").map((run) => run.slice(0, 3))).toEqual([
      ["14-T8", 275, 1500],
      ["15-T8", 1500, 4500],
      ["13-T8", 4500, 5725],
    ]);
  });

  test("have an inner link for four legs, and a tie for three", () => {
    const shapes = (legs) =>
      detailOf([{ ...SPAN, b: 400, Top: `${legs}-T20`, Bottom: `${legs}-T20`, Stirrups: `${legs}L-T8@150` }])
        .bars.filter(({ position }) => position === "link")
        .map(({ bar }) => [bar.shape, ...bar.legs]);
    // The bars are 104.7 mm apart, and the inner link goes round two: 104.7 + 20 + 16 mm.
    expect(shapes(4)).toEqual([
      ["link", 350, 400, 48],
      ["link", 145, 400, 48],
    ]);
    expect(shapes(3)[1]).toEqual(["tie", 400, 48]);
  });
});
