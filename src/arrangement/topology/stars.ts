import type { Int } from "../../geometry/int.js";
import { type Graph, NONE } from "../arrangement.js";
import { accumulate, sequence } from "../lists.js";
import { turnAt } from "../predicates.js";

/** The half-edges out of vertex `v` are `halfEdges` from `starts[v]` up to `starts[v + 1]`. */
export interface Stars {
  readonly starts: Int32Array;
  readonly halfEdges: Int32Array;
}

/**
 * The half-edges out of each vertex by increasing angle from the x axis: first the even ones, which
 * lead to higher vertices, and then the odd ones. Each edge must list its lower vertex first.
 */
export function vertexStars({ vertices, edges }: Pick<Graph, "vertices" | "edges">): Stars {
  return starsOf(vertices, edges, sequence(edges.length / 2, 2));
}

/** The stars of some edges, each given by its even half-edge. */
export function starsOf(vertices: Float64Array, edges: Int32Array, chosen: Int32Array): Stars {
  const starts = new Int32Array(vertices.length / 2 + 1);
  for (let i = 0; i < chosen.length; i++) {
    const half = chosen[i];
    starts[edges[half]]++;
    starts[edges[half + 1]]++;
  }
  accumulate(starts, starts.length);
  const halfEdges = new Int32Array(2 * chosen.length);
  for (let i = chosen.length - 1; i >= 0; i--) halfEdges[--starts[edges[chosen[i] + 1]]] = chosen[i] + 1;
  const firstOdds = new Int32Array(starts.length);
  firstOdds.set(starts);
  for (let i = chosen.length - 1; i >= 0; i--) halfEdges[--starts[edges[chosen[i]]]] = chosen[i];
  sortByAngle(vertices, edges, halfEdges, starts, firstOdds);
  return { starts, halfEdges };
}

/** Sorts the half-edges that leave each vertex within half a turn. */
function sortByAngle(
  vertices: Float64Array,
  edges: Int32Array,
  halfEdges: Int32Array,
  starts: Int32Array,
  firstOdds: Int32Array,
): void {
  // Whether there are two, and which comes first, are toss-ups. So there is no branch on either.
  const pairs = new Int32Array(halfEdges.length / 2 + 1);
  let pairCount = 0;
  for (let vertex = 0; vertex + 1 < starts.length; vertex++) {
    const start = starts[vertex];
    const middle = firstOdds[vertex];
    const end = starts[vertex + 1];
    pairs[pairCount] = start;
    pairCount += +(middle - start === 2);
    pairs[pairCount] = middle;
    pairCount += +(end - middle === 2);
    if (middle - start > 2) sortMany(vertices, edges, halfEdges, start, middle);
    if (end - middle > 2) sortMany(vertices, edges, halfEdges, middle, end);
  }
  for (let i = 0; i < pairCount; i++) {
    const start = pairs[i];
    const first = halfEdges[start];
    const second = halfEdges[start + 1];
    const swap = +comesBefore(vertices, edges, second, first);
    halfEdges[start + swap] = first;
    halfEdges[start + 1 - swap] = second;
  }
}

/** Shell's sort, which for all but a large star is plain insertion. */
function sortMany(
  vertices: Float64Array,
  edges: Int32Array,
  halfEdges: Int32Array,
  start: Int,
  end: Int,
): void {
  for (let gap = ((end - start) >> 2) | 1; gap > 0; gap = gap > 1 ? (gap >> 1) | 1 : 0) {
    for (let i = start + gap; i < end; i++) {
      const half = halfEdges[i];
      let slot = i;
      for (; slot - gap >= start && comesBefore(vertices, edges, half, halfEdges[slot - gap]); slot -= gap)
        halfEdges[slot] = halfEdges[slot - gap];
      halfEdges[slot] = half;
    }
  }
}

function comesBefore(vertices: Float64Array, edges: Int32Array, first: Int, second: Int): boolean {
  return turnAt(vertices, edges[first], edges[first ^ 1], edges[second ^ 1]) > 0;
}

/** The half-edge that follows each one around the face on its positive side, or `NONE` for one in no star. */
export function faceSuccessors(edges: Int32Array, { starts, halfEdges }: Stars): Int32Array {
  const successors = new Int32Array(edges.length).fill(NONE);
  for (let i = 0; i < halfEdges.length; i++) {
    const half = halfEdges[i];
    const start = starts[edges[half]];
    const size = starts[edges[half] + 1] - start;
    // The one before it in its star, or for the first, the last.
    successors[half ^ 1] = halfEdges[i - 1 + size * +(i === start)];
  }
  return successors;
}
