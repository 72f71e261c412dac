import { parseOptions } from "../input/options";
import { cellAddress } from "./address";
import { Evaluator, parseCall } from "./formula";
import { argumentsOf, isTextOnly, textLiteral } from "./formula-text";
import { sharesOptions, type ResultFormula } from "./load";
import { draftText } from "./options-draft";
import type { Pane } from "./pane";
import { Task } from "./task";
import type { Area, Workbook } from "./workbook";

/** The formula with this text as its options; null where it works them out or refers to them. */
export function withOptions(formula: string, text: string): string | null {
  const [range, options, columns] = argumentsOf(formula);
  if (options && !isTextOnly(formula.slice(options.start, options.end))) return null;
  const argument = text || columns ? `, ${textLiteral(text)}` : "";
  return formula.slice(0, range.end) + argument + formula.slice((options ?? range).end);
}

/** The one cell of typed text from which a formula takes its options. */
async function optionsCell(workbook: Workbook, sheet: string, formula: string): Promise<Area | null> {
  const call = parseCall(formula);
  const area = call && (await new Evaluator(workbook, sheet, call, new Task(() => undefined)).areaOf(call.args[1]));
  return area && area.rows * area.columns === 1 && !(await workbook.formulas(area))[0][0] ? area : null;
}

/** Returns where the options went. */
async function putInFormula(pane: Pane, at: Area, text: string): Promise<string> {
  const { workbook } = pane;
  const [[old]] = await workbook.formulas(at);
  if (!parseCall(old)) throw new Error(`The formula in ${cellAddress(at)} has changed. Try once more.`);
  const formula = withOptions(old, text);
  if (formula) {
    await workbook.write(at.sheet, [{ ...at, cells: [[{ formula }]] }]);
    return `the formula in ${cellAddress(at)}`;
  }
  const cell = await optionsCell(workbook, at.sheet, old);
  if (!cell) throw new Error(`The formula in ${cellAddress(at)} takes its options from elsewhere. Change them there.`);
  const place = `${(await workbook.sheets()).find(({ id }) => id === cell.sheet)?.name}!${cellAddress(cell)}`;
  await pane.ask(`The options are in ${place}, which other formulas may use too.`, "Change that cell");
  await workbook.write(cell.sheet, [{ ...cell, cells: [[text]] }]);
  return place;
}

/** Options live in the schedule's formula where it has one, so that pane and cells agree; else in the workbook's settings. */
export async function setOptions(pane: Pane, text: string): Promise<string> {
  parseOptions(text);
  const { source } = pane.state;
  if (!source) return "";
  const { sheet } = source.part.area;
  const { formula, others } = source;
  const [[first]] = await pane.workbook.formulas({ ...source.part.area, rows: 1, columns: 1 });
  if (!formula && parseCall(first)?.name === "DESIGN")
    throw new Error(
      `This table is the result of the formula in ${cellAddress(source.part.area)}. Change the options in that formula.`,
    );
  const cellOf = ({ row, column }: ResultFormula): Area => ({ sheet, row, column, rows: 1, columns: 1 });
  const places = formula ? [await putInFormula(pane, cellOf(formula), text)] : [];
  // The formulas that agreed with that one still do.
  for (const other of others.filter((one) => sharesOptions(source, one)))
    places.push(
      await putInFormula(pane, cellOf(other), draftText({ from: source.options, text }, other.options).trim()),
    );
  await pane.save({ options: Object.fromEntries(source.sheets.map(({ id }) => [id, text])) });
  await pane.refresh();
  return formula ? `Saved, and put in ${places.join(" and ")}.` : "Saved in the workbook.";
}
