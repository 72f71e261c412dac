import { Pane } from "../../src/taskpane/pane";

const isFormula = (cell) => typeof cell === "object" && cell !== null;

/** A pane with no view, on sheets that are arrays of rows. A formula is `{ formula, value }`, and is not calculated. */
export async function openPane(sheets) {
  const book = { sheets, at: { sheet: Object.keys(sheets)[0], row: 0, column: 0 }, cellsRead: 0 };
  let listener;
  let settings = null;
  const read = ({ sheet, row, column, rows, columns }, pick) =>
    Promise.resolve(
      Array.from({ length: rows }, (_, i) =>
        Array.from({ length: columns }, (_, j) => pick(sheets[sheet][row + i]?.[column + j] ?? "")),
      ),
    );
  const put = (sheet, row, column, cells) => {
    cells.forEach((line, i) => line.forEach((cell, j) => ((sheets[sheet][row + i] ??= [])[column + j] = cell)));
    listener.changed({ sheet, row, column, rows: cells.length, columns: cells[0].length });
  };
  const done = (result?) => Promise.resolve(result).then(() => undefined);
  const pane = new Pane({
    sheets: () => Promise.resolve(Object.keys(sheets).map((name) => ({ id: name, name }))),
    selection: () => Promise.resolve({ ...book.at, formula: "" }),
    select: (area) => done((book.at = area)),
    usedArea(sheet) {
      const columns = Math.max(...Array.from<[]>(sheets[sheet]).map((row) => row?.length ?? 0));
      return Promise.resolve({ sheet, row: 0, column: 0, rows: sheets[sheet].length, columns });
    },
    values(area) {
      book.cellsRead += area.rows * area.columns;
      return read(area, (cell) => (isFormula(cell) ? cell.value : cell));
    },
    formulas: (area) => read(area, (cell) => (isFormula(cell) ? cell.formula : "")),
    resolve: () => Promise.reject(new Error("Not a range.")),
    requireIdle: done,
    write: (sheet, patches) => done(patches.forEach(({ row, column, cells }) => put(sheet, row, column, cells))),
    addSheet(name, cells) {
      sheets[name] = cells;
      return done((book.at = { sheet: name, row: 0, column: 0 }));
    },
    loadSettings: () => Promise.resolve(settings),
    saveSettings: (json) => done((settings = json)),
    watch: (given) => done((listener = given)),
  });
  await pane.start();

  const until = (test) => new Promise<void>((resolve) => (pane.onChange = (state) => void (test(state) && resolve())));
  return {
    pane,
    book,
    type(row, column, cell, sheet = book.at.sheet) {
      const { revision } = pane.state;
      put(sheet, row, column, [[cell]]);
      return until((state) => state.revision > revision);
    },
    select(row, sheet = book.at.sheet) {
      book.at = { sheet, row, column: 0 };
      listener.selected();
      return until(({ selection, source }) => selection.row === row && source.part.area.sheet === sheet);
    },
  };
}
