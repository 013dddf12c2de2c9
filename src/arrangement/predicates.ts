import type { Int } from "../geometry/int.js";
import { exactTurn } from "./kernel/host.js";

/** Bounds the rounding error of a plain determinant, relative to the sizes of its two products. */
const RELATIVE_ERROR = 2 ** -50;
const UNDERFLOW_ERROR = 1e-300;

/** The exact sign of (b - a) × (c - a): positive when a, b, c is a positive turn. */
export function turn(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): Int {
  const left = (bx - ax) * (cy - ay);
  const right = (by - ay) * (cx - ax);
  const error = RELATIVE_ERROR * (Math.abs(left) + Math.abs(right)) + UNDERFLOW_ERROR;
  if (Math.abs(left - right) > error) return +(left > right) - +(left < right);
  if ((bx === ax || cy === ay) && (by === ay || cx === ax)) return 0;
  return exactTurn(ax, ay, bx, by, cx, cy);
}

/** `turn` for three vertices. */
export function turnAt(vertices: Float64Array, a: Int, b: Int, c: Int): Int {
  const xy = vertices;
  return turn(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], xy[2 * c], xy[2 * c + 1]);
}
