import type { InputError } from "../core/errors";
import type { Beam } from "../core/model/member";
import { type Step, Trace } from "../core/trace";
import { type Work, finished, mapped, resumable } from "../core/work";
import type { Line, RowEdit } from "../input/beam-table";
import type { ExportTable } from "../input/forces/export-table";
import { parseOptions } from "../input/options";
import type { Schedule } from "../input/schedule/schedule";
import { type CuttingList, cuttingSteps } from "./cutting-list";
import { type DetailedLine, barMarker, detailedLine } from "./detailed-lines";
import { groupNames, groupOf } from "./groups";
import { type AnalysedRow, type RowResult, analysedRows, judge } from "./row-result";
import { Types } from "./types";

/** The spans of one member, as they were analysed and as they were judged. */
interface JudgedMember {
  spans: readonly AnalysedRow[];
  results: readonly RowResult[];
}

/** Which span of its member a row is, or is a piece of. */
const spanOf = (row: number, { rows, joined }: Line): number => (joined ? 0 : rows.indexOf(row));

/**
 * All that follows from one table and its options. Each member is read, analysed, checked or designed, and detailed
 * when it is first asked for. A run never changes: an edit makes a new one.
 */
export class Run {
  /** `types=`, in a design. */
  readonly mostTypes: number | null;
  /** By the member's first row. */
  private readonly members = new Map<number, JudgedMember>();
  private readonly detailed = new Map<number, DetailedLine>();

  /** Each of these is done once. Whatever needs one does the rest of it at once, so a host that must give way calls it first. */
  readonly types = resumable(this.chooseTypes());
  readonly groups = resumable(this.nameGroups());
  readonly bars = resumable(this.detailAll());
  readonly cutting = resumable(this.cutAll());

  constructor(readonly table: Schedule | ExportTable) {
    this.mostTypes = table.job === "design" ? parseOptions(table.optionsText).types : null;
  }

  /** The line of each member, in the table's order. */
  get lines(): Line[] {
    return this.table.rows.map((row) => this.table.lineAt(row)).filter(({ rows }, i) => rows[0] === this.table.rows[i]);
  }

  resultAt(row: number): RowResult {
    const line = this.table.lineAt(row);
    return this.ofRow(row, line, this.spanResults(line)[spanOf(row, line)]);
  }

  /** Hands over the result of each row in turn, and keeps none that nothing else has asked for. */
  *results<T>(use: (result: RowResult) => T, rows = this.table.rows): Work<T[]> {
    yield* this.types();
    const begun = new Map<number, readonly RowResult[]>();
    return yield* mapped(rows, (row) => {
      const line = this.table.lineAt(row);
      const [first] = line.rows;
      const results = begun.get(first) ?? this.spanResults(line, this.members.get(first) ?? this.judged(line));
      if (line.rows.some((later) => later > row)) begun.set(first, results);
      else if (line.rows.length > 1) begun.delete(first);
      return use(this.ofRow(row, line, results[spanOf(row, line)]));
    });
  }

  /** One result for each span of a member. */
  spanResults(line: Line, member = this.memberOf(line)): readonly RowResult[] {
    return member.results.map((own, i) => this.withType(member.spans[i]) ?? own);
  }

  /** A row's result with its steps, which are recorded by judging it again. */
  workingAt(row: number): { result: RowResult; steps: Step[] } {
    const line = this.table.lineAt(row);
    const { spans } = this.memberOf(line);
    const [t, index] = [new Trace(), spanOf(row, line)];
    const result = this.withType(spans[index], t) ?? judge(this.table.job, spans, t, index)[index];
    return { result: this.ofRow(row, line, result), steps: t.steps };
  }

  /** What a row's own result would be with other cells in it. */
  tried(edit: RowEdit): RowResult {
    const line = this.table.lineAt(edit.row);
    return this.ofRow(edit.row, line, this.judged(line, edit).results[spanOf(edit.row, line)]);
  }

  /** A row's span with its forces, as it is before a design. */
  beamAt(row: number): Beam | InputError {
    const line = this.table.lineAt(row);
    return this.memberOf(line).spans[spanOf(row, line)].beam;
  }

  /** The name that beams of one size and steel share, such as `230x450-B`; empty for one that fails or is an error. */
  groupOf(result: RowResult): string {
    return groupOf(result, finished(this.groups()));
  }

  /** The bars of a row's member. Bar marks run through the whole table, so all that come before it are detailed first. */
  *barsAt(row: number): Work<DetailedLine> {
    const [first] = this.table.lineAt(row).rows;
    const rest = this.bars();
    while (!this.detailed.has(first)) {
      const step = rest.next();
      if (!step.done) yield step.value;
    }
    return this.detailed.get(first) as DetailedLine;
  }

  private judged(line: Line, edit?: RowEdit): JudgedMember {
    const spans = analysedRows(this.table, line, edit);
    return { spans, results: judge(this.table.job, spans) };
  }

  private memberOf(line: Line): JudgedMember {
    const member = this.members.get(line.rows[0]) ?? this.judged(line);
    this.members.set(line.rows[0], member);
    return member;
  }

  /** Each piece of a span has the span's result. */
  private ofRow(row: number, { rows, joined }: Line, result: RowResult): RowResult {
    if (!joined) return result;
    const share = joined.shares[rows.indexOf(row)];
    return { ...result, row, rowNumber: this.table.rowNumber(row), mark: this.table.markAt(row), share };
  }

  private withType(span: AnalysedRow, t?: Trace): RowResult | undefined {
    return this.mostTypes ? finished(this.types())?.resultOf(span, t) : undefined;
  }

  private *chooseTypes(): Work<Types | null> {
    return this.mostTypes
      ? yield* Types.choose(this.lines, (line) => this.memberOf(line).results, this.mostTypes)
      : null;
  }

  private *nameGroups(): Work<Map<string, string>> {
    yield* this.types();
    return groupNames((yield* mapped(this.lines, (line) => this.spanResults(line))).flat());
  }

  private *detailAll(): Work<DetailedLine[]> {
    if (this.mostTypes) yield* this.groups();
    const markOf = barMarker();
    return yield* mapped(this.lines, (line) => {
      const results = this.spanResults(line);
      const groups = this.mostTypes ? results.map((result) => this.groupOf(result)) : [];
      const detailed = detailedLine(this.table, line, results, groups, markOf);
      this.detailed.set(line.rows[0], detailed);
      return detailed;
    });
  }

  private *cutAll(): Work<CuttingList> {
    return yield* cuttingSteps(yield* this.bars());
  }
}
