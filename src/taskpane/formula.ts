import jsep from "jsep";
import { isBlank, textOf, type Grid } from "../notation/cell";
import { callFunction } from "./call-function";
import { TEXT } from "./formula-text";
import { Task } from "./task";
import type { Area, Workbook } from "./workbook";

/** The first `BEAM.` call in a cell's formula. */
export interface Call {
  name: string;
  args: jsep.Expression[];
  /** The texts and references that the placeholders `$0`, `$1`, … stand for. */
  tokens: string[];
}

/** A formula that Excel can calculate but the pane cannot follow. */
class Unfollowable extends Error {
  constructor(what: string) {
    super(
      `The pane cannot work out ${what} in this formula. Put that part in a cell of its own and refer to the cell.`,
    );
  }
}

jsep.addBinaryOp("^", 11);

const REFERENCE =
  /(?:(?:'(?:[^']|'')+'|[\p{L}\d_.]+)!)?(?:\$?\d+:\$?\d+|(?<![\d.])[$\p{L}_][\p{L}\d_.$]*(?:\[(?:[^[\]]|\[[^\]]*\])*\])?(?::[$A-Za-z\d]+)?#?)\(?/u;
const TOKEN = new RegExp(`${TEXT.source}|${REFERENCE.source}`, "gu");

/** Null where the formula has no call. Texts and references become placeholders, which leaves plain arithmetic. */
export function parseCall(formula: string): Call | null {
  const tokens: string[] = [];
  const plain = formula
    .replace(TOKEN, (token) =>
      token.endsWith("(") ? token.toUpperCase().replaceAll(".", "$") : `$${tokens.push(token) - 1}`,
    )
    .replaceAll("@", "");
  const start = /BEAM\$(\w+)\(/.exec(plain);
  if (!start) return null;
  let end = start.index + start[0].length;
  for (let depth = 1; depth > 0 && end < plain.length; end++)
    depth += plain[end] === "(" ? 1 : plain[end] === ")" ? -1 : 0;
  try {
    const omittedAsNull = plain.slice(start.index, end).replace(/([(,])\s*(?=,)|(,)\s*(?=\))/g, "$1$2null");
    return { name: start[1], args: (jsep(omittedAsNull) as jsep.CallExpression).arguments, tokens };
  } catch {
    throw new Unfollowable("an argument");
  }
}

const OPERATORS: Partial<Record<string, (a: number, b: number) => number>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": (a, b) => a ** b,
};
const BUILT_IN: Partial<Record<string, (...args: number[]) => number>> = {
  ABS: Math.abs,
  MAX: Math.max,
  MIN: Math.min,
  PI: () => Math.PI,
  SQRT: Math.sqrt,
  SUM: (...args) => args.reduce((a, b) => a + b, 0),
};

/** Works out a call's arguments from the workbook. */
export class Evaluator {
  constructor(
    private readonly workbook: Workbook,
    private readonly sheet: string,
    private readonly call: Call,
    private readonly task: Task,
  ) {}

  /** The area that an argument refers to, cut to the sheet's used rows; null where it is not a reference. */
  async areaOf(node: jsep.Expression | undefined): Promise<Area | null> {
    const token = node?.type === "Identifier" ? this.tokenOf(node as jsep.Identifier) : '"';
    if (token.startsWith('"')) return null;
    const [, sheetName, reference] = /^(?:'?(.+?)'?!)?([^!]+)$/.exec(token) ?? [];
    const named = sheetName
      ? (await this.workbook.sheets()).find(
          ({ name }) => name.toLowerCase() === sheetName.replaceAll("''", "'").toLowerCase(),
        )?.id
      : this.sheet;
    const area = await this.workbook
      .resolve(named ?? "", reference)
      .catch(() => Promise.reject(new Unfollowable(token)));
    const used = area.rows * area.columns > 1 ? await this.workbook.usedArea(area.sheet) : null;
    if (!used) return area;
    return {
      ...area,
      rows: Math.max(1, Math.min(area.rows, used.row + used.rows - area.row)),
      columns: Math.max(1, Math.min(area.columns, used.column + used.columns - area.column)),
    };
  }

  /** A cell's value, or the grid of a larger area. */
  async valueOf(node: jsep.Expression | undefined): Promise<unknown> {
    const known = node as jsep.CoreExpression | undefined;
    switch (known?.type) {
      case undefined:
        return null;
      case "Literal":
        return known.value;
      case "Identifier": {
        const area = await this.areaOf(known);
        if (!area) return this.tokenOf(known).slice(1, -1).replaceAll('""', '"');
        const grid: Grid = await this.task.read(this.workbook, area);
        return area.rows * area.columns === 1 ? grid[0][0] : grid;
      }
      case "UnaryExpression":
        return (known.operator === "-" ? -1 : 1) * (await this.numberOf(known.argument));
      case "BinaryExpression":
        return this.operate(known);
      case "CallExpression":
        return this.apply((known.callee as jsep.Identifier).name, known.arguments);
      default:
        throw new Unfollowable("an argument");
    }
  }

  private tokenOf({ name }: jsep.Identifier): string {
    return this.call.tokens[Number(name.slice(1))] ?? name;
  }

  private async numberOf(node: jsep.Expression): Promise<number> {
    const value = await this.valueOf(node);
    if (Array.isArray(value)) throw new Unfollowable("arithmetic on a range");
    return isBlank(value) ? 0 : Number(value);
  }

  private async operate({ operator, left, right }: jsep.BinaryExpression): Promise<unknown> {
    const text = async (node: jsep.Expression): Promise<string> =>
      this.valueOf(node).then((value) => (value === 0 ? "0" : textOf(value)));
    if (operator === "&") return (await text(left)) + (await text(right));
    const operation = OPERATORS[operator];
    if (!operation) throw new Unfollowable(`the operator ${operator}`);
    return operation(await this.numberOf(left), await this.numberOf(right));
  }

  private async apply(name: string, args: jsep.Expression[]): Promise<unknown> {
    const builtIn = BUILT_IN[name];
    if (builtIn) return builtIn(...(await Promise.all(args.map((arg) => this.numberOf(arg)))));
    if (!name.startsWith("BEAM$")) throw new Unfollowable(`${name.replaceAll("$", ".")}()`);

    const values = await Promise.all(args.map((arg) => this.valueOf(arg)));
    return callFunction(name.slice("BEAM$".length), values).value;
  }
}

/** The values of all the arguments of a call. */
export function argumentValues(workbook: Workbook, sheet: string, call: Call): Promise<unknown[]> {
  const evaluator = new Evaluator(workbook, sheet, call, new Task(() => undefined));
  return Promise.all(call.args.map((arg) => evaluator.valueOf(arg)));
}
