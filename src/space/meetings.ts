import { concatenate, DisjointSets, sequence } from "../arrangement/lists.js";
import { LimitError } from "../errors.js";
import { BoxTree, pickBoxes } from "./box-tree.js";
import type { PointPool } from "./point-pool.js";
import { along, axisOfNormal, polygonBoxes } from "./polygons.js";
import type { Walls } from "./walls.js";

export const MAX_MEETINGS = 10_000_000;
/** Up to this many sides, it is quicker to look at them all than to index them. */
export const FEW_SIDES = 24;

export interface Meetings {
  /** Walls that lie in one plane and may overlap form a sheet, which is cut as a whole. */
  readonly sheets: DisjointSets;
  /** Pairs of walls in different planes that may meet along a line that is not a side of both. */
  readonly pairs: readonly number[];
}

const enum Lie {
  /** It meets the other wall in a point at most, or in a side that they share. */
  clear,
  across,
  inPlane,
}

/** Walls of one solid are compared too, since it may pass through itself, but no two of the same `partitions` entry. */
export function findMeetings(
  pool: PointPool,
  walls: Walls,
  partitions: readonly (readonly number[])[],
): Meetings {
  const { polygons } = walls;
  const sheets = new DisjointSets(polygons.count);
  const pairs: number[] = [];
  visitNearPairs(polygonBoxes(pool.xyz, polygons, pool.tolerance), partitions, (a, b) => {
    const large = polygons.sizeOf(a) > polygons.sizeOf(b) ? a : b;
    const small = a + b - large;
    const isIndexed = polygons.sizeOf(large) > FEW_SIDES;
    let lie = lieOf(pool, walls, small, large);
    if (lie === Lie.across && !isIndexed) lie = lieOf(pool, walls, large, small);
    if (lie === Lie.across) {
      if (pairs.push(a, b) > 2 * MAX_MEETINGS)
        throw new LimitError(`More than ${MAX_MEETINGS.toLocaleString("en")} pairs of faces meet.`);
    } else if (lie === Lie.inPlane && sheets.find(a) !== sheets.find(b)) {
      if (isIndexed || !(isFencedOff(pool, walls, a, b) || isFencedOff(pool, walls, b, a))) sheets.join(a, b);
    }
  });
  return { sheets, pairs };
}

/** Each partition has a tree of its own, and is one item in the tree of all. */
function visitNearPairs(
  boxes: Float64Array,
  partitions: readonly (readonly number[])[],
  visit: (a: number, b: number) => void,
): void {
  if (partitions.length === 0) return new BoxTree(boxes).visitPairs(visit);
  const inner = new Set(partitions.flat());
  const others = sequence(boxes.length / 6).filter((wall) => !inner.has(wall));
  const trees = partitions.map((walls) => new BoxTree(pickBoxes(boxes, walls)));
  const all = new BoxTree(
    concatenate<Float64Array>(Float64Array, [...trees.map(({ box }) => box), pickBoxes(boxes, others)]),
  );
  all.visitPairs((a, b) => {
    const low = Math.min(a, b);
    const high = Math.max(a, b);
    const wall = others[high - trees.length];
    if (low >= trees.length) visit(others[low - trees.length], wall);
    else if (high < trees.length)
      trees[low].visitPairsWith(trees[high], (i, j) => visit(partitions[low][i], partitions[high][j]));
    else
      for (const i of trees[low].itemsInBox(boxes.subarray(6 * wall, 6 * wall + 6)))
        visit(partitions[low][i], wall);
  });
}

/** How a wall lies to the plane of another. */
function lieOf({ xyz, tolerance }: PointPool, walls: Walls, wall: number, other: number): Lie {
  const { polygons, normals } = walls;
  const { starts, from } = polygons;
  const origin = polygons.firstPoint(other);
  let isAbove = false;
  let isBelow = false;
  let onCount = 0;
  let firstOn = 0;
  let lastOn = 0;
  for (let side = starts[wall]; side < starts[wall + 1]; side++) {
    const height = along(normals, other, xyz, origin, from[side]);
    if (height > tolerance) isAbove = true;
    else if (height < -tolerance) isBelow = true;
    else if (onCount++ === 0) firstOn = from[side];
    else lastOn = from[side];
  }
  if (isAbove === isBelow) return isAbove ? Lie.across : Lie.inPlane;
  if (onCount < 2) return Lie.clear;
  return onCount === 2 && hasSide(walls, wall, firstOn, lastOn) && hasSide(walls, other, firstOn, lastOn)
    ? Lie.clear
    : Lie.across;
}

/** Whether two points are known to be the ends of a wall's side. A wall of many sides is not searched. */
export function hasSide(
  { polygons: { starts, from, to } }: Walls,
  wall: number,
  a: number,
  b: number,
): boolean {
  if (starts[wall + 1] - starts[wall] > FEW_SIDES) return false;
  for (let side = starts[wall]; side < starts[wall + 1]; side++)
    if ((from[side] === a && to[side] === b) || (from[side] === b && to[side] === a)) return true;
  return false;
}

/** Whether the line of some side of a wall has that wall on one hand, and another of the same plane on the other. */
function isFencedOff(
  { xyz, tolerance }: PointPool,
  { polygons, normals }: Walls,
  wall: number,
  other: number,
): boolean {
  const { starts, from, to } = polygons;
  const axis = axisOfNormal(normals, wall);
  const u = (axis + 1) % 3;
  const v = (axis + 2) % 3;
  for (let fence = starts[wall]; fence < starts[wall + 1]; fence++) {
    const start = 3 * from[fence];
    const inwardU = (xyz[start + v] - xyz[3 * to[fence] + v]) * normals[3 * wall + axis];
    const inwardV = (xyz[3 * to[fence] + u] - xyz[start + u]) * normals[3 * wall + axis];
    const slack = (tolerance / 2) * Math.sqrt(inwardU ** 2 + inwardV ** 2);
    const staysOnHand = (polygon: number, hand: number): boolean => {
      for (let side = starts[polygon]; side < starts[polygon + 1]; side++) {
        const depth =
          inwardU * (xyz[3 * from[side] + u] - xyz[start + u]) +
          inwardV * (xyz[3 * from[side] + v] - xyz[start + v]);
        if (hand * depth < -slack) return false;
      }
      return true;
    };
    if (staysOnHand(other, -1) && staysOnHand(wall, 1)) return true;
  }
  return false;
}
