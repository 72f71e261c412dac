import { hasLoadsOnly } from "../../core/analysis/analyse-member";
import { InputError, type CellRef } from "../../core/errors";
import { memoize } from "../../core/memo";
import { isPointLoad, type SpanLoad } from "../../core/model/loads";
import { MOST_SPANS, type Span, lineTitle } from "../../core/model/member";
import { atPlace, isBlank, isNothing, placeText, textOf, type Grid } from "../../notation/cell";
import { gradesInTitle } from "../../notation/grades";
import { dateCaution } from "../../notation/marks";
import { decimalMarkOf } from "../../notation/numbers";
import { keyOf } from "../../notation/words";
import {
  supportsWith,
  type BeamTable,
  type Job,
  type MemberReading,
  type RowEdit,
  type RowReading,
} from "../beam-table";
import { LABEL_FIELDS, ZONED_FIELDS, type Field } from "../fields";
import { upright } from "../headings/across";
import {
  castsDoubt,
  columnsOf,
  columnsPastResults,
  refuseTwins,
  suspectsAmong,
  type Column,
} from "../headings/columns";
import { refuseEitherSign } from "../headings/either-sign";
import { findHeadingRows, type HeadingRows } from "../headings/heading-rows";
import { unreadCellText } from "../headings/suspicion";
import { unreadNamer } from "../headings/unread";
import { MAX_COLUMNS, MAX_SCHEDULE_ROWS, requireAtMost } from "../limits";
import { optionWords, parseOptions, type Settings } from "../options";
import { readMember } from "../read-member";
import { beamReader, requireFitting } from "./beam-reader";
import { withoutDittos } from "./dittos";
import { linesOf, partingRow, storeyDoubt, type ScheduleLine } from "./lines";
import { Preview } from "./preview";
import { classifyRows, noteOnLinks, type RowKinds } from "./row-kinds";
import { FieldSource, type Cursor, type SourceMaker } from "./source";
import { WordingDoubts } from "./wording-doubts";
import { ZoneReader } from "./zone-reader";

/** Where the grid's first cell lies on its sheet, from 0. */
export interface Origin {
  row: number;
  column: number;
}

/** A grid of cells read as beams. Rows are named by their index in the grid. */
export class Schedule implements BeamTable {
  /** A beam in each row. Where the sheet has one in each column, this is its transpose. */
  readonly grid: Grid;
  readonly across: boolean;
  readonly headingRows: HeadingRows;
  readonly columns: Column[];
  readonly kinds: RowKinds;
  readonly rows: readonly number[];
  readonly zoned: boolean;

  /** What every row's message should say about the reading. */
  readonly caveat: string;
  private readonly zones: ZoneReader;
  /** What a row without links should say about a note that gives some. */
  private readonly linksNote: string;
  private readonly indexes: Partial<Record<Field, number>> = {};
  /** The columns that are not read, and could hide a failure. */
  readonly suspects: Column[];
  /** The columns that say something about a beam itself. */
  private readonly inputs: number[];
  private readonly eitherSign: Column[];
  private readonly nameUnread: ReturnType<typeof unreadNamer>;
  readonly wording: WordingDoubts;

  private readonly settingsWith: (rowOptions: string) => Settings;
  private readonly shared: Settings;
  private readonly readBeam: ReturnType<typeof beamReader>;
  private readonly lines: Map<number, ScheduleLine>;

