import { best, groupBy, sum } from "../collections.js";
import { type Point, vertexPoint } from "../geometry/point.js";
import { ringArea, ringLength } from "../geometry/polygon.js";
import { type Rooms, SegmentRole } from "../rooms/rooms.js";
import { type Drawing, SegmentFlag, type Shape } from "../svg/drawing.js";

/** In door widths: a fill that is stouter, by twice its area over its perimeter, is no wall. */
const STOUTEST_WALL = 0.6;

/** The shapes that colour a floor, and furniture in another pen than the walls'. Either may share an edge with a wall. */
export function findOverlays(
  { shapes, segments, segmentFlags }: Drawing,
  { segmentRoles, doorWidth }: Rooms,
): Set<number> {
  const has = ({ firstSegment, endSegment }: Shape, role: number): boolean =>
    segmentRoles.subarray(firstSegment, endSegment).includes(role);
  const ringOf = ({ firstSegment, endSegment }: Shape): Point[] =>
    Array.from({ length: endSegment - firstSegment }, (_, i) =>
      vertexPoint(segments, 2 * (firstSegment + i)),
    );
  const isFloor = (shape: Shape): boolean =>
    shape.stroke === null &&
    shape.fill !== null &&
    !segmentFlags
      .subarray(shape.firstSegment + 1, shape.endSegment)
      .some((flags) => flags & SegmentFlag.startsRun) &&
    (2 * Math.abs(ringArea(ringOf(shape)))) / ringLength(ringOf(shape)) > STOUTEST_WALL * doorWidth;

  const floors = new Set(shapes.filter(isFloor));
  const walls = shapes.filter((shape) => !floors.has(shape) && has(shape, SegmentRole.wall));
  const penOf = ({ stroke, strokeWidth, fill }: Shape): string =>
    stroke ? `${stroke} ${strokeWidth}` : `${fill}`;
  const [wallPen] =
    best(groupBy(walls, penOf), ([, own]) => sum(own, (shape) => ringLength(ringOf(shape)))) ?? [];
  const isFurniture = (shape: Shape): boolean => penOf(shape) !== wallPen && has(shape, SegmentRole.clutter);
  return new Set(
    [...shapes.keys()].filter((index) => floors.has(shapes[index]) || isFurniture(shapes[index])),
  );
}
