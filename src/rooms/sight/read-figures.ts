import RBush from "rbush";
import { sum } from "../../collections.js";
import { type Bounds, boxAround } from "../../geometry/box.js";
import { distance, type Point, vertexPoint } from "../../geometry/point.js";
import { polygonHolds, ringArea } from "../../geometry/polygon.js";
import type { Bulk } from "../../svg/bulk.js";
import { type Drawing, SegmentFlag, type Shape } from "../../svg/drawing.js";
import { SIGHT } from "../thresholds/index.js";
import { traitsOf } from "./figure-traits.js";
import { type Figure, isClosed, redraw, ringOf, type Stroke, strokesOf, totalLength } from "./figure.js";
import { createPenNamer, isInked } from "./pens.js";
import { type Meaning, meaningOf } from "./vocabulary.js";

/** The figures within the bulk, in painting order, with curves no finer than rooms need. */
export function readFigures(drawing: Drawing, bulk: Bulk): Figure[] {
  const penOf = createPenNamer(drawing.shapes);
  const figures = drawing.shapes.flatMap((shape, order) => {
    const whole: Figure = { shape, order, pen: penOf(shape), runs: [], traits: undefined };
    readRuns(drawing, bulk, whole);
    if (whole.runs.length <= 1) return whole.runs.length === 0 ? [] : [whole];
    return groupRuns(whole).map((runs) => redraw(whole, runs));
  });
  applyNames(figures, bulk);
  return figures;
}

function readRuns(drawing: Drawing, { centre, radius }: Bulk, figure: Figure): void {
  const { segments, segmentFlags } = drawing;
  const { shape, runs } = figure;
  const hidesClosingLine = shape.stroke !== null && !isInked(shape.fill);
  const isStray = (point: Point): boolean => distance(point, centre) > radius;
  let startsRun = true;
  for (
    let firstSegment = shape.firstSegment, endSegment;
    firstSegment < shape.endSegment;
    firstSegment = endSegment
  ) {
    const flags = segmentFlags[firstSegment];
    const isCurved = (flags & SegmentFlag.curved) !== 0;
    endSegment = isCurved
      ? endOfChord(drawing, firstSegment, shape, SIGHT.curveError * radius)
      : firstSegment + 1;
    const [from, to] = [vertexPoint(segments, 2 * firstSegment), vertexPoint(segments, 2 * endSegment - 1)];
    const length = distance(from, to);
    const isLost = isStray(from) || isStray(to);
    startsRun ||= isLost || (flags & SegmentFlag.startsRun) !== 0;
    if (length === 0 || isLost) continue;
    if (flags & SegmentFlag.closesFill && (hidesClosingLine || runs.at(-1)?.length === 1)) continue;
    if (startsRun) runs.push([]);
    startsRun = false;
    runs[runs.length - 1].push({
      from,
      to,
      firstSegment,
      endSegment,
      length,
      isCurved,
      figure,
      meaning: null,
    });
  }
}

/** The end of the longest stretch of curve that one chord can stand for. */
function endOfChord(
  { segments, segmentFlags }: Drawing,
  first: number,
  { endSegment }: Shape,
  error: number,
): number {
  const [x, y] = [
    segments[4 * first + 2] - segments[4 * first],
    segments[4 * first + 3] - segments[4 * first + 1],
  ];
  const firstLength = Math.sqrt(x * x + y * y);
  let [end, length] = [first + 1, firstLength];
  for (; end < endSegment && segmentFlags[end] === SegmentFlag.curved; end++) {
    const [u, v] = [segments[4 * end + 2] - segments[4 * end], segments[4 * end + 3] - segments[4 * end + 1]];
    const own = Math.sqrt(u * u + v * v);
    const sine = Math.abs(x * v - y * u) / (firstLength * own);
    length += own;
    // An arc strays from its chord by an eighth of its length times its turn.
    if (x * u + y * v <= 0 || sine > SIGHT.chordTurn || (length * sine) / 8 > error) break;
  }
  return end;
}

/** Each run is a figure of its own, but for the holes of a fill, which go with the ring around them. */
function groupRuns({ shape, runs }: Figure): Stroke[][][] {
  if (shape.fill === null) return runs.map((run) => [run]);
  const rings = runs.filter(isClosed).map((run) => {
    const ring = ringOf(run);
    return { ...boxAround(ring), ring, area: Math.abs(ringArea(ring)), runs: [run], isHole: false };
  });
  const index = new RBush<Bounds & (typeof rings)[number]>().load(rings);
  for (const inner of rings.toSorted((a, b) => b.area - a.area)) {
    const [outer] = index
      .search(inner)
      .filter((it) => it.area > inner.area && isWithin(inner, it) && polygonHolds([it.ring], inner.ring[0]))
      .sort((a, b) => a.area - b.area);
    inner.isHole = outer !== undefined && !outer.isHole;
    if (inner.isHole) outer.runs.push(inner.runs[0]);
  }
  return [
    ...rings.filter((it) => !it.isHole).map((it) => it.runs),
    ...runs.filter((run) => !isClosed(run)).map((run) => [run]),
  ];
}

function isWithin(inner: Bounds, outer: Bounds): boolean {
  return (
    inner.minX > outer.minX && inner.minY > outer.minY && inner.maxX < outer.maxX && inner.maxY < outer.maxY
  );
}

/** The innermost name that means something decides, so a door in a wall's group is a door. */
function applyNames(figures: readonly Figure[], { radius }: Bulk): void {
  const names = new Map<string, { meaning: Meaning | null; length: number }>();
  let whole = 0;
  for (const { shape, runs } of figures) {
    const length = sum(runs, totalLength);
    whole += length;
    for (const name of shape.names) {
      if (!names.has(name)) names.set(name, { meaning: meaningOf(name), length: 0 });
      names.get(name)!.length += length;
    }
  }
  for (const figure of figures) {
    const telling = figure.shape.names
      .map((name) => names.get(name)!)
      .find(({ meaning, length }) => meaning !== null && length < SIGHT.wholeDrawing * whole);
    // Authors leave whole walls in the layer for doors.
    const isMisplaced =
      telling?.meaning !== "wall" &&
      telling?.meaning !== "clutter" &&
      traitsOf(figure).size > radius / 2 &&
      traitsOf(figure).strokes > SIGHT.mostSymbolStrokes;
    if (telling && !isMisplaced) for (const stroke of strokesOf([figure])) stroke.meaning = telling.meaning;
  }
}
