/**
 * A small model of a workbook, which `excel-host.js` serves to the real Office.js. It is not Excel: it knows only
 * the members that the pane uses, and calculates only with `calculates`. It refuses what Microsoft's documents say that Excel refuses.
 * `names` maps a name, "Sheet!name" or a structured reference to an address, such as "Beams!A1:L9".
 * `merges` lists the addresses of the merged cells of each sheet.
 */
window.standIn = ({ sheets, settings = {}, names = {}, merges = {}, calculates = false, ...host }) => {
  const refuse = (code, message) => {
    throw Object.assign(new Error(message), { code });
  };
  const key = (row, column) => `${row},${column}`;
  const book = {
    sheets: [],
    settings,
    active: null,
    cell: [0, 0],
    selected: null,
    editing: false,
    failAtWrite: 0,
    /** False while another workbook has the focus. */
    focused: true,
    /** What a formula shows once it is entered. */
    newFormulaValue: "#BUSY!",
    /** Rows in which a write is lost with no error, as under a merged cell. */
    deafRows: [],
    /** In manual calculation a formula is worked out only when it is entered. */
    manual: false,
    mergeRequests: 0,
    failsOnMerges: false,
    /** Excel has been seen to clear Undo when it reports a merged cell. */
    undoCleared: false,
  };

  function addSheet(name, rows = []) {
    const cells = new Map(
      rows.flatMap((row, i) => row.map((cell, j) => [key(i, j), typeof cell === "object" ? cell : { value: cell }])),
    );
    book.sheets.push({
      id: `{${book.sheets.length + 1}-${name}}`,
      name,
      cells,
      protected: false,
      formats: [],
      rules: [],
      filteredRows: [],
      merges: [],
    });
    return book.sheets.at(-1);
  }
  for (const [name, rows] of Object.entries(sheets)) addSheet(name, rows);
  book.active = book.sheets[0];

  const [CHANGED, ADDED, SELECTED, DELETED, CALCULATED, FORMATTED] = [10, 13, 14, 15, 16, 18];
  const letters = (column) =>
    (column >= 26 ? letters(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));
  const emit = (type, { id } = book.active, more = {}) => book.emit(type, { worksheetId: id, address: "A1", ...more });
  const addressOf = (row, column, rows, columns) =>
    `${letters(column)}${row + 1}:${letters(column + columns - 1)}${row + rows}`;
  const recalculate = window.calculator(book, {
    key,
    valuesAt: (sheet, address) => addressed(sheet, address).Values,
    calculated: (sheet, ...extent) => emit(CALCULATED, sheet, { address: addressOf(...extent) }),
  });
  function edited(sheet, row, column, rows = 1, columns = 1) {
    emit(CHANGED, sheet, { changeType: "RangeEdited", address: addressOf(row, column, rows, columns) });
    if (calculates) recalculate(sheet);
  }

  /** What Excel makes of a value that is written. */
  function entered(cell) {
    if (typeof cell !== "string" || cell.startsWith("'"))
      return { value: typeof cell === "string" ? cell.slice(1) : cell };
    if (/^[=+@-]/.test(cell)) return { formula: cell, value: book.newFormulaValue };
    return { value: /^\d{1,2}-\d{1,2}$/.test(cell) ? 46132 : cell };
  }

  function range(sheet, RowIndex, ColumnIndex, RowCount, ColumnCount) {
    const map = (pick) =>
      Array.from({ length: RowCount }, (_, i) =>
        Array.from({ length: ColumnCount }, (_, j) =>
          pick(sheet.cells.get(key(RowIndex + i, ColumnIndex + j)) ?? { value: "" }),
        ),
      );
    const formats = (more) => {
      const format = { row: RowIndex, column: ColumnIndex, ...more };
      sheet.formats.push(format);
      return format;
    };
    const rowIndexes = () => Array.from({ length: RowCount }, (_, i) => RowIndex + i);
    const shownRows = () => rowIndexes().filter((row) => !sheet.filteredRows.includes(row));
    return {
      RowIndex,
      ColumnIndex,
      RowCount,
      ColumnCount,
      get Worksheet() {
        return worksheet(sheet);
      },
      get RowHidden() {
        const shown = shownRows().length;
        return shown === RowCount ? false : shown === 0 ? true : null;
      },
      get Values() {
        return map((cell) => cell.value);
      },
      get Formulas() {
        return map((cell) => cell.formula ?? (cell.anchor ? "" : cell.value));
      },
      set Formulas(rows) {
        if (sheet.protected) refuse("AccessDenied", "You cannot perform the requested operation.");
        if (--book.failAtWrite === 0)
          refuse("GeneralException", "There was an internal error while processing the request.");
        if (rows.length !== RowCount || rows.some((row) => row.length !== ColumnCount))
          refuse("InvalidArgument", "The array does not match the range.");
        // Over a filter, the values of a block of rows go only to the rows that show.
        (RowCount === 1 ? [RowIndex] : shownRows()).forEach((row, i) => {
          if (!book.deafRows.includes(row))
            rows[i].forEach((cell, j) => sheet.cells.set(key(row, ColumnIndex + j), entered(cell)));
        });
        edited(sheet, RowIndex, ColumnIndex, RowCount, ColumnCount);
      },
      set NumberFormat(format) {
        formats({ format });
      },
      get Format() {
        return formats({ Font: {} });
      },
      GetRow: (i) => range(sheet, RowIndex + i, ColumnIndex, 1, ColumnCount),
      GetBoundingRect: (last) => range(sheet, RowIndex, ColumnIndex, last.RowIndex - RowIndex + 1, ColumnCount),
      /** Like Excel, it gives only those whose first cell is in the range. */
      GetMergedAreasOrNullObject() {
        book.mergeRequests++;
        const within = (at, start, count) => at >= start && at < start + count;
        const Items = sheet.merges
          .map((address) => addressed(sheet, address))
          .filter(
            (one) => within(one.RowIndex, RowIndex, RowCount) && within(one.ColumnIndex, ColumnIndex, ColumnCount),
          );
        if (book.failsOnMerges || Items.length > 512) refuse("GeneralException", "There was an internal error.");
        book.undoCleared ||= Items.length > 0;
        return Items.length > 0 ? { Areas: { Items } } : null;
      },
      ConditionalFormats: {
        get Items() {
          return sheet.rules.filter(({ column }) => column === ColumnIndex);
        },
        GetItem: (id) => sheet.rules.find(({ Id }) => Id === id),
        GetItemAt: (index) => sheet.rules.filter(({ column }) => column === ColumnIndex)[index],
        Add(Type) {
          const rule = {
            column: ColumnIndex,
            Id: crypto.randomUUID(),
            Type,
            CellValue: { Format: { Fill: {}, Font: {} } },
            Delete: () => sheet.rules.splice(sheet.rules.indexOf(rule), 1),
          };
          sheet.rules.push(rule);
          return rule;
        },
      },
      Select() {
        book.selected = [RowIndex, ColumnIndex, RowCount, ColumnCount];
        book.select(RowIndex, ColumnIndex);
      },
    };
  }

  function usedRange(sheet) {
    const used = [...sheet.cells].filter(([, cell]) => cell.value !== "").map(([at]) => at.split(",").map(Number));
    if (used.length === 0) return null;
    const extreme = (pick, axis) => used.reduce((found, at) => pick(found, at[axis]), used[0][axis]);
    const [top, left] = [extreme(Math.min, 0), extreme(Math.min, 1)];
    return range(sheet, top, left, extreme(Math.max, 0) - top + 1, extreme(Math.max, 1) - left + 1);
  }

  function namedRange(name) {
    const [sheet, address] = names[name].split("!");
    return addressed(sheetNamed(sheet), address);
  }
  const namesIn = (scope) => ({
    GetItemOrNullObject: (Name) => (scope + Name in names ? { Name, GetRange: () => namedRange(scope + Name) } : null),
  });

  function addressed(sheet, address) {
    if (address.includes("[") && address in names) return namedRange(address);
    const corners = address
      .split(":")
      .map(
        (corner) => /^\$?([A-Z]{1,3})\$?(\d+)$/i.exec(corner) ?? refuse("InvalidArgument", "The address is not valid."),
      );
    const [[top, left], [bottom, right] = [top, left]] = corners.map(([, letters, row]) => [
      row - 1,
      [...letters.toUpperCase()].reduce((n, letter) => n * 26 + letter.charCodeAt(0) - 64, 0) - 1,
    ]);
    return range(sheet, top, left, bottom - top + 1, right - left + 1);
  }

  const worksheet = (sheet) => ({
    Id: sheet.id,
    Name: sheet.name,
    Names: namesIn(`${sheet.name}!`),
    Protection: { Protected: sheet.protected },
    GetRangeByIndexes: (...extent) => range(sheet, ...extent),
    GetRange: (address) => addressed(sheet, address),
    GetUsedRangeOrNullObject: () => usedRange(sheet),
    Activate: () => book.select(0, 0, sheet.name),
    Delete: () => book.deleteSheet(sheet.name),
  });
  const sheetNamed = (name) =>
    book.sheets.find((sheet) => sheet.id === name || sheet.name === name) ??
    refuse("ItemNotFound", "The requested resource doesn't exist.");
  const workbook = {
    Worksheets: {
      get Items() {
        return book.sheets.map(worksheet);
      },
      GetItem: (name) => worksheet(sheetNamed(name)),
      GetActiveWorksheet: () => worksheet(book.active),
      Add: (name) => worksheet(book.addSheet(name)),
    },
    Names: namesIn(""),
    Settings: {
      GetItemOrNullObject: (Key) => (Key in settings ? { Key, Value: settings[Key] } : null),
      Add: (Key, value) => ({ Key, Value: (settings[Key] = value) }),
    },
    GetActiveCell: () =>
      book.focused
        ? range(book.active, ...book.cell, 1, 1)
        : refuse("InvalidSelection", "The current selection is invalid for this operation."),
  };

  /** Keeps the value of the first cell alone, and tells nobody. */
  book.merge = (address, sheet = book.active) => {
    const { RowIndex, ColumnIndex, RowCount, ColumnCount } = addressed(sheet, address);
    for (let i = 1; i < RowCount * ColumnCount; i++)
      sheet.cells.delete(key(RowIndex + Math.floor(i / ColumnCount), ColumnIndex + (i % ColumnCount)));
    sheet.merges.push(address);
  };
  for (const [name, addresses] of Object.entries(merges))
    for (const address of addresses) book.merge(address, sheetNamed(name));
  book.formatted = (address) => emit(FORMATTED, book.active, { address });
  book.attach = window.connectHost(book, workbook, host);
  book.select = (row, column, name = book.active.name) => {
    [book.active, book.cell] = [sheetNamed(name), [row, column]];
    emit(SELECTED);
  };
  book.type = (row, column, cell) => {
    book.active.cells.set(key(row, column), typeof cell === "object" ? cell : { value: cell });
    edited(book.active, row, column);
  };
  /** Like a Mac, it may give the new sheet the id of a deleted one. */
  book.addSheet = (name, rows) => {
    const sheet = addSheet(name, rows);
    emit(ADDED, sheet);
    return sheet;
  };
  book.deleteSheet = (name) => {
    const [sheet] = book.sheets.splice(book.sheets.indexOf(sheetNamed(name)), 1);
    if (book.active === sheet) book.select(0, 0, book.sheets[0].name);
    emit(DELETED, sheet);
  };
  book.contents = (name = book.active.name) => usedRange(sheetNamed(name))?.Formulas ?? [];
  book.read = (row, column) => book.active.cells.get(key(row, column)) ?? { value: "" };
  window.excel = book;
};
