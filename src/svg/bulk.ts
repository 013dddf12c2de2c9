import { quantile } from "../collections.js";
import { type Point, vertexPoint } from "../geometry/point.js";
import { type Drawing, SegmentFlag } from "./drawing.js";

/** Strays lie this many times as far out as anything else, counted from this share of the subpaths. */
const [STRAY_RING, BULK_SHARE] = [25, 0.9];

/** A disk that holds all of a drawing but its far-off strays. */
export interface Bulk {
  readonly centre: Point;
  readonly radius: number;
}

/** Strays lie beyond a wide empty ring. Each subpath has one vote, so that an intricate icon has no more than a wall. */
export function findBulk(
  { segments, segmentFlags }: Pick<Drawing, "segments" | "segmentFlags">,
  ring = STRAY_RING,
): Bulk {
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
  // A subpath counts as far out as its farthest point.
  const reaches: number[] = [];
  segmentFlags.forEach((flags, segment) => {
    if (flags & SegmentFlag.startsRun || segment === 0) reaches.push(0);
    const away = Math.sqrt(
      (segments[4 * segment + 2] - centre[0]) ** 2 + (segments[4 * segment + 3] - centre[1]) ** 2,
    );
    if (away > reaches[reaches.length - 1]) reaches[reaches.length - 1] = away;
  });
  let radius = quantile(reaches, BULK_SHARE - 1 / reaches.length) ?? 0;
  // Each pass takes in all that lies within the ring.
  for (let reach = -1; radius > reach;) {
    reach = radius;
    const limit = reach === 0 ? Infinity : ring * reach;
    for (let i = 0; i < segments.length; i += 2) {
      const away = Math.sqrt((segments[i] - centre[0]) ** 2 + (segments[i + 1] - centre[1]) ** 2);
      if (away > radius && away <= limit) radius = away;
    }
  }
  return { centre, radius };
}
