import type { Int } from "../../geometry/int.js";
import type { Graph } from "../arrangement.js";
import { accumulate } from "../lists.js";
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
  return starsOf(vertices, edges);
}

export function starsOf(vertices: Float64Array, edges: Int32Array): Stars {
  const starts = new Int32Array(vertices.length / 2 + 1);
  for (let half = 0; half < edges.length; half++) starts[edges[half]]++;
  accumulate(starts, starts.length);
  const halfEdges = new Int32Array(edges.length);
  for (let half = edges.length - 1; half > 0; half -= 2) halfEdges[--starts[edges[half]]] = half;
  const firstOdds = new Int32Array(starts.length);
  firstOdds.set(starts);
  for (let half = edges.length - 2; half >= 0; half -= 2) halfEdges[--starts[edges[half]]] = half;
  for (let vertex = 0; vertex + 1 < starts.length; vertex++) {
    sortByAngle(vertices, edges, halfEdges, starts[vertex], firstOdds[vertex]);
    sortByAngle(vertices, edges, halfEdges, firstOdds[vertex], starts[vertex + 1]);
  }
  return { starts, halfEdges };
}

/** Sorts half-edges that leave one vertex within half a turn. */
function sortByAngle(
  vertices: Float64Array,
  edges: Int32Array,
  halfEdges: Int32Array,
  start: Int,
  end: Int,
): void {
  if (end - start === 2) {
    // Which comes first is a toss-up, so there is no branch on it.
    const first = halfEdges[start];
    const second = halfEdges[start + 1];
    const swap = +comesBefore(vertices, edges, second, first);
    halfEdges[start + swap] = first;
    halfEdges[start + 1 - swap] = second;
  } else if (end - start > 2) sortMany(vertices, edges, halfEdges, start, end);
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

/** The half-edge that follows each one around the face on its positive side. */
export function faceSuccessors({ starts, halfEdges }: Stars): Int32Array {
  const successors = new Int32Array(halfEdges.length);
  for (let vertex = 0; vertex + 1 < starts.length; vertex++) {
    let previous = starts[vertex + 1] - 1;
    for (let i = starts[vertex]; i < starts[vertex + 1]; previous = i++) {
      successors[halfEdges[i] ^ 1] = halfEdges[previous];
    }
  }
  return successors;
}
