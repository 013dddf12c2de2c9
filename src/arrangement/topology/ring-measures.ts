import { enclosedArea } from "../../geometry/ring-area.js";
import type { Graph } from "../arrangement.js";
import type { Rings } from "./rings.js";

/** The unsigned area of each ring, and three sides of its box. */
export interface RingMeasures {
  readonly areas: Float64Array;
  readonly lefts: Float64Array;
  readonly tops: Float64Array;
  readonly bottoms: Float64Array;
}

export function measureRings({ vertices, edges }: Graph, { count, starts, halfEdges }: Rings): RingMeasures {
  const areas = new Float64Array(count);
  const lefts = new Float64Array(count);
  const tops = new Float64Array(count);
  const bottoms = new Float64Array(count);
  let longest = 0;
  for (let ring = 0; ring < count; ring++) longest = Math.max(longest, starts[ring + 1] - starts[ring]);
  const xy = new Float64Array(2 * longest);
  for (let ring = 0; ring < count; ring++) {
    let left = Infinity;
    let highest = 0;
    let length = 0;
    for (let i = starts[ring], end = starts[ring + 1]; i < end; i++) {
      const vertex = edges[halfEdges[i]];
      const x = vertices[2 * vertex];
      xy[length] = x;
      xy[length + 1] = vertices[2 * vertex + 1];
      length += 2;
      left = x < left ? x : left;
      highest = Math.max(highest, vertex);
    }
    areas[ring] = Math.abs(enclosedArea(xy, length));
    lefts[ring] = left;
    tops[ring] = xy[1];
    bottoms[ring] = vertices[2 * highest + 1];
  }
  return { areas, lefts, tops, bottoms };
}
