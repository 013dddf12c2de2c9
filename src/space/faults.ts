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

/** No attempt has passed. */
export class UnsureSolids extends InputError {
  constructor(
    fault: string,
    near: readonly number[],
    /** A coarser tolerance that passes, if one was found. */
    readonly workingTolerance: number | null,
  ) {
    super(
      `The solids cannot be cut reliably: ${fault}, near [${near.map((value) => Number(value.toPrecision(9))).join(", ")}]. ` +
        "Faces that almost coincide, as after rounding, and very thin parts cause this. " +
        (workingTolerance === null
          ? "Move them apart or together."
          : `A tolerance of ${workingTolerance} joins them.`),
    );
  }
}
