import { STATUS_COLOURS } from "../output/results/status-colours";
import type { Look } from "../taskpane/workbook";

const POINTS_PER_CHARACTER = 5.6;
/** Making one row bold takes about 1 kB of a request's 5 MB. */
const ROWS_PER_REQUEST = 1000;

/** Gives the rules of a range afresh, as a range may not outlast the request that made it. */
type Rules = () => Excel.ConditionalFormatCollection;

/** Takes away the rules of an earlier write, so that they do not pile up. A user's own rules stay. */
async function clearStatusColours(rulesOf: Rules): Promise<void> {
  const formats = rulesOf().load("items/id, items/type");
  await formats.context.sync();
  const rules = formats.items
    .filter(({ type }) => type === Excel.ConditionalFormatType.cellValue)
    .map(({ id }) => {
      const { cellValue } = rulesOf().getItem(id);
      return { id, test: cellValue.load("rule"), fill: cellValue.format.fill.load("color") };
    });
  await formats.context.sync();
  // From the last, as Excel numbers the later rules again when one goes.
  for (const { id, test, fill } of rules.reverse()) {
    const isOurs = Object.entries(STATUS_COLOURS).some(
      ([status, colours]) =>
        test.rule.formula1 === `="${status}"` && fill.color?.toLowerCase() === colours.fill.toLowerCase(),
    );
    if (isOurs) rulesOf().getItem(id).delete();
  }
}

async function colourStatuses(rulesOf: Rules): Promise<void> {
  await clearStatusColours(rulesOf);
  for (const [status, { fill, text }] of Object.entries(STATUS_COLOURS)) {
    const { cellValue } = rulesOf().add(Excel.ConditionalFormatType.cellValue);
    cellValue.rule = { formula1: `="${status}"`, operator: Excel.ConditionalCellValueOperator.equalTo };
    cellValue.format.fill.color = fill;
    cellValue.format.font.color = text;
  }
}

export async function applyLook(
  sheet: Excel.Worksheet,
  { area, boldRows, statusColumn, twoDecimals = [], widths = [], wrap }: Look,
): Promise<void> {
  const column = (index: number): Excel.Range => sheet.getRangeByIndexes(area.row, index, area.rows, 1);
  for (const [i, row] of boldRows.entries()) {
    sheet.getRangeByIndexes(row, area.column, 1, area.columns).format.font.bold = true;
    if ((i + 1) % ROWS_PER_REQUEST === 0) await sheet.context.sync();
  }
  for (const index of twoDecimals) column(index).numberFormat = [["0.00"]];
  widths.forEach((width, i) => (column(area.column + i).format.columnWidth = width * POINTS_PER_CHARACTER));
  if (wrap) sheet.getRangeByIndexes(area.row, area.column, area.rows, area.columns).format.wrapText = true;
  if (statusColumn !== undefined) await colourStatuses(() => column(statusColumn).conditionalFormats);
  await sheet.context.sync();
}
