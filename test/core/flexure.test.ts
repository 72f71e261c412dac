import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { bracketedRoot } from "../../src/core/numeric";
import { methodOf } from "../../src/core/section/method";
import { stresses } from "../../src/core/section/working-stress";
import { parseOptions } from "../../src/input/options";
import { between, expectNear, sections } from "../support/arbitraries";

const optionsOf = (text) => parseOptions(text).solver;
const analyse = (s, text = "") => methodOf(optionsOf(text)).analyse(s, optionsOf(text));
const steelFor = (M, s, text = "") => methodOf(optionsOf(text)).requiredSteel(M, s, optionsOf(text));
const limitMoment = (s, text = "") => methodOf(optionsOf(text)).limitMoment(s, optionsOf(text));
const annexB = sections([250, 415, 500], [15, 20, 25, 40, 55]);

/** Fig. 23, inverted by bisection on its strain, and so by another way than the solver's. */
function barStress(strain, fy) {
  const inelastic = (share) => {
    const knots =
      fy === 250
        ? []
        : [
            [0.8, 0],
            [0.85, 1e-4],
            [0.9, 3e-4],
            [0.95, 7e-4],
            [0.975, 1e-3],
            [1, 2e-3],
          ];
    const i = knots.findIndex(([at]) => at >= share);
    return i <= 0
      ? 0
      : knots[i - 1][1] +
          ((knots[i][1] - knots[i - 1][1]) * (share - knots[i - 1][0])) / (knots[i][0] - knots[i - 1][0]);
  };
  let [low, high] = [0, 1];
  while (high - low > 1e-13) {
    const share = (low + high) / 2;
    if ((share * 0.87 * fy) / 2e5 + inelastic(share) < Math.abs(strain)) low = share;
    else high = share;
  }
  return Math.sign(strain) * low * 0.87 * fy;
}

/** Force and moment of all that is in compression, straight from Annex G. */
function compression({ b, d, Asc, dc, bf, Df, fck, fy }, xu, yf) {
  const strain = 0.0035 * (1 - dc / xu);
  const r = Math.min(1, Math.max(0, strain / 0.002));
  const bars = Asc * (barStress(strain, fy) - 0.446 * fck * r * (2 - r));
  const inWeb = bf > 0 && xu > Df;
  const web = 0.36 * fck * (inWeb || !bf ? b : bf) * xu;
  const flange = inWeb ? 0.45 * fck * (bf - b) * yf : 0;
  return {
    force: web + flange + bars,
    moment: (web * (d - 0.42 * xu) + flange * (d - yf / 2) + bars * (d - dc)) / 1e6,
  };
}

describe("limit state", () => {
  test("the forces balance, and the capacity is their moment", () => {
    fc.assert(
      fc.property(sections(), (s) => {
        const { x, xLimit, capacity } = analyse(s);
        const T = 0.87 * s.fy * s.Ast;
        const [partial, whole] = [Math.min(s.Df, 0.15 * x + 0.65 * s.Df), s.Df].map((yf) => compression(s, x, yf));
        // Where G-2.2 and G-2.3 disagree, yf lies between their two values.
        if (s.bf && x >= Math.min(xLimit, s.Df / 0.43) && x <= (7 * s.Df) / 3) {
          expect(T).toBeGreaterThanOrEqual(partial.force * (1 - 1e-9));
          expect(T).toBeLessThanOrEqual(whole.force * (1 + 1e-9));
          return;
        }
        expectNear(partial.force, T, 1e-8);
        if (x <= xLimit) expectNear(capacity, partial.moment, 1e-8);
        else
          expectNear(
            capacity,
            compression(s, xLimit, s.Df / s.d <= 0.2 ? s.Df : Math.min(s.Df, 0.15 * xLimit + 0.65 * s.Df)).moment,
            1e-8,
          );
      }),
      { numRuns: 3000 },
    );
  });

  test("Asc = 0 gives the singly reinforced section, and a trace of Asc nearly so", () => {
    fc.assert(
      fc.property(sections(), (s) => {
        const singly = analyse({ ...s, Asc: 0, dc: 0 });
        expect(analyse({ ...s, Asc: 0 })).toEqual(singly);
        expectNear(analyse({ ...s, Asc: 1e-6 }).x, singly.x, 1e-6);
      }),
    );
  });

  test("more tension steel never lowers the capacity", () => {
    fc.assert(
      fc.property(
        sections(),
        between(1.0001, 1.2),
        (s, more) => analyse({ ...s, Ast: s.Ast * more }).capacity >= analyse(s).capacity * (1 - 1e-12),
      ),
    );
  });

  test.each([
    [415, 80],
    [415, 103],
    [415, 102.9],
    [500, 99.5],
    [600, 100],
    [250, 105],
    [415, 200],
  ])("design runs without a jump through Annex G's gaps: Fe%d, Df %d", (fy, Df) => {
    const s = { b: 250, d: 500, Ast: 0, Asc: 0, dc: 50, bf: 1500, Df, fck: 20, fy, barSize: 0 };
    let before = 0;
    for (let i = 400; i <= 4400; i++) {
      const Mu = (limitMoment(s) * i) / 4000;
      const steel = steelFor(Mu, s);
      const { capacity, sectionClass } = analyse({ ...s, ...steel });
      expect(steel.Ast >= before && (before === 0 || steel.Ast < before * 1.003)).toBe(true);
      // At xu = Df the flange's lever arm steps by 0.02 Df, so no steel gives the moments in between.
      expect(capacity >= Mu * (1 - 1e-9) && capacity <= Mu * (1 + (0.02 * Df) / (500 - 0.42 * Df))).toBe(true);
      expect(sectionClass).not.toBe("over-reinforced");
      before = steel.Ast;
    }
  });
});

