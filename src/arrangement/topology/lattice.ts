import { type Arrangement, NONE } from "../arrangement.js";
import type { Cells } from "./assemble-cells.js";
import { DisjointSets, groupByKey, lookUp } from "../lists.js";
import type { Rings } from "./rings.js";

export type Lattice = Pick<
  Arrangement,
  | "cellCycles"
  | "cycleStarts"
  | "cycleHalfEdges"
  | "cycleCells"
  | "cycleParents"
  | "cycleDepths"
  | "edgeComponents"
>;

/**
 * Finds the biconnected components and which lies in which.
 *
 * In the plane this needs no depth-first search. Two rings that share an edge are in the same
 * component, and each component has exactly one negative ring: its outline. That ring is also a
 * hole of the cell around the component, which gives the parent.
 */
export function buildLattice(rings: Rings, cells: Cells): Lattice {
  const { cellComponents, outlines } = findComponents(rings, cells);
  const containers = outlines.map((ring) => cells.halfEdgeCells[rings.halfEdges[rings.starts[ring]]]);
  const parents = containers.map((cell) => (cell === NONE ? NONE : cellComponents[cell]));
  const depths = depthsInForest(parents);

  const order = groupByKey(depths, depths.length).items;
  const cycleOf = new Int32Array(order.length);
  order.forEach((component, cycle) => (cycleOf[component] = cycle));
  const cellCycles = lookUp(cycleOf, cellComponents);
  return {
    cellCycles,
    ...reverseRings(rings, lookUp(outlines, order)),
    cycleCells: lookUp(containers, order),
    cycleParents: order.map((component) =>
      parents[component] === NONE ? NONE : cycleOf[parents[component]],
    ),
    cycleDepths: lookUp(depths, order),
    edgeComponents: numberEdges(rings, cells, cellCycles, order.length),
  };
}

/** Components are numbered by their first cell. */
function findComponents(rings: Rings, cells: Cells): { cellComponents: Int32Array; outlines: Int32Array } {
  const { ringOf, isPositive } = rings;
  const sets = new DisjointSets(rings.count);
  for (let half = 0; half < ringOf.length; half += 2) {
    if (ringOf[half] !== NONE) sets.join(ringOf[half], ringOf[half + 1]);
  }

  const componentOfSet = new Int32Array(rings.count).fill(NONE);
  const cellComponents = new Int32Array(cells.cellAreas.length);
  let count = 0;
  for (let cell = 0; cell < cellComponents.length; cell++) {
    const set = sets.find(ringOf[cells.ringHalfEdges[cells.ringStarts[cells.cellRingStarts[cell]]]]);
    if (componentOfSet[set] === NONE) componentOfSet[set] = count++;
    cellComponents[cell] = componentOfSet[set];
  }
  const outlines = new Int32Array(count);
  for (let ring = 0; ring < rings.count; ring++) {
    if (!isPositive[ring]) outlines[componentOfSet[sets.find(ring)]] = ring;
  }
  return { cellComponents, outlines };
}

function depthsInForest(parents: Int32Array): Int32Array {
  const depths = new Int32Array(parents.length).fill(NONE);
  const path: number[] = [];
  for (let first = 0; first < parents.length; first++) {
    let node = first;
    for (; node !== NONE && depths[node] === NONE; node = parents[node]) path.push(node);
    let depth = node === NONE ? 0 : depths[node] + 1;
    while (path.length > 0) depths[path.pop()!] = depth++;
  }
  return depths;
}

function reverseRings(
  { starts, halfEdges }: Rings,
  chosen: Int32Array,
): Pick<Lattice, "cycleStarts" | "cycleHalfEdges"> {
  const cycleStarts = new Int32Array(chosen.length + 1);
  chosen.forEach(
    (ring, cycle) => (cycleStarts[cycle + 1] = cycleStarts[cycle] + starts[ring + 1] - starts[ring]),
  );
  const cycleHalfEdges = new Int32Array(cycleStarts[chosen.length]);
  for (let cycle = 0, end = 0; cycle < chosen.length; cycle++) {
    for (let i = starts[chosen[cycle] + 1] - 1; i >= starts[chosen[cycle]]; i--)
      cycleHalfEdges[end++] = halfEdges[i] ^ 1;
  }
  return { cycleStarts, cycleHalfEdges };
}

function numberEdges(
  { ringOf, isPositive }: Rings,
  cells: Cells,
  cellCycles: Int32Array,
  cycleCount: number,
): Int32Array {
  const components = new Int32Array(ringOf.length / 2);
  for (let half = 0, next = cycleCount; half < ringOf.length; half += 2) {
    if (ringOf[half] === NONE) components[half >> 1] = next++;
    else components[half >> 1] = cellCycles[cells.halfEdgeCells[isPositive[ringOf[half]] ? half : half + 1]];
  }
  return components;
}
