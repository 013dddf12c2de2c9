/** In place of a cell or a cycle: the unbounded outside, or none. */
export const NONE = -1;

export const EdgeKind = {
  /** Has a different cell, or the outside, on each side. */
  boundary: 0,
  /** Goes when free ends are removed again and again. */
  dangling: 1,
  /** Any other edge that bounds no cell. */
  cut: 2,
} as const;

/**
 * Vertices and straight edges, each listed once.
 *
 * Edge `e` is the two half-edges `2e` and `2e + 1`. Half-edge `h` runs from vertex `edges[h]` to
 * vertex `edges[h ^ 1]`. A list of lists is two arrays: list `i` of `things` runs from
 * `thingStarts[i]` up to `thingStarts[i + 1]`.
 */
export interface Graph {
  /** x and y of each vertex, sorted by y and then x. */
  readonly vertices: Float64Array;
  /** The lower and the higher vertex of each edge, sorted by the lower and then the higher. */
  readonly edges: Int32Array;
  readonly sourceStarts: Int32Array;
  /** The input segments that each edge came from: `2s` where segment `s` runs along `2e`, `2s + 1` against. */
  readonly sources: Int32Array;
}

/**
 * The 2-complex of a set of segments: a graph whose edges meet only at their ends, and its cells.
 *
 * A ring or cycle is a simple closed path of half-edges. "Positive" means a positive shoelace
 * area: anticlockwise with y up, clockwise on a screen.
 */
export interface Arrangement extends Graph {
  /** The distance within which ends and lines were joined. */
  readonly tolerance: number;
  /** An `EdgeKind` for each edge. */
  readonly edgeKinds: Uint8Array;
  /** The cell whose ring holds each half-edge. `NONE` outside, and for dangling and cut edges. */
  readonly halfEdgeCells: Int32Array;
  /**
   * The biconnected component of each edge. Component `c` has cycle `c` as its outline; after the
   * cycles come the dangling and cut edges, each a component of its own.
   */
  readonly edgeComponents: Int32Array;

  /** The area of each cell, less its holes. Cells are in reading order; cell `c` is shown as `c + 1`. */
  readonly cellAreas: Float64Array;
  /** Cell `c` has rings `cellRingStarts[c]` up to `cellRingStarts[c + 1]`: one positive, then its negative holes. */
  readonly cellRingStarts: Int32Array;
  readonly ringStarts: Int32Array;
  readonly ringHalfEdges: Int32Array;
  /** The cycle of the component that each cell belongs to. */
  readonly cellCycles: Int32Array;

  readonly cycleStarts: Int32Array;
  /** The positive outline of each component that encloses area. A parent comes before its children. */
  readonly cycleHalfEdges: Int32Array;
  /** The cell in which each cycle is a hole, or `NONE`. */
  readonly cycleCells: Int32Array;
  /** The containment lattice: the cycle directly around each cycle, or `NONE`. */
  readonly cycleParents: Int32Array;
  readonly cycleDepths: Int32Array;
}
