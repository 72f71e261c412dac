import {
  ArrayValueObject,
  AsyncObject,
  BaseFunction,
  BooleanValueObject,
  ErrorType,
  ErrorValueObject,
  FunctionType,
  IDescriptionService,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
  type BaseValueObject,
} from "@univerjs/preset-sheets-core";
import type { Univer } from "@univerjs/presets";

type Body = (...args: unknown[]) => unknown;

interface Metadata {
  id: string;
  description: string;
  parameters: { name: string; description: string; optional?: boolean; dimensionality?: string }[];
  result: { dimensionality?: string };
  options?: { cancelable?: boolean };
}

/** Loads the very script that Excel loads, with a stand-in for the one global that it needs. */
async function loadBodies(): Promise<Map<string, Body>> {
  const bodies = new Map<string, Body>();
  Object.assign(globalThis, { CustomFunctions: { associate: (id: string, body: Body) => bodies.set(id, body) } });
  await new Promise((onload, onerror) =>
    document.head.append(Object.assign(document.createElement("script"), { src: "functions.js", onload, onerror })),
  );
  return bodies;
}

function plain(cell: BaseValueObject | null | undefined | void): unknown {
  if (!cell || cell.isNull()) return null;
  return cell.isError() ? { code: cell.getValue() } : cell.getValue();
}

/** Built one by one, as Univer's own conversion would read a returned "2-16" as a date. */
function valueObject(value: unknown): BaseValueObject {
  if (typeof value === "number") return NumberValueObject.create(value);
  return typeof value === "boolean" ? BooleanValueObject.create(value) : new StringValueObject(String(value));
}

function failure(): BaseValueObject {
  return ErrorValueObject.create(ErrorType.VALUE);
}

/** Like Excel, it refuses a result that has not the declared shape. */
function resultObject(result: unknown, metadata: Metadata): BaseValueObject {
  if (Array.isArray(result) !== (metadata.result.dimensionality === "matrix")) return failure();
  if (!Array.isArray(result)) return valueObject(result);
  const rows = (result as unknown[][]).map((row) => row.map(valueObject));
  return ArrayValueObject.create({
    calculateValueList: rows,
    rowCount: rows.length,
    columnCount: rows[0].length,
    unitId: "",
    sheetId: "",
    row: -1,
    column: -1,
  });
}

class WorksheetFunction extends BaseFunction {
  constructor(
    private readonly metadata: Metadata,
    private readonly body: Body,
  ) {
    super(`BEAM.${metadata.id}`);
    this.minParams = metadata.parameters.filter(({ optional }) => !optional).length;
    this.maxParams = metadata.parameters.length;
  }

  /** The metadata does not say which functions return a promise, but only those can be cancelled. */
  override isAsync(): boolean {
    return Boolean(this.metadata.options?.cancelable);
  }

  /** An uncaught throw would stop all later calculation. Errors carry no message here; the pane shows it. */
  override calculate(...variants: BaseValueObject[]): BaseValueObject | AsyncObject {
    try {
      const result = this.body(
        ...this.metadata.parameters.map(({ dimensionality }, i) => argument(variants[i], dimensionality === "matrix")),
      );
      const inCell = (value: unknown): BaseValueObject => resultObject(value, this.metadata);
      return result instanceof Promise ? new AsyncObject(result.then(inCell).catch(failure)) : inCell(result);
    } catch {
      return failure();
    }
  }
}

function argument(variant: BaseValueObject | undefined, matrix: boolean): unknown {
  if (!variant?.isArray()) return matrix ? [[plain(variant)]] : plain(variant);
  const array = variant as ArrayValueObject;
  const cells = Array.from({ length: array.getRowCount() }, (_, row) =>
    Array.from({ length: array.getColumnCount() }, (_, column) => plain(array.get(row, column))),
  );
  return matrix || cells.flat().length > 1 ? cells : cells[0][0];
}

/** Fetches the built functions and their metadata. The result adds them to a Univer. */
export async function loadFunctions(): Promise<(univer: Univer) => void> {
  const [bodies, response] = await Promise.all([loadBodies(), fetch("functions.json")]);
  const { functions } = (await response.json()) as { functions: Metadata[] };
  return (univer) => {
    const injector = univer.__getInjector();
    const executors = functions.map((metadata) => new WorksheetFunction(metadata, bodies.get(metadata.id) as Body));
    injector.get(IFunctionService).registerExecutors(...executors);
    injector.get(IDescriptionService).registerDescriptions(
      functions.map(({ id, description, parameters }) => ({
        functionName: `BEAM.${id}`,
        functionType: FunctionType.Engineering,
        description,
        abstract: description,
        functionParameter: parameters.map(({ name, description: detail, optional }) => ({
          name,
          detail,
          example: "",
          require: optional ? 0 : 1,
          repeat: 0,
        })),
      })),
    );
  };
}
