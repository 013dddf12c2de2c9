// Marks far off a drawing, which would make a picture of all of it look blank.
import { type Box, boxAround, frame } from "../geometry/box.js";
import { distance, type Point, vertexPoint } from "../geometry/point.js";
import { findBulk } from "./bulk.js";
import type { Drawing } from "./drawing.js";

/** Off the page, a narrower empty ring is enough to make a stray. */
const OFF_PAGE_RING = 6;

export interface Stray {
  readonly shape: number;
  /** Its farthest point, and how many times the drawing's own size that is from the middle. */
  readonly at: Point;
  readonly remoteness: number;
}

interface Sorted {
  readonly strays: readonly Stray[];
  /** x and y of all the other points. */
  readonly points: ArrayLike<number>;
}

const known = new WeakMap<Drawing, Sorted>();

export function sortStrays(drawing: Drawing): Sorted {
  if (!known.has(drawing)) known.set(drawing, sort(drawing));
  return known.get(drawing)!;
}

/** The box to show of some drawings, without their strays. */
export function frameDrawings(drawings: readonly Drawing[], page: Box | null = null): Box {
  return frame(
    drawings.map((drawing) => sortStrays(drawing).points),
    page,
  );
}

function sort(drawing: Drawing): Sorted {
  const { segments, segmentShapes, shapes, viewBox: page } = drawing;
  if (page && frame([segments], page) === page) return { strays: [], points: segments };
  const { centre, radius } = findBulk(drawing, page ? OFF_PAGE_RING : undefined);
  const isFar = (x: number, y: number): boolean =>
    Math.sqrt((x - centre[0]) ** 2 + (y - centre[1]) ** 2) > radius &&
    !(page && x >= page[0] && y >= page[1] && x <= page[0] + page[2] && y <= page[1] + page[3]);
  const far = new Set<number>();
  for (let i = 0; i < segments.length; i += 2)
    if (isFar(segments[i], segments[i + 1])) far.add(segmentShapes[i >> 2]);

  const strays = [...far].flatMap((shape) => {
    const { firstSegment, endSegment } = shapes[shape];
    const points = Array.from({ length: 2 * (endSegment - firstSegment) }, (_, i) =>
      vertexPoint(segments, 2 * firstSegment + i),
    );
    const { minX, minY, maxX, maxY } = boxAround(points, -radius);
    // What goes round the rest is a site or a sheet.
    if (minX < centre[0] && minY < centre[1] && maxX > centre[0] && maxY > centre[1]) return [];
    const at = points.reduce((a, b) => (distance(b, centre) > distance(a, centre) ? b : a));
    return { shape, at, remoteness: distance(at, centre) / (2 * radius) };
  });
  if (strays.length === 0) return { strays, points: segments };
  const strayShapes = new Set(strays.map(({ shape }) => shape));
  const isKept = (i: number): boolean =>
    !strayShapes.has(segmentShapes[i >> 2]) || !isFar(segments[i & ~1], segments[i | 1]);
  return { strays, points: segments.filter((_, i) => isKept(i)) };
}
