import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { checkSchedule, designSchedule } from "../../src";
import { AREA } from "../../src/functions";
import { CHECK, DESIGN } from "../support/formulas";
import { Totals } from "../../src/output/results/totals";
import { affectedRows } from "../../src/run/affected-rows";
import { buildings } from "../support/arbitraries";
import { elementForces, tableOf, traceOf } from "../support/schedules";
import { detailedLines, runOf } from "../support/runs";

const USUAL = "size=300x600 fck=25 fy=500 cover=25";
const beamsFor = (moments, more = {}) => moments.map((Mu, i) => ({ Mark: `B${i + 1}`, Span: 5, Mu, Vu: 60, ...more }));
const steelOf = (result) =>
  Object.entries(result)
    .filter(([heading]) => /^(?:b$|D$|Bottom|Top|Stirrups|Side)/.test(heading))
    .join();
const groupsOf = (grid, options) => DESIGN(grid, options, "Group").flat().slice(1);

describe("types=", () => {
  test("every beam keeps its status, and has the result of a check of the bars that it is given", () => {
    const choices = [fc.integer({ min: 1, max: 4 }), fc.constantFrom("steel", "site")] as const;
    fc.assert(
      fc.property(buildings(), ...choices, (beams, most, prefer) => {
        const [grid, options] = [tableOf(...beams), `prefer=${prefer} types=${most}`];
        const [own, typed] = [designSchedule(grid, `prefer=${prefer}`), designSchedule(grid, options)];
        const checked = checkSchedule(DESIGN(grid, options));
        typed.forEach((result, i) => {
          if (own[i].Status !== "PASS") return expect(result).toEqual(own[i]);
          expect([result.Status, checked[i].Status]).toEqual(["PASS", "PASS"]);
          expect(result.Utilisation).toBeCloseTo(checked[i].Utilisation as number, 4);
          if (beams[i].Options === "target=0.85") expect(result.Utilisation).toBeLessThanOrEqual(0.85 + 1e-9);
          if (beams[i].Options === "bars=16,20") expect(result["Top left"]).not.toMatch(/T12|T25|T32/);
          const alike = typed.filter(({ b, Status }) => b === result.b && Status === "PASS");
          const count = new Set(alike.map(steelOf)).size;
          expect(String(result.Message).includes(`Its size has ${count} types`)).toBe(count > most);
        });
      }),
      { numRuns: 30 },
    );
  });

  test("parts light beams from heavy ones, and says what that cost", () => {
    const grid = tableOf(...beamsFor([100, 300, 110, 290, 120, 280]));
    const [own, typed] = [designSchedule(grid, USUAL), designSchedule(grid, `${USUAL} types=2`)];
    expect(typed.map(({ Bottom }) => Bottom)).toEqual([4, 1, 4, 1, 4, 1].map((i) => own[i].Bottom));
    expect(groupsOf(grid, `${USUAL} types=2`)).toEqual([..."ABABAB"].map((letter) => `300x600-${letter}`));

    const area = (results) =>
      results.reduce((all, { Top, Bottom }) => all + Number(AREA(Top)) + Number(AREA(Bottom)), 0);
    const percent = (rows) => Math.round(100 * (area(rows(typed)) / area(rows(own)) - 1));
    expect(typed[0].Message).toContain(`${percent((all) => [all[0]])}% more main steel (`);
    expect(typed[1].Message).toBe(own[1].Message);
    const totals = new Totals(runOf(grid, `${USUAL} types=2`, "design"));
    const before = new Set(own.map(steelOf)).size;
    expect(totals.quantities).toContain(
      `Types: 2 in place of ${before}, for ${percent((all) => all)}% more main steel (`,
    );
  });

  test("counts the links in what a group cost", () => {
    const grid = tableOf(...[40, 400].map((Vu, i) => ({ Mark: `B${i + 1}`, b: 300, D: 600, Mu: 150, Vu })));
    const [own, typed] = ["", "types=1"].map((words) => designSchedule(grid, `${USUAL} ${words}`)[0]);
    // A leg goes half round the section: b + D.
    const volume = ({ Top, Bottom, Stirrups }) => {
      const [legs, diameter, spacing] = Stirrups.match(/\d+/g).map(Number);
      return Number(AREA(Top)) + Number(AREA(Bottom)) + (legs * (Math.PI / 4) * diameter ** 2 * 900) / spacing;
    };
    const percent = Math.round(100 * (volume(typed as never) / volume(own as never) - 1));
    expect(percent).toBeGreaterThan(30);
    expect(typed.Message).toContain(`main steel (${percent}% more with links and side bars) than its own design.`);
  });

  test("a row of many marks weighs as many beams", () => {
    const beams = beamsFor([100, 170, 300]);
    const letters = (Mark) => groupsOf(tableOf({ ...beams[0], Mark }, beams[1], beams[2]), `${USUAL} types=2`).join();
    expect(letters("B1").replaceAll("300x600-", "")).toBe("A,A,B");
    expect(letters("B10 to B40").replaceAll("300x600-", "")).toBe("A,B,B");
  });

  test("the bars of a strong beam that would over-reinforce a weak one are not given to it", () => {
    const [weak, strong] = beamsFor([100, 520]);
    const grid = tableOf({ ...weak, fck: 20 }, { ...strong, fck: 50 });
    const { Bottom, Top, Stirrups } = designSchedule(grid, USUAL)[1];
    expect(checkSchedule(tableOf({ ...weak, fck: 20, Bottom, Top, Stirrups }), USUAL)[0].Status).toBe("FAIL");
    expect(groupsOf(grid, `${USUAL} types=1`)).toEqual(["300x600-A", "300x600-A"]);
    expect(checkSchedule(DESIGN(grid, `${USUAL} types=1`)).map(({ Status }) => Status)).toEqual(["PASS", "PASS"]);
  });

  test("a given d_eff that the group's bars cannot reach is lowered", () => {
    const [light, heavy] = beamsFor([80, 480]);
    const grid = tableOf({ ...light, d_eff: 555 }, heavy);
    expect(designSchedule(grid, USUAL)[0].d_eff).toBe(555);
    expect(designSchedule(grid, `${USUAL} types=1`)[0].d_eff).toBeLessThan(550);
  });

  test("where no bars serve two beams, there are more groups and the rows say so", () => {
    const [a, b] = beamsFor([100, 120]);
    const grid = tableOf({ ...a, Options: "bars=16" }, { ...b, Options: "bars=20" });
    for (const { Status, Message } of designSchedule(grid, `${USUAL} types=1`))
      expect([Status, Message]).toEqual(["PASS", expect.stringContaining("Its size has 2 types")]);
    expect(new Totals(runOf(grid, `${USUAL} types=1`, "design")).quantities).toContain("more than 1.");
  });

  test("many arrangements come down to the count, whatever the order of the rows", () => {
    const beams = Array.from({ length: 200 }, (_, i) => ({
      Mark: `B${i}`,
      "Mu- left": -20 - ((i * 37) % 280),
      "Mu+ mid": 20 + ((i * 53) % 200),
      "Mu- right": -20 - ((i * 71) % 280),
      Vu: 40 + ((i * 13) % 170),
    }));
    const groups = groupsOf(tableOf(...beams), `${USUAL} types=6`);
    expect(new Set(groupsOf(tableOf(...beams), USUAL)).size).toBeGreaterThan(150);
    expect(new Set(groups).size).toBe(6);
    expect(groupsOf(tableOf(...beams.reverse()), `${USUAL} types=6`).reverse()).toEqual(groups);
  });

  test("the trace is that of the group's bars", () => {
    const grid = tableOf(...beamsFor([100, 300]));
    const [own, heavy] = designSchedule(grid, USUAL);
    const trace = traceOf(grid, "B1", `${USUAL} types=1`);
    expect(trace).toContain(`Provide ${heavy.Bottom} (`);
    expect(trace).not.toContain(`Provide ${own.Bottom} (`);
    expect(trace).toContain("types=1: It has the bars of its group");
  });

  const linesOf = (more) =>
    tableOf(
      ...[10, 16, 22, 30].flatMap((Dead, line) =>
        [4.5, 6.5, 5].map((Span, i) => ({ Mark: `B${line}${i}`, Line: `L${line}`, Span, Dead, Imposed: 10, ...more })),
      ),
    );
  const IN_LINES = `${USUAL} Support=continuous support_width=500 prefer=site`;

  test("the spans of a line say where their top bars differ at a support, and can still be detailed", () => {
    const [grid, options] = [linesOf({}), `${IN_LINES} types=3`];
    const spans = designSchedule(grid, options);
    // Three types would leave over-reinforced sections where both sets of bars pass a support.
    const { size } = new Set(spans.map(steelOf));
    expect(size).toBeLessThan(new Set(designSchedule(grid, IN_LINES).map(steelOf)).size);
    expect(spans[0].Message).toContain(`Its size has ${size} types`);
    const parts = (i) => i >= 0 && i % 3 < 2 && spans[i]["Top right"] !== spans[i + 1]["Top left"];
    const said = spans.map(({ Message }) => String(Message).includes("top bars differ"));
    expect(said).toEqual(spans.map((_, i) => parts(i - 1) || parts(i)));
    expect(said).toContain(true);
    expect(checkSchedule(DESIGN(grid, options)).map(({ Status }) => Status)).toEqual(Array(12).fill("PASS"));
    expect(detailedLines(runOf(grid, options, "design")).map(({ fault }) => fault)).toEqual(Array(4).fill(null));
  });

  test("a ductile line keeps one size of corner bar", () => {
    const spans = designSchedule(linesOf({ Seismic: "yes" }), `${IN_LINES} types=2`);
    const corners = spans.map((span) => ["Top", "Bottom"].map((face) => /T\d+/.exec(String(span[`${face} mid`]))?.[0]));
    expect(spans.map(({ Status }) => Status)).toEqual(Array(12).fill("PASS"));
    expect(corners).toEqual(corners.map((_, i) => corners[i - (i % 3)]));
    expect(spans.map(({ Message }) => Message).join()).toContain("bars of its group");
  });

  test("serves a force table", () => {
    expect(groupsOf(elementForces(), `${USUAL} types=1`)).toEqual(["300x600-A", "300x600-A"]);
  });

  test("work that is stopped half-way is finished by the first result that needs it", () => {
    const grid = tableOf(...beamsFor([100, 300, 150, 200]));
    const [stopped, whole] = [0, 1].map(() => runOf(grid, `${USUAL} types=2`, "design"));
    for (const share of stopped.types()) if (share > 0.2) break;
    const shares = [...whole.types()];
    expect(shares).toEqual([...shares].sort((a, b) => a - b));
    expect(shares.length).toBeGreaterThan(4);
    expect(stopped.resultAt(1)).toEqual(whole.resultAt(1));
    expect([...stopped.types()]).toEqual([]);
  });

  test("any edit affects every row", () => {
    const open = (Mu) => runOf(tableOf(...beamsFor([100, Mu])), `${USUAL} types=1`, "design");
    expect([affectedRows(open(200), open(300)), affectedRows(open(200), open(200))]).toEqual([null, new Set()]);
  });

  test("is a whole number for the whole schedule, and a check disregards it", () => {
    const grid = tableOf(...beamsFor([100, 300]));
    for (const count of ["0", "2.5", "100", "few"])
      expect(() => designSchedule(grid, `${USUAL} types=${count}`)).toThrow("a whole number from 1 to 99");
    expect(designSchedule(grid, `${USUAL} types=1 types=off`)).toEqual(designSchedule(grid, USUAL));
    const [row] = designSchedule(tableOf(...beamsFor([100], { Options: "types=3" })), USUAL);
    expect([row.Status, row.Message]).toEqual(["ERROR", expect.stringContaining("for the whole schedule")]);
    expect(CHECK(DESIGN(grid, USUAL), "types=1")).toEqual(CHECK(DESIGN(grid, USUAL)));
  });
});
