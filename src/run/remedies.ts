import { catalogue } from "../core/design/catalogue";
import { designBeam } from "../core/design/design-beam";
import { curableBy, isFailure, type Cure } from "../core/model/finding";
import { leastDepth, type Beam } from "../core/model/member";
import { barsText, linksText, type Links, type Steel } from "../core/model/reinforcement";
import { sum } from "../core/numeric";
import { nominalLink } from "../core/options";
import { clearWidth } from "../core/section/geometry";
import { figure } from "../core/trace";
import type { Field } from "../input/fields";
import type { Column } from "../input/headings/columns";
import { Schedule } from "../input/schedule/schedule";
import { readSteel } from "../notation/bars";
import { isNothing, textOf, type OutputCell } from "../notation/cell";
import { NO_CONTEXT } from "../notation/units";
import type { RowResult } from "./row-result";
import type { Run } from "./run";

export interface Edit {
  column: Column;
  value: OutputCell;
}

/** A change to a failing row's cells that has been checked and passes. */
export interface Remedy {
  title: string;
  edits: Edit[];
  utilisation: number;
}

/** The row that fails, and how to try other cells in it. */
interface FailingRow {
  schedule: Schedule;
  beam: Beam;
  cells: readonly unknown[];
  run(edits: Edit[]): RowResult;
}

const USUAL_COVER = 25;
const DEPTH_STEP = 25;
const MOST_DEPTH_STEPS = 40;
const SPACINGS = [300, 275, 250, 225, 200, 175, 150, 125, 100, 75];
/** IS 13920 6.3.5 limits a hinge zone's links to 6φ or d/4, which can lie between or below those. */
const DUCTILE_SPACINGS = [...SPACINGS, 95, 70, 60];

/** Least steel first. */
function linkChoices({ seismic }: Beam): Links[] {
  const spacings = seismic ? DUCTILE_SPACINGS : SPACINGS;
  return [2, 4]
    .flatMap((legs) => [8, 10, 12].flatMap((diameter) => spacings.map((spacing) => ({ legs, diameter, spacing }))))
    .sort((a, b) => (a.legs * a.diameter ** 2) / a.spacing - (b.legs * b.diameter ** 2) / b.spacing);
}

function columnsFor({ schedule }: FailingRow, fields: readonly Field[]): Column[] {
  return schedule.columns.filter(({ meaning }) => meaning && meaning.part === "" && fields.includes(meaning.field));
}

/** How far the failures lie beyond their limits in all; 0 where nothing failed. */
function shortfall({ verdict }: RowResult): number {
  return verdict
    ? sum(verdict.findings.filter(isFailure).map(({ utilisation }) => Math.min(utilisation, 100) - 1))
    : Infinity;
}

/** Goes through the columns, giving each the first of its choices that leaves the least to put right. */
function improve(trial: FailingRow, columns: Column[], choicesFor: (column: Column) => OutputCell[]): Edit[] {
  let edits: Edit[] = [];
  let least = shortfall(trial.run(edits));
  for (const column of [...columns, ...columns]) {
    const others = edits.filter((edit) => edit.column !== column);
    for (const value of least > 0 ? choicesFor(column) : []) {
      const tried = [...others, { column, value }];
      const left = shortfall(trial.run(tried));
      if (left < least - 1e-9) [edits, least] = [tried, left];
      if (least === 0) break;
    }
  }
  for (const edit of edits) {
    const without = edits.filter((other) => other !== edit);
    if (shortfall(trial.run(without)) === 0) edits = without;
  }
  return edits;
}

function steelIn(cell: unknown, column: Column): Steel | null {
  return isNothing(cell) ? null : readSteel(cell, { ...NO_CONTEXT, scale: column.meaning?.scale ?? 0 });
}

/** Either face may cure a failure, one with far more steel than the other. So each is tried first, and the lesser change wins. */
function improveBars(trial: FailingRow, links: Column[], choicesFor: (column: Column) => OutputCell[]): Edit[] {
  const change = (edits: Edit[]): number =>
    edits.reduce(
      (sum, { column, value }) =>
        links.includes(column)
          ? sum
          : sum +
            Math.abs((steelIn(value, column)?.area ?? 0) - (steelIn(trial.cells[column.index], column)?.area ?? 0)),
      shortfall(trial.run(edits)) > 0 ? Infinity : 0,
    );
  const [lower, upper] = [columnsFor(trial, ["Ast", "Bottom"]), columnsFor(trial, ["Asc", "Top"])];
  const [first, second] = [
    [...links, ...lower, ...upper],
    [...links, ...upper, ...lower],
  ].map((order) => improve(trial, order, choicesFor));
  return change(second) < change(first) ? second : first;
}

/** Where d is given it does not follow the bars, so they may not lie deeper in the section than the present ones. */
function barChoices({ beam, cells }: FailingRow, column: Column): OutputCell[] {
  const cover = beam.cover ?? USUAL_COVER;
  const { all } = catalogue(
    clearWidth(beam.b, cover, beam.zones[0].links?.diameter ?? nominalLink(beam.options)),
    cover,
    beam.options,
  );
  const present = steelIn(cells[column.index], column);
  const layers =
    all.find(
      (choice) => choice.steel.area >= (present?.area ?? 0) - 1 && choice.steel.largest >= (present?.largest ?? 0),
    )?.layout.layers.length ?? 1;
  return all.filter(({ layout }) => !beam.d || layout.layers.length <= layers).map(({ steel }) => barsText(steel));
}

