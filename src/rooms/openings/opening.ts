import { sum } from "../../collections.js";
import { areParallel, directionOf, lengthOf, type Line } from "../../geometry/line.js";
import { DEGREE, inFrame, type Point } from "../../geometry/point.js";

// Lengths are in door widths.

/** The widest bare doorway: from the end of a wall to the side of another, and between two ends. */
export const WIDEST_DOORWAY = { plain: 1.6, faced: 2.3 };
/** A symbol belongs to a gap when it lies within this of the wall's faces. */
export const SYMBOL_SLACK = 0.2;

/** A virtual edge across a hole in the walls. It is a proposal: the spaces that it makes decide. */
export interface Opening extends Line {
  /** A `crack` is no way through, a `lined` gap has unnamed lines along it, and a `wide` one is too wide for a doorway between rooms. */
  readonly kind: "door" | "window" | "crack" | "lined" | "gap" | "wide";
  readonly depth: number;
  /** Short lines that join it to walls that it does not quite meet. */
  readonly ties: readonly Line[];
  /** Whether it lies between two ends of one wall. */
  readonly isFaced?: boolean;
  /** Set for a symbol over an uncut wall, which needs no closing. */
  readonly isShut?: boolean;
}

/** How much of a line has others running along it, no further than `margin` to the side. */
export function coveredLength(line: Line, others: readonly Line[], margin: number): number {
  const direction = directionOf(line);
  const spans: Point[] = [];
  for (const other of others) {
    const [a, b] = [inFrame(line.from, direction, other.from), inFrame(line.from, direction, other.to)];
    if (Math.max(Math.abs(a[1]), Math.abs(b[1])) > margin || !areParallel(line, other, 20 * DEGREE)) continue;
    spans.push([Math.min(a[0], b[0]), Math.min(Math.max(a[0], b[0]), lengthOf(line))]);
  }
  let reached = 0;
  return sum(
    spans.sort((a, b) => a[0] - b[0]),
    ([start, end]) => {
      const gain = Math.max(0, end - Math.max(start, reached));
      reached = Math.max(reached, end);
      return gain;
    },
  );
}