describe.each([
  ["limit state", "", sections()],
  ["working stress", "method=wsm", annexB],
])("%s", (_, method, arbitrary) => {
  test("bf = b gives the rectangle", () => {
    fc.assert(
      fc.property(arbitrary, between(0.05, 0.6), (s, share) =>
        expectNear(
          analyse({ ...s, bf: s.b, Df: share * s.d }, method).capacity,
          analyse({ ...s, bf: 0, Df: 0 }, method).capacity,
        ),
      ),
    );
  });

  test("scaling the section scales the answer", () => {
    fc.assert(
      fc.property(arbitrary, between(0.3, 4), (s, k) => {
        const scaled = analyse(
          {
            ...s,
            b: k * s.b,
            d: k * s.d,
            dc: k * s.dc,
            bf: k * s.bf,
            Df: k * s.Df,
            Ast: k * k * s.Ast,
            Asc: k * k * s.Asc,
          },
          method,
        );
        expectNear(scaled.x, k * analyse(s, method).x, 1e-8);
        expectNear(scaled.capacity, k ** 3 * analyse(s, method).capacity, 1e-8);
      }),
    );
  });
});

test.each([
  ["", sections()],
  ["xumax=exact fcc=ignore", sections()],
  ["mu=g11b", sections()],
  ["doubly=superposition", sections()],
  ["fsc=table", sections([250, 415, 500])],
  ["fsc=table doubly=superposition", sections([250, 415, 500])],
  ["method=wsm", annexB],
  ["method=wsm web=ignore m=13.33", annexB],
])('analysing a design returns its moment, with options "%s"', (options, arbitrary) => {
  fc.assert(
    fc.property(arbitrary, between(0.02, 1.8), (s, share) => {
      const M = share * limitMoment(s, options);
      const steel = steelFor(M, s, options);
      fc.pre(steel !== null && steel.Asc < 0.04 * s.b * s.d);
      const { capacity, x, sectionClass } = analyse({ ...s, ...steel }, options);
      if (Math.abs(x / s.Df - 1) < 1e-6) expect(capacity).toBeGreaterThanOrEqual(M);
      else expectNear(capacity, M, 1e-8);
      expect(sectionClass).not.toBe("over-reinforced");
    }),
  );
});

test("under Mr one material is at its permissible stress, none is above it, and the forces balance", () => {
  fc.assert(
    fc.property(annexB, (s) => {
      const { capacity, x } = analyse(s, "method=wsm");
      const [fcb, fst, fsc] = stresses(capacity, s, optionsOf("method=wsm"));
      const allowed = [
        { 15: 5, 20: 7, 25: 8.5, 40: 13, 55: 17.5 }[s.fck],
        { 250: 140, 415: 230, 500: 275 }[s.fy],
        s.fy === 250 ? 130 : 190,
      ];
      expectNear(Math.max(fcb / allowed[0], fst / allowed[1], fsc / allowed[2]), 1);
      let concrete = 0;
      for (let y = x / 4000; y < x; y += x / 2000) concrete += (fcb * (1 - y / x) * (y < s.Df ? s.bf : s.b) * x) / 2000;
      expectNear(concrete + s.Asc * (fsc - Math.max(0, fcb * (1 - s.dc / x))), fst * s.Ast, 2e-3);
    }),
  );
});

test("an iteration with no root in its bracket throws", () => {
  expect(() => bracketedRoot((x) => x + 5, 0, 1)).toThrow("converge");
  expect(() => bracketedRoot(() => NaN, 0, 1)).toThrow("converge");
  expectNear(
    bracketedRoot((x) => x ** 3 - 2, 0, 2),
    Math.cbrt(2),
    1e-12,
  );
});

test.each(["", "method=wsm"])("the balancing steel puts a rectangle's axis at its limit: %j", (text) => {
  const method = methodOf(optionsOf(text));
  fc.assert(
    fc.property(annexB, (section) => {
      const s = { ...section, bf: 0, Df: 0 };
      const Ast = method.balancingSteel(s, optionsOf(text));
      fc.pre(Ast > 0);
      const { x, xLimit } = analyse({ ...s, Ast }, text);
      expect(x / xLimit).toBeCloseTo(1, 8);
    }),
  );
});
