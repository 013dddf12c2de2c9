import { type Arrangement, NONE } from "../arrangement.js";
import { cellHalfEdges, cellRings, checkCell, distinct } from "./queries.js";
import { keepEdges } from "./subgraph.js";

/** A set of cells: either their indices, or a bit vector, which is a `Uint8Array` with 1 or 0 for every cell. */
export type CellChain = Iterable<number>;

/** The indices of the cells in a chain. */
export function chainCells(arrangement: Arrangement, chain: CellChain): number[] {
  if (!(chain instanceof Uint8Array)) return [...new Set(chain)];
  checkBits(arrangement, chain);
  const cells: number[] = [];
  for (let cell = 0; cell < chain.length; cell++) if (chain[cell] !== 0) cells.push(cell);
  return cells;
}

function checkBits({ cellAreas }: Arrangement, bits: Uint8Array): void {
  if (bits.length !== cellAreas.length)
    throw new RangeError(`Expected a bit for each of ${cellAreas.length} cells, but got ${bits.length}.`);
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
  return Array.from(boundaryHalfEdges(arrangement, chain));
}

function boundaryHalfEdges(arrangement: Arrangement, chain: CellChain): Int32Array {
  const { halfEdgeCells } = arrangement;
  if (chain instanceof Uint8Array) {
    checkBits(arrangement, chain);
    const holds = (cell: number): boolean => cell !== NONE && chain[cell] !== 0;
    const boundary = new Int32Array(halfEdgeCells.length / 2);
    let count = 0;
    for (let half = 0; half < halfEdgeCells.length; half += 2) {
      const isPositive = holds(halfEdgeCells[half]);
      if (isPositive !== holds(halfEdgeCells[half + 1])) boundary[count++] = isPositive ? half : half + 1;
    }
    return boundary.subarray(0, count);
  }
  // A short list of cells should not cost a pass over every edge.
  const members = new Set(chain);
  const boundary: number[] = [];
  for (const cell of members) {
    for (const half of cellHalfEdges(arrangement, cell))
      if (!members.has(halfEdgeCells[half ^ 1])) boundary.push(half);
  }
  return new Int32Array(boundary).sort();
}

/** The vertices on a chain's boundary, in ascending order. */
export function boundaryVertices(arrangement: Arrangement, chain: CellChain): number[] {
  return distinct(boundaryHalfEdges(arrangement, chain).map((half) => arrangement.edges[half]));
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
  const boundary = boundaryHalfEdges(arrangement, chain);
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
