import { CHECKS, type Verdict } from "../../core/checks/check-beam";
import { explainInputs } from "../../core/checks/inputs";
import { methodOf } from "../../core/section/method";
import type { Clause } from "../../core/standards/clauses";
import { capitalised, figure, Trace, type Step } from "../../core/trace";
import { sentences } from "../../run/verdict-text";
import { checkRows } from "../results/check-rows";
import { utilisationText } from "../results/status";
import type { BeamAccount } from "../working/beam-account";
import { gaps, messageLines } from "../working/message-lines";
import { symbolText } from "../working/step-text";

// What a beam's page says, whether it is printed or put in a worksheet.

const NEVER_CHECKED = "Never checked: laps and cut-off points.";

const DERIVED = "Some forces or sizes follow from these inputs. The sheet with all the working shows how.";

/** What was given and assumed, without the working that follows from it. A design that found no steel has inputs too. */
export function inputSteps({ parts, result: { verdict, beam } }: BeamAccount): Step[] {
  const trace = new Trace();
  if (!verdict && beam) explainInputs(beam, trace);
  const steps = verdict ? parts[0].steps : trace.steps;
  const stated = steps.filter(({ equation }) => !equation);
  return stated.length < steps.length ? [...stated, { ...stated[0], clause: "Note", text: DERIVED }] : stated;
}

export function inputsTitle({ provided }: BeamAccount): string {
  return `Inputs and assumptions${provided.length > 0 ? ", with the steel that the design chose" : ""}`;
}

const HINGE_MOMENTS = ["MAs", "MAh", "MBs", "MBh"];

/** The figures of IS 13920 6.3.3, which a seismic beam's page needs whichever check governs. */
export function swayFigures({ parts }: BeamAccount): string[] {
  return parts
    .flatMap(({ steps }) => steps)
    .flatMap(({ clause, equation }) =>
      equation && (clause === "IS 13920 6.3.3" || HINGE_MOMENTS.includes(equation.symbol))
        ? `${symbolText(equation.symbol)} = ${figure(equation.result)} ${equation.unit}`
        : [],
    );
}

/** The paragraphs under the beam's heading. */
export function openingLines(account: BeamAccount): string[] {
  const sway = swayFigures(account).join("; ");
  return [...messageLines(account), sway && `Sway: ${sway}.`].filter(Boolean);
}

export function notCheckedLines({ result: { verdict, status } }: BeamAccount): string[] {
  if (!verdict && status === "ERROR") return ["Nothing was checked. Correct the schedule, then make this sheet again."];
  if (!verdict) return ["No steel was chosen, so nothing was checked."];
  const skipped = CHECKS.filter((check) => !verdict.checked.includes(check))
    .map(({ name, needs }) => `${name} (${needs})`)
    .join("; ");
  return [
    gaps(verdict).join(" "),
    sentences(skipped && `Not run, with what each needs: ${skipped}.`, NEVER_CHECKED),
  ].filter(Boolean);
}

/** The steps that lead to the governing figure; where nothing governs, to the capacity in flexure. */
export function governingWorking({ parts, result: { verdict } }: BeamAccount): { title: string; steps: Step[] } | null {
  if (!verdict) return null;
  const { governing, critical } = verdict;
  const [check, place] = governing ? [governing.check, governing.at.place] : ["flexure", critical.place];
  const ofCheck = parts.flatMap(({ steps }) => steps).filter(({ group }) => group === check);
  const placed = ofCheck.some((step) => step.place === place);
  const steps = ofCheck.filter((step) => !placed || step.place === place || step.place === "");
  const last = steps.findLastIndex(({ clause }) => clause === governing?.clause);
  const origin = parts[0].steps.filter(
    ({ equation }) => equation && (equation.formula || equation.result === governing?.demand),
  );
  return {
    title: `${governing ? "Governing working" : "Working"}: ${check}${place && ` (${place})`}`,
    steps: [...origin, ...steps.slice(0, last + 1 || undefined)].map((step) =>
      placed ? { ...step, place: "" } : step,
    ),
  };
}

/** A row of the table of checks, in words. */
export type CheckLine = Record<
  "check" | "test" | "place" | "demand" | "limit" | "unit" | "ratio" | "result",
  string
> & { clause: Clause; failed: boolean };

/** Flexure with no moment tests nothing, but its capacity is still wanted. */
function capacityLines({ critical: { flexure, capacity, place, at } }: Verdict): CheckLine[] {
  if (!flexure) return [];
  const clause = methodOf(at.beam.options).clauses.flexure;
  const figures = { test: "Capacity only", demand: "–", limit: figure(capacity), unit: "kNm" };
  return [{ check: "Flexure", clause, place, ...figures, ratio: "", result: "No load", failed: false }];
}

export function checkLines(verdict: Verdict): CheckLine[] {
  const rows = checkRows(verdict);
  const lines = rows.map((row) => ({
    check: capitalised(row.check),
    clause: row.clause,
    test: row.test,
    place: row.place,
    demand: figure(row.demand),
    limit: figure(row.limit),
    unit: row.unit,
    ratio: utilisationText(row.utilisation),
    result: row.status === "failed" ? "✗ Fails" : "✓ Passes",
    failed: row.status === "failed",
  }));
  return rows.some(({ check }) => check === "flexure") ? lines : [...capacityLines(verdict), ...lines];
}
