import { analyseLine, elasticSpanOf } from "../../core/analysis/analysed-line";
import { isBent } from "../../core/analysis/regions";
import { supportOf } from "../../core/analysis/support";
import { InputError } from "../../core/errors";
import { MOST_SPANS, type OuterEnds, type PointLoad } from "../../core/model/line";
import { hasLineLoads, type Beam } from "../../core/model/member";
import type { Mm } from "../../core/model/units";
import { figure } from "../../core/trace";
import { isBlank, quoted } from "../../notation/cell";
import { beamCount } from "../../notation/marks";
import { hasPoints, inRow, isContinuous, joins, type Line, type LineRow } from "./lines";
import {
  endsOf,
  hasRootAtTip,
  isDeterminate,
  momentsAt,
  rootAtTipText,
  statedEnds,
  toCentreOfSupport,
} from "./overhang";
import type { Cursor, FieldSource } from "./source";

// Whether the loads of a line are to be analysed, and what stops that.

/** The schedule that holds a line. */
interface Table {
  placeAt(row: number): string;
  markAt(row: number): string;
  readRow(row: number, cells?: readonly unknown[], notes?: string[]): Beam;
}

function givesMoments({ forces, options }: Beam): boolean {
  return forces.diagrams.length > 0 || (forces.regions.some(isBent) && !options.reanalyse);
}

function isLoaded(beam: Beam): boolean {
  return hasLineLoads(beam) || hasPoints(beam);
}

const POINTS_WITH_MOMENTS = "Point loads need an analysis, and moments are given: remove one or the other.";
const OTHER_SPANS_MISSING =
  "The other spans of its Line are missing, and the analysis needs them: give all its rows together and in order, or give ends=.";

function requireAnalysable(beam: Beam, bothWays: boolean): void {
  elasticSpanOf(beam);
  if (bothWays && beam.steelByRole)
    throw new InputError("Ast does not say which face it is at in a continuous beam: name the steel Bottom and Top.");
}

/** A row's point loads, which must lie on its span. */
export function onSpan(
  loads: readonly PointLoad[],
  span: Mm | null,
  from: FieldSource<unknown>,
  cursor: Cursor,
): PointLoad[] {
  if (span === null)
    throw new InputError("Span is missing: point loads are placed along it, from the centre of a support.");
  const furthest = Math.max(...loads.map(({ x }) => x));
  if (furthest > span + 1e-6) {
    const cell = cursor.cells[from.column?.index ?? -1];
    const place = isBlank(cell) ? `The option ${from.field}` : `${from.place(cursor)} is ${quoted(cell)}`;
    throw new InputError(`${place}: ${figure(furthest / 1e3)} m is beyond the span of ${figure(span / 1e3)} m.`);
  }
  return loads.map(({ P, x }) => ({ P, x: Math.min(x, span) }));
}

/** A beam that stands alone. Statics or `ends=` lets its loads be analysed, and only point loads need that of a simple one. */
export function loneSpan(beam: Beam, { namesakes }: Line): Beam {
  const { ends, reanalyse } = beam.options;
  const support = supportOf(beam);
  const freeEnd = ends?.includes("fixed") ? ends.indexOf("free") : -1;
  if (freeEnd >= 0 && support !== "simple" && givesMoments(beam) && hasRootAtTip(beam.forces, freeEnd))
    throw new InputError(rootAtTipText(freeEnd, "by ends="));
  const hogging = beam.forces.regions.map((region) => region.hogging?.size ?? 0);
  const restrained = support === "continuous" || (support === "simple" && !reanalyse && hogging.some(Boolean));
  if (beam.forces.diagrams.length > 0 || (restrained && givesMoments(beam))) {
    if (hasPoints(beam)) throw new InputError(POINTS_WITH_MOMENTS);
    return beam;
  }
  if (!(restrained || reanalyse ? isLoaded(beam) : hasPoints(beam))) return beam;
  requireAnalysable(beam, restrained);
  if (restrained && !ends)
    throw new InputError(
      namesakes ? OTHER_SPANS_MISSING : "A continuous span with loads only needs its Line, or ends=.",
    );
  const rootAtRight = ends?.join() === "free,fixed" || hogging[hogging.length - 1] > hogging[0];
  const ofStatics: OuterEnds =
    support === "simple" ? ["pinned", "pinned"] : rootAtRight ? ["free", "fixed"] : ["fixed", "free"];
  return analyseLine([beam], restrained && ends ? ends : ofStatics)(0);
}

/** A row that parts spans of the same name, so that it is doubtful which of them are one beam. */
function partingRow(runs: readonly LineRow[][]): number | undefined {
  const [first, last] = [runs.findIndex(isContinuous), runs.findLastIndex(isContinuous)];
  return last > first && !joins(runs[first + 1][0]) ? runs[first + 1][0].row : undefined;
}

/** Why the rows of a line may be of several storeys; empty where they are of one. A blank may be Excel's 0, so it repeats nothing. */
function storeyDoubt({ name, rows, runs = [], unplaced }: Line, table: Table): string {
  const risk = `so Line ${name} could join spans of different storeys`;
  if (unplaced !== undefined)
    return `${table.placeAt(unplaced)}: Story is blank or 0, ${risk}: give every row its storey, such as G or L1.`;
  const resumed =
    runs[0]?.[0].block === undefined ? undefined : rows.find((row, i) => i > 0 && row !== rows[i - 1] + 1);
  return resumed === undefined
    ? ""
    : `${table.placeAt(resumed)}: other beams lie before this span, ${risk}: add a Story column, or keep the rows of a line together.`;
}

