import { NONE } from "../arrangement/index.js";
import { DisjointSets, groupByKey } from "../arrangement/lists.js";
import { BoxTree, pickBoxes } from "./box-tree.js";
import { Failure } from "./faults.js";
import type { Linings } from "./linings.js";
import { lengthOf, pointAt, polygonBoxes } from "./polygons.js";
import { boxOfRay, hitsWall, type Ray, rayFromWall } from "./rays.js";
import type { Skeleton } from "./skeleton.js";

export interface Cells {
  /** The cell behind wall `w` is at `2w`, and that in front at `2w + 1`. `NONE` is the outside. */
  readonly faceCells: Int32Array;
  /** Less their voids. Cells are in order of their least z, then y, then x. */
  readonly cellVolumes: Float64Array;
}

interface Boxes {
  readonly ofWalls: Float64Array;
  readonly ofLinings: Float64Array;
}

/** Walls that hang together by edges are a cluster. One lining wraps it, and each of the others is the outside of a cell. */
export function assembleCells(skeleton: Skeleton, linings: Linings): Cells {
  const { faceLinings, volumes } = linings;
  const clusters = new DisjointSets(volumes.length);
  for (let face = 0; face < faceLinings.length; face += 2)
    clusters.join(faceLinings[face], faceLinings[face + 1]);
  const wrappers = new Int32Array(volumes.length).fill(NONE);
  volumes.forEach((volume, lining) => {
    const cluster = clusters.find(lining);
    if (cluster === lining || volume < volumes[wrappers[cluster]]) wrappers[cluster] = lining;
  });
  const wrapperOf = (lining: number): number => wrappers[clusters.find(lining)];

  const boxes = measureBoxes(skeleton, linings);
  const byLeast = (axis: number, a: number, b: number): number =>
    boxes.ofLinings[6 * a + axis] - boxes.ofLinings[6 * b + axis];
  const inner = [...volumes.keys()]
    .filter((lining) => wrapperOf(lining) !== lining)
    .sort((a, b) => byLeast(2, a, b) || byLeast(1, a, b) || byLeast(0, a, b) || volumes[b] - volumes[a]);
  const liningCells = new Int32Array(volumes.length).fill(NONE);
  inner.forEach((lining, cell) => (liningCells[lining] = cell));
  const cellVolumes = Float64Array.from(inner, (lining) => volumes[lining]);
  if (inner.length + 1 < volumes.length) {
    for (const [wrapper, around] of findSurroundings(skeleton, linings, boxes, wrapperOf)) {
      liningCells[wrapper] = liningCells[around];
      cellVolumes[liningCells[around]] += volumes[wrapper];
    }
  }

  const faceCells = faceLinings.map((lining) => liningCells[lining]);
  const flat = cellVolumes.findIndex((volume) => !(volume > 0));
  if (flat < 0) return { faceCells, cellVolumes };
  throw new Failure(
    "a cell has no volume",
    pointAt(skeleton.xyz, skeleton.walls.polygons.firstPoint(faceCells.indexOf(flat) >> 1)),
  );
}

/** For each wrapper that is a void in a cell, that cell's lining: the smallest that a ray from the cluster crosses an odd number of times. */
function findSurroundings(
  skeleton: Skeleton,
  { faceLinings, volumes }: Linings,
  boxes: Boxes,
  wrapperOf: (lining: number) => number,
): Map<number, number> {
  const { starts, items: faces } = groupByKey(faceLinings, volumes.length);
  const wallsOf = (lining: number): Int32Array =>
    faces.subarray(starts[lining], starts[lining + 1]).map((face) => face >> 1);
  const indexed = new Map<number, { walls: Int32Array; tree: BoxTree }>();
  function isAround(lining: number, ray: Ray): boolean {
    if (!indexed.has(lining)) {
      const walls = wallsOf(lining);
      indexed.set(lining, { walls, tree: new BoxTree(pickBoxes(boxes.ofWalls, walls)) });
    }
    const { walls, tree } = indexed.get(lining)!;
    return (
      tree.itemsInBox(boxOfRay(ray, Infinity)).filter((item) => hitsWall(skeleton, ray, walls[item])).length %
        2 ===
      1
    );
  }

  const all = new BoxTree(boxes.ofLinings);
  const surroundings = new Map<number, number>();
  for (const wrapper of volumes.keys()) {
    if (wrapperOf(wrapper) !== wrapper) continue;
    const largest = wallsOf(wrapper).reduce((a, b) =>
      lengthOf(skeleton.vectors, b) > lengthOf(skeleton.vectors, a) ? b : a,
    );
    const ray = rayFromWall(skeleton, boxes.ofWalls, largest);
    const around = all
      .itemsInBox(boxOfRay(ray, 0))
      .filter(
        (lining) =>
          wrapperOf(lining) !== lining &&
          volumes[lining] > -volumes[wrapper] &&
          wrapperOf(lining) !== wrapper,
      )
      .sort((a, b) => volumes[a] - volumes[b])
      .find((lining) => isAround(lining, ray));
    if (around !== undefined) surroundings.set(wrapper, around);
  }
  return surroundings;
}

function measureBoxes({ xyz, walls }: Skeleton, { faceLinings, volumes }: Linings): Boxes {
  const ofWalls = polygonBoxes(xyz, walls.polygons, 0);
  const ofLinings = new Float64Array(6 * volumes.length).map((_, i) => (i % 6 < 3 ? Infinity : -Infinity));
  for (let face = 0; face < faceLinings.length; face++) {
    const lining = 6 * faceLinings[face];
    const wall = 6 * (face >> 1);
    for (let k = 0; k < 3; k++) {
      ofLinings[lining + k] = Math.min(ofLinings[lining + k], ofWalls[wall + k]);
      ofLinings[lining + k + 3] = Math.max(ofLinings[lining + k + 3], ofWalls[wall + k + 3]);
    }
  }
  return { ofWalls, ofLinings };
}
