import type { Graph } from "../arrangement.js";
import { lookUp } from "../lists.js";
import { sortGroups, sortPoints } from "../sort.js";
import type { Rings } from "./rings.js";

/** A cell joins a row when its top is within this share of its own height, and of the first cell's, of the row's top. */
const ROW_SLACK = 0.25;

/** The positive rings in rows from top to bottom, each row from left to right. It depends on geometry alone. */
export function shellsInReadingOrder({ vertices, edges }: Graph, rings: Rings): Int32Array {
  const { starts, halfEdges, isPositive } = rings;
  const shells = new Int32Array(rings.count);
  const corners = new Float64Array(2 * rings.count);
  const heights = new Float64Array(rings.count);
  let count = 0;
  for (let ring = 0; ring < rings.count; ring++) {
    if (!isPositive[ring]) continue;
    let left = Infinity;
    let highest = 0;
    for (let i = starts[ring]; i < starts[ring + 1]; i++) {
      const vertex = edges[halfEdges[i]];
      if (vertices[2 * vertex] < left) left = vertices[2 * vertex];
      if (vertex > highest) highest = vertex;
    }
    corners[2 * count] = left;
    corners[2 * count + 1] = vertices[2 * edges[halfEdges[starts[ring]]] + 1];
    heights[count] = vertices[2 * highest + 1] - corners[2 * count + 1];
    shells[count++] = ring;
  }

  const order = sortPoints(corners.subarray(0, 2 * count));
  const rowStarts = new Int32Array(count + 1);
  let rowCount = 0;
  let rowTop = -Infinity;
  let rowHeight: number = 0;
  for (let i = 0; i < count; i++) {
    const cell = order[i];
    if (corners[2 * cell + 1] - rowTop > ROW_SLACK * Math.min(rowHeight, heights[cell])) {
      rowTop = corners[2 * cell + 1];
      rowHeight = heights[cell];
      rowStarts[rowCount++] = i;
    }
    corners[2 * cell + 1] = rowTop;
  }
  rowStarts[rowCount] = count;
  sortGroups(corners, order, rowStarts.subarray(0, rowCount + 1));
  return lookUp(shells, order);
}
