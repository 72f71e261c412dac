/**
 * Runs in the page, before the real Office.js. It reports a Win32 Excel, serves the batches of `Excel.run` from a model
 * of a workbook, and starts Microsoft's runtime for custom functions. The hooks are private to Office.js, which is why
 * package.json pins that package.
 */
window.connectHost = (book, workbook, { theme, hidden = false, excelApi = "1.12" }) => {
  const refuse = (code, message) => {
    throw Object.assign(new Error(message), { code });
  };
  Object.assign(book, { requests: 0, largestRequest: 0, paneShown: !hidden });
  const [handlers, waiting] = [[], []];
  let markReady;
  const functionsReady = new Promise((resolve) => (markReady = resolve));
  const services = {
    _SetOsfControlContainerReadyForCustomFunctions: () => markReady(),
    SetInvocationResults: (results) =>
      JSON.parse(JSON.stringify(results)).forEach((result) => waiting[result.id](result)),
    NotifyActionHandlerReady: () => undefined,
    SetAppRuntimeState: (state) => book.showPane(state === "Visible"),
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
          [NEW]: () => services,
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

  function requireSmall(payload, code) {
    const bytes = new TextEncoder().encode(JSON.stringify(payload)).length;
    book.largestRequest = Math.max(book.largestRequest, bytes);
    if (bytes > 5e6) refuse(code, "The payload size has exceeded the limit.");
  }

  const WAITS_FOR_CELL_EDIT = 64;
  async function executeAsync(_, flags, { Body }) {
    do await new Promise((resolve) => setTimeout(resolve));
    while (book.editing && flags & WAITS_FOR_CELL_EDIT);
    try {
      book.requests++;
      if (book.editing) refuse("InvalidOperationInCellEditMode", "Excel is in cell-editing mode.");
      requireSmall(Body, "RequestPayloadSizeLimitExceeded");
      const Results = serve(Body);
      requireSmall(Results, "ResponsePayloadSizeLimitExceeded");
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
    GetInitialDisplayMode: () => (hidden ? 1 : 2),
    GetSolutionToken: () => "",
    GetSettings: () => ({ Read: () => undefined }),
    GetSupportedMatrix: () =>
      JSON.stringify({
        excelapi: excelApi,
        dialogapi: "1.2",
        delayforcelledit: "1.1",
        sharedruntime: "1.1",
        customfunctions: "1.4",
      }),
    GetOfficeThemeInfo: () => JSON.stringify({ bodyBackgroundColor: theme === "dark" ? 0x262626 : 0xffffff }),
  };
  window.external = {
    // The 3 marks a shared runtime with custom functions.
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetContext: () => context,
    Execute: () => undefined,
    RegisterEvent: () => undefined,
  };

  const [FUNCTION, COMMAND, EVENT, INVOKE, CANCEL, VISIBILITY] = [1, 2, 65536, 1000, 1001, 65539];
  const send = (messageCategory, message, messageType = INVOKE) =>
    handlers.forEach((handler) => handler({ entries: [{ messageCategory, messageType, message }] }));

  book.emit = (messageType, event, targetId = OfficeExtension.Constants.eventWorkbookId) =>
    setTimeout(() =>
      OfficeExtension._testTriggerRichApiMessageEvent({
        entries: [{ messageCategory: EVENT, messageType, targetId, message: JSON.stringify(event) }],
      }),
    );
  book.showPane = (shown) => {
    book.paneShown = shown;
    book.emit(VISIBILITY, { visibility: shown ? "Visible" : "Hidden" }, "");
  };
  book.command = (name) => send(COMMAND, [name]);

  let metadata;
  /** The add-in's functions.json. */
  book.metadata = () => (metadata ??= fetch("functions.json").then((response) => response.json()));
  const isTable = (value) =>
    Array.isArray(value) &&
    value.length > 0 &&
    value.every((row) => Array.isArray(row) && row.length === value[0].length);
  /**
   * Calls a worksheet function through Microsoft's runtime, as its metadata says. Resolves to what Excel is sent,
   * `{ value, failed, errorCode }`, or to #VALUE! where that has not the declared shape.
   */
  book.calculate = async (name, args) => {
    const [CANCELABLE, ALLOWS_ERRORS, VALUE_ERROR] = [1, 4, 7];
    const [{ functions, allowErrorForDataTypeAny }] = await Promise.all([book.metadata(), functionsReady]);
    const { parameters, result, options } = functions.find(({ id }) => id === name);
    const flags = (allowErrorForDataTypeAny ? ALLOWS_ERRORS : 0) | (options?.cancelable ? CANCELABLE : 0);
    const passed = parameters.map(({ dimensionality }, i) => {
      const value = args[i] ?? null;
      return dimensionality === "matrix" && value !== null && !Array.isArray(value) ? [[value]] : value;
    });
    // As Excel does when the cell or its arguments change.
    const invocationId = waiting.length;
    if (options?.cancelable) book.cancel = () => send(FUNCTION, { invocationId }, CANCEL);
    const answer = await new Promise((resolve) =>
      send(FUNCTION, [waiting.push(resolve) - 1, name, passed, null, flags]),
    );
    const fits = result.dimensionality === "matrix" ? isTable(answer.value) : !Array.isArray(answer.value);
    return answer.failed || fits ? answer : { failed: true, errorCode: VALUE_ERROR, value: "" };
  };

  /** To be called once the library for the host has loaded. */
  return () => {
    OfficeExt.RichApiMessageManager.prototype.register = async (handler) => void handlers.push(handler);
    OfficeExtension._testSetRichApiMessageReadyImpl(() => Promise.resolve());
    OfficeExtension.SessionBase._overrideSession = {
      _resolveRequestUrlAndHeaderInfo: () => Promise.resolve({ url: "http://document.localhost/", headers: {} }),
      _createRequestExecutorOrNull: () => ({ executeAsync }),
    };
  };
};
