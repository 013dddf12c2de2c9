import type { Arrangement } from "../arrangement.js";
import { faceSuccessors, vertexStars } from "../topology/stars.js";
import type { Bridges } from "./bridges.js";
import { cellHalfEdges } from "./queries.js";
import { compactGraph } from "./subgraph.js";

/**
 * A cell's whole boundary as one closed, positive path of vertices: each ring once, and each bridge
 * there and back. It may touch itself but never crosses. The first vertex is not repeated.
 */
export function cellPolyline(arrangement: Arrangement, bridges: Bridges, cell: number): number[] {
  const halfEdges = cellHalfEdges(arrangement, cell);
  const ends: number[] = [];
  for (const half of halfEdges) ends.push(arrangement.edges[half & ~1], arrangement.edges[half | 1]);
  for (let bridge = bridges.starts[cell]; bridge < bridges.starts[cell + 1]; bridge++) {
    const [a, b] = bridges.vertices.subarray(2 * bridge, 2 * bridge + 2);
    ends.push(Math.min(a, b), Math.max(a, b));
  }

  const outline = compactGraph(arrangement.vertices, ends);
  const successors = faceSuccessors(outline.edges, vertexStars(outline));
  const path: number[] = [];
  const first = halfEdges[0] & 1;
  for (let half = first; path.length === 0 || half !== first; half = successors[half]) path.push(ends[half]);
  return path;
}
