import { complexOfGraph } from "../arrange.js";
import type { Arrangement, Graph } from "../arrangement.js";

export interface CompactGraph extends Pick<Graph, "vertices" | "edges"> {
  /** The original index of each vertex. */
  readonly originals: Int32Array;
}

/** The edges with the given `ends`, and only their vertices. Takes time in their number alone. */
export function compactGraph(allVertices: Float64Array, ends: ArrayLike<number>): CompactGraph {
  const vertexCount = allVertices.length / 2;
  const { originals, edges } =
    16 * ends.length < vertexCount ? rankBySorting(ends) : rankByTable(ends, vertexCount);
  const vertices = new Float64Array(2 * originals.length);
  for (let i = 0; i < originals.length; i++) {
    vertices[2 * i] = allVertices[2 * originals[i]];
    vertices[2 * i + 1] = allVertices[2 * originals[i] + 1];
  }
  return { vertices, edges, originals };
}

function rankBySorting(ends: ArrayLike<number>): Omit<CompactGraph, "vertices"> {
  const edges = new Int32Array(ends);
  const originals = edges.toSorted().filter((vertex, i, sorted) => i === 0 || vertex !== sorted[i - 1]);
  for (let i = 0; i < edges.length; i++) edges[i] = indexInSorted(originals, edges[i]);
  return { edges, originals };
}

function rankByTable(ends: ArrayLike<number>, vertexCount: number): Omit<CompactGraph, "vertices"> {
  const edges = new Int32Array(ends);
  const ranks = new Int32Array(vertexCount);
  const originals = new Int32Array(Math.min(vertexCount, edges.length));
  let count = 0;
  for (let i = 0; i < edges.length; i++) ranks[edges[i]] = 1;
  for (let vertex = 0; vertex < vertexCount; vertex++)
    if (ranks[vertex] === 1) originals[(ranks[vertex] = count++)] = vertex;
  for (let i = 0; i < edges.length; i++) edges[i] = ranks[edges[i]];
  return { edges, originals: originals.subarray(0, count) };
}

/** The arrangement of some of an arrangement's edges, given in ascending order. They keep their sources. */
export function keepEdges(
  whole: Arrangement,
  kept: ArrayLike<number>,
): { part: Arrangement; originals: Int32Array } {
  const ends = new Int32Array(2 * kept.length);
  const sourceStarts = new Int32Array(kept.length + 1);
  for (let i = 0; i < kept.length; i++) {
    ends[2 * i] = whole.edges[2 * kept[i]];
    ends[2 * i + 1] = whole.edges[2 * kept[i] + 1];
    sourceStarts[i + 1] = sourceStarts[i] + whole.sourceStarts[kept[i] + 1] - whole.sourceStarts[kept[i]];
  }
  const sources = new Int32Array(sourceStarts[kept.length]);
  for (let i = 0; i < kept.length; i++) {
    for (let to = sourceStarts[i], from = whole.sourceStarts[kept[i]]; to < sourceStarts[i + 1]; to++)
      sources[to] = whole.sources[from++];
  }
  const { vertices, edges, originals } = compactGraph(whole.vertices, ends);
  return { part: complexOfGraph({ vertices, edges, sourceStarts, sources }, whole.tolerance), originals };
}

function indexInSorted(sorted: Int32Array, value: number): number {
  let low = 0;
  for (let high = sorted.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
