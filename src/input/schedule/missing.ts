import { type CellRef, InputError } from "../../core/errors";
import { FIELDS, type Field } from "../fields";

/** Every input that a row needs and lacks. `blanks` are sentences that name its empty cells. */
export class MissingInputs extends InputError {
  constructor(
    readonly fields: readonly Field[],
    blanks: string[],
    hints: string[],
    cell: CellRef | null = null,
  ) {
    const [first, ...rest] = fields;
    const others = rest.length > 0 ? `, and so ${rest.length > 1 ? "are" : "is"} ${rest.join(", ")}` : "";
    const words = fields.map((field) => `${field}=${FIELDS[field].example}`).join(" ");
    const remedy = others
      ? "give each in a column, or as the options"
      : `give it in a ${first} column, or as the option`;
    super([...blanks, `${first} is missing${others}: ${remedy} ${words}.`, ...hints].join(" "), cell);
  }
}

/** A question of a force table that one option word answers. */
export class NeedsOption extends InputError {
  constructor(
    readonly word: "combos" | "Span",
    message: string,
  ) {
    super(message);
  }
}
