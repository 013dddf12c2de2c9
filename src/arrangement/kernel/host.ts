// What the kernel needs but cannot do itself. These always run as JavaScript.
import { orient2d } from "robust-predicates";
import { LimitError } from "../../errors.js";
import type { Int } from "../../geometry/int.js";

/** Between these sizes no step of robust-predicates overflows or underflows. */
const SMALLEST_SAFE = 1e-120;
const LARGEST_SAFE = 1e140;

export function refuseContacts(maxCrossings: number, tolerance: number, exact: number, near: number): void {
  const limit = `the limit of ${maxCrossings.toLocaleString("en")} crossings`;
  throw new LimitError(
    near < exact / 2
      ? `The lines cross or overlap more often than ${limit}.`
      : `A tolerance of ${tolerance} makes more lines touch than ${limit}. Use a smaller tolerance.`,
  );
}

export function exactTurn(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): Int {
  if (isSafe(ax) && isSafe(ay) && isSafe(bx) && isSafe(by) && isSafe(cx) && isSafe(cy)) {
    // orient2d has y pointing the other way.
    const determinant = orient2d(ax, ay, bx, by, cx, cy);
    return determinant < 0 ? 1 : determinant > 0 ? -1 : 0;
  }
  const [x0, y0, x1, y1, x2, y2] = [ax, ay, bx, by, cx, cy].map(toScaledInteger);
  const determinant = (x1 - x0) * (y2 - y0) - (y1 - y0) * (x2 - x0);
  return determinant > 0n ? 1 : determinant < 0n ? -1 : 0;
}

function isSafe(value: number): boolean {
  return value === 0 || (Math.abs(value) > SMALLEST_SAFE && Math.abs(value) < LARGEST_SAFE);
}

/** `value` times 2^1074, which is a whole number for every double. */
function toScaledInteger(value: number): bigint {
  let shift = 1074;
  for (; !Number.isInteger(value); shift--) value *= 2;
  return BigInt(value) << BigInt(shift);
}
