import { enclosedArea } from "../../geometry/ring-area.js";
import { type Arrangement, type Graph, NONE } from "../arrangement.js";
import { groupByKey } from "../lists.js";
import { shellsInReadingOrder } from "./reading-order.js";
import type { Rings } from "./rings.js";

export type Cells = Pick<
  Arrangement,
  "cellAreas" | "cellRingStarts" | "ringStarts" | "ringHalfEdges" | "halfEdgeCells"
>;

/** Numbers the cells, and gives each its shell and then its holes. */
export function assembleCells(graph: Graph, rings: Rings, shells: Int32Array): Cells {
  const order = shellsInReadingOrder(graph, rings);
  const ringsByShell = groupByKey(shells, rings.count);
  const cellAreas = new Float64Array(order.length);
  const cellRingStarts = new Int32Array(order.length + 1);
  const ringStarts = new Int32Array(ringsByShell.items.length + 1);
  const ringHalfEdges = new Int32Array(rings.starts[rings.count]);
  const halfEdgeCells = new Int32Array(graph.edges.length).fill(NONE);
  const xy: number[] = [];
  let ringCount = 0;

  /** Returns the ring's area. */
  function addRing(cell: number, ring: number): number {
    let end = ringStarts[ringCount];
    let length = 0;
    for (let i = rings.starts[ring]; i < rings.starts[ring + 1]; i++) {
      const half = rings.halfEdges[i];
      halfEdgeCells[(ringHalfEdges[end++] = half)] = cell;
      xy[length++] = graph.vertices[2 * graph.edges[half]];
      xy[length++] = graph.vertices[2 * graph.edges[half] + 1];
    }
    ringStarts[++ringCount] = end;
    return Math.abs(enclosedArea(xy, length));
  }

  for (let cell = 0; cell < order.length; cell++) {
    const shell = order[cell];
    let area = addRing(cell, shell);
    for (let i = ringsByShell.starts[shell]; i < ringsByShell.starts[shell + 1]; i++) {
      if (ringsByShell.items[i] !== shell) area -= addRing(cell, ringsByShell.items[i]);
    }
    cellAreas[cell] = Math.max(area, 0);
    cellRingStarts[cell + 1] = ringCount;
  }
  const used = ringHalfEdges.subarray(0, ringStarts[ringCount]);
  return { cellAreas, cellRingStarts, ringStarts, ringHalfEdges: used, halfEdgeCells };
}
