import { asGiven } from "../../core/analysis/regions";
import { largestBarLength } from "../../core/checks/anchorage";
import type { Verdict } from "../../core/checks/check-beam";
import { spareImposedLoad } from "../../core/checks/imposed-load";
import { concreteVolume, steelMass } from "../../core/design/quantities";
import { InputError } from "../../core/errors";
import type { Actions } from "../../core/model/forces";
import { sideSteel, type Beam } from "../../core/model/member";
import { barsText, linksText, type Steel } from "../../core/model/reinforcement";
import { ZONE_NAMES, type Zone } from "../../core/model/zone";
import { typeOf } from "../../core/section/section";
import type { Work } from "../../core/work";
import { byZone, FIELDS } from "../../input/fields";
import { Schedule } from "../../input/schedule/schedule";
import { quoted, type OutputCell } from "../../notation/cell";
import { beamCount } from "../../notation/marks";
import { keyOf } from "../../notation/words";
import type { RowResult } from "../../run/row-result";
import type { Run } from "../../run/run";
import { checkedText, governsText } from "../../run/verdict-text";
import { carriedOptions, DESIGN_INPUTS } from "./carried-options";

type Getter = (result: RowResult, run: Run) => OutputCell;

function ofVerdict(get: (verdict: Verdict) => OutputCell | null | undefined): Getter {
  return ({ verdict }) => (verdict ? (get(verdict) ?? "") : "");
}

/** A row of grouped marks stands for that many beams. */
function quantity(get: (beam: Beam) => number | null): Getter {
  return ({ verdict, mark, share }) => {
    const one = verdict && get(verdict.analysed.beam);
    return one ? one * share * beamCount(mark) : "";
  };
}

function signedMoment({ sagging, hogging }: Actions): number {
  return sagging || -hogging;
}

function callOut(steel: Steel | null | undefined): string {
  return steel ? barsText(steel) : "";
}

function zoneColumns(suffix: string, index: number): Record<string, Getter> {
  const zoneIn = ({ beam }: RowResult): Zone | undefined => beam?.zones[beam.zones.length > 1 ? index : 0];
  const actionsIn = ({ loading }: RowResult): Actions | undefined =>
    loading?.zones[loading.zones.length > 1 ? index : 0];
  const moments: Record<string, Getter> = suffix
    ? {
        [`Mu+${suffix}`]: (result) => actionsIn(result)?.sagging || "",
        [`Mu-${suffix}`]: (result) => -(actionsIn(result)?.hogging ?? 0) || "",
      }
    : {
        Mu: ({ beam, loading }) =>
          (beam && loading && (signedMoment(asGiven(beam.forces.regions[0])) || signedMoment(loading.zones[0]))) || "",
      };
  return {
    [`Bottom${suffix}`]: (result) => callOut(zoneIn(result)?.bottom),
    [`Top${suffix}`]: (result) => callOut(zoneIn(result)?.top),
    [`Stirrups${suffix}`](result) {
      const links = zoneIn(result)?.links;
      return links ? linksText(links) : "";
    },
    ...moments,
    [`Vu${suffix}`]: (result) => actionsIn(result)?.Vu || "",
    [`Tu${suffix}`]: (result) => actionsIn(result)?.Tu || "",
  };
}

function inputColumns(): Record<string, Getter> {
  return Object.fromEntries(
    Object.entries(FIELDS).flatMap(([field, { of }]) =>
      of ? [[field, ({ beam }: RowResult) => (beam && of(beam)) ?? ""]] : [],
    ),
  );
}

/** Every column that `columns` can name. */
export const RESULT_COLUMNS: Record<string, Getter> = {
  Mark: (result) => result.mark,
  Status: (result) => result.status,
  Utilisation: ({ verdict }) =>
    verdict && verdict.utilisation > 0 && verdict.utilisation < Infinity ? verdict.utilisation : "",
  Governs: ofVerdict(governsText),
  Type: ({ verdict }) => (verdict?.critical.section ? typeOf(verdict.critical.section) : ""),
  Class: ({ verdict }) => verdict?.critical.flexure?.sectionClass ?? "",
  Axis: ({ verdict }) => verdict?.critical.flexure?.axis ?? "",
  xu: ({ verdict }) => verdict?.critical.flexure?.x ?? "",
  xu_max: ({ verdict }) => verdict?.critical.flexure?.xLimit ?? "",
  Capacity: ({ verdict }) => (verdict?.critical.flexure ? verdict.critical.capacity : ""),
  Demand: ({ verdict }) => verdict?.critical.demand || "",
  Checked: ofVerdict(({ checked }) => checkedText(checked)),
  Message: (result) => result.message,
  Story: (result) => result.story,
  Group: (result, run) => run.groupOf(result),
  Row: (result) => result.rowNumber,
  d_used: ofVerdict(({ critical }) => critical.section?.d),
  Ast: ofVerdict(({ critical }) => critical.section?.Ast),
  Asc: ofVerdict(({ critical }) => critical.section?.Asc),
  Ld: ofVerdict(({ analysed }) => largestBarLength(analysed)),
  Imposed_max: ofVerdict(({ analysed, critical }) => spareImposedLoad(analysed, critical)),
  Concrete_m3: quantity(concreteVolume),
  Steel_kg: quantity(steelMass),
  ...inputColumns(),
  Side: ({ beam }) => callOut(beam && sideSteel(beam)),
  Options: carriedOptions,
  ...zoneColumns("", 0),
  ...(Object.assign({}, ...ZONE_NAMES.map((name, index) => zoneColumns(` ${name}`, index))) as Record<string, Getter>),
};

