/** Input that we cannot use. The message names the cause and is fit to show as it is. */
export class InputError extends Error {
  override readonly name: string = "InputError";

  constructor(
    message: string,
    /** Where in the file, counted from 1, when there is such a place. */
    readonly place?: { readonly line: number; readonly column: number },
  ) {
    super(message);
  }
}

/** Input past one of the stated limits. The message names the limit. */
export class LimitError extends InputError {
  override readonly name: string = "LimitError";
}
