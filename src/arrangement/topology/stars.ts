import type { Int } from "../../geometry/int.js";
import type { Graph } from "../arrangement.js";
import { groupByKey } from "../lists.js";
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
  const { starts, items: halfEdges } = groupByKey(edges, vertices.length / 2);
  for (let vertex = 0; vertex + 1 < starts.length; vertex++) {
    const start = starts[vertex];
    const end = starts[vertex + 1];
    // Shell's sort, which for all but a large star is plain insertion.
    for (let gap = ((end - start) >> 2) | 1; gap > 0; gap = gap > 1 ? (gap >> 1) | 1 : 0) {
      for (let i = start + gap; i < end; i++) {
        const half = halfEdges[i];
        let slot = i;
        for (
          ;
          slot - gap >= start && compareAngles(vertices, edges, half, halfEdges[slot - gap]) < 0;
          slot -= gap
        )
          halfEdges[slot] = halfEdges[slot - gap];
        halfEdges[slot] = half;
      }
    }
  }
  return { starts, halfEdges };
}

function compareAngles(vertices: Float64Array, edges: Int32Array, first: Int, second: Int): Int {
  return (first & 1) - (second & 1) || turnAt(vertices, edges[first], edges[second ^ 1], edges[first ^ 1]);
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
