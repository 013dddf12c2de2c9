import { type Arrangement, NONE } from "../arrangement.js";
import { cellHalfEdges, cellRings, checkCell, distinct } from "./queries.js";
import { keepEdges } from "./subgraph.js";

/** A set of cells: either their indices, or a bit vector, which is a `Uint8Array` with 1 or 0 for every cell. */
export type CellChain = Iterable<number>;

/** The indices of the cells in a chain. */
export function chainCells({ cellAreas }: Arrangement, chain: CellChain): number[] {
  if (!(chain instanceof Uint8Array)) return [...new Set(chain)];
  if (chain.length !== cellAreas.length) {
    throw new RangeError(`Expected a bit for each of ${cellAreas.length} cells, but got ${chain.length}.`);
  }
  return [...chain.keys()].filter((cell) => chain[cell]);
}

export function chainArea(arrangement: Arrangement, chain: CellChain): number {
  return chainCells(arrangement, chain).reduce((sum, cell) => {
    checkCell(arrangement, cell);
    return sum + arrangement.cellAreas[cell];
  }, 0);
}

/**
 * The oriented boundary of a chain: the half-edges, in ascending order, that have the chain on their
 * positive side only. It is the product with the signed boundary operator, without building the matrix.
 */
export function chainBoundary(arrangement: Arrangement, chain: CellChain): number[] {
  const { halfEdgeCells } = arrangement;
  const boundary: number[] = [];
  const cells = chainCells(arrangement, chain);
  if (chain instanceof Uint8Array) {
    const holds = (half: number): boolean => halfEdgeCells[half] !== NONE && chain[halfEdgeCells[half]] !== 0;
    for (let half = 0; half < halfEdgeCells.length; half++)
      if (holds(half) && !holds(half ^ 1)) boundary.push(half);
    return boundary;
  }
  // A short list of cells should not cost a pass over every edge.
  const members = new Set(cells);
  for (const cell of cells) {
    for (const half of cellHalfEdges(arrangement, cell))
      if (!members.has(halfEdgeCells[half ^ 1])) boundary.push(half);
  }
  return Array.from(Int32Array.from(boundary).sort());
}

/** The vertices on a chain's boundary, in ascending order. */
export function boundaryVertices(arrangement: Arrangement, chain: CellChain): number[] {
  return distinct(Int32Array.from(chainBoundary(arrangement, chain), (half) => arrangement.edges[half]));
}

/** The cells that have any of the given vertices on a ring, in ascending order. */
export function incidentCells({ edges, halfEdgeCells }: Arrangement, vertices: Iterable<number>): number[] {
  const wanted = new Set(vertices);
  return distinct(halfEdgeCells.filter((cell, half) => cell !== NONE && wanted.has(edges[half])));
}

/**
 * A chain without the walls between them: polygons of simple rings of vertices, each a
 * positive shell and then its negative holes. Rings may touch at vertices.
 */
export function chainPolygons(arrangement: Arrangement, chain: CellChain): number[][][] {
  const boundary = chainBoundary(arrangement, chain);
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
