import { groupBy } from "../../collections.js";
import { crossingShare } from "../../geometry/line.js";
import { between, spanOf } from "../../geometry/point.js";
import type { LineIndex } from "../line-index.js";
import { type Stroke, totalLength } from "../sight/figure.js";

/** A grid line runs across at least this share of the span of its grid. */
const GRID_LENGTH = 0.3;
const LEAST_LINES = 4;
const LINES_TO_TEST = 40;

/** Marks as clutter the lines of any pen that draws little but long lines across heavier work. */
export function markGrids(strokes: readonly Stroke[], index: LineIndex<Stroke>): void {
  const unknown = strokes.filter((stroke) => stroke.meaning === null && stroke.figure.shape.stroke !== null);
  for (const pen of groupBy(unknown, (stroke) => stroke.figure.pen).values()) {
    if (pen.length < LEAST_LINES || pen.length === strokes.length) continue;
    const span = spanOf(pen.flatMap((stroke) => [stroke.from, stroke.to]));
    const long = pen.filter(
      (stroke) => stroke.length > GRID_LENGTH * span && stroke.figure.runs[0].length === 1,
    );
    if (long.length < LEAST_LINES || totalLength(long) < 0.9 * totalLength(pen)) continue;
    const tested = long.filter((_, i) => i % Math.ceil(long.length / LINES_TO_TEST) === 0);
    const crossing = tested.filter((stroke) => countCrossings(stroke, index) >= 2);
    if (crossing.length >= tested.length / 3) for (const stroke of pen) stroke.meaning = "clutter";
  }
}

/** How many lines of other pens, no lighter than its own, a stroke goes right through. */
function countCrossings(stroke: Stroke, index: LineIndex<Stroke>): number {
  const { pen, shape } = stroke.figure;
  const inner = { from: between(stroke.from, stroke.to, 0.01), to: between(stroke.from, stroke.to, 0.99) };
  return index.crossings(inner).filter(({ line }) => {
    const other = line.figure.shape;
    const isHeavier = other.stroke === null || other.strokeWidth >= shape.strokeWidth;
    const share = crossingShare(line, stroke) ?? 0;
    return line.figure.pen !== pen && isHeavier && !line.isCurved && share > 0.01 && share < 0.99;
  }).length;
}