/** Returns the function that gives each span of a line with its forces. An error names the row at fault. */
export function joinSpans(line: Line, given: readonly Beam[], table: Table): (index: number) => Beam {
  const { name, rows, runs = [] } = line;
  const placeAt = (row: number): string => table.placeAt(row);
  const refuse = (test: (beam: Beam, index: number) => boolean, why: string): void => {
    const index = given.findIndex(test);
    if (index >= 0) throw new InputError(`${placeAt(rows[index])}: ${why}`);
  };
  const last = given.length - 1;
  const [stated, ends] = [statedEnds(given), endsOf(given)];
  const spans = isDeterminate(given, ends) ? given.map((beam): Beam => ({ ...beam, determinate: true })) : given;
  refuse(
    ({ support }, i) => support === "cantilever" && i > 0 && i < last,
    `a cantilever must be the first or last span of Line ${name}.`,
  );
  const counts = rows.map((row) => beamCount(table.markAt(row)));
  const odd = counts.find((count) => count !== counts[0]);
  refuse(
    (_, i) => counts[i] === odd,
    `its Mark names ${odd} ${odd === 1 ? "beam" : "beams"}, and that of the first span of Line ${name} names ${counts[0]}: give every span the same number of marks, or give each beam its own Line.`,
  );
  if (spans.some(givesMoments)) {
    refuse(
      (beam) => isLoaded(beam) && !givesMoments(beam),
      `it has loads only, and other spans of Line ${name} have moments: give moments for all or for none.`,
    );
    refuse(hasPoints, POINTS_WITH_MOMENTS);
    [0, last].forEach((outer, side) =>
      refuse(
        ({ forces }, i) => i === outer && ends[side] === "free" && hasRootAtTip(forces, side),
        rootAtTipText(side, `as the ${side === 0 ? "first" : "last"} span of Line ${name}`),
      ),
    );
  }
  if (!spans.some(isLoaded) || spans.some(givesMoments)) return (index) => spans[index];

  const doubt = storeyDoubt(line, table);
  if (doubt) throw new InputError(doubt);
  const partedBy = partingRow(runs);
  if (partedBy !== undefined)
    throw new InputError(`${placeAt(partedBy)}: it is not continuous, and parts Line ${name}: name each part apart.`);
  spans.forEach((beam, i) => {
    try {
      requireAnalysable(beam, beam.support !== "cantilever");
    } catch (error) {
      throw inRow(error, placeAt(rows[i]));
    }
  });
  const [{ options: first }] = spans;
  refuse(
    ({ options: o }) =>
      o.workingStress !== first.workingStress ||
      o.coefficients !== first.coefficients ||
      (o.ends ?? stated)?.join() !== stated?.join(),
    `method=, analysis= and ends= must be the same throughout Line ${name}.`,
  );
  return analyseLine(spans, ends);
}

/** A step in the hogging across a support is named where it is above this share of the greater side. */
const LARGE_STEP = 0.25;

/** Moments that are typed by zone need not be in equilibrium, and a span is checked only for its own. */
function stepsAtSupports(spans: readonly Beam[], index: number): string[] {
  const hoggingAt = ({ forces }: Beam, end: number): number => momentsAt(forces, end).hogging;
  if (spans.some((beam) => beam.forces.diagrams.length > 0 || beam.options.reanalyse)) return [];
  return [spans[index - 1], spans[index + 1]].flatMap((neighbour, end) => {
    const [own, other] = [hoggingAt(spans[index], end), neighbour ? hoggingAt(neighbour, 1 - end) : 0];
    return other - own > LARGE_STEP * other
      ? `The next span hogs by ${figure(other - own)} kNm more at the ${end ? "right" : "left"} support: a column must take that, or this span's moments are too small.`
      : [];
  });
}

/** Reads every row of a line, and joins them. `cells` and `notes` are those of `row`. */
export function readSpans(
  line: Line,
  table: Table,
  row: number,
  cells?: readonly unknown[],
  notes?: string[],
): (index: number) => Beam {
  if (line.namesakes && line.rows.length > MOST_SPANS)
    throw new InputError(`Line ${line.name} has more than ${MOST_SPANS} spans, which is the limit. Is Story missing?`);
  // The row's own fault comes before any other's.
  const own = table.readRow(row, cells, notes);
  const spans = line.rows.map((other) => {
    try {
      return { ...(other === row ? own : table.readRow(other)), line: line.name };
    } catch (error) {
      throw inRow(error, table.placeAt(other));
    }
  });
  const index = line.rows.indexOf(row);
  const whole = spans.map((_, i) => toCentreOfSupport(spans, i, i === index ? notes : undefined));
  const spanOf = joinSpans(line, whole, table);
  notes?.push(...[storeyDoubt(line, table), ...stepsAtSupports(spans, index)].filter(Boolean));
  return spanOf;
}
