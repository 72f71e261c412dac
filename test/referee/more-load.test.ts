import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { check, design } from "../support/schedules";
import { NO_POINTS, beams, rowOf, threeMoments, zoneExtremes } from "./beams";
import type { Beam } from "./referee";

const RUNS = Number(process.env.RUNS ?? 100) * 2;

interface Change {
  row: Record<string, number | string>;
  heading: string;
  /** What governed the FAIL. */
  governs: string;
  message: string;
}

const isNew = ({ row, heading }: Change) => !row[heading];
const isMoment = ({ heading }: Change) => heading.startsWith("Mu");
const hogs = ({ row, heading }: Change) => heading.startsWith("Mu-") || Number(row[heading]) < 0;
const zoneOf = (text: string) => /left|mid|right/.exec(text)?.[0];
const inAnotherZone = ({ heading, governs }: Change) => zoneOf(heading) !== zoneOf(governs);

/** Where more force may rightly turn a FAIL into a PASS. */
const EXEMPTIONS: Record<string, (change: Change) => boolean> = {
  "By statics, more hogging at one section means less sagging between it and the next": (change) =>
    isMoment(change) && hogs(change) && inAnotherZone(change) && !change.governs.includes("hogging"),
  "By statics, more sagging at one section means less hogging between it and the next": (change) =>
    isMoment(change) && !hogs(change) && inAnotherZone(change) && !change.governs.includes("sagging"),
  "By statics, sagging at mid-span lessens the hogging at the quarter points": ({ heading, row, governs }) =>
    heading === "Mu mid" && Number(row[heading]) >= 0 && governs.includes("(mid, hogging)"),
  "A zone's own Mu+ or Mu- is trusted as its greatest, in place of the moment that was inferred": (change) =>
    /^Mu[+-] /.test(change.heading) && isNew(change) && !inAnotherZone(change),
  "By statics, a moment may leave a zone in one sense only, and τc is then that of the heavier face": (change) =>
    /^Mu /.test(change.heading) && change.governs.startsWith("shear") && change.message.includes("τc is that of"),
  "A zone's own shear is trusted, in place of the one that was inferred": (change) =>
    change.heading.startsWith("Vu ") && isNew(change) && change.governs.startsWith("shear") && !inAnotherZone(change),
  "41.4.2.1: Me2 is Mt less Mu, so a moment relieves the other face": (change) =>
    isMoment(change) && Boolean(change.row.Tu) && change.governs.startsWith("flexure"),
};

function oneSection(beam: Beam) {
  const extremes = zoneExtremes(beam);
  const greatest = (name) => Math.max(...["left", "mid", "right"].map((zone) => Number(extremes[`${name} ${zone}`])));
  return { "Mu+": greatest("Mu+"), "Mu-": greatest("Mu-"), Vu: greatest("Vu") };
}

const STEEL = /^(Bottom|Top|Stirrups|Side)/;
const isForce = (heading: string) => /^(Mu|Vu)/.test(heading);

test.each([
  ["one section", oneSection],
  ["three moments", threeMoments],
  ["each zone's extremes", zoneExtremes],
])("adding or raising a force never turns a FAIL into a PASS: %s", (_, actionsOf) => {
  let failures = 0;
  const property = fc.property(
    beams(NO_POINTS),
    fc.record({
      overload: fc.constantFrom(1.1, 1.25, 1.6),
      others: fc.subarray(["Dead", "Imposed", "Tu"], { maxLength: 1 }),
      blank: fc.nat(20),
      step: fc.constantFrom(0.001, 1, 10, 40),
    }),
    (beam, { overload, others, blank, step }) => {
      // Steel that only just serves, under forces that are a little too great: a FAIL that is close to a PASS.
      const actions = Object.entries(actionsOf(beam));
      const designed = design(rowOf(beam, Object.fromEntries(actions)));
      if (designed.Status !== "PASS") return;
      const row = rowOf(beam, {
        ...Object.fromEntries(Object.entries(designed).filter(([heading]) => STEEL.test(heading))),
        ...Object.fromEntries(actions.map(([name, value], i) => [name, i === blank ? "" : Number(value) * overload])),
        ...Object.fromEntries(others.map((name) => [name, name === "Tu" ? 3 : beam.loading.uniform / 1.5])),
      });
      const before = check(row);
      if (before.Status !== "FAIL") return;
      failures++;
      for (const heading of [...Object.keys(row).filter(isForce), "Dead", "Imposed", "Tu", "Nt"]) {
        const change = { row, heading, governs: String(before.Governs), message: before.Message };
        if (Object.values(EXEMPTIONS).some((applies) => applies(change))) continue;
        const value = Number(row[heading] ?? 0);
        const raised = value < 0 ? value - step : value + step;
        if (check({ ...row, [heading]: raised }).Status === "PASS") {
          throw new Error(`${heading} = ${raised} cures "${before.Message}" in ${JSON.stringify(row)}`);
        }
      }
    },
  );
  fc.assert(property, { numRuns: RUNS });
  expect(failures).toBeGreaterThan(0.4 * RUNS);
});
