import type { Int } from "../../geometry/int.js";
import { enclosedArea, isSliver } from "../../geometry/ring-area.js";
import type { Graph } from "../arrangement.js";
import { smaller } from "../kernel/intrinsics.js";
import type { Rings } from "./rings.js";

/** The unsigned area of each ring, and three sides of its box. */
export interface RingMeasures {
  readonly areas: Float64Array;
  readonly lefts: Float64Array;
  readonly tops: Float64Array;
  readonly bottoms: Float64Array;
}

/** Sums as `enclosedArea` does, but without copying the ring. */
export function measureRings({ vertices, edges }: Graph, { count, starts, halfEdges }: Rings): RingMeasures {
  const areas = new Float64Array(count);
  const lefts = new Float64Array(count);
  const tops = new Float64Array(count);
  const bottoms = new Float64Array(count);
  for (let ring = 0; ring < count; ring++) {
    const start = starts[ring];
    const end = starts[ring + 1];
    const x = vertices[2 * edges[halfEdges[start]]];
    const y = vertices[2 * edges[halfEdges[start]] + 1];
    let left = x;
    let highest = 0;
    let sum: number = 0;
    let size: number = 0;
    let lastX: number = 0;
    let lastY: number = 0;
    for (let i = start + 1; i < end; i++) {
      const vertex = edges[halfEdges[i]];
      left = smaller(left, vertices[2 * vertex]);
      highest = Math.max(highest, vertex);
      const dx = vertices[2 * vertex] - x;
      const dy = vertices[2 * vertex + 1] - y;
      sum += lastX * dy - lastY * dx;
      size += Math.abs(lastX * dy);
      lastX = dx;
      lastY = dy;
    }
    areas[ring] = Math.abs(
      isSliver(sum, size) ? sliverArea(vertices, edges, halfEdges, start, end) : sum / 2,
    );
    lefts[ring] = left;
    tops[ring] = y;
    bottoms[ring] = vertices[2 * highest + 1];
  }
  return { areas, lefts, tops, bottoms };
}

function sliverArea(
  vertices: Float64Array,
  edges: Int32Array,
  halfEdges: Int32Array,
  start: Int,
  end: Int,
): number {
  const xy = new Float64Array(2 * (end - start));
  for (let i = 0; i < end - start; i++) {
    xy[2 * i] = vertices[2 * edges[halfEdges[start + i]]];
    xy[2 * i + 1] = vertices[2 * edges[halfEdges[start + i]] + 1];
  }
  return enclosedArea(xy, xy.length);
}
