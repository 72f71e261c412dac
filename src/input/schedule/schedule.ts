import { InputError } from "../../core/errors";
import { memoize } from "../../core/memo";
import type { Forces } from "../../core/model/forces";
import { hasLineLoads, type Beam, type Member } from "../../core/model/member";
import type { Mm } from "../../core/model/units";
import { columnLetters, isBlank, isNothing, quoted, textOf, tidy, type Grid } from "../../notation/cell";
import { gradesInTitle } from "../../notation/grades";
import { dateCaution, marksIn } from "../../notation/marks";
import { decimalMarkOf } from "../../notation/numbers";
import { keyOf } from "../../notation/words";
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
import { beamReader } from "./beam-reader";
import { withoutDittos } from "./dittos";
import { Glance } from "./glance";
import { loneSpan, readSpans } from "./line-forces";
import { linesOf, mayNeedAnalysis, type Line } from "./lines";
import { classifyRows, noteOnLinks, type RowKinds } from "./row-kinds";
import { FieldSource, type Cursor, type SourceMaker } from "./source";
import { WordingDoubts } from "./wording-doubts";
import { ZoneReader } from "./zone-reader";

export type Job = "check" | "design";

/** Where the grid's first cell lies on its sheet, from 0. */
export interface Origin {
  row: number;
  column: number;
}

interface RowSettings {
  settings: Settings;
  defaults: Map<string, string>;
}

/** A grid of cells read as beams. Rows are named by their index in the grid. */
export class Schedule {
  /** A beam in each row. Where the sheet has one in each column, this is its transpose. */
  readonly grid: Grid;
  readonly across: boolean;
  readonly headingRows: HeadingRows;
  readonly columns: Column[];
  readonly kinds: RowKinds;
  readonly zoned: boolean;
  /** `types=`, in a design. */
  readonly types: number | null;
  /** What every row's message should say about the reading. */
  readonly caveat: string;
  /** The same, for a row that has zones. */
  readonly zoneCaveat: string;
  /** What a row without links should say about a note that gives some. */
  readonly linksNote: string;
  private readonly indexes: Partial<Record<Field, number>> = {};
  /** The columns that are not read, and could hide a failure. */
  readonly suspects: Column[];
  private readonly eitherSign: Column[];
  private readonly nameUnread: ReturnType<typeof unreadNamer>;
  readonly wording: WordingDoubts;
  private readonly cursor: Cursor;
  private cursorRow = 0;
  private readonly settingsWith: (rowOptions: string) => RowSettings;
  private readonly shared: RowSettings;
  private readonly readBeam: ReturnType<typeof beamReader>;
  private readonly lines: Map<number, Line>;

