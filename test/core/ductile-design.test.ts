import { describe, expect, test } from "@jest/globals";
import { checkSchedule, designSchedule } from "../../src";
import { MU_HINGE, SV_HINGE, VU_SWAY } from "../../src/functions";
import { DESIGN, ENVELOPE } from "../support/formulas";
import { byZone, near } from "../checks/beams";
import { design, elementForces, tableOf } from "../support/schedules";

const OPTIONS = "Size=300x600 fck=25 fy=500 cover=30 support_width=400";
const SEISMIC = `${OPTIONS} Seismic=yes`;
const FORCES = elementForces([["L1", "B1", 1]]);
const verdicts = (rows) => rows.map(({ Status, Utilisation }) => [Status, Utilisation]);

test("a hinge moment counts the compression bars and the flange, and has no cap", () => {
  // xu = 195.77 mm, so the concrete gives 190.19 kNm and the bars 201.50. Mu,lim is 234 kNm.
  expect(MU_HINGE(300, 532, 2374, 20, 415, 1319, 68)).toBeCloseTo(391.69, 1);
  // By a separate bisection. The top bars lie just below the axis.
  expect(MU_HINGE(300, 550, "4-T20", 25, 500, "4-T25", 50, 1400, 125)).toBeCloseTo(291.36, 1);
  // The bars stay elastic: 2160 xu = 3000 × 700 (500 − xu) / xu gives xu = 363.84 mm. Mu,lim is 207 kNm.
  expect(MU_HINGE(300, 500, 3000, 20, 415)).toBeCloseTo(272.85, 1);
});

test("VU_SWAY and SV_HINGE", () => {
  expect(VU_SWAY(115.5, 5.5, 291.55, 424.08, 291.5, 323.19)).toEqual([near([297.65, 271.98])]);
  // Sway to the right, 1.4 × 500 / 5 = 140 kN, reverses the shear at the left.
  expect(VU_SWAY(10, 5, 250, 50, 50, 250)).toEqual([near([130, 150])]);
  expect([SV_HINGE(410, 12), SV_HINGE(410, 20), SV_HINGE(360, 20)]).toEqual([72, 100, 90]);
  expect(() => VU_SWAY(10, 5, 250, -50, 50, 250)).toThrow(/^hogging_left /);
  expect(() => SV_HINGE(410, "")).toThrow(/^diameter /);
});

test("stations give Vg by statics, and a design and an envelope carry it", () => {
  // 40 kN/m over 6 m is 120 kN at each end, although the end shears are 130 and 110.
  const [row] = designSchedule(FORCES, SEISMIC);
  expect(row).toMatchObject({ Status: "PASS", Options: expect.stringContaining("Vg=120") });
  expect(verdicts(checkSchedule(DESIGN(FORCES, SEISMIC)))).toEqual(verdicts([row]));
  expect(verdicts(designSchedule(ENVELOPE(FORCES, SEISMIC)))).toEqual(verdicts([row]));
});

describe("a frame beam that only hogs", () => {
  // 16 kN/m on 2.5 m, with end moments from sway.
  const table = (...ends) => [
    ["Beam", "Output Case", "Case Type", "Station (m)", "V2", "M3"],
    ...ends.flatMap(([left, right], i) =>
      [0, 0.625, 1.25, 1.875, 2.5].map((x) => {
        const slope = (right - left) / 2.5 + 20;
        return ["B1", `ULS ${i}`, "Combination", x, 16 * x - slope, left + slope * x - 8 * x * x];
      }),
    ),
  ];
  const options = "size=300x600 cover=30 fck=25 fy=500 Seismic=yes clear_span=2.5";

  test("keeps its sway shear where each end is the greater in turn", () => {
    const swaying = table([-260, 0], [0, -260]);
    const [row] = designSchedule(swaying, options);
    expect(row.Message).toContain("The design shear is");
    expect(row["Stirrups left"]).toBe(designSchedule(swaying, `${options} Support=continuous`)[0]["Stirrups left"]);
  });

  test("is a cantilever only with a free end", () => {
    expect(designSchedule(table([-260, 0]), options)[0].Message).toContain("A cantilever has no sway shear");
    expect(designSchedule(table([-260, -100]), options)[0].Message).toContain("Support is missing");
    expect(designSchedule(ENVELOPE(table([-260, -100]), options))[0].Message).toContain("The design shear is");
  });

  test("takes the load of its stations over the whole clear span", () => {
    const longer = table([-260, 60]).map((row, i) => [...row, i === 0 ? "Span" : 3.3]);
    expect(designSchedule(longer, `${options} clear_span=3`)[0].Message).toContain("Vg is 24 kN");
  });
});

test("Max and Min rows give only the larger end shear", () => {
  const mixed = FORCES.map((cells) => cells.map((cell) => (cell === "ULS 2" ? "ULS 1" : cell)));
  expect(designSchedule(mixed, SEISMIC)[0].Message).toContain("Vg is 130 kN, the larger end shear");
});

test.each([
  ["1.2(DL+LL+EQX)", "", true],
  ["1.5DL-1.5RSy", "", true],
  ["1.5(DL+EQX)", "Seismic=no", false],
  ["1.5(DL+Equipment)", "", false],
])("the combination %s with %j asks about IS 13920: %s", (name, word, asks) => {
  const table = FORCES.map((cells) => cells.map((cell) => (cell === "ULS 2" ? name : cell)));
  expect(String(designSchedule(table, `${OPTIONS} ${word}`)[0].Message).includes("IS 13920 was not applied")).toBe(
    asks,
  );
});

test("designs pass, and their check agrees", () => {
  const beams = [4, 5.5, 8].flatMap((Span) =>
    [30, 140, 260].flatMap((M) =>
      [0, 6].map((Tu) => ({
        Mark: `B${Span}-${M}-${Tu}`,
        Span,
        Tu,
        Vg: M / 3,
        ...byZone("Mu", -M, M / 3, -M / 2),
        Vu: M / 2,
      })),
    ),
  );
  for (const options of [SEISMIC, `${SEISMIC} bars=10,12,16,20 links=6,8,10,12`]) {
    const designs = designSchedule(tableOf(...beams), options);
    expect(designs.filter(({ Status }) => Status !== "PASS")).toEqual([]);
    expect(verdicts(checkSchedule(DESIGN(tableOf(...beams), options)))).toEqual(verdicts(designs));
  }
});

test("one section is all hinge zone, with the least steel on both faces", () => {
  // 432 mm² needs 3-T16, and 6 × 16 = 96 mm.
  expect(design({ Span: 6, Mu: 40, Vu: 40 }, SEISMIC)).toMatchObject({
    Status: "PASS",
    Top: "3-T16",
    Bottom: "3-T16",
    Stirrups: "2L-T8@95",
  });
});

test("a larger section stays within a quarter of the clear span", () => {
  const { Status, Message } = design({ Span: 3, Mu: -450, Vu: 300, Support: "continuous" }, SEISMIC);
  expect(Status).toBe("FAIL");
  expect(Message).toMatch(/A section of \d+ x 6[05]0 would work/);
});
