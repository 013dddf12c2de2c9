import type { Graph } from "../arrangement.js";
import type { Kernel } from "../kernel/instance.js";
import { type Groups, lookUp } from "../lists.js";
import { checkContactLimit, type ContactQuery, type Contacts, EdgeFlag } from "../search/contacts.js";
import { chooseLeaders } from "./clusters.js";
import { gatherCrossings } from "./gather.js";
import type { WeldedPoints } from "./weld.js";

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
export function splitEdges(
  kernel: Kernel,
  query: ContactQuery,
  contacts: Contacts,
  merging: Merging,
): SplitGraph {
  const {
    addCrossings,
    countAddedSources,
    graphOfRoutes,
    hasFlag,
    listStops,
    markChildren,
    mergeRadii,
    routeEdges,
  } = kernel;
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
