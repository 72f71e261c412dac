import { expect, test } from "@jest/globals";
import { kindOf } from "../../src/input/headings/cell-kinds";
import { check, design } from "../support/schedules";

const OPTIONS = "fck=25 fy=500 cover=25";
const BEAM = { Size: "300x600", Span: 6, Support: "simple", Dead: 10, Imposed: 5 };
const STEEL = { Bottom: "4-T20", Top: "2-T12", Stirrups: "2L-T8@150" };
const LOADED = design({ ...BEAM, "Point dead": "150@3" }, OPTIONS);

test.each(["Point load", "Conc. load", "W", "Reaction"])("the advice for %s over 150@3 gives the load", (heading) => {
  const beam = { ...BEAM, [heading]: "150@3" };
  const { Status, Message } = design(beam, OPTIONS);
  const advice = Message.match(/read:\w+=\w+/g);
  expect([Status, advice.map((word) => word.split("=")[1])]).toEqual([
    "ERROR",
    ["point_dead", "point_imposed", "ignore"],
  ]);
  expect(design(beam, `${OPTIONS} ${advice[0]}`)).toEqual(LOADED);
  // 1.5 (19.5 × 6² / 8 + 150 × 6 / 4)
  expect(LOADED["Mu+ mid"]).toBeCloseTo(469.125, 1);
});

test.each(["Point dead (kN@m)", "Point dead load (kN @ m)", "Point DL kN@m"])("%s is read", (heading) => {
  expect(design({ ...BEAM, [heading]: "150@3" }, OPTIONS)).toEqual(LOADED);
});

test("places in another unit are not taken for metres", () => {
  expect(design({ ...BEAM, "Point dead (kN@ft)": "150@3" }, OPTIONS).Status).toBe("ERROR");
});

test.each(["150@3", "10@3", "8@2.5", "40@2.5, 25@4", "150 kN @ 3 m", "15 t @ 3 m", "20@2500", "P = 90kN at centre"])(
  "%s stops a pass under any heading",
  (cell) => {
    const results = [
      check({ ...BEAM, ...STEEL, PL: cell }, OPTIONS),
      ...["PL", "Extra"].map((heading) => design({ ...BEAM, [heading]: cell }, OPTIONS)),
    ];
    for (const { Status } of results) expect(Status).toBe("ERROR");
    for (const { Message } of results) expect(Message).toContain("=point_dead");
  },
);

test.each(["8@150", "08 @ 75", '8@6"', "T8@6", "2L-10@100", "8T@150", "8@100/150", "10 mm @ 200"])(
  "%s is links",
  (cell) => {
    expect([kindOf(cell), design({ ...BEAM, Stirrups: cell }, OPTIONS).Status]).toEqual(["links", "PASS"]);
  },
);

test("a design still disregards whatever stands under Stirrups", () => {
  expect(design({ ...BEAM, Stirrups: "8@6" }, OPTIONS).Status).toBe("PASS");
});