  constructor(
    cells: Grid,
    readonly optionsText: string,
    readonly job: Job,
    readonly origin: Origin = { row: 0, column: 0 },
    settings = parseOptions(optionsText),
    /** A force table's own forces, which stand in for each row's cells. */
    private readonly forcesAt?: (row: number) => Forces,
  ) {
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
    if (this.across) for (const column of columns) column.place = `row ${origin.row + column.index + 1}`;
    refuseTwins(columns, origin.column);
    for (const { meaning, index } of columns) if (meaning) this.indexes[meaning.field] ??= index;

    const title = grid.slice(0, headingRows.end).flat().map(textOf).join(" | ");
    const named = gradesInTitle(title);

    this.kinds = classifyRows(grid, headingRows, columns, {
      fck: this.has("fck") ? undefined : (named.fck ?? settings.columns.get("fck")?.replace(/\D/g, "")),
      fy: this.has("fy") ? undefined : named.fy,
    });
    if (this.kinds.beams.length === 0) throw new InputError("The schedule has headings but no beams.");
    // Any text is a name, so no reader would refuse a ditto mark under a label.
    this.grid = withoutDittos(
      grid,
      this.kinds.beams,
      columns.filter(({ meaning }) => meaning && LABEL_FIELDS.includes(meaning.field)).map(({ index }) => index),
    );

    this.settingsWith = memoize((rowOptions: string) => {
      const merged = parseOptions(`${optionsText} ${rowOptions}`);
      if (merged.types !== parseOptions(optionsText).types)
        throw new InputError("types= is for the whole schedule: take it out of the row's Options.");
      return { settings: merged, defaults: merged.columns };
    });
    this.shared = this.settingsWith("");
    this.types = job === "design" ? this.shared.settings.types : null;
    this.cursor = {
      cells: [],
      place: () => this.placeAt(this.cursorRow),
      notes: [],
      defaults: this.shared.defaults,
      hoggingPositive: false,
    };

    const decimal = decimalMarkOf(
      grid,
      columns.filter(({ meaning }) => meaning && !LABEL_FIELDS.includes(meaning.field)).map(({ index }) => index),
    );
    const sourced = new Set<Field | null>([...LABEL_FIELDS, ...ZONED_FIELDS, "Options"]);
    const make: SourceMaker = (field, column, reader) => {
      sourced.add(field);
      return new FieldSource(field, column, reader, decimal, origin.column);
    };
    const glance = new Glance(this, (row, field) => this.cellOrOption(row, field));
    this.lines = linesOf(glance.namedRows());
    const zones = new ZoneReader(columns, make, job === "check", job === "design" && glance.analysesLoads());
    this.zoned = zones.zoned;
    this.readBeam = beamReader(columns, make, zones, job === "check", named);
    this.suspects = suspectsAmong(columns, job === "check");
    this.eitherSign = columns.filter(({ eitherSign }) => eitherSign);
    // Without a flange's width, the slab's thickness is of no use.
    if (!this.has("bf") && !this.has("Options") && !settings.columns.has("bf")) sourced.delete("Df");
    const unread = columns.filter(
      ({ meaning, key }) => !(meaning && sourced.has(meaning.field)) && !settings.readings.has(key),
    );
    this.nameUnread = unreadNamer(
      [...unread, ...columnsPastResults(headingRows)],
      (field, cells) => cells[this.indexes[field] ?? -1] || this.shared.defaults.get(field),
      origin.column,
    );

    this.wording = new WordingDoubts(grid, headingRows.top, this.kinds.others, columns);
    const either = columns.find((column) => column.eitherDepth);
    this.linksNote = noteOnLinks(grid, [...Array(headingRows.top).keys(), ...this.kinds.others], origin.row);
    this.caveat = either
      ? `"${either.heading}" is read as the overall depth; rename it d_eff if it is the effective depth.`
      : "";
    this.zoneCaveat = zones.caveat;
  }

  has(field: Field): boolean {
    return this.indexes[field] !== undefined;
  }

  markAt(row: number): string {
    return this.labelAt(row, this.indexes.Mark);
  }

  storyAt(row: number): string {
    return this.labelAt(row, this.indexes.Story) || (this.shared.defaults.get("Story") ?? "");
  }

  /** The rows that act as one beam with this one, from left to right. A beam that stands alone has no name. */
  lineAt(row: number): Line {
    return this.lines.get(row) ?? { name: "", rows: [row] };
  }

  /** The widths of a beam's left and right supports, where the joints of an export give them. */
  supportWidthsAt?(row: number): readonly (Mm | null)[] | undefined;

  /** What a force table's reader had to say about the row. */
  warningAt(row: number): string {
    return this.labelAt(row, this.indexes.Warning);
  }

  rowNumber(row: number): number {
    return this.origin.row + row + 1;
  }

  /** The row, as an error names it. */
  placeAt(row: number): string {
    return this.across ? `Column ${columnLetters(this.origin.column + row)}` : `Row ${this.rowNumber(row)}`;
  }

  /** Where a cell of the grid lies on the sheet. */
  cellAt(row: number, column: number): Origin {
    const [down, along] = this.across ? [column, row] : [row, column];
    return { row: this.origin.row + down, column: this.origin.column + along };
  }

  settingsAt(row: number): Settings {
    return this.rowSettings(this.grid[row]).settings;
  }

  /** The row's whole line, with its forces. Throws an `InputError` that names the fault. `cells` stands in for the row's own. */
  memberAt(row: number, cells?: readonly unknown[], notes?: string[]): Member {
    const line = this.lineAt(row);
    const spanOf = this.readLine(line, row, cells, notes);
    return { spans: line.rows.map((_, index) => spanOf(index)) };
  }

  /** The row's own span of that. */
  spanAt(row: number, cells?: readonly unknown[], notes?: string[]): Beam {
    const line = this.lineAt(row);
    return this.readLine(line, row, cells, notes)(line.rows.indexOf(row));
  }

