import { best, quantile, sum } from "../../collections.js";
import { directionOf, lengthOf } from "../../geometry/line.js";
import { between, normal, type Point, spanOf, step } from "../../geometry/point.js";
import type { LineIndex } from "../line-index.js";
import { mayBeWall, type Stroke, totalLength } from "./strokes.js";

const SAMPLES = 300;
/** An ordinary room is about this many doors wide. */
const DOORS_IN_A_ROOM = 3.6;
/** Lines longer than this share of the drawing's span are likely a frame or a grid. */
const FRAME_LENGTH = 0.45;
/** The doors of one building differ from the typical one by about this factor. */
const SPREAD = 1.25;

/**
 * A first guess at the door width, from the clear distances between lines. They are weighted
 * towards the long ones, so that wall thicknesses and lettering count for little.
 */
export function guessDoorWidth(
  strokes: readonly Stroke[],
  index: LineIndex<Stroke>,
  ignored?: ReadonlySet<Stroke>,
): number {
  const counts = (stroke: Stroke): boolean => mayBeWall(stroke) && !ignored?.has(stroke);
  const candidates = strokes.filter(counts);
  const span = spanOf(candidates.flatMap((stroke) => [stroke.from, stroke.to]));
  const widthsAmong = (accept: (stroke: Stroke) => boolean): number[] =>
    sampleWidths(candidates.filter(accept), index, span, accept);
  const inner = widthsAmong((stroke) => counts(stroke) && stroke.length < FRAME_LENGTH * span);
  const isEnough = sum(inner, (width) => width) > (SAMPLES * span) / 200 && inner.length > SAMPLES;
  const width = quantile(isEnough ? inner : widthsAmong(counts), 0.45, (value) => value ** 0.7);
  return (width ?? span) / DOORS_IN_A_ROOM;
}

/** The middle of the densest cluster among widths of doors, and how many are in it. */
export function commonWidth(widths: readonly number[]): { width: number; count: number } | undefined {
  const sorted = Float64Array.from(widths).sort();
  let end = 0;
  const clusters = Array.from(sorted, (least, start) => {
    while (end < sorted.length && sorted[end] <= least * SPREAD ** 2) end++;
    return { width: sorted[(start + end) >> 1], count: end - start };
  });
  return best(clusters, ({ width, count }) => count * width);
}

function sampleWidths(
  strokes: readonly Stroke[],
  index: LineIndex<Stroke>,
  span: number,
  accept: (stroke: Stroke) => boolean,
): number[] {
  const pitch = totalLength(strokes) / SAMPLES;
  const widths: number[] = [];
  const look = (origin: Point, direction: Point): void => {
    // Short looks first, since a long one passes much of the drawing.
    for (let reach = span / 256; reach < 2 * span; reach *= 4) {
      const path = { from: step(origin, direction, span * 1e-5), to: step(origin, direction, reach) };
      const hit = index.crossings(path).find(({ line }) => accept(line));
      if (hit) return void widths.push(hit.share * lengthOf(path) + span * 1e-5);
    }
  };
  let ahead = pitch * 0.382;
  for (const stroke of strokes) {
    for (; ahead < stroke.length && pitch > 0; ahead += pitch) {
      const origin = between(stroke.from, stroke.to, ahead / stroke.length);
      const [x, y] = normal(directionOf(stroke));
      look(origin, [x, y]);
      look(origin, [-x, -y]);
    }
    ahead -= stroke.length;
  }
  return widths;
}
