import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { basename } from "node:path";
import { InputError } from "../core/errors";
import { startOf } from "../core/lists";
import { memoize } from "../core/memo";
import { sheetsOf } from "../files/sheets";
import { CHUNK_BYTES, firstOf, sourceOfBytes, type ByteSource, type Sheet } from "../files/source";
import { describeColumn, describeForceColumn } from "../input/describe-column";
import { ACTION_FIELDS, STEEL_FIELDS, type Field } from "../input/fields";
import { feedsEnvelope, isExport, isForceTable } from "../input/forces/force-table";
import { upright } from "../input/headings/across";
import { Column } from "../input/headings/columns";
import { findHeadingRows } from "../input/headings/heading-rows";
import { MAX_TITLE_ROWS, rowsWithinLimit } from "../input/limits";
import { Schedule } from "../input/schedule/schedule";
import { columnLetters, isBlank, type Grid } from "../notation/cell";
import { envelopeFor, openExport, openGrid, type RunRequest } from "../run/open";
import type { Run } from "../run/run";
import { Flags } from "./command";
import { withProgress } from "./progress";

export interface Input {
  run: Run;
  /** The file, and the sheet where it has sheets. */
  source: string;
  /** How the file was read, a line each. */
  reading: string[];
  /** What the user must see even when the output is for a program. */
  warnings: string[];
}

function sourceOf(path: string): ByteSource {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats || stats.isDirectory())
    throw new InputError(`${path} ${stats ? "is a folder, not a file" : "does not exist"}.`);
  if (!stats.isFile()) return sourceOfBytes(basename(path), readFileSync(path));
  return {
    name: basename(path),
    size: stats.size,
    bytes: () => readFileSync(path),
    *chunks() {
      const file = openSync(path, "r");
      try {
        const buffer = new Uint8Array(CHUNK_BYTES);
        for (let count = readSync(file, buffer); count > 0; count = readSync(file, buffer))
          yield buffer.subarray(0, count);
      } finally {
        closeSync(file);
      }
    },
  };
}

/** How well a sheet suits the job; 0 where it is no schedule. */
function suitability(sheet: Sheet, cells: Grid, { job }: RunRequest): number {
  const head = upright(cells);
  const found = isExport(head) ? null : findHeadingRows(head);
  const fields = new Set(found?.headings.flatMap(({ meaning }) => meaning?.field ?? []));
  if (!found || head.slice(found.end).every((row) => row.every(isBlank))) return 0;
  const hasAny = (wanted: readonly Field[]): number => Number(wanted.some((field) => fields.has(field)));
  if (!hasAny(["b", "Size", "DepthByWidth", "Section"]) && !hasAny(STEEL_FIELDS)) return 0;
  return (
    1 +
    2 * hasAny(job === "design" ? [...ACTION_FIELDS, "Imposed"] : STEEL_FIELDS) +
    hasAny(ACTION_FIELDS) +
    (sheet.hidden ? 0 : 4)
  );
}

function readForces(sheets: Sheet[], name: string, request: RunRequest): Input {
  const envelope = envelopeFor(request);
  const run = withProgress("Reading forces", openExport(sheets, envelope));
  const combos = (taken: boolean): string =>
    [...envelope.combos]
      .filter(([, used]) => used === taken)
      .map(([combo]) => combo)
      .join(", ");
  const tables = envelope.tables.map((columns) =>
    columns
      .filter(({ heading }) => heading)
      .map((column) => `${column.heading} → ${describeForceColumn(column)}`)
      .join("; "),
  );
  const reading = [
    envelope.programs.size > 0 ? `Program: ${[...envelope.programs].join(", ")}` : "",
    ...[...new Set(tables)].map((table) => `Force table: ${table}`),
    combos(true) && `Cases taken: ${combos(true)}`,
    combos(false) && `Cases left out: ${combos(false)}`,
  ];
  return { run, source: name, reading: reading.filter(Boolean), warnings: [] };
}

function readingOf(schedule: Schedule): string[] {
  const read = schedule.columns
    .filter(({ meaning }) => meaning)
    .map((column) => `${column.heading} → ${describeColumn(column)}`);
  const unreadName = (column: Column): string =>
    `${column.heading || `column ${columnLetters(column.index)}`}${column.suspicion && ` (${describeColumn(column)})`}`;
  const ignored = schedule.columns.filter(({ meaning }) => !meaning).map(unreadName);
  const others = schedule.kinds.others.map((row) => schedule.rowNumber(row));
  return [
    `Columns read: ${read.join("; ")}`,
    ignored.length > 0 ? `Columns ignored: ${ignored.join("; ")}` : "",
    others.length > 0 ? `Rows taken as notes, totals or headings: ${startOf(others, 30)}` : "",
  ].filter(Boolean);
}

/** Reads the schedule or the forces in a file: from the sheet named, or else from the one that suits the job best. */
export async function readInput(path: string, flags: Flags, wanted: Omit<RunRequest, "options">): Promise<Input> {
  const [sheetName, request] = [flags.sheet, { ...wanted, options: flags.options ?? "" }];
  const source = sourceOf(path);
  const all = await sheetsOf(source);
  const named =
    sheetName === undefined ? all : all.filter(({ name }) => name.toLowerCase() === sheetName.toLowerCase());
  if (named.length === 0)
    throw new InputError(
      `${source.name} has no sheet "${sheetName}". ${all[0].name ? `It has ${all.map(({ name }) => `"${name}"`).join(", ")}.` : "A text file has no sheets."}`,
    );
  const headOf = memoize((sheet: Sheet): Grid => firstOf(sheet.rows(), 4 * MAX_TITLE_ROWS));
  const hasForces = named.some((sheet) => isExport(headOf(sheet)));
  // Any sheet of an export means the export.
  const sheets = hasForces && !named.some((sheet) => isForceTable(headOf(sheet))) ? all : named;
  const scores = sheets.map((sheet) =>
    hasForces && feedsEnvelope(headOf(sheet)) ? 0 : suitability(sheet, headOf(sheet), request),
  );
  const best = Math.max(...scores);
  const passedOver = (chosen: number): string[] =>
    sheets
      .filter((_, i) => i !== chosen && scores[i] > 0)
      .map(({ name }) => `The sheet "${name}" also looks like a schedule and was not read; name it with --sheet.`);

  const givesForces = sheets.some((sheet) => isForceTable(headOf(sheet)));
  if (hasForces && (best === 0 || (request.job === "design" && givesForces))) {
    const feeding = all.filter(
      (sheet) => feedsEnvelope(headOf(sheet)) && (sheets.includes(sheet) || !isForceTable(headOf(sheet))),
    );
    return { ...readForces(feeding, source.name, request), warnings: passedOver(-1) };
  }
  const chosen = scores.indexOf(best);
  const { name } = sheets[chosen];
  const run = withProgress("Reading", openGrid(rowsWithinLimit(sheets[chosen].rows(), "The schedule"), request));
  return {
    run,
    source: name ? `${source.name}, sheet "${name}"` : source.name,
    reading: run.table instanceof Schedule ? readingOf(run.table) : [],
    warnings: passedOver(chosen),
  };
}
