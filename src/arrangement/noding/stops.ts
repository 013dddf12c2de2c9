// The loops of splitting: a stop is a point that an edge must pass.
import type { Int } from "../../geometry/int.js";
import type { Graph } from "../arrangement.js";
import { magnitude, squaredDistance } from "../distances.js";
import { larger } from "../kernel/intrinsics.js";
import { type Groups, sequence } from "../lists.js";
import { CLEARANCE, type ContactQuery, type Contacts } from "../search/contacts.js";
import { type WeldedPoints, weldPoints } from "./weld.js";

/** Pairs of an edge and a point on it. The crossings are numbered after the vertices. */
export function listStops({ vertices }: Graph, { stops, crossingEdges }: Contacts): Int32Array {
  const all = new Int32Array(stops.length + 2 * crossingEdges.length);
  all.set(stops, 2 * crossingEdges.length);
  for (let side = 0; side < crossingEdges.length; side++) {
    all[2 * side] = crossingEdges[side];
    all[2 * side + 1] = vertices.length / 2 + (side >> 1);
  }
  return all;
}

export function addCrossings(vertices: Float64Array, crossings: Float64Array): WeldedPoints {
  if (crossings.length === 0) return { vertices, vertexOf: sequence(vertices.length / 2) };
  const points = new Float64Array(vertices.length + crossings.length);
  points.set(vertices);
  points.set(crossings, vertices.length);
  return weldPoints(points);
}

/** How far each vertex may move to merge: 0 unless it is close to the next on a route. Null when none is. */
export function mergeRadii(
  vertices: Float64Array,
  { starts, items }: Groups,
  query: ContactQuery,
): Float64Array | null {
  let radii: Float64Array | null = null;
  for (let route = 0; route + 1 < starts.length; route++) {
    const last = starts[route + 1] - 1;
    if (last - starts[route] < 2) continue;
    const size = magnitude(vertices, items[starts[route]], items[last]);
    const radius = larger(query.tolerance, query.snap * size);
    const close = larger(radius, CLEARANCE * size);
    for (let i = starts[route]; i < last; i++) {
      if (squaredDistance(vertices, items[i], items[i + 1]) > close * close) continue;
      if (!radii) radii = new Float64Array(vertices.length / 2);
      radii[items[i]] = Math.max(radii[items[i]], radius);
      radii[items[i + 1]] = Math.max(radii[items[i + 1]], radius);
    }
  }
  return radii;
}

/** A line drawn many times over is crossed that many times, though it is one edge. */
export function countAddedSources({ sourceStarts }: Graph, { starts }: Groups): number {
  let count: number = 0;
  for (let edge = 0; edge + 1 < starts.length; edge++) {
    const cuts: number = starts[edge + 1] - starts[edge] - 2;
    count += cuts * (sourceStarts[edge + 1] - sourceStarts[edge]);
  }
  return count;
}

export function hasFlag(edgeFlags: Uint8Array, flag: Int): boolean {
  for (let edge = 0; edge < edgeFlags.length; edge++) if (edgeFlags[edge] & flag) return true;
  return false;
}

export function markChildren(graph: Graph, parents: Groups, parentFlags: Uint8Array, flag: Int): Uint8Array {
  const marks = new Uint8Array(graph.edges.length / 2);
  for (let edge = 0; edge < marks.length; edge++) {
    for (let i = parents.starts[edge]; i < parents.starts[edge + 1]; i++)
      marks[edge] |= parentFlags[parents.items[i] >> 1] & flag;
  }
  return marks;
}
