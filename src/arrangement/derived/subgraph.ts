import { complexOfGraph } from "../arrange.js";
import type { Arrangement, Graph } from "../arrangement.js";

export interface CompactGraph extends Pick<Graph, "vertices" | "edges"> {
  /** The original index of each vertex. */
  readonly originals: Int32Array;
}

/** The edges with the given `ends`, and only their vertices. Takes time in their number alone. */
export function compactGraph(allVertices: Float64Array, ends: ArrayLike<number>): CompactGraph {
  const originals = Int32Array.from(ends)
    .sort()
    .filter((vertex, i, sorted) => i === 0 || vertex !== sorted[i - 1]);
  const vertices = new Float64Array(2 * originals.length);
  for (let i = 0; i < originals.length; i++) {
    vertices[2 * i] = allVertices[2 * originals[i]];
    vertices[2 * i + 1] = allVertices[2 * originals[i] + 1];
  }
  const edges = new Int32Array(ends.length);
  for (let i = 0; i < edges.length; i++) edges[i] = indexInSorted(originals, ends[i]);
  return { vertices, edges, originals };
}

/** The arrangement of some of an arrangement's edges, given in ascending order. They keep their sources. */
export function keepEdges(
  whole: Arrangement,
  kept: ArrayLike<number>,
): { part: Arrangement; originals: Int32Array } {
  const ends = new Int32Array(2 * kept.length);
  const sourceStarts = new Int32Array(kept.length + 1);
  const sources: number[] = [];
  for (let i = 0; i < kept.length; i++) {
    ends[2 * i] = whole.edges[2 * kept[i]];
    ends[2 * i + 1] = whole.edges[2 * kept[i] + 1];
    for (let source = whole.sourceStarts[kept[i]]; source < whole.sourceStarts[kept[i] + 1]; source++) {
      sources.push(whole.sources[source]);
    }
    sourceStarts[i + 1] = sources.length;
  }
  const { vertices, edges, originals } = compactGraph(whole.vertices, ends);
  const complex = complexOfGraph({ vertices, edges, sourceStarts, sources: Int32Array.from(sources) });
  return { part: { ...complex, tolerance: whole.tolerance }, originals };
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
