import { describe, expect, test } from "@jest/globals";
import { gridIn } from "./frame";
import { backwards, etabsFloor, member, stationsOf, withLines } from "./girders";
import { rowOf } from "../../../src/input/beam-table";
import { detailedLines } from "../../support/runs";

const marksOf = (schedule) =>
  schedule.table.rows.map((row) => schedule.table.markAt(row)).filter((mark) => /^X/.test(mark));
const resultFor = (schedule, mark) => schedule.resultAt(rowOf(schedule.table, mark));
const spansOf = (floor) => marksOf(withLines(etabsFloor(floor)));

/**
 * A beam along X under the load w, with the moments M at its joints J0, J1 and so on. A simple girder of 6 m under 5 kN/m
 * crosses at each joint in `crossed`, and carries the reaction R there: it sags by 5 x 6² / 8 + R x 6 / 4.
 */
function grillage(xs, w, M, crossed = xs.map((_, i) => i).slice(1, -1)) {
  const joints = Object.fromEntries(xs.map((x, i) => [`J${i}`, [x, 0]]));
  const members = xs.slice(1).map((_, i) => member(`X${i + 1}`, `J${i}`, `J${i + 1}`, w, M[i], M[i + 1]));
  const columns = [0, xs.length - 1].filter((i) => !crossed.includes(i)).map((i) => `J${i}`);
  for (const i of crossed) {
    const from = (k) => (k in xs ? (w * Math.abs(xs[k] - xs[i])) / 2 + (M[k] - M[i]) / Math.abs(xs[k] - xs[i]) : 0);
    const sagging = 22.5 + 1.5 * (from(i - 1) + from(i + 1));
    Object.assign(joints, { [`S${i}`]: [xs[i], -3], [`N${i}`]: [xs[i], 3] });
    members.push(member(`G${i}`, `S${i}`, `J${i}`, 5, 0, sagging), member(`H${i}`, `J${i}`, `N${i}`, 5, sagging, 0));
    columns.push(`S${i}`, `N${i}`);
  }
  return { joints, members, columns };
}

/** 9 m under 16 kN/m. A rigid support at mid-span would give −16 x 4.5² / 8 = −40.5 kNm, and none 162 kNm. */
const nineMetres = (M, crossed = [1]) => grillage([0, 4.5, 9], 16, [0, M, 0], crossed);
const changed = (floor, changes) => ({ ...floor, members: floor.members.map((m) => ({ ...m, ...changes[m.name] })) });

