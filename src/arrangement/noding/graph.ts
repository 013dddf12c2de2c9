import type { Int } from "../../geometry/int.js";
import { type Graph, NONE } from "../arrangement.js";
import { type Groups, groupByKey, sequence } from "../lists.js";
import { sortAll, sortGroups } from "../sort.js";

export interface WeldedPoints {
  /** Distinct, and sorted by y and then x. */
  readonly vertices: Float64Array;
  /** The vertex that each point became. */
  readonly vertexOf: Int32Array;
}

/** A graph made by rerouting the edges of an older one. */
export interface ReroutedGraph {
  readonly graph: Graph;
  /** For each edge, the older edges that run along it. */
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

export function weldPoints(points: Float64Array): WeldedPoints {
  const order = withoutRepeats(points);
  sortAll(points, order);
  const vertices = new Float64Array(2 * order.length);
  const vertexOf = new Int32Array(points.length / 2).fill(NONE);
  let last = -1;
  for (let i = 0; i < order.length; i++) {
    const x = points[2 * order[i]];
    const y = points[2 * order[i] + 1];
    if (last < 0 || x !== vertices[2 * last] || y !== vertices[2 * last + 1]) {
      last++;
      // Adding 0 turns -0 into 0, so that it does not matter which came first.
      vertices[2 * last] = x + 0.0;
      vertices[2 * last + 1] = y + 0.0;
    }
    vertexOf[order[i]] = last;
  }
  for (let point = 1; point < vertexOf.length; point++)
    if (vertexOf[point] === NONE) vertexOf[point] = vertexOf[point - 1];
  return { vertices: vertices.subarray(0, 2 * last + 2), vertexOf };
}

/** Along a path each segment starts where the last one ended, so half the points need no sorting. */
function withoutRepeats(points: Float64Array): Int32Array {
  const kept = new Int32Array(points.length / 2);
  let count = 0;
  for (let i = 0; i < points.length; i += 2)
    if (i === 0 || points[i] !== points[i - 2] || points[i + 1] !== points[i - 1]) kept[count++] = i >> 1;
  return kept.subarray(0, count);
}

/**
 * The vertices that each edge passes, in order from its first end to its second.
 * `stops` holds pairs of an edge and a point; the first points are the vertices of `edges`.
 */
export function routeEdges(
  edges: Int32Array,
  stops: Int32Array,
  { vertices, vertexOf }: WeldedPoints,
): Groups {
  const edgeCount = edges.length / 2;
  const stopEdges = new Int32Array(stops.length / 2);
  const stopVertices = new Int32Array(stops.length / 2);
  const sortKeys = new Float64Array(stops.length);
  for (let stop = 0; stop < stopEdges.length; stop++) {
    const edge = stops[2 * stop];
    stopEdges[stop] = edge;
    const vertex = vertexOf[stops[2 * stop + 1]];
    const from = vertexOf[edges[2 * edge]];
    const to = vertexOf[edges[2 * edge + 1]];
    // Where rounding makes two distances equal, vertex order is the exact order along a line.
    stopVertices[stop] = vertex;
    sortKeys[2 * stop] = vertex;
    sortKeys[2 * stop + 1] =
      (vertices[2 * vertex] - vertices[2 * from]) * (vertices[2 * to] - vertices[2 * from]) +
      (vertices[2 * vertex + 1] - vertices[2 * from + 1]) * (vertices[2 * to + 1] - vertices[2 * from + 1]);
  }
  // In vertex order, most stops are in their order along the edge already.
  const byEdge = groupByKey(stopEdges, edgeCount, groupByKey(stopVertices, vertices.length / 2).items);
  sortGroups(sortKeys, byEdge.items, byEdge.starts);

  const starts = new Int32Array(edgeCount + 1);
  const items = new Int32Array(edges.length + stopEdges.length);
  let length = 0;
  for (let edge = 0; edge < edgeCount; edge++) {
    const from = vertexOf[edges[2 * edge]];
    items[length++] = from;
    const to = vertexOf[edges[2 * edge + 1]];
    for (let i = byEdge.starts[edge]; i < byEdge.starts[edge + 1]; i++) {
      const vertex = stopVertices[byEdge.items[i]];
      if (vertex !== from && vertex !== to && vertex !== items[length - 1]) items[length++] = vertex;
    }
    items[length++] = to;
    starts[edge + 1] = length;
  }
  return { starts, items: items.subarray(0, length) };
}

/** Makes an edge of each step of each route. Route `r` hands on the sources of the older edge `r`. */
export function graphOfRoutes(vertices: Float64Array, routes: Groups, older: Graph): ReroutedGraph {
  const { lows, highs, directedRoutes, sourceCount } = listSteps(routes, older.sourceStarts);
  const vertexCount = vertices.length / 2;
  const order = groupByKey(lows, vertexCount, groupByKey(highs, vertexCount).items).items;

  const edges = new Int32Array(2 * order.length);
  const sourceStarts = new Int32Array(order.length + 1);
  const sources = new Int32Array(sourceCount);
  const parents: Groups = { starts: new Int32Array(order.length + 1), items: new Int32Array(order.length) };
  let edgeCount = 0;
  for (let i = 0, filled = 0; i < order.length; i++) {
    const step = order[i];
    if (i === 0 || lows[step] !== edges[2 * edgeCount - 2] || highs[step] !== edges[2 * edgeCount - 1]) {
      edges[2 * edgeCount] = lows[step];
      edges[2 * edgeCount++ + 1] = highs[step];
    }
    const route = directedRoutes[step] >> 1;
    parents.items[i] = route;
    for (let source = older.sourceStarts[route]; source < older.sourceStarts[route + 1]; source++) {
      sources[filled++] = older.sources[source] ^ (directedRoutes[step] & 1);
    }
    sourceStarts[edgeCount] = filled;
    parents.starts[edgeCount] = i + 1;
  }
  const graph = dropUnusedVertices({
    vertices,
    edges: edges.subarray(0, 2 * edgeCount),
    sourceStarts: sourceStarts.subarray(0, edgeCount + 1),
    sources,
  });
  return { graph, parents };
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
    for (let i = starts[route] + 1; i < starts[route + 1]; i++) {
      if (items[i - 1] === items[i]) continue;
      lows[count] = Math.min(items[i - 1], items[i]);
      highs[count] = Math.max(items[i - 1], items[i]);
      directedRoutes[count++] = 2 * route + (items[i - 1] > items[i] ? 1 : 0);
      sourceCount += sourceStarts[route + 1] - sourceStarts[route];
    }
  }
  return { lows: lows.subarray(0, count), highs: highs.subarray(0, count), directedRoutes, sourceCount };
}

/** Renumbers `graph.edges` in place. */
function dropUnusedVertices(graph: Graph): Graph {
  const { vertices, edges } = graph;
  const renumbered = vertexDegrees(graph);
  let firstUnused = 0;
  while (firstUnused < renumbered.length && renumbered[firstUnused] > 0) firstUnused++;
  if (firstUnused === renumbered.length) return graph;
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
