import { BoxTree } from "./box-tree.js";
import type { PointPool } from "./point-pool.js";
import { type Coordinates, squaredGap } from "./polygons.js";

/** Returns a function that gives those of `points` that lie along an edge, between its ends and in order. */
export function createStopFinder(
  { xyz, tolerance }: PointPool,
  points: readonly number[],
): (from: number, to: number) => number[] {
  const boxes = new Float64Array(6 * points.length);
  for (let i = 0; i < boxes.length; i++) boxes[i] = xyz[3 * points[Math.floor(i / 6)] + (i % 3)];
  const tree = new BoxTree(boxes);
  const box = new Float64Array(6);
  return (from, to) => {
    for (let axis = 0; axis < 3; axis++) {
      box[axis] = Math.min(xyz[3 * from + axis], xyz[3 * to + axis]) - tolerance;
      box[axis + 3] = Math.max(xyz[3 * from + axis], xyz[3 * to + axis]) + tolerance;
    }
    const stops: number[] = [];
    for (const item of tree.itemsInBox(box)) {
      const point = points[item];
      if (point !== from && point !== to && isAlong(xyz, point, from, to, tolerance)) stops.push(point);
    }
    return stops.length < 2
      ? stops
      : stops.sort((a, b) => squaredGap(xyz, from, a) - squaredGap(xyz, from, b));
  };
}

function isAlong(xyz: Coordinates, point: number, from: number, to: number, tolerance: number): boolean {
  let product = 0;
  for (let axis = 0; axis < 3; axis++)
    product += (xyz[3 * point + axis] - xyz[3 * from + axis]) * (xyz[3 * to + axis] - xyz[3 * from + axis]);
  const share = product / squaredGap(xyz, from, to);
  let gap = 0;
  for (let axis = 0; axis < 3; axis++)
    gap +=
      (xyz[3 * point + axis] - xyz[3 * from + axis] - share * (xyz[3 * to + axis] - xyz[3 * from + axis])) **
      2;
  return share > 0 && share < 1 && gap <= tolerance * tolerance;
}