describe("a beam that sags over a crossing beam", () => {
  // The crossing beam takes 56 kN: 162 − 56 x 9 / 4 = 36 kNm. The ends take 44 kN, so the peak is 44² / 32 = 60.5 kNm.
  const floor = nineMetres(36);

  test.each([
    ["with its columns", floor],
    ["with no table of columns", { ...floor, columns: [] }],
    ["drawn backwards", { ...floor, members: floor.members.map(backwards) }],
    ["where the crossing beam is not exported", nineMetres(36, [])],
    ["with offsets and no columns", { ...changed(floor, { X1: { offsets: [0, 0.15] } }), columns: [] }],
  ])("is one span: %s", (_, given) => {
    const schedule = withLines(etabsFloor(given));
    expect(marksOf(schedule)).toEqual(["X1+X2"]);
    const { beam, loading, message } = resultFor(schedule, "X1+X2");
    expect(beam).toMatchObject({ span: 9000, support: null });
    expect(loading.zones[1].sagging).toBeCloseTo(60.5, 1);
    expect(message).toContain("It sags at joint J1, so it is only helped there");
  });

  test("is checked for deflection on its whole length", () => {
    // d is under 160 mm, so 9000 / d is over 56. That needs 20 kt kc with kt at 2 and kc over 1.4, which no bars give.
    const light = grillage([0, 4.5, 9], 4, [0, 9, 0]);
    const shallow = changed(light, { X1: { section: "B230x200" }, X2: { section: "B230x200" } });
    expect(resultFor(withLines(etabsFloor(shallow), "lines=off"), "X1").status).toBe("FAIL");
    expect(resultFor(withLines(etabsFloor(shallow)), "X1+X2")).toMatchObject({
      status: "FAIL",
      message: expect.stringContaining("deflection"),
    });
  });

  test("has unbroken bottom bars, and links through the crossing", () => {
    const lines = detailedLines(withLines(etabsFloor(floor), "support_width=300"));
    const { bars } = lines.find(({ mark }) => mark === "X1+X2").detail;
    const at = (position) => bars.filter((bar) => bar.position === position);
    expect(at("bottom").filter(({ from, to }) => from > 3500 || to < 5500)).toEqual([]);
    expect(at("bottom").some(({ from, to }) => from < 0 && to > 9000)).toBe(true);
    expect(at("link").some(({ from, to }) => from < 4000 && to > 5000)).toBe(true);
  });

  test("gets no verdict where its pieces cannot be joined", () => {
    const schedule = withLines(etabsFloor(changed(floor, { X2: { section: "B300x750" } })));
    for (const mark of ["X1", "X2"])
      expect(resultFor(schedule, mark)).toMatchObject({
        status: "ERROR",
        message: expect.stringMatching(/from joint J0 to joint J2.*sections differ.*sags at joint J1.*lines=off/),
      });
  });

  test("gets no verdict from envelopes with no stations", () => {
    const envelope = gridIn(`Story,Label,Section,Location,Mu-,Mu+,Vu
L1,X1,B300x600,End-I,0,39.4,44
L1,X1,B300x600,Middle,0,60.5,26
L1,X1,B300x600,End-J,0,57.4,28`);
    const geometry = etabsFloor({ ...floor, members: floor.members.map((beam) => ({ ...beam, combos: [] })) });
    expect(resultFor(withLines([...envelope, ...geometry]), "X1")).toMatchObject({
      status: "ERROR",
      message: expect.stringContaining("It may be only a part of a longer span"),
    });
  });

  test("can be detailed where it has no joint at the crossing", () => {
    const whole = etabsFloor({ ...floor, members: [member("X", "J0", "J2", 16, 0, 0, { combos: [] })] });
    const rows = floor.members
      .slice(0, 2)
      .flatMap((half, n) => stationsOf(half, floor.joints, 1, 10).map(([x, V, M]) => ["L1", "X", x + 4.5 * n, V, M]));
    const schedule = withLines([...gridIn("Story,Beam,Station (m),V2,M3"), ...rows, ...whole], "support_width=300");
    expect(detailedLines(schedule)).toMatchObject([{ mark: "X", fault: null }]);
  });
});

