// What the processor does in a step or two, without a branch. The kernel has its own versions, in scripts/kernel/prelude.as.
import type { Int } from "../../geometry/int.js";

/** Quicker than `Math.min`, which must care about NaN and -0. Gives `a` unless `b` is less. */
export function smaller(a: number, b: number): number {
  return b < a ? b : a;
}

/** Gives `a` unless `b` is greater. */
export function larger(a: number, b: number): number {
  return a < b ? b : a;
}

/** 1 if two of `boxes`, each a left, top, right and bottom, have a point in common, and else 0. */
export function boxesMeet(boxes: Float64Array, i: Int, j: Int): Int {
  return (
    +(boxes[4 * j] <= boxes[4 * i + 2]) &
    +(boxes[4 * j + 1] <= boxes[4 * i + 3]) &
    +(boxes[4 * i] <= boxes[4 * j + 2]) &
    +(boxes[4 * i + 1] <= boxes[4 * j + 3])
  );
}
