import type { Int } from "../../geometry/int.js";
import { type Graph, NONE } from "../arrangement.js";
import { groupByKey } from "../lists.js";
import { shellsInReadingOrder } from "./reading-order.js";
import { measureRings } from "./ring-measures.js";
import type { Rings } from "./rings.js";

/** As in `Arrangement`. */
export interface Cells {
  readonly cellAreas: Float64Array;
  readonly cellRingStarts: Int32Array;
  readonly ringStarts: Int32Array;
  readonly ringHalfEdges: Int32Array;
  readonly halfEdgeCells: Int32Array;
}

/** Numbers the cells, and gives each its shell and then its holes. */
export function assembleCells(graph: Graph, rings: Rings, shells: Int32Array): Cells {
  const measures = measureRings(graph, rings);
  const order = shellsInReadingOrder(rings, measures);
  const ringsByShell = groupByKey(shells, rings.count);
  const cellAreas = new Float64Array(order.length);
  const cellRingStarts = new Int32Array(order.length + 1);
  const ringStarts = new Int32Array(ringsByShell.items.length + 1);
  const ringHalfEdges = new Int32Array(rings.starts[rings.count]);
  const halfEdgeCells = new Int32Array(graph.edges.length).fill(NONE);
  const cells: Cells = { cellAreas, cellRingStarts, ringStarts, ringHalfEdges, halfEdgeCells };
  let ringCount = 0;
  for (let cell = 0; cell < order.length; cell++) {
    const shell = order[cell];
    let area = measures.areas[shell];
    copyRing(rings, shell, cells, cell, ringCount++);
    for (let i = ringsByShell.starts[shell]; i < ringsByShell.starts[shell + 1]; i++) {
      const hole = ringsByShell.items[i];
      if (hole === shell) continue;
      area -= measures.areas[hole];
      copyRing(rings, hole, cells, cell, ringCount++);
    }
    cellAreas[cell] = area > 0 ? area : 0;
    cellRingStarts[cell + 1] = ringCount;
  }
  const used = ringHalfEdges.subarray(0, ringStarts[ringCount]);
  return { cellAreas, cellRingStarts, ringStarts, ringHalfEdges: used, halfEdgeCells };
}

/** Makes one of `rings` the next of `cells`, whose number is `copy`. */
function copyRing(
  { starts, halfEdges }: Rings,
  ring: Int,
  { ringStarts, ringHalfEdges, halfEdgeCells }: Cells,
  cell: Int,
  copy: Int,
): void {
  let end = ringStarts[copy];
  for (let i = starts[ring], last = starts[ring + 1]; i < last; i++) {
    const half = halfEdges[i];
    ringHalfEdges[end++] = half;
    halfEdgeCells[half] = cell;
  }
  ringStarts[copy + 1] = end;
}
