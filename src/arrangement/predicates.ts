import { orient2d } from "robust-predicates";

/** Bounds the rounding error of a plain determinant, relative to the sizes of its two products. */
const RELATIVE_ERROR = 2 ** -50;
const UNDERFLOW_ERROR = 1e-300;
/** Between these sizes no step of robust-predicates overflows or underflows. */
const SMALLEST_SAFE = 1e-120;
const LARGEST_SAFE = 1e140;

/** The exact sign of (b - a) × (c - a): positive when a, b, c is a positive turn. */
export function turn(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number {
  const left = (bx - ax) * (cy - ay);
  const right = (by - ay) * (cx - ax);
  const error = RELATIVE_ERROR * (Math.abs(left) + Math.abs(right)) + UNDERFLOW_ERROR;
  if (left - right > error) return 1;
  if (right - left > error) return -1;
  if ((bx === ax || cy === ay) && (by === ay || cx === ax)) return 0;
  return exactTurn(ax, ay, bx, by, cx, cy);
}

/** `turn` for three vertices. */
export function turnAt(vertices: Float64Array, a: number, b: number, c: number): number {
  const xy = vertices;
  return turn(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], xy[2 * c], xy[2 * c + 1]);
}

function exactTurn(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number {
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
