import { expect } from "@jest/globals";
import fc from "fast-check";

/** Evenly spread, which fast-check's own doubles are not. */
export const between = (least, most) =>
  fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((n) => least + ((most - least) * n) / 1e6);
export const orNone = (arbitrary) => fc.oneof(fc.constant(0), arbitrary);

/** Sections of all four types. */
export const sections = (grades = [250, 340, 415, 500, 550, 600], mixes = [15, 20, 25, 30, 40, 55, 80]) =>
  fc
    .record({
      b: between(200, 500),
      d: between(250, 1000),
      pt: between(0.1, 4),
      pc: orNone(between(0.05, 3)),
      dcShare: between(0.04, 0.2),
      overhang: orNone(between(0.01, 6)),
      DfShare: between(0.08, 0.55),
      fck: fc.constantFrom(...mixes),
      fy: fc.constantFrom(...grades),
    })
    .map(({ b, d, pt, pc, dcShare, overhang, DfShare, fck, fy }) => ({
      b,
      d,
      Ast: (pt * b * d) / 100,
      Asc: (pc * b * d) / 100,
      dc: dcShare * d,
      bf: overhang && b * (1 + overhang),
      Df: overhang && DfShare * d,
      fck,
      fy,
      barSize: 0,
    }));

const zoned = (name, values) => ({
  [`${name} left`]: values[0],
  [`${name} mid`]: values[1],
  [`${name} right`]: values[2],
});

/** Ordinary beams to design: 230 to 400 wide, 380 to 750 deep, Mu/bd² to 3.8 and τv to 1.8. */
export const ordinaryBeams = (withZones = false) =>
  fc
    .record({
      b: fc.constantFrom(230, 250, 275, 300, 350, 380, 400),
      D: between(380, 750).map((D) => 5 * Math.round(D / 5)),
      fck: fc.constantFrom(20, 25, 30, 35),
      fy: fc.constantFrom(415, 500, 550),
      cover: fc.constantFrom(20, 25, 30, 40),
      R: fc.array(between(0.05, 3.8), { minLength: 6, maxLength: 6 }),
      tau: fc.array(between(0.05, 1.8), { minLength: 3, maxLength: 3 }),
      hogs: fc.boolean(),
    })
    .map(({ R, tau, hogs, ...beam }) => {
      const d = beam.D - 50;
      const moments = R.map((value) => (value * beam.b * d * d) / 1e6);
      const shears = tau.map((value) => (value * beam.b * d) / 1e3);
      if (!withZones) return { ...beam, Mu: hogs ? -moments[0] : moments[0], Vu: shears[0] };
      return {
        ...beam,
        ...zoned("Mu+", moments),
        ...zoned(
          "Mu-",
          moments.slice(3).map((M) => -M),
        ),
        ...zoned("Vu", shears),
      };
    });

export function expectNear(actual, wanted, share = 1e-9) {
  expect(Math.abs(actual - wanted)).toBeLessThanOrEqual(share * Math.abs(wanted));
}

/** The beams of a small building: two sizes, marks that repeat on storeys, and grades, covers and rules that differ. */
export const buildings = () =>
  fc.array(
    fc.record({
      Story: fc.constantFrom("L1", "L2", "3rd & 4th"),
      Mark: fc.constantFrom("B1", "B2", "B3 to B5", "B6, B7", ""),
      Size: fc.constantFrom("300x600", "300x600", "300x600", "230x800"),
      fck: fc.constantFrom(20, 25, 25, 35),
      fy: fc.constantFrom(500, 500, 415),
      cover: fc.constantFrom(25, 25, 40),
      Span: between(4, 8),
      "Mu- left": between(-450, -5),
      "Mu+ mid": between(5, 350),
      "Mu- right": between(-450, -5),
      Vu: between(20, 260),
      Tu: fc.constantFrom(0, 0, 0, 8, 25),
      Options: fc.constantFrom(
        ...Array<string>(6).fill(""),
        "target=0.85",
        "bars=16,20",
        "d_eff=545",
        "bf=1200 Df=120",
        "aggregate=10 fyv=415",
        "Seismic=yes support_width=400",
        "Fire=long",
      ),
    }),
    { minLength: 6, maxLength: 16 },
  );
