import type { Int } from "../../geometry/int.js";
import { type Graph, NONE } from "../arrangement.js";
import { type Groups, groupByKey, lookUp, sequence } from "../lists.js";
import { weldPoints } from "./weld.js";

/** A graph made by rerouting the edges of an older one. */
export interface ReroutedGraph {
  readonly graph: Graph;
  /** For each edge, the older half-edges that run along its even one. */
  readonly parents: Groups;
}

/** The graph of the segments as drawn: equal ends are one vertex and equal segments one edge. */
export function graphOfSegments(segments: Float64Array): Graph {
  const count = segments.length / 4;
  const { vertices, vertexOf } = weldPoints(segments);
  const routes: Groups = { starts: sequence(count + 1, 2), items: vertexOf };
  const unwelded: Graph = {
    vertices,
    edges: vertexOf,
    sourceStarts: sequence(count + 1),
    sources: sequence(count, 2),
  };
  return graphOfRoutes(vertices, routes, unwelded).graph;
}

/** Makes an edge of each step of each route. Route `r` hands on the sources of the older edge `r`. */
export function graphOfRoutes(vertices: Float64Array, routes: Groups, older: Graph): ReroutedGraph {
  const { lows, highs, directedRoutes, sourceCount } = listSteps(routes, older.sourceStarts);
  const vertexCount = vertices.length / 2;
  const byHigh = groupByKey(highs, vertexCount);
  const byLow = groupByKey(lows, vertexCount, byHigh.items);
  const order = byLow.items;

  const edges = new Int32Array(2 * order.length);
  const starts = new Int32Array(order.length + 1);
  const items = new Int32Array(order.length);
  let edgeCount = 0;
  for (let i = 0, lastLow = NONE, lastHigh = NONE; i < order.length; i++) {
    const step = order[i];
    const low = lows[step];
    const high = highs[step];
    edgeCount += +(low !== lastLow) | +(high !== lastHigh);
    lastLow = low;
    lastHigh = high;
    items[i] = directedRoutes[step];
    edges[2 * edgeCount - 2] = low;
    edges[2 * edgeCount - 1] = high;
    starts[edgeCount] = i + 1;
  }
  const parents: Groups = { starts: starts.subarray(0, edgeCount + 1), items };
  const sources = inheritSources(parents, older, sourceCount);
  const graph: Graph = {
    vertices,
    edges: edges.subarray(0, 2 * edgeCount),
    sourceStarts: sources.starts,
    sources: sources.items,
  };
  return { graph: hasUnusedVertex(byLow, byHigh) ? dropUnusedVertices(graph) : graph, parents };
}

/** The sources of each edge, from the older half-edges that run along it. */
function inheritSources({ starts, items }: Groups, { sourceStarts, sources }: Graph, count: Int): Groups {
  const inherited = new Int32Array(count);
  const filledBefore = new Int32Array(items.length + 1);
  for (let i = 0, filled = 0; i < items.length; i++) {
    const half = items[i];
    for (let source = sourceStarts[half >> 1], end = sourceStarts[(half >> 1) + 1]; source < end; source++)
      inherited[filled++] = sources[source] ^ (half & 1);
    filledBefore[i + 1] = filled;
  }
  const hasOneParentEach = starts.length === filledBefore.length;
  return { starts: hasOneParentEach ? filledBefore : lookUp(filledBefore, starts), items: inherited };
}

function hasUnusedVertex({ starts: lows }: Groups, { starts: highs }: Groups): boolean {
  for (let vertex = 0; vertex + 1 < lows.length; vertex++)
    if (lows[vertex] + highs[vertex] === lows[vertex + 1] + highs[vertex + 1]) return true;
  return false;
}

interface Steps {
  readonly lows: Int32Array;
  readonly highs: Int32Array;
  /** `2r` where route `r` goes from the low vertex to the high one, else `2r + 1`. */
  readonly directedRoutes: Int32Array;
  readonly sourceCount: Int;
}

function listSteps({ starts, items }: Groups, sourceStarts: Int32Array): Steps {
  const routeCount = starts.length - 1;
  const lows = new Int32Array(items.length - routeCount);
  const highs = new Int32Array(lows.length);
  const directedRoutes = new Int32Array(lows.length);
  let count = 0;
  let sourceCount = 0;
  for (let route = 0; route < routeCount; route++) {
    const firstStep = count;
    for (let i = starts[route] + 1, end = starts[route + 1]; i < end; i++) {
      const from = items[i - 1];
      const to = items[i];
      if (from === to) continue;
      lows[count] = Math.min(from, to);
      highs[count] = Math.max(from, to);
      directedRoutes[count++] = 2 * route + +(from > to);
    }
    sourceCount += (count - firstStep) * (sourceStarts[route + 1] - sourceStarts[route]);
  }
  return { lows: lows.subarray(0, count), highs: highs.subarray(0, count), directedRoutes, sourceCount };
}

/** Renumbers `graph.edges` in place. */
function dropUnusedVertices(graph: Graph): Graph {
  const { vertices, edges } = graph;
  const renumbered = vertexDegrees(graph);
  const kept = new Float64Array(vertices.length);
  let count = 0;
  for (let vertex = 0; vertex < renumbered.length; vertex++) {
    if (renumbered[vertex] === 0) continue;
    kept[2 * count] = vertices[2 * vertex];
    kept[2 * count + 1] = vertices[2 * vertex + 1];
    renumbered[vertex] = count++;
  }
  for (let i = 0; i < edges.length; i++) edges[i] = renumbered[edges[i]];
  return {
    vertices: kept.subarray(0, 2 * count),
    edges,
    sourceStarts: graph.sourceStarts,
    sources: graph.sources,
  };
}

export function vertexDegrees({ vertices, edges }: Graph): Int32Array {
  const degrees = new Int32Array(vertices.length / 2);
  for (let i = 0; i < edges.length; i++) degrees[edges[i]]++;
  return degrees;
}
