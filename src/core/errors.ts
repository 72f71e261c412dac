/** Input that cannot be used. The message names the place, the value and what is expected. */
export class InputError extends Error {
  override readonly name = "InputError";
}

/** The input is sound, but its bars cannot be built as the standard asks. */
export class Unbuildable extends Error {}
