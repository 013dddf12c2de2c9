import type { Int } from "../../geometry/int.js";
import { enclosedArea } from "../../geometry/ring-area.js";
import { type Graph, NONE } from "../arrangement.js";
import { groupByKey } from "../lists.js";
import { shellsInReadingOrder } from "./reading-order.js";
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
  const order = shellsInReadingOrder(graph, rings);
  const ringsByShell = groupByKey(shells, rings.count);
  const cellAreas = new Float64Array(order.length);
  const cellRingStarts = new Int32Array(order.length + 1);
  const ringStarts = new Int32Array(ringsByShell.items.length + 1);
  const ringHalfEdges = new Int32Array(rings.starts[rings.count]);
  const halfEdgeCells = new Int32Array(graph.edges.length).fill(NONE);
  const cells: Cells = { cellAreas, cellRingStarts, ringStarts, ringHalfEdges, halfEdgeCells };
  const xy = new Float64Array(graph.vertices.length);
  let ringCount = 0;
  for (let cell = 0; cell < order.length; cell++) {
    const shell = order[cell];
    let area = copyRing(graph, rings, shell, cells, cell, ringCount++, xy);
    for (let i = ringsByShell.starts[shell]; i < ringsByShell.starts[shell + 1]; i++) {
      if (ringsByShell.items[i] !== shell)
        area -= copyRing(graph, rings, ringsByShell.items[i], cells, cell, ringCount++, xy);
    }
    cellAreas[cell] = area > 0 ? area : 0;
    cellRingStarts[cell + 1] = ringCount;
  }
  const used = ringHalfEdges.subarray(0, ringStarts[ringCount]);
  return { cellAreas, cellRingStarts, ringStarts, ringHalfEdges: used, halfEdgeCells };
}

/** Makes one of `rings` the next of `cells`, whose number is `copy`. Returns its area. `xy` is scratch. */
function copyRing(
  { vertices, edges }: Graph,
  { starts, halfEdges }: Rings,
  ring: Int,
  { ringStarts, ringHalfEdges, halfEdgeCells }: Cells,
  cell: Int,
  copy: Int,
  xy: Float64Array,
): number {
  let end = ringStarts[copy];
  let length = 0;
  for (let i = starts[ring]; i < starts[ring + 1]; i++) {
    const half = halfEdges[i];
    ringHalfEdges[end++] = half;
    halfEdgeCells[half] = cell;
    xy[length++] = vertices[2 * edges[half]];
    xy[length++] = vertices[2 * edges[half] + 1];
  }
  ringStarts[copy + 1] = end;
  return Math.abs(enclosedArea(xy, length));
}
