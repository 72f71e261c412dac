/** Input that cannot be used. The message names the place, the value and what is expected. */
export class InputError extends Error {
  override readonly name = "InputError";
}
