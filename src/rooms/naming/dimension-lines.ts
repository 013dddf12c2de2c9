// The stretches of line that a text may measure. Lengths are in its font size.
//
//      stop          4,00          stop
//   ---/----------------------------/---   carrier
//      |                            |
import { groupBy } from "../../collections.js";
import { directionOf, distanceTo, lengthOf, type Line } from "../../geometry/line.js";
import { cross, dot, inFrame, normal, type Point, step, vertexPoint } from "../../geometry/point.js";
import { type Drawing, type PlacedText, SegmentFlag } from "../../svg/drawing.js";
import { LineIndex } from "../line-index.js";
import { DIMENSIONS } from "../thresholds/index.js";

export interface Span extends Line {
  /** Both ends have a tick, an arrow or an extension line, or are free. The corners of a wall have none. */
  readonly isMarked: boolean;
}

/** A straight line beside a text. `start` and `end` are along `direction` from `foot`, the point nearest to the text. */
interface Carrier {
  readonly foot: Point;
  readonly direction: Point;
  readonly start: number;
  readonly end: number;
}

interface Stop {
  readonly along: number;
  readonly isMarked: boolean;
}

const known = new WeakMap<Drawing, LineIndex<Line>>();

export function indexStraightLines(drawing: Drawing): LineIndex<Line> {
  if (known.has(drawing)) return known.get(drawing)!;
  const { segments, segmentFlags, segmentShapes, shapes } = drawing;
  const lines: Line[] = [];
  segmentFlags.forEach((flags, i) => {
    if (!(flags & SegmentFlag.curved) && !shapes[segmentShapes[i]].lettering)
      lines.push({ from: vertexPoint(segments, 2 * i), to: vertexPoint(segments, 2 * i + 1) });
  });
  known.set(drawing, new LineIndex(lines));
  return known.get(drawing)!;
}

/** The spans that have the text about at their middle. */
export function findSpans(text: PlacedText, index: LineIndex<Line>): Span[] {
  return findCarriers(text, index).flatMap((carrier) => {
    const stops = findStops(carrier, text.size, index);
    const before = stops.filter(({ along }) => along < 0).sort((a, b) => b.along - a.along);
    const after = stops.filter(({ along }) => along > 0).sort((a, b) => a.along - b.along);
    const isCentred = (a: Stop, b: Stop): boolean =>
      Math.abs(a.along + b.along) / 2 < Math.max(DIMENSIONS.offCentre * (b.along - a.along), text.width / 2);
    const isEnd = ({ along }: Stop): boolean =>
      [carrier.start, carrier.end].some((end) => Math.abs(along - end) <= DIMENSIONS.touch * text.size);
    const place = ({ along }: Stop): Point => step(carrier.foot, carrier.direction, along);
    const pairs = before
      .slice(0, DIMENSIONS.mostStops)
      .flatMap((a) => after.slice(0, DIMENSIONS.mostStops).flatMap((b) => (isCentred(a, b) ? [[a, b]] : [])));
    const evenest = pairs.toSorted(
      ([a, b], [c, d]) => Math.abs(a.along + b.along) - Math.abs(c.along + d.along),
    );
    const likeliest = [pairs, evenest].flatMap((list) => list.slice(0, DIMENSIONS.mostSpans));
    return [...new Set([...likeliest, ...pairs.filter((pair) => pair.every(isEnd))])].map(([a, b]) => ({
      from: place(a),
      to: place(b),
      isMarked: a.isMarked && b.isMarked,
    }));
  });
}

/** The nearest lines along a text, or across it where all text is upright. A line may be broken to let the text in. */
function findCarriers({ at, angle, size, width }: PlacedText, index: LineIndex<Line>): Carrier[] {
  const along: Point = [Math.cos(angle), Math.sin(angle)];
  const near = index.within(at, width / 2 + DIMENSIONS.reach * size).filter((it) => lengthOf(it) > size / 2);
  return [along, normal(along)].flatMap((axis) => {
    const reach = DIMENSIONS.reach * size + (axis === along ? 0 : width / 2);
    const offsetOf = (line: Line): number => inFrame(at, axis, footOn(line, at))[1];
    const parallel = near.filter((it) => Math.abs(cross(directionOf(it), axis)) < DIMENSIONS.parallel);
    const rows = groupBy(parallel, (line) => {
      const first = parallel.find((it) => Math.abs(offsetOf(it) - offsetOf(line)) < DIMENSIONS.touch * size)!;
      return offsetOf(first);
    });
    return [...rows]
      .filter(([offset]) => Math.abs(offset) < reach)
      .sort(([a], [b]) => Math.abs(a) - Math.abs(b))
      .slice(0, DIMENSIONS.mostCarriers)
      .map(([offset, lines]) => {
        const [foot, direction] = [step(at, normal(axis), offset), directionOf(lines[0])];
        const ends = lines
          .flatMap(({ from, to }) => [from, to])
          .map((end) => inFrame(foot, direction, end)[0]);
        return { foot, direction, start: Math.min(...ends), end: Math.max(...ends) };
      });
  });
}

/** The point of a line, made endless, that is nearest to another. */
function footOn(line: Line, point: Point): Point {
  return step(line.from, directionOf(line), inFrame(line.from, directionOf(line), point)[0]);
}

/** The marks on a carrier, or just past it where an arrowhead makes it longer, and its own two ends. */
function findStops({ foot, direction, start, end }: Carrier, size: number, index: LineIndex<Line>): Stop[] {
  const [touch, overrun] = [DIMENSIONS.touch * size, DIMENSIONS.arrow * size];
  const path = { from: step(foot, direction, start - overrun), to: step(foot, direction, end + overrun) };
  const meetings = index.around(path, touch).flatMap((line): Stop[] => {
    const [[a, asideA], [b, asideB]] = [line.from, line.to].map((it) => inFrame(foot, direction, it));
    const [low, high] = [Math.min(asideA, asideB), Math.max(asideA, asideB)];
    if (low > touch || high < -touch || high - low < 2 * touch) return [];
    const along = a + ((b - a) * asideA) / (asideA - asideB);
    if (distanceTo(path, step(foot, direction, along)) > touch) return [];
    const isSlanted = Math.abs(dot(directionOf(line), direction)) > DIMENSIONS.slant;
    return [
      { along, isMarked: (low < -touch && high > touch) || (isSlanted && lengthOf(line) < 2 * overrun) },
    ];
  });
  const ends = [start, end].map((along) => ({
    along,
    isMarked: meetings.every((it) => Math.abs(it.along - along) > overrun),
  }));
  const stops: Stop[] = [];
  for (const stop of [...meetings.filter(({ isMarked }) => isMarked), ...ends].sort(
    (a, b) => a.along - b.along,
  )) {
    const last = stops.at(-1);
    if (!last || stop.along - last.along > touch) stops.push(stop);
    else if (stop.isMarked) stops[stops.length - 1] = stop;
  }
  return stops;
}