  constructor(
    cells: Grid,
    readonly optionsText: string,
    readonly job: Job,
    readonly origin: Origin = { row: 0, column: 0 },
  ) {
    const settings = (this.shared = parseOptions(optionsText));
    const grid = (this.grid = upright(cells));
    this.across = grid !== cells;
    requireAtMost(grid[0]?.length ?? 0, MAX_COLUMNS, "The schedule", "columns");
    requireAtMost(
      grid.findLastIndex((row) => !row.every(isBlank)),
      MAX_SCHEDULE_ROWS,
      "The schedule",
      "rows",
    );
    const headingRows = findHeadingRows(grid);
    if (!headingRows)
      throw new InputError(
        "The schedule has no row of headings: expected ones such as Mark, b, D, Ast, fck, fy and Mu.",
      );
    this.headingRows = headingRows;
    const columns = (this.columns = columnsOf(grid, headingRows, settings));
    if (this.across) for (const column of columns) column.sheetRow = origin.row + column.index + 1;
    refuseTwins(columns, origin.column);
    for (const { meaning, index } of columns) if (meaning) this.indexes[meaning.field] ??= index;

    const title = grid.slice(0, headingRows.end).flat().map(textOf).join(" | ");
    const named = gradesInTitle(title);

    this.kinds = classifyRows(grid, headingRows, columns, {
      fck: this.has("fck") ? undefined : (named.fck ?? settings.columns.get("fck")?.replace(/\D/g, "")),
      fy: this.has("fy") ? undefined : named.fy,
    });
    this.rows = this.kinds.beams;
    if (this.rows.length === 0) throw new InputError("The schedule has headings but no beams.");
    // Any text is a name, so no reader would refuse a ditto mark under a label.
    this.grid = withoutDittos(
      grid,
      this.kinds.beams,
      columns.filter(({ meaning }) => meaning && LABEL_FIELDS.includes(meaning.field)).map(({ index }) => index),
    );

    this.settingsWith = memoize((rowOptions: string) => {
      const merged = parseOptions(`${optionsText} ${rowOptions}`);
      if (merged.types !== settings.types)
        throw new InputError("types= is for the whole schedule: take it out of the row's Options.");
      return merged;
    });
    const decimal = decimalMarkOf(
      grid,
      columns.filter(({ meaning }) => meaning && !LABEL_FIELDS.includes(meaning.field)).map(({ index }) => index),
    );
    const sourced = new Set<Field | null>([...LABEL_FIELDS, ...ZONED_FIELDS, "Options"]);
    const make: SourceMaker = (field, column, reader) => {
      sourced.add(field);
      return new FieldSource(field, column, reader, decimal, origin.column);
    };
    const preview = new Preview(this, (row, field) => this.cellOrOption(row, field));
    this.lines = new Map([...linesOf(preview.namedRows()), ...preview.joinedSpans()]);
    this.inputs = columns
      .filter(({ meaning }) => meaning && ![...LABEL_FIELDS, "Options"].includes(meaning.field))
      .map(({ index }) => index);
    this.zones = new ZoneReader(columns, make, job === "check", job === "design" && preview.analysesLoads());
    this.zoned = this.zones.zoned;
    this.readBeam = beamReader(columns, make, job === "check", named);
    this.suspects = suspectsAmong(columns, job === "check");
    this.eitherSign = columns.filter(({ eitherSign }) => eitherSign);
    // Without a flange's width, the slab's thickness is of no use.
    if (!this.has("bf") && !this.has("Options") && !settings.columns.has("bf")) sourced.delete("Df");
    const unread = columns.filter(
      ({ meaning, key }) => !(meaning && sourced.has(meaning.field)) && !settings.readings.has(key),
    );
    this.nameUnread = unreadNamer(
      [...unread, ...columnsPastResults(headingRows)],
      (field, cells) => this.cellOf(cells, field) || this.shared.columns.get(field),
      origin.column,
    );

    this.wording = new WordingDoubts(grid, headingRows.top, this.kinds.others, columns);
    const either = columns.find((column) => column.eitherDepth);
    this.linksNote = noteOnLinks(grid, [...Array(headingRows.top).keys(), ...this.kinds.others], origin.row);
    this.caveat = either
      ? `"${either.heading}" is read as the overall depth; rename it d_eff if it is the effective depth.`
      : "";
  }

  has(field: Field): boolean {
    return this.indexes[field] !== undefined;
  }

  markAt(row: number): string {
    return this.labelAt(row, "Mark");
  }

  storyAt(row: number): string {
    return this.labelAt(row, "Story") || (this.shared.columns.get("Story") ?? "");
  }

  lineAt(row: number): ScheduleLine {
    return this.lines.get(row) ?? { name: "", rows: [row] };
  }

  rowNumber(row: number): number {
    return this.origin.row + row + 1;
  }

  placeAt(row: number): CellRef {
    return this.across ? { sheet: "", column: this.origin.column + row + 1 } : { sheet: "", row: this.rowNumber(row) };
  }

  /** Where a cell of the grid lies on the sheet. */
  cellAt(row: number, column: number): Origin {
    const [down, along] = this.across ? [column, row] : [row, column];
    return { row: this.origin.row + down, column: this.origin.column + along };
  }

  settingsAt(row: number, cells = this.grid[row]): Settings {
    const own = this.cellOf(cells, "Options");
    return isNothing(own) ? this.shared : this.settingsWith(textOf(own));
  }

  memberAt(row: number, edit?: RowEdit): MemberReading {
    const line = this.lineAt(row);
    const refusal = (at: number, why: string): { errors: InputError[] } => ({
      errors: line.rows.map(() => atPlace(new InputError(why), this.placeAt(at))),
    });
    if (line.name && line.rows.length > MOST_SPANS)
      return refusal(
        row,
        `${lineTitle(line.name)} has more than ${MOST_SPANS} spans, which is the limit. Is Story missing?`,
      );
    if (line.incomplete)
      return refusal(
        row,
        `${lineTitle(line.name)} does not have each of the spans that span_no= counts, once. Restore them, or take span_no= out of all its rows.`,
      );
    const reading = readMember(this, line, edit);
    if (!line.name || "errors" in reading) return reading;
    const [doubt, partedBy] = [storeyDoubt(line), partingRow(line)];
    if (hasLoadsOnly(reading.member)) {
      if (doubt) return refusal(doubt.row, doubt.why);
      if (partedBy !== undefined)
        return refusal(partedBy, `it is not continuous, and parts ${lineTitle(line.name)}: name each part apart.`);
    }
    if (doubt) for (const notes of reading.notes) notes.push(`${placeText(this.placeAt(doubt.row))}: ${doubt.why}`);
    return reading;
  }

