import { DisjointSets, groupByKey } from "../arrangement/lists.js";
import { turn } from "../arrangement/predicates.js";
import { along, nearestAxis } from "./polygons.js";
import type { Skeleton } from "./skeleton.js";

/** A wall has two faces: `2w` is the back of wall `w`, and `2w + 1` its front. A lining is all those that an ant can walk over. */
export interface Linings {
  /** The lining of each face. */
  readonly faceLinings: Int32Array;
  /** The volume inside each: positive where it lines a cell, and negative where it wraps a cluster of cells. */
  readonly volumes: Float64Array;
}

export function traceLinings(skeleton: Skeleton): Linings {
  const {
    xyz,
    walls: { polygons },
    vectors,
  } = skeleton;
  const sets = joinRoundEdges(skeleton);
  const faceLinings = new Int32Array(2 * polygons.count);
  const apexes: number[] = [];
  const sums: number[] = [];
  for (let face = 0; face < faceLinings.length; face++) {
    const corner = polygons.firstPoint(face >> 1);
    const first = sets.find(face);
    if (first === face) {
      apexes.push(corner);
      sums.push(0);
    }
    const lining = (faceLinings[face] = first === face ? sums.length - 1 : faceLinings[first]);
    sums[lining] += (face & 1 ? -1 : 1) * along(vectors, face >> 1, xyz, apexes[lining], corner);
  }
  return { faceLinings, volumes: Float64Array.from(sums, (sum) => sum / 6) };
}

/**
 * Seen down an edge that points at us, its walls are spokes. Each one's `leading` face, on its
 * anticlockwise side, looks at the trailing face of the next.
 *
 *              next
 *     trailing  │
 *               │   leading
 *               o─────────── spoke
 */
function joinRoundEdges(skeleton: Skeleton): DisjointSets {
  const {
    walls: { polygons },
    edgeEnds,
    sideEdges,
  } = skeleton;
  const { starts, items: spokes } = groupByKey(sideEdges, edgeEnds.length / 2);
  const leading = new Int32Array(sideEdges.length);
  for (let wall = 0; wall < polygons.count; wall++) {
    for (let side = polygons.starts[wall]; side < polygons.starts[wall + 1]; side++)
      leading[side] = 2 * wall + (polygons.from[side] < polygons.to[side] ? 1 : 0);
  }
  for (let i = 0; i < spokes.length; i++) spokes[i] = leading[spokes[i]];

  const sets = new DisjointSets(2 * polygons.count);
  const sortSpokes = createSpokeSorter(skeleton, spokes);
  for (let edge = 0; edge + 1 < starts.length; edge++) {
    const first = starts[edge];
    const end = starts[edge + 1];
    if (end - first > 2) sortSpokes(edge, first, end);
    for (let i = first; i < end; i++) sets.join(spokes[i], spokes[i + 1 < end ? i + 1 : first] ^ 1);
  }
  return sets;
}

/** A spoke is known by its leading face. Their directions are compared exactly. */
function createSpokeSorter(
  { xyz, walls: { normals }, edgeEnds }: Skeleton,
  spokes: Int32Array,
): (edge: number, first: number, end: number) => void {
  const [xs, ys]: number[][] = [[], []];
  const step = new Float64Array(3);
  return (edge, first, end) => {
    for (let k = 0; k < 3; k++)
      step[k] = xyz[3 * edgeEnds[2 * edge + 1] + k] - xyz[3 * edgeEnds[2 * edge] + k];
    const w = nearestAxis(step[0], step[1], step[2]);
    const u = (w + 1) % 3;
    const v = (w + 2) % 3;
    for (let count = 0; first + count < end; count++) {
      const spoke = spokes[first + count];
      const normal = 3 * (spoke >> 1);
      const sign = spoke & 1 ? 1 : -1;
      // The normal crossed with the edge points into the wall.
      const x = sign * (normals[normal + v] * step[w] - normals[normal + w] * step[v]);
      const y = sign * (normals[normal + w] * step[u] - normals[normal + u] * step[w]) * Math.sign(step[w]);
      let at = count;
      for (; at > 0 && comesBefore(x, y, xs[at - 1], ys[at - 1]); at--) {
        xs[at] = xs[at - 1];
        ys[at] = ys[at - 1];
        spokes[first + at] = spokes[first + at - 1];
      }
      xs[at] = x;
      ys[at] = y;
      spokes[first + at] = spoke;
    }
  };
}

function comesBefore(ax: number, ay: number, bx: number, by: number): boolean {
  const isUpper = ay > 0 || (ay === 0 && ax > 0);
  return isUpper === (by > 0 || (by === 0 && bx > 0)) ? turn(0, 0, ax, ay, bx, by) > 0 : isUpper;
}
