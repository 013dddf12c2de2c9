import { quantile } from "../../collections.js";
import { distance, type Point, vertexPoint } from "../../geometry/point.js";
import { type Drawing, SegmentFlag } from "../../svg/drawing.js";
import { SIGHT } from "../thresholds/index.js";

/** A disk that holds all of a drawing but its far-off strays. */
export interface Bulk {
  readonly centre: Point;
  readonly radius: number;
}

/** Strays lie beyond a wide empty ring. Each subpath has one vote, so that an intricate icon has no more than a wall. */
export function findBulk({ segments, segmentFlags }: Pick<Drawing, "segments" | "segmentFlags">): Bulk {
  const starts: Point[] = [];
  segmentFlags.forEach((flags, segment) => {
    if (flags & SegmentFlag.startsRun) starts.push(vertexPoint(segments, 2 * segment));
  });
  const middle = (axis: number): number =>
    quantile(
      starts.map((point) => point[axis]),
      0.5,
    ) ?? 0;
  const centre: Point = [middle(0), middle(1)];
  let radius =
    quantile(
      starts.map((point) => distance(point, centre)),
      SIGHT.bulkShare - 1 / starts.length,
    ) ?? 0;
  // Each pass takes in all that lies within the ring.
  for (let reach = -1; radius > reach;) {
    reach = radius;
    const limit = reach === 0 ? Infinity : SIGHT.strayRing * reach;
    for (let i = 0; i < segments.length; i += 2) {
      const away = Math.sqrt((segments[i] - centre[0]) ** 2 + (segments[i + 1] - centre[1]) ** 2);
      if (away > radius && away <= limit) radius = away;
    }
  }
  return { centre, radius };
}
