// Each expected value is worked by hand.
import { describe, expect, test } from "@jest/globals";
import { detailLine } from "../../src/core/detailing/detail-line";
import { byZone } from "../checks/beams";
import { barsAt, detailOf, faultOf, SECTION, verdictsOf } from "./bars";

const SIMPLE = { ...SECTION, Span: 4, Support: "simple", Bottom: "2-T16", Top: "2-T12", Mu: 50, Vu: 50 };
const FIXED = {
  ...{ ...SECTION, Span: 5, Support: "continuous", Top: "2-T20", Bottom: "2-T16" },
  ...byZone("Mu", -90, 45, -90),
  ...byZone("Vu", 100, 50, 100),
};

describe("a simple support", () => {
  test("bars run straight to the cover where Ld/3 fits, and are bent where it does not", () => {
    expect(barsAt(detailOf([SIMPLE]), "bottom")).toEqual([["2-T16", -125, 4125, 0, 0]]);
    // 205 mm is less than 259 mm. The shortest leg is 9 diameters, and adds 3 of them; 54 mm needs 150 mm.
    expect(barsAt(detailOf([{ ...SIMPLE, "Support width": 230 }]), "bottom")).toEqual([["2-T16", -90, 4090, 150, 150]]);
  });

  test("26.2.3.3(c): a high shear needs a longer leg", () => {
    // M1 = 65.3 kNm, so L0 = 777 − 65.3 / 0.15 = 342 mm: 492 mm past the face, of which 275 is straight. 217 + 96 = 313 mm.
    expect(barsAt(detailOf([{ ...SIMPLE, Vu: 150 }]), "bottom")[0].slice(3)).toEqual([325, 325]);
  });

  test("the beam fails where no leg within its depth is enough", () => {
    expect(faultOf({ ...SIMPLE, Vu: 180, "Support width": 115 })).toEqual({
      status: "FAIL",
      why: expect.stringMatching(
        /left support is too narrow at 115 mm: the T16 bottom bars need 47\d mm.*26\.2\.3\.3\(c\)/,
      ),
    });
  });
});

describe("an end that hogs", () => {
  test("its top bars get Ld past the face, and the row says if their leg leaves the beam", () => {
    // 971 − 275 + 6 × 20 = 816 mm.
    const detail = detailOf([FIXED]);
    expect(barsAt(detail, "top")).toEqual([["2-T20", -125, 5125, 825, 825]]);
    expect(detail.bars[0].why).toContain("must be a column or a wall");
  });

  test("lightly stressed bars keep their leg within the beam", () => {
    const light = { ...FIXED, ...byZone("Mu", -30, 45, -30) };
    expect(barsAt(detailOf([light]), "top")).toEqual([["2-T20", -125, 5125, 350, 350]]);
  });

  test("a leg leaves the beam only from ten diameters inside the support", () => {
    expect(faultOf({ ...FIXED, "Support width": 225 })).toBeNull();
    expect(faultOf({ ...FIXED, "Support width": 224 })).toMatchObject({ status: "FAIL" });
  });

  test("IS 13920 6.2.5: both faces get Ld and ten diameters, less the bend", () => {
    // 971 + 40 − 425 + 120 = 706 mm, and 777 + 32 − 425 + 96 = 480 mm.
    const detail = detailOf([{ ...FIXED, Seismic: "yes", Vg: 60, "Support width": 450, Stirrups: "2L-T8@90" }]);
    expect([barsAt(detail, "top")[0][3], barsAt(detail, "bottom")[0][3]]).toEqual([725, 500]);
  });
});

test("a cantilever's top bars are anchored at the root, and bent down at the tip", () => {
  const cantilever = { ...SECTION, Span: 2, Support: "cantilever", Top: "3-T16", Bottom: "2-T12", Dead: 25 };
  const detail = detailOf([cantilever]);
  expect(barsAt(detail, "top")).toEqual([["3-T16", -125, 1975, 600, 150]]);
  expect(detail.supports).toEqual([{ centre: 0, from: -150, to: 150 }]);
});

test("bottom bars are anchored in a support at which the depth changes", () => {
  const [shallow, deep] = barsAt(detailOf([FIXED, { ...FIXED, D: 600 }]), "bottom");
  expect([shallow[2], deep[1]]).toEqual([5125, 4875]);
});

test.each([
  [{ "Support width": "" }, "Support width is missing"],
  [{ "Support width": "", Span: "", "Clear span": 3.7 }, "Support width is missing"],
  [{ Span: "" }, "Span is missing"],
  [{ Top: "" }, "Top is missing"],
  [{ Stirrups: "", Vu: 20 }, "Stirrups is missing"],
  [{ Bottom: 402, d_eff: 409 }, "called out"],
  [{ Support: "", Span: 1.5, Top: "2-T16", Mu: -50 }, "Support is missing"],
])("%j is an error", (change, words) => {
  expect(faultOf({ ...SIMPLE, ...change })).toMatchObject({
    status: "ERROR",
    place: "Row 2",
    why: expect.stringContaining(words),
  });
});

test("the span and the clear span give the support's width", () => {
  expect(detailOf([{ ...SIMPLE, "Support width": "", "Clear span": 3.7 }]).supports[0].to).toBe(150);
});

test("an export's width at one end says nothing of the other", () => {
  const [{ analysed }] = verdictsOf([{ ...SIMPLE, "Support width": "", "Clear span": 3.7 }], "offsets=300/0");
  expect(() => detailLine([analysed], true)).toThrow("Support width is missing");
});

describe("bottom bars at an inner support", () => {
  const INNER = { ...SECTION, Span: 5, Support: "continuous", ...byZone("Vu", 60, 40, 60) };
  const SAGGING = { ...INNER, Top: "2-T12", Bottom: "2-T16", ...byZone("Mu", 30, 30, 30) };

  test("are developed for the sagging at its centre", () => {
    // 30 kNm needs 175 of the 402 mm², so 339 mm of the 777.
    expect(barsAt(detailOf([SAGGING, SAGGING]), "bottom")[0][2]).toBe(5350);
  });

  test("are so by a leg where the size changes", () => {
    // 339 + 150 − 275 + 96 = 310 mm. At the outer support the face counts: 160 mm.
    expect(barsAt(detailOf([SAGGING, { ...SAGGING, D: 600 }]), "bottom")[0]).toEqual(["2-T16", -125, 5125, 175, 325]);
  });

  test("are developed in compression for the hogging at its centre", () => {
    // (160 − 127.3) kNm / (401 N/mm² × 366 mm) needs 223 of the 603 mm², so 229 mm of the 621.
    const bars = { ...INNER, Top: "4-T20", Bottom: "3-T16" };
    const spans = [byZone("Mu", -40, 40, -160), byZone("Mu", -160, 40, -40)].map((Mu) => ({ ...bars, ...Mu }));
    expect(barsAt(detailOf(spans), "bottom")[1][1]).toBe(4750);
  });
});
