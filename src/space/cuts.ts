import { NONE } from "../arrangement/index.js";
import { cross } from "../lar/vectors.js";
import { BoxTree } from "./box-tree.js";
import { FEW_SIDES, hasSide, type Meetings } from "./meetings.js";
import type { PointPool } from "./point-pool.js";
import { along, pointAt } from "./polygons.js";
import type { Walls } from "./walls.js";

/** Where the outline of one wall passes through the plane of the other. */
interface Passage {
  /** How far along the line in which the planes meet. */
  readonly place: number;
  /** The corner that it is, or else `NONE`. */
  readonly corner: number;
  readonly xyz: readonly number[];
  readonly toggles: number;
}

/**
 * A corner in the plane counts both as above it and as below it, and each count has its own bit.
 * The line is in a wall, or on its outline, where either bit is set.
 */
const IF_ABOVE = 0b01;
const IF_BELOW = 0b10;
const IN_FIRST = 0b0011;
const IN_SECOND = 0b1100;

/**
 * For each sheet, by its first wall, the ends of the segments in which other walls meet it.
 *
 *     first wall     o━━━━━━━o      o━━━━━━━━━━━o      along the line of the two planes
 *     second wall        o━━━━━━━━━━━━━━━o
 *     cuts               o━━━o      o━━━━o
 */
export function findCuts(pool: PointPool, walls: Walls, { sheets, pairs }: Meetings): Map<number, number[]> {
  const cuts = new Map<number, number[]>();
  const findPassages = createPassageFinder(pool, walls);
  const pointOf = ({ corner, xyz }: Passage): number =>
    corner === NONE ? pool.add(xyz[0], xyz[1], xyz[2]) : corner;

  function addCut(wall: number, from: number, to: number): void {
    if (from === to || hasSide(walls, wall, from, to)) return;
    const ends = cuts.get(sheets.find(wall));
    if (ends) ends.push(from, to);
    else cuts.set(sheets.find(wall), [from, to]);
  }

  for (let i = 0; i < pairs.length; i += 2) {
    const first = pairs[i];
    const second = pairs[i + 1];
    if (sheets.find(first) === sheets.find(second)) continue;
    const direction = cross(pointAt(walls.normals, first), pointAt(walls.normals, second));
    const passages: Passage[] = [];
    findPassages(first, second, direction, 0, passages);
    findPassages(second, first, direction, 2, passages);
    passages.sort((a, b) => a.place - b.place);
    for (let k = 0, state = 0; k + 1 < passages.length; k++) {
      state ^= passages[k].toggles;
      if (!(state & IN_FIRST && state & IN_SECOND) || passages[k].place === passages[k + 1].place) continue;
      const from = pointOf(passages[k]);
      const to = pointOf(passages[k + 1]);
      addCut(first, from, to);
      addCut(second, from, to);
    }
  }
  return cuts;
}

type PassageFinder = (
  wall: number,
  other: number,
  direction: readonly number[],
  shift: number,
  found: Passage[],
) => void;

function createPassageFinder(pool: PointPool, walls: Walls): PassageFinder {
  const { xyz, tolerance } = pool;
  const { polygons, normals } = walls;
  const { starts, from, to } = polygons;
  const trees = new Map<number, BoxTree>();

  /** The sides of a wall that may reach the plane of another, counted from its first. */
  function sidesNear(wall: number, other: number): number[] {
    if (!trees.has(wall))
      trees.set(
        wall,
        new BoxTree(
          sideBoxes(
            xyz,
            from.slice(starts[wall], starts[wall + 1]),
            to.slice(starts[wall], starts[wall + 1]),
          ),
        ),
      );
    const origin = 3 * polygons.firstPoint(other);
    return trees.get(wall)!.itemsWhere((boxes, at) => {
      let lowest = 0;
      let highest = 0;
      for (let axis = 0; axis < 3; axis++) {
        const atLeast = normals[3 * other + axis] * (boxes[at + axis] - xyz[origin + axis]);
        const atGreatest = normals[3 * other + axis] * (boxes[at + axis + 3] - xyz[origin + axis]);
        lowest += Math.min(atLeast, atGreatest);
        highest += Math.max(atLeast, atGreatest);
      }
      return lowest <= 2 * tolerance && highest >= -2 * tolerance;
    });
  }

  return (wall, other, direction, shift, found) => {
    const origin = polygons.firstPoint(other);
    const near = polygons.sizeOf(wall) > FEW_SIDES ? sidesNear(wall, other) : null;
    for (let k = 0; k < (near?.length ?? polygons.sizeOf(wall)); k++) {
      const side = starts[wall] + (near ? near[k] : k);
      // Both walls along an edge must work out the same point.
      const low = Math.min(from[side], to[side]);
      const high = Math.max(from[side], to[side]);
      const lowHeight = along(normals, other, xyz, origin, low);
      const highHeight = along(normals, other, xyz, origin, high);
      const toggles =
        (lowHeight < -tolerance !== highHeight < -tolerance ? IF_ABOVE : 0) |
        (lowHeight > tolerance !== highHeight > tolerance ? IF_BELOW : 0);
      if (toggles === 0) continue;

      const corner = Math.abs(lowHeight) <= tolerance ? low : Math.abs(highHeight) <= tolerance ? high : NONE;
      const point = pointAt(xyz, corner === NONE ? low : corner);
      let place = 0;
      for (let axis = 0; axis < 3; axis++) {
        if (corner === NONE)
          point[axis] += (lowHeight / (lowHeight - highHeight)) * (xyz[3 * high + axis] - point[axis]);
        // A level or upright plane gives its coordinate exactly.
        if (corner === NONE && isSquareTo(normals, other, axis)) point[axis] = xyz[3 * origin + axis];
        place += direction[axis] * (point[axis] - xyz[axis]);
      }
      found.push({ place, corner, xyz: point, toggles: toggles << shift });
    }
  };
}

function isSquareTo(normals: readonly number[], wall: number, axis: number): boolean {
  return normals[3 * wall + ((axis + 1) % 3)] === 0 && normals[3 * wall + ((axis + 2) % 3)] === 0;
}

function sideBoxes(xyz: readonly number[], from: readonly number[], to: readonly number[]): Float64Array {
  return new Float64Array(6 * from.length).map((_, i) => {
    const [side, axis] = [Math.floor(i / 6), i % 3];
    return (i % 6 < 3 ? Math.min : Math.max)(xyz[3 * from[side] + axis], xyz[3 * to[side] + axis]);
  });
}
