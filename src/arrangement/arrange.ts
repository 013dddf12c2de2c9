import { InputError } from "../errors.js";
import type { Arrangement, Graph } from "./arrangement.js";
import { assembleCells } from "./topology/assemble-cells.js";
import type { ContactSearch } from "./search/contacts.js";
import { buildLattice } from "./topology/lattice.js";
import { classifyEdges } from "./topology/leftovers.js";
import { findShells } from "./topology/nesting.js";
import { nodeSegments } from "./noding/noding.js";
import { traceRings } from "./topology/rings.js";
import { findContacts } from "./search/search.js";
import { faceSuccessors, vertexStars } from "./topology/stars.js";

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
  return arrangeWith(findContacts, segments, options);
}

/** `arrange`, with the search for contacts done by `search`. */
export function arrangeWith(
  search: ContactSearch,
  segments: Float64Array,
  options: ArrangeOptions,
): Arrangement {
  const { tolerance = 0, maxCrossings = DEFAULT_MAX_CROSSINGS } = options;
  checkArguments(segments, tolerance, maxCrossings);
  const largest = largestCoordinate(segments);
  const scale = safeScale(largest);
  // No two points are further apart than this, and a larger tolerance could overflow.
  const reach = Math.min(tolerance * scale, 4 * (largest * scale));
  const graph = nodeSegments(multiply(segments, scale), { tolerance: reach, maxCrossings, search });
  const complex = complexOfGraph(graph);
  return {
    ...complex,
    tolerance,
    vertices: multiply(complex.vertices, 1 / scale),
    cellAreas: multiply(multiply(complex.cellAreas, 1 / scale), 1 / scale),
  };
}

/** The cells of a graph whose edges meet only at their ends. */
export function complexOfGraph(graph: Graph): Omit<Arrangement, "tolerance"> {
  const stars = vertexStars(graph);
  const rings = traceRings(graph, faceSuccessors(stars));
  const edgeKinds = classifyEdges(graph, stars, rings);
  const cells = assembleCells(graph, rings, findShells(graph, stars, rings));
  const lattice = buildLattice(rings, cells);
  return { ...graph, edgeKinds, ...cells, ...lattice };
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

function largestCoordinate(segments: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < segments.length; i++) {
    if (Math.abs(segments[i]) <= largest) continue;
    largest = Math.abs(segments[i]);
    if (!Number.isFinite(largest)) {
      throw new InputError(`Expected finite coordinates, but segment ${i >> 2} has ${segments[i]}.`);
    }
  }
  return largest;
}

/** A power of two, so exact, that keeps products of three coordinates from overflow and underflow. */
function safeScale(largest: number): number {
  if (largest === 0 || (largest > 1e-30 && largest < 1e90)) return 1;
  return 2 ** Math.min(1000, 290 - Math.round(Math.log2(largest)));
}

function multiply(values: Float64Array, factor: number): Float64Array {
  return factor === 1 ? values : values.map((value) => value * factor);
}
