import { InputError } from "../errors.js";
import { describeFileError } from "../files/file-errors.js";

export const ExitCode = { success: 0, findings: 1, unusable: 2 } as const;

/** An `InputError` whose message already begins with the file and the place. */
class PlacedError extends InputError {}

/** Runs `work`, and puts the file's name in front of whatever it throws. */
export async function within<Result>(name: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw placeError(name, error);
  }
}

export function placeError(name: string, error: unknown): InputError {
  if (error instanceof PlacedError) return error;
  const place =
    error instanceof InputError && error.place ? `:${error.place.line}:${error.place.column}` : "";
  return new PlacedError(`${name}${place}: error: ${explain(error)}`);
}

/** Puts a system error in plain words, after `action`. */
export function fileError(error: unknown, action: string): InputError {
  if (error instanceof InputError) return error;
  return new InputError(`${action}: ${describeFileError(error)}.`);
}

/** The one line that the user sees of an error. */
export function describeFailure(error: unknown): string {
  return error instanceof PlacedError ? error.message : `error: ${explain(error)}`;
}

function explain(error: unknown): string {
  if (error instanceof InputError) return error.message;
  const { message = String(error), stack = message } = error as Partial<Error>;
  if (process.env.PLAN_CELLS_DEBUG) return stack;
  if (/Invalid string length|allocation failed|memory limit/i.test(message)) {
    return "The drawing is too large for the memory at hand. Leave layers out with --exclude.";
  }
  return `Plan Cells failed, which is a bug: ${message} (Set PLAN_CELLS_DEBUG=1 for details to report.)`;
}