/** Workbooks lay other cells beside these spills, so the defaults never change. */
export const CHECK_COLUMNS = [
  "Mark",
  "Status",
  "Utilisation",
  "Governs",
  "Type",
  "Class",
  "Axis",
  "xu",
  "xu_max",
  "Capacity",
  "Demand",
  "Checked",
  "Message",
];

function designColumns(steel: string[], actions: string[]): string[] {
  const { size, properties, last } = DESIGN_INPUTS;
  return [
    "Mark",
    "Status",
    "Story",
    ...size,
    ...steel,
    "Side",
    "Utilisation",
    "Governs",
    ...properties,
    ...actions,
    ...last,
    "Options",
    "Message",
  ];
}

const DESIGN_COLUMNS = designColumns(["Bottom", "Top", "Stirrups"], ["Mu", "Vu", "Tu"]);
const ZONED_DESIGN_COLUMNS = designColumns(byZone(["Bottom", "Top", "Stirrups"]), byZone(["Mu+", "Mu-", "Vu", "Tu"]));

export function defaultColumns({ table }: Run): string[] {
  return table.job === "check" ? CHECK_COLUMNS : table.zoned ? ZONED_DESIGN_COLUMNS : DESIGN_COLUMNS;
}

function columnNamed(typed: string): string {
  const key = (name: string): string =>
    keyOf(
      name
        .replace("+", "pos")
        .replace(/-(?= )/, "neg")
        .replace(/ilization/i, "ilisation"),
    );
  const names = Object.keys(RESULT_COLUMNS);
  const name =
    names.find((known) => known === typed) ??
    (typed === "d" ? "d_used" : names.find((known) => key(known) === key(typed)));
  if (!name)
    throw new InputError(
      `columns has the unknown name ${quoted(typed)}: expected names with commas between them, from ${names.slice(0, names.indexOf("Steel_kg") + 1).join(", ")}, the schedule's plain headings, and default; or drawing alone.`,
    );
  return name;
}

/** Whether a `columns` argument asks for the drawing schedule, which has rows of its own and so stands alone. */
export function asksForDrawing(text: string): boolean {
  return /^\W*drawing\W*$/i.test(text);
}

/** The columns that a `columns` argument names. `default` stands for the usual ones. */
export function chooseColumns(text: string, run: Run): string[] {
  const typed = text
    .split(/[,;\n]|\s+(?!(?:left|mid|right)\b)/i)
    .map((name) => name.trim())
    .filter(Boolean);
  return typed.length === 0
    ? defaultColumns(run)
    : typed.flatMap((name) => (name.toLowerCase() === "default" ? defaultColumns(run) : columnNamed(name)));
}

export function rowWriter(columns: readonly string[], run: Run): (result: RowResult) => OutputCell[] {
  const getters = columns.map((name) => RESULT_COLUMNS[name]);
  return (result) => getters.map((get) => get(result, run));
}

/** The cells of each beam's row. `each` sees them as they come, and may stop the work. */
export function* resultRows(
  run: Run,
  columns: readonly string[],
  each = (cells: OutputCell[]): OutputCell[] => cells,
): Work<OutputCell[][]> {
  if (columns.includes("Group")) yield* run.groups();
  const write = rowWriter(columns, run);
  return yield* run.results((result) => each(write(result)));
}

/** The headings, then those rows level with the schedule's own: blank where that holds no beam. */
export function spill({ table }: Run, columns: readonly string[], beams: readonly OutputCell[][]): OutputCell[][] {
  if (!(table instanceof Schedule)) return [[...columns], ...beams];
  const rows: OutputCell[][] = [[...columns]];
  for (let row = table.headingRows.end, next = 0; row < table.grid.length; row++)
    rows.push(table.rows[next] === row ? beams[next++] : columns.map(() => ""));
  return rows;
}
