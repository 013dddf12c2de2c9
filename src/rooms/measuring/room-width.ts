import { joined, quantile, sum } from "../../collections.js";
import { directionOf, lengthOf } from "../../geometry/line.js";
import { between, normal, type Point, spanOf, step } from "../../geometry/point.js";
import { LineIndex } from "../line-index.js";
import { type Stroke, totalLength } from "../sight/figure.js";
import { MEASURING, OFF_CENTRE } from "../thresholds/index.js";

/**
 * The width of an ordinary room, from the clear distances between lines. They are weighted towards
 * the long ones, so that wall thicknesses and lettering count for little.
 */
export function guessRoomWidth(strokes: readonly Stroke[]): number | undefined {
  const usual =
    quantile(
      strokes.map(({ length }) => length),
      MEASURING.usualStroke,
      (length) => length,
    ) ?? 0;
  const candidates = strokes.filter(({ length }) => length >= MEASURING.shortStroke * usual);
  const index = new LineIndex(candidates);
  const span = spanOf(joined(candidates.map((stroke) => [stroke.from, stroke.to])));
  const widthsAmong = (accept: (stroke: Stroke) => boolean): number[] =>
    sampleWidths(candidates.filter(accept), index, span, accept);
  const inner = widthsAmong((stroke) => stroke.length < MEASURING.frameLength * span);
  const isEnough =
    sum(inner, (width) => width) > MEASURING.samples * MEASURING.leastMeanWidth * span &&
    inner.length > MEASURING.samples;
  return (
    quantile(
      isEnough ? inner : widthsAmong(() => true),
      MEASURING.quantile,
      (value) => value ** MEASURING.longBias,
    ) ??
    (span || undefined)
  );
}

function sampleWidths(
  strokes: readonly Stroke[],
  index: LineIndex<Stroke>,
  span: number,
  accept: (stroke: Stroke) => boolean,
): number[] {
  const pitch = totalLength(strokes) / MEASURING.samples;
  const widths: number[] = [];
  const look = (origin: Point, direction: Point): void => {
    // Short looks first, since a long one passes much of the drawing.
    for (let reach = MEASURING.firstLook * span; reach < 2 * span; reach *= 4) {
      const path = {
        from: step(origin, direction, MEASURING.clearOfStart * span),
        to: step(origin, direction, reach),
      };
      const hit = index.crossings(path).find(({ line }) => accept(line));
      if (hit) return void widths.push(hit.share * lengthOf(path) + MEASURING.clearOfStart * span);
    }
  };
  let ahead = pitch * OFF_CENTRE;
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
