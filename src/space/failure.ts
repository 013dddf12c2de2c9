import { InputError } from "../errors.js";

/** An attempt has not passed its checks, but one with another tolerance may. */
export class Failure extends Error {
  constructor(
    message: string,
    /** A point near the fault, in working coordinates. */
    readonly near: readonly number[],
  ) {
    super(message);
  }
}

/** A surface does not close. A coarser tolerance may mend a crack; if not, this is the error to show. */
export class OpenSurface extends InputError {
  constructor(
    readonly operand: number,
    readonly fault: string,
  ) {
    super(`Solid ${operand} (counted from 0) is not closed: ${fault}.`);
  }
}
