import { freeSheetName } from "../taskpane/edits";
import { Cancelled, type Task } from "../taskpane/task";
import type { SelfTest } from "../taskpane/views/self-test-view";
import { messageOf, type Patch, type Workbook } from "../taskpane/workbook";
import { AFTER_EDIT, CHECK, EDIT, INPUTS, KNOWN, type Known } from "./known-values";
import { hasApi, run } from "./run";

/** The published values are rounded. */
const TOLERANCE = 0.005;
/** The rows that each spill is given. */
const ROOM = 200;
/** How long a cell may stay busy, and how long Excel may take to start on it, ms. */
const [BUSY_MS, START_MS] = [60_000, 3000];

function matches(found: unknown, known: unknown): boolean {
  if (typeof known !== "number") return known === null || found === known;
  return typeof found === "number" && Math.abs(found - known) <= TOLERANCE * Math.abs(known);
}

/** Returns what went wrong. A formula that is still busy is waited for. */
async function tryAll(workbook: Workbook, sheet: string, task: Task): Promise<string[]> {
  const formulas = Object.keys(KNOWN);
  const tables = formulas.filter((formula) => Array.isArray(KNOWN[formula]));
  const singles = formulas.filter((formula) => !tables.includes(formula));
  const rowOf = (formula: string): number => (tables.indexOf(formula) + 1) * ROOM || singles.indexOf(formula);
  const cellOf = (formula: string): { formula: string }[] => [{ formula: `=BEAM.${formula}` }];
  let written = 0;
  const write = async (...patches: Patch[]): Promise<void> => {
    await workbook.write(sheet, patches);
    written = Date.now();
  };
  const faultOf = async (formula: string, known: Known, when = ""): Promise<string[]> => {
    const [rows, wanted] = Array.isArray(known) ? [ROOM, known] : [1, [[known]]];
    const area = { sheet, row: rowOf(formula), column: 0, rows, columns: Math.max(...wanted.map((row) => row.length)) };
    for (;;) {
      await task.pause("Testing this Excel", formulas.indexOf(formula) / formulas.length);
      const found = await workbook.values(area);
      const missing = wanted.find((row) => !found.some((cells) => row.every((cell, i) => matches(cells[i], cell))));
      if (!missing) return [];
      const first = String(found[0][0]);
      if (Date.now() - written > (/^#(?:BUSY|GETTING)/.test(first) ? BUSY_MS : START_MS)) {
        const gives = rows === 1 || first.startsWith("#") ? `gives ${first}, not` : "has no row";
        return [`${when}${formula.split("(")[0]} ${gives} ${missing.filter((cell) => cell !== null).join(", ")}`];
      }
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  };

  await task.pause("Testing this Excel");
  await write(...INPUTS);
  await write(
    { row: 0, column: 0, cells: singles.map(cellOf) },
    ...tables.map((formula) => ({ row: rowOf(formula), column: 0, cells: [cellOf(formula)] })),
  );
  const faults: string[] = [];
  for (const formula of formulas) faults.push(...(await faultOf(formula, KNOWN[formula])));
  await write(EDIT);
  return faults.concat(await faultOf(CHECK, AFTER_EDIT, "After an edit (is calculation set to Automatic?), "));
}

/** Test this Excel. */
export async function selfTest(workbook: Workbook, task: Task): ReturnType<SelfTest> {
  const name = await freeSheetName(workbook, "Beamsheet test");
  await run("write", (context) => void context.workbook.worksheets.add(name));
  const faults = await tryAll(workbook, name, task).catch((error) =>
    error instanceof Cancelled ? [] : [messageOf(error)],
  );
  await run("read", (context) => context.workbook.worksheets.getItem(name).delete()).catch((error) =>
    faults.push(`Delete the sheet "${name}" yourself. ${messageOf(error)}`),
  );
  task.stopIfCancelled();
  const { version, platform } = Office.context.diagnostics;
  let api = 12;
  while (api < 99 && hasApi("ExcelApi", `1.${api + 1}`)) api++;
  const passed = faults.length === 0;
  const lines = [
    `Beamsheet ${BEAMSHEET_VERSION}: ${passed ? "passed" : "FAILED"}`,
    `Excel ${version} on ${platform}, ExcelApi 1.${api}, ${Office.context.contentLanguage}`,
    ...(passed ? [`All ${Object.keys(KNOWN).length} functions, their spills, a write and an edit are right.`] : faults),
    navigator.userAgent,
  ];
  return { passed, report: lines.join("\n") };
}
