import { sum } from "../../collections.js";
import { areParallel, directionOf, lengthOf, type Line } from "../../geometry/line.js";
import { inFrame, type Point } from "../../geometry/point.js";
import { OPENINGS } from "../thresholds/index.js";

/** A virtual edge across a hole in the walls. It is a proposal: the spaces that it makes decide. */
export interface Opening extends Line {
  /** A `crack` is no way through, a `lined` gap has unnamed lines along it, and a `wide` one is too wide for a doorway between rooms. */
  readonly kind: "door" | "window" | "crack" | "lined" | "gap" | "wide";
  readonly depth: number;
  /** Short lines that join it to walls that it does not quite meet. */
  readonly ties: readonly Line[];
  /** Whether it lies between two ends of one wall. */
  readonly isFaced?: boolean;
  /** The length of the wall that leads up to it. */
  readonly approach?: number;
  /** Set for a symbol over an uncut wall, which needs no closing. */
  readonly isShut?: boolean;
}

/** How much of a line has others running along it, no further than `margin` to the side. */
export function coveredLength(line: Line, others: readonly Line[], margin: number): number {
  const direction = directionOf(line);
  const spans: Point[] = [];
  for (const other of others) {
    const [a, b] = [inFrame(line.from, direction, other.from), inFrame(line.from, direction, other.to)];
    if (Math.max(Math.abs(a[1]), Math.abs(b[1])) > margin || !areParallel(line, other, OPENINGS.alongAngle))
      continue;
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

/** Whether doorways mostly have door symbols, so that a bare gap is less likely to be one. */
export function drawsDoors(openings: readonly Opening[]): boolean {
  const count = (kind: Opening["kind"]): number => openings.filter((it) => it.kind === kind).length;
  return count("door") >= Math.max(2, count("gap") / 2);
}
