import { type Graph, NONE } from "../arrangement.js";
import type { Rings } from "./rings.js";
import type { Stars } from "./stars.js";
import { SweepLine } from "./sweep.js";

/**
 * For each ring, the positive ring around the face that it bounds, or `NONE` for the outside.
 *
 * A walk with a positive ring knows its face. Any other goes around an island, and one sweep finds
 * the edge next to each island's lowest vertex. The face on the near side of that edge began at a
 * lower vertex, so it is known by then.
 */
export function findShells(graph: Graph, stars: Stars, rings: Rings): Int32Array {
  const { walkLeaders, isPositive } = rings;
  const shells = new Int32Array(rings.count).fill(NONE);
  const islandAt = new Int32Array(graph.vertices.length / 2).fill(NONE);
  let islandCount = 0;
  for (let ring = 0; ring < rings.count; ring++) {
    if (isPositive[ring]) shells[ring] = ring;
    else if (walkLeaders[ring] === ring) {
      islandAt[graph.edges[rings.halfEdges[rings.starts[ring]]]] = ring;
      islandCount++;
    }
  }

  if (islandCount > 1) placeIslands(graph, stars, rings, islandAt, shells);
  for (let ring = 0; ring < rings.count; ring++) shells[ring] = shells[walkLeaders[ring]];
  return shells;
}

/** Marks the ring edges that are on the sweep line when it reaches some island. No other edge matters. */
function edgesPassingIslands({ edges }: Graph, ringOf: Int32Array, islandAt: Int32Array): Uint8Array {
  const islandsUpTo = new Int32Array(islandAt.length);
  for (let vertex = 0, count = 0; vertex < islandAt.length; vertex++) {
    if (islandAt[vertex] !== NONE) count++;
    islandsUpTo[vertex] = count;
  }
  const isPassing = new Uint8Array(edges.length / 2);
  for (let half = 0; half < edges.length; half += 2) {
    if (ringOf[half] !== NONE && islandsUpTo[edges[half]] < islandsUpTo[edges[half + 1]])
      isPassing[half >> 1] = 1;
  }
  return isPassing;
}

function placeIslands(
  graph: Graph,
  { starts, halfEdges }: Stars,
  { ringOf, walkLeaders }: Rings,
  islandAt: Int32Array,
  shells: Int32Array,
): void {
  const isPassing = edgesPassingIslands(graph, ringOf, islandAt);
  const line = new SweepLine(graph);
  for (let vertex = 0; vertex < islandAt.length; vertex++) {
    let passing = 0;
    let ending = 0;
    for (let i = starts[vertex]; i < starts[vertex + 1]; i++) {
      passing += isPassing[halfEdges[i] >> 1];
      ending += isPassing[halfEdges[i] >> 1] & halfEdges[i];
    }
    if (passing === 0 && islandAt[vertex] === NONE) continue;

    let place = line.placeOf(vertex);
    if (islandAt[vertex] !== NONE && place > 0)
      shells[islandAt[vertex]] = shells[walkLeaders[ringOf[2 * line.at(place - 1) + 1]]];
    line.remove(place, ending);
    for (let i = starts[vertex + 1] - 1; i >= starts[vertex]; i--) {
      if ((halfEdges[i] & 1) === 0 && isPassing[halfEdges[i] >> 1]) line.insert(place++, halfEdges[i] >> 1);
    }
  }
}
