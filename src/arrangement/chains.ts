import type { Arrangement } from "./arrangement.js";
import { cellHalfEdges, cellRings } from "./queries.js";
import { keepEdges } from "./subgraph.js";

/**
 * The oriented boundary of a set of cells: the half-edges, in ascending order, that have the set on
 * their positive side only. It is the signed boundary operator's product, without building the matrix.
 */
export function chainBoundary(arrangement: Arrangement, cells: Iterable<number>): number[] {
  const chain = new Set(cells);
  const boundary: number[] = [];
  for (const cell of chain) {
    for (const half of cellHalfEdges(arrangement, cell)) {
      if (!chain.has(arrangement.halfEdgeCells[half ^ 1])) boundary.push(half);
    }
  }
  return Array.from(Int32Array.from(boundary).sort());
}

/**
 * A set of cells without the walls between them: polygons of simple rings of vertices, each a
 * positive shell and then its negative holes. Rings may touch at vertices.
 */
export function chainPolygons(arrangement: Arrangement, cells: Iterable<number>): number[][][] {
  return boundedPolygons(arrangement, chainBoundary(arrangement, cells));
}

/** The polygons on the positive side of a chain's boundary, given as ascending half-edges. */
export function boundedPolygons(arrangement: Arrangement, boundary: readonly number[]): number[][][] {
  const { part, originals } = keepEdges(
    arrangement,
    boundary.map((half) => half >> 1),
  );
  const polygons: number[][][] = [];
  for (let cell = 0; cell < part.cellAreas.length; cell++) {
    const half = part.ringHalfEdges[part.ringStarts[part.cellRingStarts[cell]]];
    if ((half & 1) !== (boundary[half >> 1] & 1)) continue;
    polygons.push(cellRings(part, cell).map((ring) => ring.map((vertex) => originals[vertex])));
  }
  return polygons;
}

/** The cells that are solid when nested cycles are read as solid and void in turn. */
export function evenDepthCells({ cellCycles, cycleDepths }: Arrangement): number[] {
  return [...cellCycles.keys()].filter((cell) => cycleDepths[cellCycles[cell]] % 2 === 0);
}
