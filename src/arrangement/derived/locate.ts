import Flatbush from "flatbush";
import { type Arrangement, NONE } from "../arrangement.js";
import { turn } from "../predicates.js";
import { checkCell } from "./queries.js";

export type Placement = "in" | "out" | "on";

/** Whether a point is in a cell, outside it (as in a hole), or exactly on one of its rings. */
export function classifyPoint(arrangement: Arrangement, cell: number, x: number, y: number): Placement {
  checkCell(arrangement, cell);
  return classifyByRings(
    arrangement,
    arrangement.cellRingStarts[cell],
    arrangement.cellRingStarts[cell + 1],
    x,
    y,
  );
}

/** Returns a function that gives the cell at a point, or `NONE`. On an edge it gives one of the cells there. */
export function createLocator(arrangement: Arrangement): (x: number, y: number) => number {
  const { cellAreas, cellRingStarts, cellCycles, cycleDepths } = arrangement;
  if (cellAreas.length === 0) return () => NONE;
  const index = new Flatbush(cellAreas.length);
  for (let cell = 0; cell < cellAreas.length; cell++) {
    const { minX, minY, maxX, maxY } = cellBox(arrangement, cell);
    index.add(minX, minY, maxX, maxY);
  }
  index.finish();
  const depthOf = (cell: number): number => cycleDepths[cellCycles[cell]];
  const shellHolds = (cell: number, x: number, y: number): boolean =>
    classifyByRings(arrangement, cellRingStarts[cell], cellRingStarts[cell] + 1, x, y) !== "out";

  // Holes are filled by deeper cells, so the deepest shell around the point settles it.
  return (x, y) => {
    // Flatbush finds every box at NaN.
    if (Number.isNaN(x + y)) return NONE;
    const around = index
      .search(x, y, x, y)
      .sort((first, second) => depthOf(second) - depthOf(first) || first - second);
    return around.find((cell) => shellHolds(cell, x, y)) ?? NONE;
  };
}

export function cellBox(
  { vertices, edges, cellRingStarts, ringStarts, ringHalfEdges }: Arrangement,
  cell: number,
): Record<"minX" | "minY" | "maxX" | "maxY", number> {
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (let i = ringStarts[cellRingStarts[cell]]; i < ringStarts[cellRingStarts[cell] + 1]; i++) {
    const vertex = edges[ringHalfEdges[i]];
    box.minX = Math.min(box.minX, vertices[2 * vertex]);
    box.maxX = Math.max(box.maxX, vertices[2 * vertex]);
    box.minY = Math.min(box.minY, vertices[2 * vertex + 1]);
    box.maxY = Math.max(box.maxY, vertices[2 * vertex + 1]);
  }
  return box;
}

function classifyByRings(
  arrangement: Arrangement,
  firstRing: number,
  endRing: number,
  x: number,
  y: number,
): Placement {
  const { vertices, edges, ringStarts, ringHalfEdges } = arrangement;
  let isInside = false;
  for (let i = ringStarts[firstRing]; i < ringStarts[endRing]; i++) {
    const low = 2 * edges[ringHalfEdges[i] & ~1];
    const high = 2 * edges[ringHalfEdges[i] | 1];
    if (y < vertices[low + 1] || y > vertices[high + 1]) continue;
    const side = turn(vertices[low], vertices[low + 1], vertices[high], vertices[high + 1], x, y);
    const isLevel = vertices[low + 1] === vertices[high + 1];
    if (side === 0 && (!isLevel || (vertices[low] <= x && x <= vertices[high]))) return "on";
    if (side > 0 && y < vertices[high + 1]) isInside = !isInside;
  }
  return isInside ? "in" : "out";
}
