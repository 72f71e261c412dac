import { attempted, InputError } from "../../core/errors";
import type { Mm, Stress } from "../../core/model/units";
import { readConcreteGrade } from "../../notation/grades";
import { readDimension, type Reader } from "../../notation/quantities";
import { quantityWithin } from "../../notation/units";
import { MAX_SCHEDULE_ROWS, requireAtMost } from "../limits";
import type { ForceRow } from "./force-row";

/** Z is up. */
export interface JointPosition {
  X: Mm;
  Y: Mm;
  Z: Mm;
}

export interface SectionDefinition {
  /** 0 where it is not given, or the shape is not a rectangle. */
  b: Mm;
  D: Mm;
  material: string;
  /** Empty for a rectangle. */
  shape: string;
}

/** In mm. It is in metres unless a unit says otherwise. */
export const readCoordinate: Reader<number> = (value, context) =>
  quantityWithin(value, "length", { ...context, scale: context.scale || 1000 }, -1e12, 1e12, "a length");

/** Things that beams refer to by name. One that cannot be read stops only the beams that use it. */
class Definitions<T> {
  private readonly byName = new Map<string, T | InputError>();

  define(name: string, read: (known: T | undefined) => T): void {
    const known = this.byName.get(name);
    if (known instanceof InputError) return;
    const definition = attempted(() => read(known));
    this.byName.set(name, definition);
    requireAtMost(this.byName.size, MAX_SCHEDULE_ROWS, "A table of definitions", "rows");
  }

  get(name: string): T | undefined {
    const known = this.byName.get(name);
    if (known instanceof InputError) throw known;
    return known;
  }
}

function sectionIn(row: ForceRow, known?: SectionDefinition): SectionDefinition {
  const shape = /rectang/i.test(row.text("shape")) ? "" : row.text("shape");
  const size = (role: "b" | "D"): Mm => (shape ? 0 : row.largest(role, readDimension) || (known?.[role] ?? 0));
  return { b: size("b"), D: size("D"), material: row.text("material"), shape };
}

/** The global coordinates stand after those of the joint's own system. */
function pointIn(row: ForceRow): JointPosition {
  const [X, Y, Z] = (["X", "Y", "Z"] as const).map((axis) => {
    const column = row.columnsOf(axis).at(-1);
    if (!column) throw row.refusal(`gives no ${axis} for its joint.`);
    return row.figure(column, readCoordinate, true);
  });
  return { X, Y, Z };
}

/** The sections, materials and joints that an export defines. */
export class Structure {
  readonly sections = new Definitions<SectionDefinition>();
  /** By material; 0 where it is not given. */
  readonly grades = new Definitions<Stress>();
  readonly joints = new Definitions<JointPosition>();
  /** The joints that cannot move downwards. */
  readonly restrained = new Set<string>();

  /** False where the row is about a beam. */
  takes(row: ForceRow, name: string): boolean {
    if (row.columnsOf("restraint").length > 0) {
      if (/^y/i.test(row.text("restraint"))) this.restrained.add(name);
    } else if (row.key === "sectionName") this.sections.define(name, (known) => sectionIn(row, known));
    else if (row.key === "material")
      this.grades.define(name, () => Math.round(100 * row.largest("strength", readStrength)) / 100);
    else if (row.key === "joint") this.joints.define(name, () => pointIn(row));
    else return false;
    return true;
  }
}

const readStrength: Reader<Stress> = (value, context) =>
  readConcreteGrade(quantityWithin(value, "stress", context, 0, Infinity, "a strength"), { ...context, scale: 0 });
