import { type Arrangement, NONE } from "../arrangement/index.js";
import { sequence } from "../arrangement/lists.js";
import { type SparseMatrix, sparseMatrix } from "./sparse.js";

/** The signed boundary operators. Their product, `edges` times `cells`, is zero. */
export interface BoundaryOperators {
  /** ∂₁, vertices by edges: -1 at an edge's first vertex and 1 at its second. */
  readonly edges: SparseMatrix;
  /** ∂₂, edges by cells: 1 where a cell's ring runs along the edge and -1 where against it. */
  readonly cells: SparseMatrix;
}

export function boundaryOperators({
  vertices,
  edges,
  halfEdgeCells,
  cellAreas,
}: Arrangement): BoundaryOperators {
  const halfEdges = sequence(edges.length);
  const bounding = halfEdges.filter((half) => halfEdgeCells[half] !== NONE);
  return {
    edges: sparseMatrix({
      rowCount: vertices.length / 2,
      columnCount: edges.length / 2,
      rows: edges,
      columns: halfEdges.map((half) => half >> 1),
      values: halfEdges.map((half) => (half & 1 ? 1 : -1)),
    }),
    cells: sparseMatrix({
      rowCount: edges.length / 2,
      columnCount: cellAreas.length,
      rows: bounding.map((half) => half >> 1),
      columns: bounding.map((half) => halfEdgeCells[half]),
      values: bounding.map((half) => (half & 1 ? -1 : 1)),
    }),
  };
}
