import type { Graph } from "../arrangement.js";
import { assembleCells, type Cells } from "./assemble-cells.js";
import { buildLattice, type Lattice } from "./lattice.js";
import { listFirmEdges, markCut, markDangling } from "./leftovers.js";
import { findShells } from "./nesting.js";
import { traceRings } from "./rings.js";
import { faceSuccessors, starsOf } from "./stars.js";

/** What an `Arrangement` adds to its graph. */
export interface Topology {
  readonly edgeKinds: Uint8Array;
  readonly cells: Cells;
  readonly lattice: Lattice;
}

/** The graph's edges must meet only at their ends. */
export function findTopology(graph: Graph): Topology {
  const edgeKinds = markDangling(graph);
  const firm = listFirmEdges(edgeKinds);
  const stars = starsOf(graph.vertices, graph.edges, firm);
  const rings = traceRings(graph, faceSuccessors(graph.edges, stars));
  markCut(edgeKinds, firm, rings);
  const cells = assembleCells(graph, rings, findShells(graph, stars, rings));
  return { edgeKinds, cells, lattice: buildLattice(rings, cells) };
}
