import { describe, expect, test } from "@jest/globals";
import { independent, lessons, textbooks } from "../cases";
import { builtFunctions, builtMetadata, CellError } from "../support/built";
import { EIGHT_VERDICTS, gridOf } from "../support/schedules";

const BEAM = builtFunctions();

async function refusal(call) {
  try {
    return `returned ${JSON.stringify(await call())}`;
  } catch (error) {
    expect(error).toBeInstanceOf(CellError);
    expect(error.code).toBe("#VALUE!");
    return error.message;
  }
}

describe("every required argument refuses what is not a value, and names itself", () => {
  const cases = [...lessons, ...textbooks, ...independent];
  const scalar = builtMetadata().functions.filter(({ parameters }) => parameters[0].dimensionality !== "matrix");
  // A force may have either sign, and one of several loads may be nothing.
  const mayBeZero = (id, name) => (id.endsWith("_TORSION") ? name !== "b" && name !== "depth" : name === "imposed");
  const mayBeNegative = (id, name) => name === "Vu" || (id.endsWith("_TORSION") && mayBeZero(id, name));

  test.each(scalar.map((entry) => [entry.id, entry]))("%s", async (id, { parameters }) => {
    const { args } = cases.find(({ call }) => call === id);
    for (const [index, { name, optional }] of parameters.entries()) {
      const blanks =
        optional || (id.endsWith("_DOUBLY") && name === "Asc") ? [] : [null, "", ...(mayBeZero(id, name) ? [] : [0])];
      for (const bad of [
        ...blanks,
        ...(mayBeNegative(id, name) ? [] : [-5]),
        NaN,
        Infinity,
        "abc",
        true,
        { code: "#N/A" },
      ]) {
        const changed = Object.assign([...args], { [index]: bad });
        expect(await refusal(() => BEAM[id](...changed))).toMatch(new RegExp(`^${name} `));
      }
    }
  });
});

test.each([
  ["MU_FLANGED", [200, 80, 240, 400, 1570, 15, 250], /^bf is 200.*b = 240/],
  ["MU_FLANGED", [740, 400, 240, 400, 1570, 15, 250], /^Df is 400/],
  ["MU_FLANGED", [740, 80, 240, 400, 1570, 15, 250, 400], /^dc is blank/],
  ["MU_DOUBLY", [300, 500, 500, 1500, 400, 20, 415], /^dc is 500.*d = 500/],
  ["MU_SINGLY", [300, 500, 1500, 10, 415], /^fck is 10.*M15 to M80/],
  ["MU_SINGLY", [300, 500, 1500, 20, "Fe700"], /^fy is "Fe700"/],
  ["MU_SINGLY", [300, 500, 46132, 20, 415], /^Ast is 46132.*date.*4-T20/],
  ["MU_SINGLY", [300, 500, 1500, 20, 415, "xumax=exat"], /xumax is "exat"/],
  ["MU_SINGLY", [300, 500, 1500, 20, 415, "colour=red"], /unknown word "colour=red"/],
  ["MU_LIM", [300, 500, 20, 415, 900], /^Df is missing/],
  ["AST_REQ", [400, 300, 500, 20, 415], /^dc is blank.*limiting moment/],
  ["AST_REQ", [400, 300, 500, 20, 415, 300], /^dc is 300/],
  ["FSC", [50, 500, 550, "fsc=table"], /Table F has only/],
  ["FSC", [125, 500, 415, "fsc=table"], /Table F ends at 0.2/],
  ["MR_WSM", [300, 500, 1500, 60, 415], /Table 21.*sigma_cbc=/],
  ["MR_WSM", [300, 500, 1500, 25, 550], /Table 22.*sigma_st=/],
  ["LAP_LENGTH", [36, 25, 500], /no lap in a bar over 32 mm/],
  ["LAP_LENGTH", [20, 25, 500, "compression top"], /sense is "compression top": expected tension/],
  ["DEV_LENGTH", [16, 15, 415], /no bond stress/],
  ["MU_UDL", [120, 10, 230, 450], /^span is 120.*unit/],
  ["MU_UDL", [6, 10, 230, 450, null, "continuous"], /^support/],
  ["IMPOSED_LOAD", [5, 8, 300, 600], /self-weight/],
  ["FLANGE_WIDTH", [6, 300, 120, "isolated T"], /^available/],
  ["SV_REQ", [600, 230, 450, 1035, 25, 415, "2L-8"], /^Vu is 600.*τc,max/],
  ["SP16_PT", [4, 20, 415], /^dc_d is missing/],
  ["BARS", [9000, 200, 25], /^area is 9000/],
  ["CHECK", [[["Mark", "b", "D"]]], /no beams/],
  [
    "CHECK",
    [
      [
        [1, 2],
        [3, 4],
      ],
    ],
    /no row of headings/,
  ],
  ["CHECK", [gridOf("plain.csv"), null, "Mark, Colour"], /unknown name "Colour"/],
  ["TRACE", [gridOf("plain.csv"), "B99"], /no such beam/],
])("%s(%j) says why it cannot", async (name, args, message) => {
  expect(await refusal(() => BEAM[name](...args))).toMatch(message);
});

test("a blank optional cell is not given, however the platform sends it", () => {
  for (const blank of [0, null, "", undefined])
    expect(BEAM.MU_FLANGED(740, 80, 240, 400, "5-20", "M15", "Fe250", blank, blank, blank).toFixed(2)).toBe("124.72");
});

test("an invocation object in the place of options is passed over", () => {
  expect(BEAM.MU_SINGLY(300, 550, "4-T20", 20, 415, { functionName: "MU_SINGLY" }).toFixed(2)).toBe("209.51");
});

test.each([0, null, ""])("CHECK gives the eight verdicts, with blanks as %j", async (blank) => {
  const [headings, ...rows] = await BEAM.CHECK(
    gridOf("plain.csv").map((row) => row.map((cell) => (cell === "" ? blank : Number(cell) || cell))),
    null,
    null,
  );
  expect(rows.map((row) => [row[0], row[1], row[5], row[9].toFixed(2)])).toEqual(EIGHT_VERDICTS);
  for (const row of rows)
    expect(row.filter((cell) => typeof cell === "string" || Number.isFinite(cell))).toHaveLength(headings.length);
});

test("columns picks result columns, by text or from a range", async () => {
  expect((await BEAM.CHECK(gridOf("plain.csv"), "", "mark, STATUS d")).slice(0, 2)).toEqual([
    ["Mark", "Status", "d_used"],
    ["B1", "PASS", 550],
  ]);
  expect((await BEAM.CHECK(gridOf("plain.csv"), "", [["Status", "Row"]]))[2]).toEqual(["FAIL", 3]);
});
