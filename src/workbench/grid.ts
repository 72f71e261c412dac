import {
  CalculationMode,
  INTERCEPTOR_POINT,
  SheetInterceptorService,
  UniverSheetsCorePreset,
} from "@univerjs/preset-sheets-core";
import coreStyle from "@univerjs/preset-sheets-core/lib/index.css";
import coreLocale from "@univerjs/preset-sheets-core/locales/en-US";
import {
  createUniver,
  InterceptorEffectEnum,
  LifecycleStages,
  LocaleType,
  type ILanguagePack,
  type IWorkbookData,
} from "@univerjs/presets";
import { coloursOf } from "../output/results/status-colours";
import { addStyle } from "../taskpane/style";
import { loadFunctions } from "./functions";
import { roundAsDrawn, widenColumns } from "./numbers";
import { STALE_CELL, StaleCells } from "./stale-results";
import { UniverWorkbook } from "./univer-workbook";

/** Univer's conditional formats do not see spilled cells, so a status is coloured as it is drawn, wherever it stands. */
function colourStatuses(interceptors: SheetInterceptorService, stale: StaleCells): void {
  interceptors.intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    effect: InterceptorEffectEnum.Style | InterceptorEffectEnum.Value,
    // After the spill has been put in.
    priority: 1,
    handler: (cell, { subUnitId, row, col }, next) => {
      const colours = coloursOf(cell?.v);
      if (colours && stale.has(subUnitId, row, col)) return next({ ...cell, ...STALE_CELL });
      return next(colours ? { ...cell, s: { bg: { rgb: colours.fill }, cl: { rgb: colours.text } } } : cell);
    },
  });
}

/** Shows a workbook on the grid, with the `BEAM.` functions. Results kept from an earlier release are worked out afresh. */
export async function startGrid(container: string, data: Partial<IWorkbookData>): Promise<UniverWorkbook> {
  const addFunctions = await loadFunctions();
  addStyle(coreStyle);
  const { univer, univerAPI } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: coreLocale as ILanguagePack },
    darkMode: document.documentElement.dataset.theme === "dark",
    presets: [
      UniverSheetsCorePreset({
        container,
        toolbar: false,
        formula: { initialFormulaComputing: CalculationMode.FORCED },
      }),
    ],
  });
  const rendered = new Promise<void>((resolve) =>
    univerAPI.addEvent(
      univerAPI.Event.LifeCycleChanged,
      ({ stage }) => void (stage === LifecycleStages.Rendered && resolve()),
    ),
  );
  univerAPI.createWorkbook(data);
  addFunctions(univer);
  const workbook = new UniverWorkbook(univer, univerAPI);
  const interceptors = univer.__getInjector().get(SheetInterceptorService);
  colourStatuses(interceptors, workbook.stale);
  roundAsDrawn(interceptors);
  widenColumns(univerAPI);
  await rendered;
  return workbook;
}
