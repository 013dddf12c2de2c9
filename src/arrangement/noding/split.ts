import type { Graph } from "../arrangement.js";
import { chooseLeaders } from "./clusters.js";
import {
  checkContactLimit,
  CLEARANCE,
  type ContactQuery,
  type Contacts,
  EdgeFlag,
} from "../search/contacts.js";
import { gatherCrossings } from "./gather.js";
import { graphOfRoutes, routeEdges, type WeldedPoints, weldPoints } from "./graph.js";
import { concatenate, type Groups, lookUp, sequence } from "../lists.js";
import { magnitude, squaredDistance } from "../distances.js";

/** A source takes little memory, so this many count as one crossing. */
const SOURCES_PER_CROSSING = 8;

export interface SplitGraph {
  readonly graph: Graph;
  /** Marks at least one of any two edges that may still meet. Null when the graph is sure to be planar. */
  readonly doubtful: Uint8Array | null;
}

/** Which points may move to become one with a point very near them. */
export type Merging = "none" | "crossings" | "all";

/** Splits the edges at their contacts. */
export function splitEdges(query: ContactQuery, contacts: Contacts, merging: Merging): SplitGraph {
  const { graph } = query;
  const { edgeFlags } = contacts;
  // The first search saw every pair, so its word on which edges are crowded can be trusted.
  const isFirstSplit = !query.marked;
  const stops = listStops(graph, contacts);

  let welded = addCrossings(graph.vertices, contacts.crossings);
  let routes = routeEdges(graph.edges, stops, welded);
  let radii = mergeRadii(welded.vertices, routes, query);
  if (radii) flagRoutes(edgeFlags, routes, EdgeFlag.crowded, (vertex) => radii![vertex] > 0);
  if (hasFlag(edgeFlags, EdgeFlag.crowded) && gatherCrossings(query, contacts)) {
    welded = addCrossings(graph.vertices, contacts.crossings);
    routes = routeEdges(graph.edges, stops, welded);
    radii = mergeRadii(welded.vertices, routes, query);
  }
  if (radii && merging !== "none") {
    const leaders = mergeNearStops(welded, radii, merging === "all" ? 0 : graph.vertices.length / 2);
    flagRoutes(edgeFlags, routes, EdgeFlag.bent | EdgeFlag.crowded, (vertex) => leaders[vertex] !== vertex);
    welded = { vertices: welded.vertices, vertexOf: lookUp(leaders, welded.vertexOf) };
    routes = routeEdges(graph.edges, stops, welded);
  }
  checkContactLimit(query, countAddedSources(graph, routes) / SOURCES_PER_CROSSING);

  const { graph: split, parents } = graphOfRoutes(welded.vertices, routes, graph);
  if (!hasFlag(edgeFlags, EdgeFlag.bent)) return { graph: split, doubtful: null };
  const doubt = isFirstSplit ? EdgeFlag.crowded : EdgeFlag.bent;
  return {
    graph: split,
    doubtful: hasFlag(edgeFlags, doubt) ? markChildren(split, parents, edgeFlags, doubt) : null,
  };
}

/** Pairs of an edge and a point on it. The crossings are numbered after the vertices. */
function listStops({ vertices }: Graph, { stops, crossingEdges }: Contacts): Int32Array {
  const all = new Int32Array(stops.length + 2 * crossingEdges.length);
  all.set(stops, 2 * crossingEdges.length);
  for (let side = 0; side < crossingEdges.length; side++) {
    all[2 * side] = crossingEdges[side];
    all[2 * side + 1] = vertices.length / 2 + (side >> 1);
  }
  return all;
}

function addCrossings(vertices: Float64Array, crossings: Float64Array): WeldedPoints {
  if (crossings.length === 0) return { vertices, vertexOf: sequence(vertices.length / 2) };
  return weldPoints(concatenate<Float64Array>(Float64Array, [vertices, crossings]));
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

function flagRoutes(
  edgeFlags: Uint8Array,
  routes: Groups,
  flags: number,
  isCause: (vertex: number) => boolean,
): void {
  for (let edge = 0; edge < edgeFlags.length; edge++) {
    for (let i = routes.starts[edge]; i < routes.starts[edge + 1]; i++)
      if (isCause(routes.items[i])) edgeFlags[edge] |= flags;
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
