// Each expected value is worked by hand, but for the published case.
import { describe, expect, test } from "@jest/globals";
import { byZone } from "../checks/beams";
import { barsAt, detailOf, SECTION } from "./bars";

describe("a simple span under 110 kNm, of whose four T16 two may stop", () => {
  // Figure captions of a public IS 456 lesson: the theoretical cut-off is at 1.02 m, and the bars stop at 0.57 m.
  // The cover is ours, and keeps the gap between the other two within Table 15.
  const beam = {
    ...{ b: 300, D: 500, d_eff: 450, cover: 36, fck: 25, fy: 415, Span: 6, Support: "simple", Dead: 12.546 },
    ...{ "Support width": 300, Bottom: "4-T16", Top: "2-T12", Stirrups: "2L-T8@200" },
  };
  const bottom = (change = {}) => barsAt(detailOf([{ ...beam, ...change }], "", false), "bottom");

  test("they stop d past the theoretical cut-off, rounded outwards", () => {
    expect(bottom()[1]).toEqual(["2-T16", 550, 5450, 0, 0]);
  });

  test("bars that the engineer called out along the span are not stopped", () => {
    expect(barsAt(detailOf([beam]), "bottom").map(([bars]) => bars)).toEqual(["4-T16"]);
  });

  test("they do not stop where the rest would be too far apart", () => {
    expect(bottom({ cover: 25 }).map(([bars]) => bars)).toEqual(["4-T16"]);
  });
});

test("26.2.3.2: a bar runs on to the support where the shear is too high for it to stop", () => {
  // Three T16 and the links carry 50.4 + 49.5 kN, and the bars are twice what 0.7 m needs: (c) allows 74.9 kN.
  const beam = { ...SECTION, Span: 6, Support: "simple", Top: "2-T12", Stirrups: "2L-T8@300", "Mu mid": 100 };
  const bottom = (Vu) =>
    barsAt(detailOf([{ ...beam, ...byZone("Bottom", "3-T16", "4-T16", "3-T16"), "Vu ends": Vu }]), "bottom");
  expect(bottom(74)[1]).toEqual(["1-T16", 700, 5300, 0, 0]);
  expect(bottom(76).map(([bars]) => bars)).toEqual(["4-T16"]);
});

describe("zone moments alone", () => {
  const beam = {
    ...SECTION,
    ...{ Span: 6, Support: "continuous", "Support width": 900 },
    ...byZone("Top", "4-T16", "2-T16", "4-T16"),
    ...byZone("Bottom", "2-T16", "3-T16", "2-T16"),
    ...byZone("Mu", -100, 60, -100),
    ...byZone("Vu", 100, 50, 100),
  };

  test("extra bars run through their zone and Ld beyond it", () => {
    const detail = detailOf([beam]);
    expect(barsAt(detail, "top")).toEqual([
      ["2-T16", -425, 6425, 0, 0],
      ["2-T16", -425, 2300, 0, 0],
      ["2-T16", 3700, 6425, 0, 0],
    ]);
    expect(barsAt(detailOf([{ ...beam, "Support width": 450 }]), "bottom")[1]).toEqual(["1-T16", 700, 5300, 0, 0]);
  });

  test("26.2.3.4: a third of the top steel passes the point of inflection", () => {
    // Three T12 are under a third of 1282 mm². Hogging ends at 2.76 m, and bars go on by d = 400 mm: past mid-span.
    const heavy = {
      ...{ ...beam, b: 350 },
      ...byZone("Top", "3-T20+3-T12", "3-T12", "3-T20+3-T12"),
      ...byZone("Bottom", "3-T16", "3-T16", "3-T16"),
      ...byZone("Mu", -115, 10, -115),
    };
    const through = barsAt(detailOf([heavy]), "top").filter(([, from, to]) => from < 0 && to > 6000);
    expect(through.map(([bars]) => bars)).toContain("2-T20");
  });

  test("top bars pass over a support, and bottom bars enter it by Ld/3", () => {
    const narrow = { ...beam, Span: 5, "Support width": 230 };
    const detail = detailOf([narrow, narrow]);
    // 1250 + 777 mm to each side of the support at 5000 mm.
    expect(barsAt(detail, "top")).toContainEqual(["2-T16", 2950, 7050, 0, 0]);
    const [[, , end]] = barsAt(detail, "bottom");
    expect(end).toBeGreaterThanOrEqual(4885 + 259);
  });
});

test("Table 19: an inner layer that τc relies on goes on for the depth of the outer one", () => {
  // At the quarter point, 174 kN exceeds the 167 kN of four T16 and the links. 1250 − 709 = 541 mm; d of all six is 698.
  const beam = {
    ...{ ...SECTION, D: 750, fck: 40, Span: 5, Support: "simple", Dead: 0, "Point dead": "158@1.5", Top: "2-T12" },
    ...byZone("Bottom", "4-T16", "4-T16 / 2-T16", "4-T16"),
    ...byZone("Stirrups", "2L-T8@100", "2L-T8@300", "2L-T8@100"),
  };
  expect(
    barsAt(detailOf([beam]), "bottom")
      .at(-1)!
      .slice(0, 2),
  ).toEqual(["2-T16", 525]);
});

test("a bar that would stop near the tip of a ductile line is bent down at the cover", () => {
  // Ld past its zone is 3220 − 2415 − 777 = 28 mm from the tip.
  const bars = { ...SECTION, D: 600, Bottom: "3-T16", Stirrups: "2L-T8@90", Vu: 40 };
  const overhang = {
    ...{ ...bars, Span: 3.22, Support: "cantilever" },
    ...byZone("Mu", 0, -30, -60),
    ...byZone("Top", "2-T16", "3-T16", "3-T16"),
  };
  const span = {
    ...bars,
    Span: 5,
    Support: "continuous",
    Seismic: "yes",
    Vg: 40,
    Top: "3-T16",
    ...byZone("Mu", -60, 40, -60),
  };
  const starts = barsAt(detailOf([overhang, span]), "top").map(([bars, from, , leg]) => [bars, from, leg > 0]);
  expect(starts).toEqual([["3-T16", -3195, true]]);
});