describe("partial support", () => {
  // Three quarters of 40.5 kNm is 30.4 kNm.
  test.each([0.5, -0.5, -5, -20, -30])("with %d kNm at the crossing is not counted", (M) => {
    const schedule = withLines(etabsFloor(nineMetres(M)));
    expect(marksOf(schedule)).toEqual(["X1+X2"]);
    const { loading, message } = resultFor(schedule, "X1+X2");
    expect(loading.zones[1].hogging).toBeCloseTo(Math.max(0, -M), 1);
    expect(message).toContain(M > 0 ? "It sags at joint J1" : "Support at joint J1 is doubtful");
  });

  test("keeps top bars over the crossing, and links through it", () => {
    const lines = detailedLines(withLines(etabsFloor(nineMetres(-30)), "support_width=300"));
    const { bars } = lines.find(({ mark }) => mark === "X1+X2").detail;
    const crossing = bars.filter(({ from, to }) => from < 4000 && to > 5000).map(({ position }) => position);
    expect(crossing).toEqual(expect.arrayContaining(["top", "bottom", "link"]));
  });

  test.each([-31, -40.5, -50])("with %d kNm at the crossing is a support", (M) => {
    const schedule = withLines(etabsFloor(nineMetres(M)));
    expect(marksOf(schedule)).toEqual(["X1", "X2"]);
    expect(schedule.table.lineAt(1).rows).toHaveLength(2);
  });

  test("is judged for unequal spans by their own rigid moment", () => {
    // 16 x (3³ + 6³) / (8 x 9) = 54 kNm, of which three quarters is 40.5 kNm.
    expect(spansOf(grillage([0, 3, 9], 16, [0, -39, 0]))).toEqual(["X1+X2"]);
    expect(spansOf(grillage([0, 3, 9], 16, [0, -42, 0]))).toEqual(["X1", "X2"]);
  });

  test("is not shown by the hogging that a column nearby causes", () => {
    // 10 m with fixed ends under 24 kN/m hogs by 200 kNm. 30 kN upwards at 1 m takes 30 x 1 x 9² / 100 = 24.3 kNm
    // from the left, and 2.7 kNm from the right. The left shear is 120 − 29.16, so M is −175.7 + 90.84 − 12 at 1 m.
    expect(spansOf(grillage([0, 1, 10], 24, [-175.7, -96.86, -197.3]))).toEqual(["X1+X2"]);
  });

  test("with no moment at all is a hinge between two simple spans", () => {
    const schedule = withLines(etabsFloor(nineMetres(0)));
    expect(marksOf(schedule)).toEqual(["X1", "X2"]);
    expect(resultFor(schedule, "X1").beam.support).toBeNull();
  });
});

describe("a column or a wall", () => {
  test("that is listed is a support although the beam sags there", () => {
    const floor = nineMetres(36);
    expect(spansOf({ ...floor, columns: [...floor.columns, "J1"] })).toEqual(["X1", "X2"]);
    expect(spansOf({ ...floor, restraints: ["J1"] })).toEqual(["X1", "X2"]);
  });

  test("that is not listed is a support where the beam sags but does not sink", () => {
    // Spans of 6, 3, 3 and 6 m, under 16 kN/m outside and 22 kN/m inside. By three moments, 18 M1 + 3 M2 = −1012.5
    // and 6 M1 + 12 M2 = −297. So M1 = −56.86 and M2 = 3.68 kNm, and the middle wall takes 25.6 kN.
    const xs = [0, 6, 9, 12, 18];
    const inside = { X2: { w: 22 }, X3: { w: 22 } };
    expect(spansOf(changed(grillage(xs, 16, [0, -56.86, 3.68, -56.86, 0], []), inside))).toHaveLength(4);
  });
});

describe("with earthquake combinations", () => {
  /** Each case is a share of gravity, and a sway moment at J0, J1 and J2. */
  const swayed = (M, crossed, cases) => {
    const casesOf = (i) =>
      Object.fromEntries(
        Object.entries<number[]>(cases).map(([name, [share, ...sway]]) => {
          const [Mi, Mj] = [i, i + 1].map((k) => share * (k === 1 ? M : 0) + (sway[k] ?? 0));
          return [name, { w: 16 * share, Mi, Mj }];
        }),
      );
    return changed(nineMetres(M, crossed), { X1: { cases: casesOf(0) }, X2: { cases: casesOf(1) } });
  };
  // Moments of −120 kNm at both ends give 60 kNm over a rigid support between them.
  const SWAYS = [
    [0.6, -120, 60, -120],
    [0.6, 120, -60, 120],
  ];

  test.each([[[1]], [[]]])("a support that sags in some of them stays one, with girders at %j", (crossed) => {
    expect(spansOf(swayed(-40.5, crossed, { DCon1: [1], DCon2: SWAYS[0], DCon3: SWAYS[1] }))).toEqual(["X1", "X2"]);
    expect(spansOf(swayed(-40.5, crossed, { "ENV Max": SWAYS[0], "ENV Min": SWAYS[1] }))).toEqual(["X1", "X2"]);
  });

  test("a crossing that hogs in some of them is still no support", () => {
    expect(spansOf(swayed(10, [1], { DCon1: [1], DCon2: SWAYS[0], DCon3: SWAYS[1] }))).toEqual(["X1+X2"]);
    expect(spansOf(swayed(10, [1], { "ENV Max": SWAYS[0], "ENV Min": SWAYS[1] }))).toEqual(["X1+X2"]);
  });

  test("one direction alone does not hide the sagging under gravity", () => {
    // The mean is (10 + 6 − 90) / 2 = −37 kNm, where a rigid support would give 0.8 x −40.5.
    expect(spansOf(swayed(10, [1], { DCon1: [1], DCon2: [0.6, 0, -90, 0] }))).toEqual(["X1+X2"]);
  });
});

