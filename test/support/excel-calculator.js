/**
 * Calculates the stand-in's cells that hold one `BEAM.` call, through Microsoft's runtime, and spills their tables.
 * An argument is a number, a text, a range of the same sheet, or left out.
 */
window.calculator = (book, { key, valuesAt, calculated }) => {
  /** Desktop Excel passes a blank cell as 0. */
  const passed = (value) =>
    /^#.*[A!?]$/.test(value) ? { type: "CustomFunctionError", code: value } : value === "" ? 0 : value;

  function argumentsOf(sheet, text) {
    return [...`${text},`.matchAll(/\s*("(?:[^"]|"")*"|[^,]*),/g)].map(([, word]) => {
      if (word.startsWith('"')) return word.slice(1, -1).replaceAll('""', '"');
      if (/^\$?[A-Z]/.test(word)) return valuesAt(sheet, word).map((row) => row.map(passed));
      return word === "" ? null : Number(word);
    });
  }

  async function resultOf(name, args) {
    if (!(await book.metadata()).functions.some(({ id }) => id === name)) return [["#NAME?"]];
    const { failed, value } = await book.calculate(name, args);
    return failed ? [["#VALUE!"]] : Array.isArray(value) ? value : [[value]];
  }

  function spill(sheet, at, anchor, rows) {
    const [top, left] = at.split(",").map(Number);
    const places = rows.flatMap((row, i) => row.map((value, j) => [key(top + i, left + j), value])).slice(1);
    const blocked = places.some(([place]) => (sheet.cells.get(place)?.value ?? "") !== "");
    anchor.value = blocked ? "#SPILL!" : rows[0][0];
    if (!blocked) for (const [place, value] of places) sheet.cells.set(place, { value, anchor });
    calculated(sheet, top, left, rows.length, rows[0].length);
  }

  return (sheet) => {
    const formulas = [...sheet.cells].filter(([, cell]) => cell.formula);
    for (const [, cell] of formulas) if (cell.formula === "=NA()") cell.value = "#N/A";
    for (const [at, cell] of formulas) {
      const [, name, text] = /^=BEAM\.(\w+)\((.*)\)$/.exec(cell.formula) ?? [];
      if (!name || (book.manual && cell.inputs)) continue;
      const args = argumentsOf(sheet, text);
      const inputs = JSON.stringify(args);
      if (inputs === cell.inputs) continue;
      Object.assign(cell, { inputs, value: "#BUSY!" });
      for (const [place, { anchor }] of sheet.cells) if (anchor === cell) sheet.cells.delete(place);
      void resultOf(name, args).then((rows) => cell.inputs === inputs && spill(sheet, at, cell, rows));
    }
  };
};
