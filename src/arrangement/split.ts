import type { Graph } from "./arrangement.js";
import { chooseLeaders } from "./clusters.js";
import { CLEARANCE, type ContactQuery, type Contacts, EdgeFlag, tooManyCrossings } from "./contacts.js";
import { graphOfRoutes, routeEdges, type WeldedPoints, weldPoints } from "./graph.js";
import { type Groups, lookUp, sequence } from "./lists.js";
import { magnitude, squaredDistance } from "./measure.js";

export interface SplitGraph {
  readonly graph: Graph;
  /** Marks at least one of any two edges that may still meet. Null when the graph is sure to be planar. */
  readonly doubtful: Uint8Array | null;
}

/** Splits the edges at their contacts. Crossings that nearly coincide become one vertex. */
export function splitEdges(query: ContactQuery, contacts: Contacts): SplitGraph {
  const { graph } = query;
  const { edgeFlags, stops } = contacts;
  // The first search saw every pair, so its word on which edges are crowded can be trusted.
  const isFirstSplit = !query.marked;

  let welded = addCrossings(graph.vertices, contacts.crossings);
  let routes = routeEdges(graph.edges, stops, welded);
  const radii = mergeRadii(welded.vertices, routes, query);
  if (radii) {
    const leaders = mergeNearStops(welded, radii, isFirstSplit ? graph.vertices.length / 2 : 0);
    flagDisturbedEdges(edgeFlags, routes, radii, leaders);
    welded = { vertices: welded.vertices, vertexOf: lookUp(leaders, welded.vertexOf) };
    routes = routeEdges(graph.edges, stops, welded);
  }
  if (countAddedSources(graph, routes) > 8 * query.maxCrossings) throw tooManyCrossings(query.maxCrossings);

  const { graph: split, parents } = graphOfRoutes(welded.vertices, routes, graph);
  if (!hasFlag(edgeFlags, EdgeFlag.bent)) return { graph: split, doubtful: null };
  const doubt = isFirstSplit ? EdgeFlag.crowded : EdgeFlag.bent;
  return {
    graph: split,
    doubtful: hasFlag(edgeFlags, doubt) ? markChildren(split, parents, edgeFlags, doubt) : null,
  };
}

function addCrossings(vertices: Float64Array, crossings: Float64Array): WeldedPoints {
  if (crossings.length === 0) return { vertices, vertexOf: sequence(vertices.length / 2) };
  const points = new Float64Array(vertices.length + crossings.length);
  points.set(vertices);
  points.set(crossings, vertices.length);
  return weldPoints(points);
}

/** How far each vertex may move to merge: 0 unless it is close to the next on a route. Null when none is. */
function mergeRadii(
  vertices: Float64Array,
  { starts, items }: Groups,
  query: ContactQuery,
): Float64Array | null {
  let radii: Float64Array | null = null;
  for (let route = 0; route + 1 < starts.length; route++) {
    const last = starts[route + 1] - 1;
    if (last - starts[route] < 2) continue;
    const size = magnitude(vertices, items[starts[route]], items[last]);
    const radius = Math.max(query.tolerance, query.snap * size);
    const close = Math.max(radius, CLEARANCE * size);
    for (let i = starts[route]; i < last; i++) {
      if (squaredDistance(vertices, items[i], items[i + 1]) > close * close) continue;
      radii ??= new Float64Array(vertices.length / 2);
      radii[items[i]] = Math.max(radii[items[i]], radius);
      radii[items[i + 1]] = Math.max(radii[items[i + 1]], radius);
    }
  }
  return radii;
}

/** The leader of each vertex. The first `fixedCount` points stay where they are. */
function mergeNearStops(
  { vertices, vertexOf }: WeldedPoints,
  radii: Float64Array,
  fixedCount: number,
): Int32Array {
  const isFixed = new Uint8Array(radii.length);
  for (let point = 0; point < fixedCount; point++) isFixed[vertexOf[point]] = 1;
  const fixed: number[] = [];
  const free: number[] = [];
  for (let vertex = 0; vertex < radii.length; vertex++) {
    if (radii[vertex] > 0) (isFixed[vertex] ? fixed : free).push(vertex);
  }
  return chooseLeaders(vertices, fixed.concat(free), (vertex) => radii[vertex], fixed.length);
}

function flagDisturbedEdges(
  edgeFlags: Uint8Array,
  routes: Groups,
  radii: Float64Array,
  leaders: Int32Array,
): void {
  for (let edge = 0; edge < edgeFlags.length; edge++) {
    for (let i = routes.starts[edge]; i < routes.starts[edge + 1]; i++) {
      const vertex = routes.items[i];
      if (radii[vertex] > 0) edgeFlags[edge] |= EdgeFlag.crowded;
      if (leaders[vertex] !== vertex) edgeFlags[edge] |= EdgeFlag.bent;
    }
  }
}

/** A line drawn many times over is crossed that many times, though it is one edge. */
function countAddedSources({ sourceStarts }: Graph, { starts }: Groups): number {
  let count = 0;
  for (let edge = 0; edge + 1 < starts.length; edge++) {
    count += (starts[edge + 1] - starts[edge] - 2) * (sourceStarts[edge + 1] - sourceStarts[edge]);
  }
  return count;
}

function hasFlag(edgeFlags: Uint8Array, flag: number): boolean {
  for (let edge = 0; edge < edgeFlags.length; edge++) if (edgeFlags[edge] & flag) return true;
  return false;
}

function markChildren(graph: Graph, parents: Groups, parentFlags: Uint8Array, flag: number): Uint8Array {
  const marks = new Uint8Array(graph.edges.length / 2);
  for (let edge = 0; edge < marks.length; edge++) {
    for (let i = parents.starts[edge]; i < parents.starts[edge + 1]; i++)
      marks[edge] |= parentFlags[parents.items[i]] & flag;
  }
  return marks;
}
