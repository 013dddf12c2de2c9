import { type Arrangement, type Graph, NONE } from "../arrangement.js";

/** The vertices of a cell's rings, the outer ring first. The first vertex of a ring is not repeated. */
export function cellRings(arrangement: Arrangement, cell: number): number[][] {
  const { edges, cellRingStarts, ringStarts, ringHalfEdges } = arrangement;
  checkCell(arrangement, cell);
  const rings: number[][] = [];
  for (let ring = cellRingStarts[cell]; ring < cellRingStarts[cell + 1]; ring++) {
    rings.push(pathVertices(edges, ringHalfEdges, ringStarts[ring], ringStarts[ring + 1]));
  }
  return rings;
}

export function cycleVertices({ edges, cycleStarts, cycleHalfEdges }: Arrangement, cycle: number): number[] {
  checkIndex("a cycle", cycle, cycleStarts.length - 1);
  return pathVertices(edges, cycleHalfEdges, cycleStarts[cycle], cycleStarts[cycle + 1]);
}

/** The half-edges of all of a cell's rings, as a view into the arrangement. */
export function cellHalfEdges(arrangement: Arrangement, cell: number): Int32Array {
  const { cellRingStarts, ringStarts, ringHalfEdges } = arrangement;
  checkCell(arrangement, cell);
  return ringHalfEdges.subarray(ringStarts[cellRingStarts[cell]], ringStarts[cellRingStarts[cell + 1]]);
}

/** The length of all of a cell's rings, holes included. */
export function cellPerimeter(arrangement: Arrangement, cell: number): number {
  const { cellRingStarts, ringStarts, ringHalfEdges } = arrangement;
  checkCell(arrangement, cell);
  let perimeter = 0;
  for (let i = ringStarts[cellRingStarts[cell]]; i < ringStarts[cellRingStarts[cell + 1]]; i++)
    perimeter += edgeLength(arrangement, ringHalfEdges[i] >> 1);
  return perimeter;
}

/** The cells that share an edge with a cell, in ascending order. */
export function cellNeighbours(arrangement: Arrangement, cell: number): number[] {
  const { cellRingStarts, ringStarts, ringHalfEdges, halfEdgeCells } = arrangement;
  checkCell(arrangement, cell);
  const across: number[] = [];
  for (let i = ringStarts[cellRingStarts[cell]], last = NONE; i < ringStarts[cellRingStarts[cell + 1]]; i++) {
    const neighbour = halfEdgeCells[ringHalfEdges[i] ^ 1];
    if (neighbour !== NONE && neighbour !== last) across.push((last = neighbour));
  }
  return across.sort((a, b) => a - b).filter((neighbour, i) => i === 0 || neighbour !== across[i - 1]);
}

export function edgeLength({ vertices, edges }: Graph, edge: number): number {
  const low = 2 * edges[2 * edge];
  const high = 2 * edges[2 * edge + 1];
  return Math.hypot(vertices[high] - vertices[low], vertices[high + 1] - vertices[low + 1]);
}

/** The input segments that an edge came from, in ascending order. */
export function edgeSegments({ sourceStarts, sources }: Graph, edge: number): number[] {
  checkIndex("an edge", edge, sourceStarts.length - 1);
  if (sourceStarts[edge + 1] - sourceStarts[edge] === 1) return [sources[sourceStarts[edge]] >> 1];
  return distinct(sources.slice(sourceStarts[edge], sourceStarts[edge + 1]).map((source) => source >> 1));
}

export function checkCell({ cellAreas }: Arrangement, cell: number): void {
  checkIndex("a cell", cell, cellAreas.length);
}

function checkIndex(kind: string, index: number, count: number): void {
  if (Number.isInteger(index) && index >= 0 && index < count) return;
  throw new RangeError(`Expected the index of ${kind}, 0 or more and below ${count}, but got ${index}.`);
}

/** The vertex at which each of a stretch of half-edges begins. */
function pathVertices(edges: Int32Array, halfEdges: Int32Array, start: number, end: number): number[] {
  const path: number[] = [];
  for (let i = start; i < end; i++) path.push(edges[halfEdges[i]]);
  return path;
}

/** The different values, in ascending order. Sorts `values` in place. */
export function distinct(values: Int32Array): number[] {
  const found: number[] = [];
  for (const value of values.sort()) if (value !== found.at(-1)) found.push(value);
  return found;
}