  readRow(row: number, atTip = false, cells = this.grid[row]): RowReading {
    const place = this.placeAt(row);
    if (row > this.kinds.breakAt) {
      const other = this.placeAt(this.kinds.breakAt);
      throw new InputError(
        `${placeText(other)} starts a schedule with other headings, units or grades: give it a range or a sheet of its own.`,
        other,
      );
    }
    const warning = this.labelAt(row, "Warning");
    if (warning.startsWith("Error: ")) throw new InputError(warning.slice("Error: ".length));
    const settings = this.settingsAt(row, cells);
    const { solver, columns: defaults, sign, inset, source } = settings;
    const cursor: Cursor = { cells, place, notes: [], defaults, hoggingPositive: sign === "hogging" };
    for (const column of this.eitherSign)
      refuseEitherSign(column, cells[column.index], cursor.hoggingPositive, place, this.origin.column);
    if (this.labelAt(row, "Status") === "ERROR" && this.inputs.every((index) => isNothing(cells[index])))
      throw new InputError(
        "Its design was an ERROR, so it has no inputs here. Correct it where it came from, and design again.",
      );
    const width = this.headingRows.headings.length;
    if (cells.length > width && !cells.slice(width).every(isBlank))
      throw new InputError(
        `${placeText(place)} has more cells than there are headings, so its columns may have shifted. Put quotes round a value that holds the separator.`,
        place,
      );
    const { span, loads } = this.readBeam(
      cursor,
      solver,
      (cantilever, keep) => this.zones.read(cursor, cantilever, keep),
      atTip,
    );

    requireFitting(span, settings);
    if (inset ?? source) span.forces = { ...span.forces, inset, source };
    return { span, loads, supports: supportsWith(settings), notes: this.notesOn(row, span, loads, cursor.notes) };
  }

  failedAt(row: number): boolean {
    return this.labelAt(row, "Status") === "FAIL";
  }

  doubtAt(row: number): string {
    const cells = this.grid[row];
    for (const column of this.suspects)
      if (castsDoubt(column, cells))
        return unreadCellText(placeText(this.placeAt(row)), column, cells[column.index], this.origin.column);
    return this.wording.doubt(this.markAt(row), (word) => this.gives(cells, word));
  }

  /** Whether a row's own cell or its options give this field or option. */
  gives(cells: readonly unknown[], word: string): boolean {
    const options = `${this.optionsText} ${textOf(this.cellOf(cells, "Options"))}`;
    return (
      !isNothing(this.cellOf(cells, word as Field)) ||
      optionWords(options).some(({ name }) => keyOf(name) === keyOf(word))
    );
  }

  private notesOn(row: number, span: Span, loads: readonly SpanLoad[], notes: string[]): string[] {
    const cells = this.grid[row];
    const { name, loose, namesakes } = this.lineAt(row);
    return [
      this.labelAt(row, "Warning"),
      this.caveat,
      span.zones.length > 1 && this.zones.caveat,
      this.nameUnread(cells),
      this.wording.remark((word) => this.gives(cells, word)),
      dateCaution(this.cellOf(cells, "Mark")),
      loose !== undefined &&
        `${placeText(this.placeAt(loose))} is a cantilever that is not joined to its Line, so no span is checked for its moment: put it next to a continuous span.`,
      ...notes,
      !name &&
        !span.support &&
        namesakes?.[1] &&
        !loads.every(isPointLoad) &&
        "Line is not used, as Support is not continuous.",
      this.job === "check" && span.zones.some(({ links }) => !links) && this.linksNote,
    ].filter((note): note is string => Boolean(note));
  }

  private cellOrOption(row: number, field: Field): unknown {
    const cell = this.cellOf(this.grid[row], field);
    return isNothing(cell) ? this.settingsAt(row).columns.get(field) : cell;
  }

  private labelAt(row: number, field: Field): string {
    return textOf(this.cellOf(this.grid[row], field)).trim();
  }

  private cellOf(cells: readonly unknown[], field: Field): unknown {
    const index = this.indexes[field];
    return index === undefined ? "" : cells[index];
  }
}
