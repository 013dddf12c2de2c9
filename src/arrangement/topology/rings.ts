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
 *     a-----------b      The walk  a b c d f g h f d  holds
 *     |     g     |        a b c d   a positive ring, around the cell
 *     |    / \    |        f g h     a negative ring, around an island
 *     |   f---h   |        d f       there and back: an edge that bounds nothing
 *     |  /        |
 *     d-'---------c
 *
 * Half-edges for which `successors` has `NONE` are left out, as the dangling ones must be. It is used up.
 */
export function traceRings(graph: Graph, successors: Int32Array): Rings {
  const tracer = new RingTracer(graph, successors);
  for (let half = 0; half < successors.length; half++) {
    // Edges are sorted, so this one leaves or reaches the lowest vertex of its walk.
    if (successors[half] !== NONE) tracer.walk(half & 1 ? successors[half] : half);
  }
  return tracer.toRings();
}

class RingTracer {
  private count: Int = 0;
  private readonly starts: Int32Array;
  private readonly halfEdges: Int32Array;
  private readonly ringOf: Int32Array;
  private readonly isPositive: Uint8Array;
  private readonly walkLeaders: Int32Array;
  /** The first half-edge of the last walk through each vertex. */
  private readonly visitors: Int32Array;
  /** What is left of the walk that is being cut, once the rings so far are taken out. */
  private readonly path: Int32Array;
  /** How long the path was just after it left each vertex; 0 for a vertex not on it. */
  private readonly lengthAt: Int32Array;

  constructor(
    private readonly graph: Graph,
    private readonly successors: Int32Array,
  ) {
    const vertexCount = graph.vertices.length / 2;
    const mostRings = (successors.length / 3) | 0;
    this.starts = new Int32Array(mostRings + 1);
    this.halfEdges = new Int32Array(successors.length);
    this.ringOf = new Int32Array(successors.length).fill(NONE);
    this.isPositive = new Uint8Array(mostRings);
    this.walkLeaders = new Int32Array(mostRings);
    this.visitors = new Int32Array(vertexCount).fill(NONE);
    this.path = new Int32Array(vertexCount + 1);
    this.lengthAt = new Int32Array(vertexCount);
  }

  /** Takes the walk for one ring, as most are, and cuts it afterwards if it is not. */
  walk(first: Int): void {
    const { successors, halfEdges, ringOf, visitors, count } = this;
    const { edges } = this.graph;
    let end = this.starts[count];
    let meetings = 0;
    let half = first;
    do {
      const vertex = edges[half];
      const next = successors[half];
      meetings += +(visitors[vertex] === first);
      visitors[vertex] = first;
      successors[half] = NONE;
      ringOf[half] = count;
      halfEdges[end++] = half;
      half = next;
    } while (half !== first);

    if (meetings === 0) this.closeRing(end);
    else this.cutWalk(end);
  }

  toRings(): Rings {
    const { count, starts, halfEdges, ringOf, isPositive, walkLeaders } = this;
    return { count, starts, halfEdges, ringOf, isPositive, walkLeaders };
  }

  /** Makes a ring of the half-edges from the end of the last one up to `end`. */
  private closeRing(end: Int): void {
    const { vertices, edges } = this.graph;
    const ring = this.count++;
    const leaving = this.halfEdges[this.starts[ring]];
    // The lowest vertex is convex, so the turn there is the ring's exact orientation.
    const turn = turnAt(vertices, edges[this.halfEdges[end - 1]], edges[leaving], edges[leaving ^ 1]);
    this.isPositive[ring] = +(turn > 0);
    this.walkLeaders[ring] = ring;
    this.starts[ring + 1] = end;
  }

  /** The rings overwrite the walk, but never a part that is still to be read. */
  private cutWalk(end: Int): void {
    const { path, lengthAt } = this;
    const { edges } = this.graph;
    const firstRing = this.count;
    for (let i = this.starts[firstRing], length = 0; i < end; i++) {
      const half = this.halfEdges[i];
      path[length++] = half;
      lengthAt[edges[half]] = length;
      const loopStart = lengthAt[edges[half ^ 1]] - 1;
      if (loopStart < 0) continue;
      this.takeLoop(loopStart, length);
      length = loopStart;
    }
    this.chooseLeader(firstRing);
  }

  /** Takes a closed part off the path. It is a ring unless it only goes there and back. */
  private takeLoop(start: Int, end: Int): void {
    const { path, halfEdges } = this;
    const { edges } = this.graph;
    const ring = end - start > 2 ? this.count : NONE;
    let lowest = start;
    for (let i = start; i < end; i++) {
      this.lengthAt[edges[path[i]]] = 0;
      this.ringOf[path[i]] = ring;
      if (edges[path[i]] < edges[path[lowest]]) lowest = i;
    }
    if (ring === NONE) return;
    let filled = this.starts[ring];
    for (let i = lowest; i < end; i++) halfEdges[filled++] = path[i];
    for (let i = start; i < lowest; i++) halfEdges[filled++] = path[i];
    this.closeRing(filled);
  }

  private chooseLeader(firstRing: Int): void {
    const { starts, halfEdges, isPositive, count } = this;
    const { edges } = this.graph;
    let leader = firstRing;
    for (let ring = firstRing + 1; ring < count && !isPositive[leader]; ring++) {
      if (isPositive[ring] || edges[halfEdges[starts[ring]]] < edges[halfEdges[starts[leader]]])
        leader = ring;
    }
    for (let ring = firstRing; ring < count; ring++) this.walkLeaders[ring] = leader;
  }
}
