import { type Graph, NONE } from "../arrangement.js";
import { fractionAlong, squaredDistance, squaredDistanceToEdge } from "../distances.js";
import type { Kernel } from "../kernel/instance.js";
import { IntPairList } from "../lists.js";
import type { Contacts } from "../search/contacts.js";
import { chooseLeaders } from "./clusters.js";
import { vertexDegrees } from "./graph.js";

/**
 * Joins what lies within the tolerance, or returns null when nothing does. It runs once and measures
 * on the drawing as given, so that joins cannot chain. The result may have crossings still to split.
 *
 * 1. Near vertices merge.
 * 2. A free end moves onto the edge that it nearly meets, which keeps that wall straight.
 * 3. An edge is led through any other vertex near it, which makes two near walls one.
 */
export function snapToTolerance(
  { graphOfRoutes, routeEdges, weldPoints }: Kernel,
  graph: Graph,
  contacts: Contacts,
  tolerance: number,
): Graph | null {
  const { vertices, edges } = graph;
  const { nearMisses } = contacts;
  const degrees = vertexDegrees(graph);
  const members = nearVertices(graph, contacts, degrees, tolerance);
  if (members.length === 0 && nearMisses.length === 0) return null;

  const leaders = chooseLeaders(vertices, members, () => tolerance);
  const points = new Float64Array(vertices.length);
  for (let vertex = 0; vertex < leaders.length; vertex++) {
    copyPoint(points, vertex, leaders[vertex], vertices);
    if (leaders[vertex] !== vertex) degrees[leaders[vertex]] += degrees[vertex];
  }
  landFreeEnds(graph, nearMisses, points, (vertex) => degrees[vertex] === 1 && leaders[vertex] === vertex);

  const welded = weldPoints(points);
  const stops = new IntPairList();
  for (const pairs of [nearMisses, contacts.stops]) {
    for (let i = 0; i < pairs.length; i += 2) {
      const edge = pairs[i];
      const vertex = pairs[i + 1];
      const fraction = fractionAlong(points, vertex, edges[2 * edge], edges[2 * edge + 1]);
      if (fraction > 0 && fraction < 1) stops.push(edge, vertex);
    }
  }
  return graphOfRoutes(welded.vertices, routeEdges(edges, stops.toInts(), welded), graph).graph;
}

/** The vertices within the tolerance of another, those best fit to stay in place first. */
function nearVertices(
  { vertices, edges }: Graph,
  contacts: Contacts,
  degrees: Int32Array,
  tolerance: number,
): number[] {
  const isNear = new Uint8Array(degrees.length);
  const isOnShortEdge = new Uint8Array(degrees.length);
  const mark = (marks: Uint8Array, a: number, b: number): void => {
    if (squaredDistance(vertices, a, b) <= tolerance * tolerance) marks[a] = marks[b] = 1;
  };
  for (let half = 0; half < edges.length; half += 2) mark(isOnShortEdge, edges[half], edges[half + 1]);
  for (const pairs of [contacts.nearMisses, contacts.stops]) {
    for (let i = 0; i < pairs.length; i += 2) {
      mark(isNear, pairs[i + 1], edges[2 * pairs[i]]);
      mark(isNear, pairs[i + 1], edges[2 * pairs[i] + 1]);
    }
  }

  // Corners and junctions hold the shape, then ends; the inner points of a fine curve give way.
  const corners: number[] = [];
  const ends: number[] = [];
  const curvePoints: number[] = [];
  for (let vertex = 0; vertex < degrees.length; vertex++) {
    if (!isNear[vertex] && !isOnShortEdge[vertex]) continue;
    if (degrees[vertex] === 1) ends.push(vertex);
    else if (degrees[vertex] === 2 && isOnShortEdge[vertex]) curvePoints.push(vertex);
    else corners.push(vertex);
  }
  return corners.concat(ends, curvePoints);
}

/** Moves each free end in `points` to the nearest place on the edge that it misses most narrowly. */
function landFreeEnds(
  { vertices, edges }: Graph,
  nearMisses: Int32Array,
  points: Float64Array,
  isFreeEnd: (vertex: number) => boolean,
): void {
  const targets = new Int32Array(vertices.length / 2).fill(NONE);
  const gapTo = (edge: number, vertex: number): number =>
    squaredDistanceToEdge(vertices, vertex, edges[2 * edge], edges[2 * edge + 1]);
  for (let i = 0; i < nearMisses.length; i += 2) {
    const edge = nearMisses[i];
    const vertex = nearMisses[i + 1];
    const rival = targets[vertex];
    if (!isFreeEnd(vertex)) continue;
    if (rival === NONE || (gapTo(edge, vertex) - gapTo(rival, vertex) || edge - rival) < 0)
      targets[vertex] = edge;
  }

  const merged = points.slice();
  targets.forEach((edge, vertex) => {
    if (edge === NONE) return;
    const low = edges[2 * edge];
    const high = edges[2 * edge + 1];
    const fraction = fractionAlong(merged, vertex, low, high);
    if (fraction <= 0 || fraction >= 1) return copyPoint(points, vertex, fraction <= 0 ? low : high, merged);
    for (const axis of [0, 1]) {
      points[2 * vertex + axis] =
        merged[2 * low + axis] + fraction * (merged[2 * high + axis] - merged[2 * low + axis]);
    }
  });
}

function copyPoint(target: Float64Array, to: number, from: number, source: Float64Array): void {
  target[2 * to] = source[2 * from];
  target[2 * to + 1] = source[2 * from + 1];
}
