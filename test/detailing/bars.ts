import { checkBeam } from "../../src/core/checks/check-beam";
import { detailLine } from "../../src/core/detailing/detail-line";
import { tableOf } from "../support/schedules";
import { detailedLines, runOf } from "../support/runs";

/** Ld is 48.55 diameters: 583, 777, 971 and 1214 mm for 12, 16, 20 and 25 mm bars. */
export const SECTION = { b: 230, D: 450, cover: 25, fck: 25, fy: 500, "Support width": 300, Stirrups: "2L-T8@100" };

const scheduleOf = (beam, options) => runOf(tableOf({ Mark: "B1", ...beam }), options, null);

export const faultOf = (beam, options = "") => detailedLines(scheduleOf(beam, options))[0].fault;

export const verdictsOf = (spans, options = "") => spans.map((beam) => checkBeam(scheduleOf(beam, options).beamAt(1)));

/** Rows with their steel, taken as the spans of one line. */
export function detailOf(spans, options = "", asCalledOut = true) {
  const verdicts = verdictsOf(spans, options);
  const failed = verdicts.find(({ status }) => status === "FAIL");
  if (failed) throw new Error(`The test's beam fails ${failed.governing.clause}.`);
  return detailLine(
    verdicts.map(({ analysed }) => analysed),
    asCalledOut,
  );
}

/** Each as `[call-out, from, to, left leg, right leg]`. */
export const barsAt = ({ bars }, face) =>
  bars
    .filter(({ position }) => position === face)
    .map(({ count, bar, from, to, hooks }) => [`${count}-T${bar.diameter}`, from, to, ...hooks]);