/** The cells that hold a dimension which differs in the new size. A blank one gets its value from elsewhere. */
function sizeEdits(trial: FailingRow, size: Pick<Beam, "b" | "D" | "d" | "flange">): Edit[] {
  const { beam, cells } = trial;
  const mm = (column: Column, value: number | null | undefined, present: typeof value): OutputCell | null => {
    if (!value || value === present) return null;
    return (column.meaning?.scale ?? 0) > 1 ? `${figure(value)} mm` : Number(figure(value));
  };
  const [b, D] = [figure(size.b), figure(leastDepth({ ...beam, ...size }))];
  const both = (column: Column, text: string): OutputCell => (column.meaning?.unit ? `${text} mm` : text);
  const values: [Field, (column: Column) => OutputCell | null][] = [
    ["Size", (column) => both(column, `${b}x${D}`)],
    ["DepthByWidth", (column) => both(column, `${D}x${b}`)],
    ["b", (column) => mm(column, size.b, beam.b)],
    ["D", (column) => mm(column, size.D, beam.D)],
    ["d_eff", (column) => mm(column, size.d, beam.d)],
    ["bf", (column) => mm(column, size.flange?.bf, beam.flange?.bf)],
  ];
  return values.flatMap(([field, valueFor]) =>
    columnsFor(trial, [field]).flatMap((column) => {
      const value = isNothing(cells[column.index]) ? null : valueFor(column);
      return value === null ? [] : [{ column, value }];
    }),
  );
}

function depthEdits(trial: FailingRow, extra: number): Edit[] {
  const { b, D, d, flange } = trial.beam;
  return sizeEdits(trial, { b, D: D && D + extra, d: d && d + extra, flange });
}

/** The section that a failed design suggests, where the row has the cells to say it. */
function largerSection(trial: FailingRow, beam: Beam): Remedy[] {
  const { larger } = designBeam(beam);
  if (!larger || larger === "none") return [];
  const edits = sizeEdits(trial, larger);
  const { status, verdict } = trial.run(edits);
  return verdict && status !== "FAIL" ? [{ title: "Size", edits, utilisation: verdict.utilisation }] : [];
}

function firstThatPasses(trial: FailingRow, choices: Edit[][]): Edit[] {
  return choices.find((edits) => shortfall(trial.run(edits)) === 0) ?? [];
}

/** The smallest change of each kind that makes a failing row pass. */
export function remediesFor(whole: Run, row: number): Remedy[] {
  const schedule = whole.table;
  if (!(schedule instanceof Schedule)) return [];
  const cells = schedule.grid[row];
  const run = (edits: Edit[]): RowResult => {
    const changed = [...cells];
    for (const { column, value } of edits) changed[column.index] = value;
    return whole.tried({ row, cells: changed });
  };
  const { beam, status, verdict } = run([]);
  if (status !== "FAIL" || !beam) return [];
  const trial: FailingRow = { schedule, beam, cells, run };
  if (schedule.job === "design") return largerSection(trial, whole.beamAt(row) as Beam);
  if (!verdict) return [];
  const links = columnsFor(trial, ["Stirrups"]);
  const choicesFor = (column: Column): OutputCell[] =>
    links.includes(column)
      ? linkChoices(beam).map((choice) => linksText(choice) + ((column.meaning?.scale ?? 0) > 1 ? "mm" : ""))
      : barChoices(trial, column);
  const grades = [20, 25, 30, 35, 40, 45, 50, 55].filter((grade) => grade > beam.fck);

  /** Nothing is sought where the findings say that none of these cures can mend one of them. */
  const verified = (title: string, cures: Cure[], seek: () => Edit[]): Remedy[] => {
    if (!curableBy(verdict.findings, ...cures)) return [];
    const edits = seek();
    const result = run(edits);
    return edits.length > 0 && shortfall(result) === 0
      ? [{ title, edits, utilisation: result.verdict?.utilisation ?? 0 }]
      : [];
  };
  const gradeEdits = (grade: number): Edit[] =>
    columnsFor(trial, ["fck"]).map((column) => ({
      column,
      value: /^\d/.test(textOf(cells[column.index])) ? grade : `M${grade}`,
    }));
  const steel = [
    ...verified("Bars", ["bars"], () => improveBars(trial, [], choicesFor)),
    ...verified("Links", ["links"], () => improve(trial, links, choicesFor)),
  ];
  return [
    ...(steel.length > 0
      ? steel
      : verified("Bars and links", ["bars", "links"], () => improveBars(trial, links, choicesFor))),
    ...verified("Depth", ["size"], () =>
      firstThatPasses(
        trial,
        Array.from({ length: MOST_DEPTH_STEPS }, (_, i) => depthEdits(trial, (i + 1) * DEPTH_STEP)),
      ),
    ),
    ...verified("Grade", ["grade"], () => firstThatPasses(trial, grades.map(gradeEdits))),
  ];
}
