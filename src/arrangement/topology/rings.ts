import type { Int } from "../../geometry/int.js";
import { type Graph, NONE } from "../arrangement.js";
import { turnAt } from "../predicates.js";

/** Simple closed paths of half-edges. Each begins at its lowest vertex. */
export interface Rings {
  readonly count: Int;
  readonly starts: Int32Array;
  readonly halfEdges: Int32Array;
  /** The ring of each half-edge, or `NONE` for an edge with the same face on both sides. */
  readonly ringOf: Int32Array;
  /** 1 for a ring around a cell, 0 for a ring around a component. */
  readonly isPositive: Uint8Array;
  /** For each ring, the one that stands for its whole walk: the positive ring, or else the one that begins lowest. */
  readonly walkLeaders: Int32Array;
}

/**
 * Walks around every face, and cuts each walk into simple rings wherever it meets itself.
 *
 *     a-----------b      The walk  a b c d e f g h f e d  holds
 *     |     g     |        a b c d   a positive ring, around the cell
 *     |    / \    |        f g h     a negative ring, around an island
 *     |   f---h   |        e f, d e  there and back: edges that bound nothing
 *     | e/        |
 *     d/----------c
 *
 * Half-edges for which `successors` has `NONE` are left out.
 */
export function traceRings(graph: Graph, successors: Int32Array): Rings {
  const { vertices, edges } = graph;
  const mostRings = (edges.length / 3) | 0;
  const starts = new Int32Array(mostRings + 1);
  const halfEdges = new Int32Array(edges.length);
  const ringOf = new Int32Array(edges.length).fill(NONE);
  const isPositive = new Uint8Array(mostRings);
  const walkLeaders = new Int32Array(mostRings);

  const isWalked = new Uint8Array(edges.length);
  const path = new Int32Array(vertices.length / 2 + 1);
  /** How long the path was just after it left each vertex; 0 for a vertex not on it. */
  const lengthAt = new Int32Array(vertices.length / 2);
  let count = 0;

  for (let first = 0; first < edges.length; first++) {
    if (isWalked[first] || successors[first] === NONE) continue;
    const firstRing = count;
    let length = 0;
    for (let half = first; !isWalked[half]; half = successors[half]) {
      isWalked[half] = 1;
      path[length++] = half;
      lengthAt[edges[half]] = length;
      const loopStart = lengthAt[edges[half ^ 1]] - 1;
      if (loopStart < 0) continue;

      let lowest = loopStart;
      for (let i = loopStart; i < length; i++) {
        lengthAt[edges[path[i]]] = 0;
        if (edges[path[i]] < edges[path[lowest]]) lowest = i;
      }
      if (length - loopStart > 2) {
        let end = starts[count];
        for (let i = lowest; i < length; i++) halfEdges[end++] = path[i];
        for (let i = loopStart; i < lowest; i++) halfEdges[end++] = path[i];
        for (let i = loopStart; i < length; i++) ringOf[path[i]] = count;
        // The lowest vertex is convex, so the turn there is the ring's exact orientation.
        const leaving = path[lowest];
        isPositive[count] =
          turnAt(vertices, edges[halfEdges[end - 1]], edges[leaving], edges[leaving ^ 1]) > 0 ? 1 : 0;
        starts[++count] = end;
      }
      length = loopStart;
    }

    let leader = firstRing;
    for (let ring = firstRing + 1; ring < count && !isPositive[leader]; ring++) {
      if (isPositive[ring] || edges[halfEdges[starts[ring]]] < edges[halfEdges[starts[leader]]])
        leader = ring;
    }
    for (let ring = firstRing; ring < count; ring++) walkLeaders[ring] = leader;
  }
  return { count, starts, halfEdges, ringOf, isPositive, walkLeaders };
}
