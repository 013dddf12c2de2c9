import { type Groups, groupByKey, lookUp, sequence } from "../lists.js";
import { sortGroups } from "../sort.js";
import type { WeldedPoints } from "./weld.js";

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
  for (let stop = 0; stop < stopEdges.length; stop++) {
    stopEdges[stop] = stops[2 * stop];
    stopVertices[stop] = vertexOf[stops[2 * stop + 1]];
  }
  // In vertex order, most stops are in their order along the edge already.
  const byEdge = groupByKey(stopEdges, edgeCount, groupByKey(stopVertices, vertices.length / 2).items);
  const passed = lookUp(stopVertices, byEdge.items);
  const ends = lookUp(vertexOf, edges);
  const order = orderAlongEdges(vertices, ends, { starts: byEdge.starts, items: passed });

  const starts = new Int32Array(edgeCount + 1);
  const items = new Int32Array(edges.length + stopEdges.length);
  let length = 0;
  for (let edge = 0; edge < edgeCount; edge++) {
    const from = ends[2 * edge];
    items[length++] = from;
    const to = ends[2 * edge + 1];
    for (let i = byEdge.starts[edge]; i < byEdge.starts[edge + 1]; i++) {
      const vertex = passed[order[i]];
      if (vertex !== from && vertex !== to && vertex !== items[length - 1]) items[length++] = vertex;
    }
    items[length++] = to;
    starts[edge + 1] = length;
  }
  return { starts, items: items.subarray(0, length) };
}

/** Given some vertices for each edge, their places in `items`, sorted along that edge. */
function orderAlongEdges(vertices: Float64Array, edges: Int32Array, { starts, items }: Groups): Int32Array {
  const keys = new Float64Array(2 * items.length);
  for (let edge = 0; edge + 1 < starts.length; edge++) {
    const x = vertices[2 * edges[2 * edge]];
    const y = vertices[2 * edges[2 * edge] + 1];
    const dx = vertices[2 * edges[2 * edge + 1]] - x;
    const dy = vertices[2 * edges[2 * edge + 1] + 1] - y;
    for (let i = starts[edge], end = starts[edge + 1]; i < end; i++) {
      const vertex = items[i];
      // Where rounding makes two distances equal, vertex order is the exact order along a line.
      keys[2 * i] = vertex;
      keys[2 * i + 1] = (vertices[2 * vertex] - x) * dx + (vertices[2 * vertex + 1] - y) * dy;
    }
  }
  const order = sequence(items.length);
  sortGroups(keys, order, starts);
  return order;
}
