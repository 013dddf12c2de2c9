import type { Inspection } from "./inspection.js";

/** Of the lines on one edge, only so many are tried as the original, which bounds the work on a pile of copies. */
const MOST_CANDIDATES = 8;

/** A line that some other line covers from end to end. */
export interface Cover {
  /** One of its segments. */
  readonly segment: number;
  readonly edges: number[];
  /** A segment of each other line that draws all of those edges, the earliest first. */
  readonly others: number[];
}

/** For each line, what covers it, or null. */
export function findCovers(inspection: Inspection): (Cover | null)[] {
  const { sourceStarts, sources } = inspection.arrangement;
  const { segmentLines } = inspection;
  const isUncovered = new Uint8Array(inspection.lineLengths.length);
  for (let edge = 0; edge + 1 < sourceStarts.length; edge++) {
    const start = sourceStarts[edge];
    if (sourceStarts[edge + 1] - start === 1) isUncovered[segmentLines[sources[start] >> 1]] = 1;
  }

  const covers = new Array<Cover | null>(isUncovered.length).fill(null);
  const lastEdges = new Int32Array(isUncovered.length).fill(-1);
  for (let edge = 0; edge + 1 < sourceStarts.length; edge++) {
    const start = sourceStarts[edge];
    const end = sourceStarts[edge + 1];
    for (let i = start; i < end; i++) lastEdges[segmentLines[sources[i] >> 1]] = edge;
    let candidates: number[] | undefined;
    for (let i = start; i < end; i++) {
      const segment = sources[i] >> 1;
      const line = segmentLines[segment];
      if (isUncovered[line]) continue;
      let cover = covers[line];
      if (cover === null) {
        candidates ??= earliestSegments(sources, start, end);
        cover = covers[line] = { segment, edges: [edge], others: candidates.slice() };
      } else if (cover.edges[cover.edges.length - 1] !== edge) cover.edges.push(edge);
      const { others } = cover;
      let kept = 0;
      for (let k = 0; k < others.length; k++) {
        const otherLine = segmentLines[others[k]];
        if (otherLine !== line && lastEdges[otherLine] === edge) others[kept++] = others[k];
      }
      while (others.length > kept) others.pop();
      if (kept > 0) continue;
      covers[line] = null;
      isUncovered[line] = 1;
    }
  }
  return covers;
}

function earliestSegments(sources: Int32Array, start: number, end: number): number[] {
  const segments: number[] = [];
  for (let i = start; i < end; i++) {
    const segment = sources[i] >> 1;
    let at = segments.length;
    for (; at > 0 && segments[at - 1] > segment; at--) segments[at] = segments[at - 1];
    segments[at] = segment;
    if (segments.length > MOST_CANDIDATES) segments.pop();
  }
  return segments;
}
