import { expect, test } from "@jest/globals";
import { checkSchedule, designSchedule } from "../../src";
import { check, design } from "../support/schedules";

const BEAM = { b: 230, D: 450, d_eff: 410, fck: 25, fy: 500, Ast: "3-T16", Span: 4, Mu: 40 };
const LOADS =
  "Msd,Vsd,Mser,Mw,Me1,ML,MA,Va,RA,R1,Rxn,gk,qk,q,WL,EQX,P1,Nu,u.d.l.,Momnet,Mom.,Sheer,Shr,Torsn,Twist,Bending,maxshear,pointload,Floor finish,Wall wt,Partition,Earthquake,Crane,Surcharge,Factored";

test.each(LOADS.split(","))("a figure under %j leaves no PASS", (heading) => {
  expect(check({ ...BEAM, [heading]: 900 })).toMatchObject({
    Status: "ERROR",
    Message: expect.stringContaining(`(${heading}) is 900: the column looks like a load`),
  });
});

test.each(["Ms", "Service moment"])("%j is read, and a figure above Mu leaves no PASS", (heading) => {
  expect(check({ ...BEAM, [heading]: 900 })).toMatchObject({
    Status: "ERROR",
    Message: expect.stringContaining("Ms is 900 and Mu is 40"),
  });
});

test.each([
  ["Slab", "25 kN/m", "a load"],
  ["Units", "t-m", "a load"],
  ["Provided", "6-T32", "steel"],
  ["Tens.", "4 nos 25 dia", "steel"],
  ["Binders", "2L-8@600", "steel"],
  ["f'c", 15, "a dimension or grade"],
  ["Type", "Cantilever", "a support"],
  ["Cantilever", "Yes", "a support"],
  ["Overhang", 1.5, "a support"],
  ["Environment", "Very severe", "an exposure"],
  ["Method", "WSM", "a design method"],
])("%j holding %j looks like %s until it is settled", (heading, cell, kind) => {
  const beam = { ...BEAM, [heading]: cell };
  const { Status, Message } = check(beam);
  expect([Status, Message]).toEqual(["ERROR", expect.stringContaining(`looks like ${kind} and`)]);
  expect(check(beam, /read:\w+=ignore/.exec(Message)[0])).toEqual(check(BEAM));
});

test.each([
  ["Sr. No.", 1],
  ["Nos", 4],
  ["Grid", "1-12"],
  ["Mk", 12],
  ["MR", 93.6],
  ["Vc", 52],
  ["Top level", 3.15],
  ["Rev", "R1"],
  ["Action", "revise"],
  ["Type", "Secondary"],
  ["Cantilever", "No"],
  ["Quality", "M25"],
  ["Remarks", "2-T12 extra at the opening"],
  ["Ast required", "3-T12"],
])("%j holding %j changes nothing", (heading, cell) => {
  expect(check({ ...BEAM, [heading]: cell })).toEqual({ ...check(BEAM), Status: "PASS" });
});

test("only the rows whose cell gives cause are stopped, and the column can then be read", () => {
  const grid = [
    ["Mark", ...Object.keys(BEAM), "Type"],
    ["B1", ...Object.values(BEAM), "simple"],
    ["B2", ...Object.values(BEAM), "cantilever"],
  ];
  expect(checkSchedule(grid).map(({ Status }) => Status)).toEqual(["PASS", "ERROR"]);
  // 23.2.1: 6000 / 410 = 14.6 is above 7 even with Fig. 4's greatest factor, 2.
  expect(check({ ...BEAM, Span: 6, Type: "cantilever" }, "read:type=Support").Status).toBe("FAIL");
  expect(check({ ...BEAM, Support: "simple", Type: "cantilever" }).Status).toBe("PASS");
});

test("a grade in an ignored column is not overridden in silence by an option", () => {
  const beam = Object.fromEntries(Object.entries({ ...BEAM, Quality: "M15" }).filter(([name]) => name !== "fck"));
  expect(check(beam, "fck=25").Message).toContain('(Quality) is "M15"');
});

test("a design disregards unread steel, but not an unread load", () => {
  const beam = { b: 230, D: 450, cover: 25, fck: 25, fy: 500, Mu: 40 };
  expect([design({ ...beam, Provided: "6-T32" }).Status, design({ ...beam, RA: 900 }).Status]).toEqual([
    "PASS",
    "ERROR",
  ]);
});

test.each([
  ["Support", "simple", "cantilever"],
  ["Exposure", "mild", "severe"],
  ["fck", 25, "M15"],
  ["fy", 500, "Fe250"],
])("the %s column settles a clue only in the rows that it fills", (field, value, clue) => {
  const statusWith = (cell) => check({ ...BEAM, cover: 25, [field]: cell, Type: clue }, "fck=25 fy=500").Status;
  expect([value, "", "-"].map(statusWith)).toEqual(["PASS", "ERROR", "ERROR"]);
});

test.each([
  ["Site", "severe", "an exposure"],
  ["Kind", "cantilever", "a support"],
  ["Quality", "M15", "a dimension or grade"],
  ["Method", "WSM", "a design method"],
  ["Slab", "25 kN/m", "a load"],
])("in a force table, %j holding %j stops its own beam until it is settled", (heading, cell, kind) => {
  const forces = [
    ["Beam", "Station", "M3", "V2", heading],
    ...[0, 2, 4].map((station) => ["B1", station, 40, 50, "2-T12"]),
    ...[0, 2, 4].map((station) => ["B2", station, 40, 50, cell]),
  ];
  const options = "size=230x450 fck=20 fy=500 cover=25";
  expect(designSchedule(forces, options)).toMatchObject([
    { Status: "PASS" },
    { Status: "ERROR", Message: expect.stringContaining(`(${heading}) is "${cell}": the column looks like ${kind}`) },
  ]);
  expect(designSchedule(forces, `${options} read:${heading}=ignore`)[1].Status).toBe("PASS");
});