  /** One row as it stands, with no regard to its line. */
  readRow(row: number, cells = this.grid[row], notes: string[] = []): Beam {
    if (row > this.kinds.breakAt) {
      throw new InputError(
        `${this.placeAt(this.kinds.breakAt)} starts a schedule with other headings, units or grades: give it a range or a sheet of its own.`,
      );
    }
    const warning = this.warningAt(row);
    if (warning.startsWith("Error: ")) throw new InputError(warning.slice("Error: ".length));
    const { settings, defaults } = this.rowSettings(cells);
    const { cursor } = this;
    cursor.cells = cells;
    cursor.notes = notes;
    this.cursorRow = row;
    cursor.defaults = defaults;
    cursor.hoggingPositive = settings.sign === "hogging";
    for (const column of this.eitherSign)
      refuseEitherSign(column, cells[column.index], cursor.hoggingPositive, this.placeAt(row), this.origin.column);
    const width = this.headingRows.headings.length;
    if (cells.length > width && !cells.slice(width).every(isBlank)) {
      throw new InputError(
        `${this.placeAt(row)} has more cells than there are headings, so its columns may have shifted. Put quotes round a value that holds the separator.`,
      );
    }
    return this.readBeam(cursor, settings.solver, this.forcesAt?.(row));
  }

  /** Why the row may not pass although it could be read; empty where there is no doubt. */
  doubtAt(row: number): string {
    const cells = this.grid[row];
    for (const column of this.suspects)
      if (castsDoubt(column, cells))
        return unreadCellText(this.placeAt(row), column, cells[column.index], this.origin.column);
    return this.wording.doubt(this.markAt(row), (word) => this.gives(cells, word));
  }

  /** Names the columns in which the row has a figure that was not read; empty where there are none. */
  unreadAt(row: number): string {
    const cells = this.grid[row];
    const [unread, note] = [this.nameUnread(cells), this.wording.remark((word) => this.gives(cells, word))];
    return [unread, note, dateCaution(cells[this.indexes.Mark ?? -1])].filter(Boolean).join(" ");
  }

  /** The row of a mark, which may be one of a group, `Story/Mark` or `row 7`. */
  rowOf(wanted: string): number {
    const name = tidy(wanted).toLowerCase();
    const names = (row: number): string[] => {
      const marks = [tidy(this.markAt(row)), ...marksIn(this.markAt(row))];
      return [...marks, ...marks.map((mark) => `${this.storyAt(row)}/${mark}`), `row ${this.rowNumber(row)}`];
    };
    const rows = this.kinds.beams.filter((row) => names(row).some((candidate) => candidate.toLowerCase() === name));
    if (rows.length === 1) return rows[0];
    if (rows.length === 0) throw new InputError(`mark is ${quoted(wanted)}: the schedule has no such beam.`);
    const distinct = new Set(rows.map((row) => this.storyAt(row))).size === rows.length;
    const choices = rows
      .slice(0, 6)
      .map((row) => (distinct ? `"${this.storyAt(row)}/${wanted}"` : `"row ${this.rowNumber(row)}"`));
    throw new InputError(
      `mark is ${quoted(wanted)}: ${rows.length} beams have it. Write one of ${choices.join(", ")}${rows.length > 6 ? ", …" : ""}.`,
    );
  }

  /** Whether a row's own cell or its options give this field or option. */
  gives(cells: readonly unknown[], word: string): boolean {
    const options = `${this.optionsText} ${textOf(cells[this.indexes.Options ?? -1])}`;
    return (
      !isNothing(cells[this.indexes[word as Field] ?? -1]) ||
      optionWords(options).some(({ name }) => keyOf(name) === keyOf(word))
    );
  }

  private readLine(line: Line, row: number, cells?: readonly unknown[], notes?: string[]): (index: number) => Beam {
    if (line.loose !== undefined)
      notes?.push(
        `${this.placeAt(line.loose)} is a cantilever that is not joined to its Line, so no span is checked for its moment: put it next to a continuous span.`,
      );
    if (line.rows.length === 1) {
      const beam = this.readRow(row, cells, notes);
      if (!beam.support && line.namesakes?.[1] && hasLineLoads(beam))
        notes?.push("Line is not used, as Support is not continuous.");
      return () => (mayNeedAnalysis(beam) ? loneSpan(beam, line) : beam);
    }
    return readSpans(line, this, row, cells, notes);
  }

  private cellOrOption(row: number, field: Field): unknown {
    const cell = this.grid[row][this.indexes[field] ?? -1];
    return isNothing(cell) ? this.settingsAt(row).columns.get(field) : cell;
  }

  private labelAt(row: number, index: number | undefined): string {
    return index === undefined ? "" : textOf(this.grid[row][index]).trim();
  }

  private rowSettings(cells: readonly unknown[]): RowSettings {
    const index = this.indexes.Options;
    return index === undefined || isNothing(cells[index]) ? this.shared : this.settingsWith(textOf(cells[index]));
  }
}
