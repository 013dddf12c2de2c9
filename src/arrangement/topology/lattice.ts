import type { Int } from "../../geometry/int.js";
import { NONE } from "../arrangement.js";
import { DisjointSets, groupByKey, type Groups, lookUp } from "../lists.js";
import type { Cells } from "./assemble-cells.js";
import type { Rings } from "./rings.js";

/** As in `Arrangement`. */
export interface Lattice {
  readonly cellCycles: Int32Array;
  readonly cycleStarts: Int32Array;
  readonly cycleHalfEdges: Int32Array;
  readonly cycleCells: Int32Array;
  readonly cycleParents: Int32Array;
  readonly cycleDepths: Int32Array;
  readonly edgeComponents: Int32Array;
}

interface Components {
  readonly cellComponents: Int32Array;
  /** The negative ring of each. */
  readonly outlines: Int32Array;
}

/**
 * Finds the biconnected components and which lies in which.
 *
 * In the plane this needs no depth-first search. Two rings that share an edge are in the same
 * component, and each component has exactly one negative ring: its outline. That ring is also a
 * hole of the cell around the component, which gives the parent.
 */
export function buildLattice(rings: Rings, cells: Cells): Lattice {
  const { cellComponents, outlines } = findComponents(rings, cells);
  const containers = lookUp(cells.halfEdgeCells, lookUp(rings.halfEdges, lookUp(rings.starts, outlines)));
  const parents = lookUpOrNone(cellComponents, containers);
  const depths = depthsInForest(parents);

  const order = groupByKey(depths, depths.length).items;
  const cycleOf = new Int32Array(order.length);
  for (let cycle = 0; cycle < order.length; cycle++) cycleOf[order[cycle]] = cycle;
  const cellCycles = lookUp(cycleOf, cellComponents);
  const cycles = reverseRings(rings, lookUp(outlines, order));
  return {
    cellCycles,
    cycleStarts: cycles.starts,
    cycleHalfEdges: cycles.items,
    cycleCells: lookUp(containers, order),
    cycleParents: lookUpOrNone(cycleOf, lookUp(parents, order)),
    cycleDepths: lookUp(depths, order),
    edgeComponents: numberEdges(rings, cells, cellCycles, order.length),
  };
}

function lookUpOrNone(table: Int32Array, indices: Int32Array): Int32Array {
  const values = new Int32Array(indices.length);
  for (let i = 0; i < indices.length; i++) values[i] = indices[i] === NONE ? NONE : table[indices[i]];
  return values;
}

/**
 * Components are numbered by their first cell.
 *
 * Across the first edge of a positive ring lies a ring that begins lower, or at a lesser angle, or
 * the outline. So those edges alone connect each component.
 */
function findComponents({ count, starts, halfEdges, ringOf, isPositive }: Rings, cells: Cells): Components {
  const sets = new DisjointSets(count);
  for (let ring = 0; ring < count; ring++)
    if (isPositive[ring]) sets.absorb(ringOf[halfEdges[starts[ring]] ^ 1], ring);

  const componentOfOutline = new Int32Array(count).fill(NONE);
  const cellComponents = new Int32Array(cells.cellAreas.length);
  const outlines = new Int32Array(count - cellComponents.length);
  for (let cell = 0, found = 0; cell < cellComponents.length; cell++) {
    const outline = sets.find(ringOf[cells.ringHalfEdges[cells.ringStarts[cells.cellRingStarts[cell]]]]);
    if (componentOfOutline[outline] === NONE) {
      outlines[found] = outline;
      componentOfOutline[outline] = found++;
    }
    cellComponents[cell] = componentOfOutline[outline];
  }
  return { cellComponents, outlines };
}

function depthsInForest(parents: Int32Array): Int32Array {
  const depths = new Int32Array(parents.length).fill(NONE);
  const path = new Int32Array(parents.length);
  for (let first = 0; first < parents.length; first++) {
    let node = first;
    let length = 0;
    for (; node !== NONE && depths[node] === NONE; node = parents[node]) path[length++] = node;
    let depth = node === NONE ? 0 : depths[node] + 1;
    while (length > 0) depths[path[--length]] = depth++;
  }
  return depths;
}

function reverseRings({ starts, halfEdges }: Rings, chosen: Int32Array): Groups {
  const cycleStarts = new Int32Array(chosen.length + 1);
  for (let cycle = 0; cycle < chosen.length; cycle++)
    cycleStarts[cycle + 1] = cycleStarts[cycle] + starts[chosen[cycle] + 1] - starts[chosen[cycle]];
  const cycleHalfEdges = new Int32Array(cycleStarts[chosen.length]);
  for (let cycle = 0, end = 0; cycle < chosen.length; cycle++) {
    for (let i = starts[chosen[cycle] + 1] - 1; i >= starts[chosen[cycle]]; i--)
      cycleHalfEdges[end++] = halfEdges[i] ^ 1;
  }
  return { starts: cycleStarts, items: cycleHalfEdges };
}

function numberEdges(
  { ringOf, isPositive }: Rings,
  cells: Cells,
  cellCycles: Int32Array,
  cycleCount: Int,
): Int32Array {
  const components = new Int32Array(ringOf.length / 2);
  for (let half = 0, next = cycleCount; half < ringOf.length; half += 2) {
    if (ringOf[half] === NONE) components[half >> 1] = next++;
    else components[half >> 1] = cellCycles[cells.halfEdgeCells[isPositive[ringOf[half]] ? half : half + 1]];
  }
  return components;
}