describe("three crossings", () => {
  // Four spans of 3 m under 28 kN/m. On rigid supports they hog by 3/28 and 2/28 of wl² = 252 kNm.
  const spans = (...M) => spansOf(grillage([0, 3, 6, 9, 12], 28, [0, ...M, 0]));

  test("that are firm give four spans", () => expect(spans(-27, -18, -27)).toEqual(["X1", "X2", "X3", "X4"]));

  test("that all sag give one span", () => expect(spans(40, 55, 40)).toEqual(["X1+X2+X3+X4"]));

  test("give two spans where only the middle one is firm", () => {
    // Two spans of 6 m hog by 126 kNm. 32 kN upwards in each takes off 3 x 32 x 6 / 16 = 36 kNm,
    // and leaves 126 − 48 − 90 / 2 = 33 kNm at those crossings.
    expect(spans(33, -90, 33)).toEqual(["X1+X2", "X3+X4"]);
  });

  test("give one span where the middle one is firm only beside others that sink", () => {
    // Between its neighbours a rigid support gives −31.5 − 30 / 2 = −46.5 kNm, so −40 would do. Between the columns it
    // gives −126 + 3 x 50.67 x 6 / 16 = −69 kNm, as the outer crossings take 84 − 10 − 70 / 3 = 50.67 kN.
    expect(spans(30, -40, 30)).toEqual(["X1+X2+X3+X4"]);
  });
});

describe("a cantilever that a crossing beam helps", () => {
  // 3 m under 20 kN/m hogs by 90 kNm, less 3 R for a reaction R at its end. A rigid prop takes 22.5 kN.
  const propped = (R, crossed) =>
    resultFor(withLines(etabsFloor(grillage([0, 3], 20, [3 * R - 90, 0], crossed))), "X1");

  test("at its tip is still a cantilever", () => {
    const { beam, message } = propped(9, [1]);
    expect(beam).toMatchObject({ support: "cantilever", span: 3000 });
    expect(message).toContain("The crossing beam at joint J1 is not counted as a support");
  });

  test("is a span where the girder is firm, or a column holds it", () => {
    expect(propped(21, [1]).beam.support).toBeNull();
    expect(propped(9, []).beam.support).not.toBe("cantilever");
  });

  test("half way along keeps its whole length", () => {
    // 4 m under 20 kN/m, with 30 kN upwards at 2 m: 160 − 60 = 100 kNm at the root, and 40 kNm at the crossing.
    const floor = grillage([0, 2, 4], 20, [-100, -40, 0]);
    const schedule = withLines(etabsFloor({ ...floor, columns: floor.columns.filter((name) => name !== "J2") }));
    expect(resultFor(schedule, "X1+X2").beam).toMatchObject({ support: "cantilever", span: 4000 });
  });

  test("is not mistaken for the back span of an overhang", () => {
    const floor = grillage([0, 6, 8], 20, [0, -40, 0]);
    expect(spansOf({ ...floor, columns: floor.columns.filter((name) => name !== "J2") })).toEqual(["X1", "X2"]);
  });
});
