/**
 * Runs in the page, before the real Office.js. It reports a Win32 Excel host and serves the batches of `Excel.run` from
 * a small model of a workbook. It is not Excel: it calculates nothing, and knows only the members that the pane uses.
 * The hooks are private to Office.js, which is why package.json pins that package.
 */
window.standIn = ({ sheets, settings = {}, theme }) => {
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
    largestRequest: 0,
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
    });
    return book.sheets.at(-1);
  }
  for (const [name, rows] of Object.entries(sheets)) addSheet(name, rows);
  book.active = book.sheets[0];

  const emit = (messageType) =>
    setTimeout(() => {
      const message = JSON.stringify({ worksheetId: book.active.id, address: "A1" });
      OfficeExtension._testTriggerRichApiMessageEvent({
        entries: [
          { messageCategory: 65536, messageType, targetId: OfficeExtension.Constants.eventWorkbookId, message },
        ],
      });
    });
  const [CHANGED, SELECTED] = [10, 14];

  /** What Excel makes of a value that is written. */
  function entered(cell) {
    if (typeof cell !== "string" || cell.startsWith("'"))
      return { value: typeof cell === "string" ? cell.slice(1) : cell };
    if (/^[=+@-]/.test(cell)) return { formula: cell, value: "#BUSY!" };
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
    return {
      RowIndex,
      ColumnIndex,
      RowCount,
      ColumnCount,
      get Worksheet() {
        return worksheet(sheet);
      },
      get Values() {
        return map((cell) => cell.value);
      },
      get Formulas() {
        return map((cell) => cell.formula ?? cell.value);
      },
      set Formulas(rows) {
        if (sheet.protected) refuse("AccessDenied", "You cannot perform the requested operation.");
        if (--book.failAtWrite === 0)
          refuse("GeneralException", "There was an internal error while processing the request.");
        if (rows.length !== RowCount || rows.some((row) => row.length !== ColumnCount))
          refuse("InvalidArgument", "The array does not match the range.");
        rows.forEach((row, i) =>
          row.forEach((cell, j) => sheet.cells.set(key(RowIndex + i, ColumnIndex + j), entered(cell))),
        );
        emit(CHANGED);
      },
      set NumberFormat(format) {
        formats({ format });
      },
      get Format() {
        return formats({ Font: {} });
      },
      GetRow: (i) => range(sheet, RowIndex + i, ColumnIndex, 1, ColumnCount),
      GetBoundingRect: (last) => range(sheet, RowIndex, ColumnIndex, last.RowIndex - RowIndex + 1, ColumnCount),
      ConditionalFormats: {
        Add() {
          const rule = {
            column: ColumnIndex,
            Id: String(sheet.rules.length),
            CellValue: { Format: { Fill: {}, Font: {} } },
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

  function addressed(sheet, address) {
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
    Protection: { Protected: sheet.protected },
    GetRangeByIndexes: (...extent) => range(sheet, ...extent),
    GetRange: (address) => addressed(sheet, address),
    GetUsedRangeOrNullObject: () => usedRange(sheet),
    Activate: () => book.select(0, 0, sheet.name),
    Delete: () => book.sheets.splice(book.sheets.indexOf(sheet), 1),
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
      Add: (name) => worksheet(addSheet(name)),
    },
    Names: { GetItemOrNullObject: () => null },
    Settings: {
      GetItemOrNullObject: (Key) => (Key in settings ? { Key, Value: settings[Key] } : null),
      Add: (Key, value) => ({ Key, Value: (settings[Key] = value) }),
    },
    GetActiveCell: () => range(book.active, ...book.cell, 1, 1),
  };

  /** Only the properties that were asked for are returned, so that Office.js throws on a missing `load`. */
  function query(object, select) {
    if (!object) return null;
    if ("Items" in object)
      return {
        _Items: object.Items.map((item) =>
          query(
            item,
            select.map((name) => name.replace("items/", "")),
          ),
        ),
      };
    return Object.fromEntries(
      select.map((name) => name[0].toUpperCase() + name.slice(1)).map((name) => [name, object[name]]),
    );
  }

  const [INSTANTIATE, QUERY, CALL, SET, TRACE] = [1, 2, 3, 4, 5];
  function serve({ Actions, ObjectPaths }) {
    const [GLOBAL, NEW, METHOD, PROPERTY, INDEXER] = [1, 2, 3, 4, 5];
    const objects = new Map();
    const argumentsOf = ({ Arguments, ReferencedObjectPathIds: ids }) =>
      Arguments.map((value, i) => (ids?.[i] ? resolve(ids[i]) : value));
    const call = (target, { Name, ArgumentInfo }) =>
      /^_(?:Register|Keep|Remove|Validate)/.test(Name)
        ? undefined
        : target[Name](...argumentsOf(ArgumentInfo ?? { Arguments: [] }));
    const resolve = (id) => {
      if (!objects.has(id)) {
        const path = ObjectPaths[id];
        const parent = path.ParentObjectPathId && resolve(path.ParentObjectPathId);
        const ways = {
          [GLOBAL]: () => workbook,
          [NEW]: () => ({}),
          [METHOD]: () => call(parent, path),
          [PROPERTY]: () => parent[path.Name],
          [INDEXER]: () => call(parent, { ...path, Name: "GetItem" }),
        };
        objects.set(id, ways[path.ObjectPathType]());
      }
      return objects.get(id);
    };
    return Actions.flatMap((action) => {
      const target = action.ObjectPathId ? resolve(action.ObjectPathId) : null;
      const answer = (Value) => [{ ActionId: action.Id, Value }];
      if (action.ActionType === INSTANTIATE) return answer(target && (target.Id ? { Id: target.Id } : {}));
      if (action.ActionType === QUERY) return answer(query(target, action.QueryInfo.Select));
      if (action.ActionType === TRACE) return answer(null);
      if (action.ActionType === CALL) call(target, action);
      if (action.ActionType === SET) target[action.Name] = action.ArgumentInfo.Arguments[0];
      return [];
    });
  }

  const WAITS_FOR_CELL_EDIT = 64;
  async function executeAsync(_, flags, { Body }) {
    do await new Promise((resolve) => setTimeout(resolve));
    while (book.editing && flags & WAITS_FOR_CELL_EDIT);
    try {
      if (book.editing) refuse("InvalidOperationInCellEditMode", "Excel is in cell-editing mode.");
      const Results = serve(Body);
      book.largestRequest = Math.max(book.largestRequest, JSON.stringify(Body).length, JSON.stringify(Results).length);
      return { ErrorCode: "", ErrorMessage: "", Headers: {}, Body: { Results } };
    } catch (error) {
      if (!error.code) console.error(error);
      return {
        ErrorCode: "",
        ErrorMessage: "",
        Headers: {},
        Body: { Error: { Code: error.code, Message: error.message } },
      };
    }
  }

  const context = {
    GetAppType: () => 1,
    GetSolutionRef: () => "beamsheet",
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 0,
    GetAppUILocale: () => "en-US",
    GetAppDataLocale: () => "en-US",
    GetDocUrl: () => "",
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 0,
    GetControlIntegrationLevel: () => 1,
    GetSolutionToken: () => "",
    GetSettings: () => ({ Read: () => undefined }),
    GetSupportedMatrix: () =>
      JSON.stringify({ excelapi: "1.12", delayforcelledit: "1.1", sharedruntime: "1.1", customfunctions: "1.4" }),
    GetOfficeThemeInfo: () => JSON.stringify({ bodyBackgroundColor: theme === "dark" ? 0x262626 : 0xffffff }),
  };
  window.external = {
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging",
    GetContext: () => context,
    Execute: () => undefined,
    RegisterEvent: () => undefined,
  };

  /** To be called once the library for the host has loaded. */
  book.attach = () => {
    OfficeExtension._testSetRichApiMessageReadyImpl(() => Promise.resolve());
    OfficeExtension.SessionBase._overrideSession = {
      _resolveRequestUrlAndHeaderInfo: () => Promise.resolve({ url: "http://document.localhost/", headers: {} }),
      _createRequestExecutorOrNull: () => ({ executeAsync }),
    };
  };
  book.select = (row, column, name = book.active.name) => {
    [book.active, book.cell] = [sheetNamed(name), [row, column]];
    emit(SELECTED);
  };
  book.type = (row, column, cell) => {
    book.active.cells.set(key(row, column), typeof cell === "object" ? cell : { value: cell });
    emit(CHANGED);
  };
  book.contents = (name = book.active.name) => usedRange(sheetNamed(name))?.Formulas ?? [];
  book.read = (row, column) => book.active.cells.get(key(row, column)) ?? { value: "" };
  window.excel = book;
};
