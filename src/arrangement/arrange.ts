import { InputError } from "../errors.js";
import type { Arrangement, Graph } from "./arrangement.js";
import type { Kernel } from "./kernel/instance.js";
import { keep, withKernel } from "./kernel/with-kernel.js";
import { type ContactSearch, nodeSegments } from "./noding/noding.js";

export const DEFAULT_MAX_CROSSINGS = 4_000_000;

export interface ArrangeOptions {
  /** The distance within which ends and lines count as touching. 0 by default. */
  readonly tolerance?: number;
  /** Past this many crossings, `arrange` throws a `LimitError`. 4,000,000 by default. */
  readonly maxCrossings?: number;
}

/**
 * The cells into which segments divide the plane. `segments` holds x1, y1, x2, y2 for each.
 * Apart from `sources`, the result does not depend on their order or direction.
 */
export function arrange(segments: Float64Array, options: ArrangeOptions = {}): Arrangement {
  return arrangeWith((query, kernel) => kernel.findContacts(query), segments, options);
}

/** `arrange`, with the search for contacts done by `search`. */
export function arrangeWith(
  search: ContactSearch,
  segments: Float64Array,
  options: ArrangeOptions,
): Arrangement {
  const { tolerance = 0, maxCrossings = DEFAULT_MAX_CROSSINGS } = options;
  checkArguments(segments, tolerance, maxCrossings);
  return withKernel(segments.length / 4, (kernel) => {
    const largest = kernel.largestMagnitude(segments);
    if (!Number.isFinite(largest)) {
      const bad = segments.findIndex((value) => !Number.isFinite(value));
      throw new InputError(`Expected finite coordinates, but segment ${bad >> 2} has ${segments[bad]}.`);
    }
    const scale = safeScale(largest);
    // No two points are further apart than this, and a larger tolerance could overflow.
    const reach = Math.min(tolerance * scale, 4 * (largest * scale));
    const graph = nodeSegments(kernel, multiply(segments, scale), { tolerance: reach, maxCrossings, search });
    const complex = describeGraph(kernel, graph, tolerance);
    if (scale === 1) return complex;
    return {
      ...complex,
      vertices: multiply(complex.vertices, 1 / scale),
      cellAreas: multiply(multiply(complex.cellAreas, 1 / scale), 1 / scale),
    };
  });
}

/** The cells of a graph whose edges meet only at their ends. */
export function complexOfGraph(graph: Graph, tolerance: number): Arrangement {
  return withKernel(graph.edges.length / 2, (kernel) => describeGraph(kernel, graph, tolerance));
}

function describeGraph(kernel: Kernel, graph: Graph, tolerance: number): Arrangement {
  const { edgeKinds, cells, lattice } = kernel.findTopology(graph);
  return {
    vertices: keep(graph.vertices),
    edges: keep(graph.edges),
    sourceStarts: keep(graph.sourceStarts),
    sources: keep(graph.sources),
    edgeKinds: keep(edgeKinds),
    cellAreas: keep(cells.cellAreas),
    cellRingStarts: keep(cells.cellRingStarts),
    ringStarts: keep(cells.ringStarts),
    ringHalfEdges: keep(cells.ringHalfEdges),
    halfEdgeCells: keep(cells.halfEdgeCells),
    cellCycles: keep(lattice.cellCycles),
    cycleStarts: keep(lattice.cycleStarts),
    cycleHalfEdges: keep(lattice.cycleHalfEdges),
    cycleCells: keep(lattice.cycleCells),
    cycleParents: keep(lattice.cycleParents),
    cycleDepths: keep(lattice.cycleDepths),
    edgeComponents: keep(lattice.edgeComponents),
    tolerance,
  };
}

function checkArguments(segments: Float64Array, tolerance: number, maxCrossings: number): void {
  if (!ArrayBuffer.isView(segments) || segments[Symbol.toStringTag] !== "Float64Array") {
    throw new TypeError("Expected the segments as a Float64Array of x1, y1, x2, y2 for each.");
  }
  if (segments.length % 4 !== 0) {
    throw new RangeError(`Expected four numbers for each segment, but there are ${segments.length} in all.`);
  }
  if (!Number.isFinite(tolerance) || tolerance < 0) {
    throw new RangeError(`Expected the tolerance to be a finite number, 0 or more, but it is ${tolerance}.`);
  }
  if (!(maxCrossings >= 0))
    throw new RangeError(`Expected maxCrossings to be 0 or more, but it is ${maxCrossings}.`);
}

/** A power of two, so exact, that keeps products of three coordinates from overflow and underflow. */
function safeScale(largest: number): number {
  if (largest === 0 || (largest > 1e-30 && largest < 1e90)) return 1;
  return 2 ** Math.min(1000, 290 - Math.round(Math.log2(largest)));
}

function multiply(values: Float64Array, factor: number): Float64Array {
  return factor === 1 ? values : values.map((value) => value * factor);
}
