import { NONE } from "../arrangement/index.js";
import { type Cell, sidesOfPolygon } from "../lar/cell-shapes.js";
import { expect } from "../lar/expect.js";
import { ringsOfPath } from "../lar/face-paths.js";
import { type Model, toModel, withCells } from "../lar/model.js";
import { type SparseMatrix, sparseMatrix } from "../lar/sparse.js";
import type { Assembly } from "../lar/struct.js";
import { removeUnusedVertices } from "../lar/weld.js";
import { divideSpace, type SolidOptions, type Space } from "./divide-space.js";
import { EdgeTable } from "./edge-table.js";
import { modelOfCells } from "./space-model.js";

/** The signed boundary operators. The product of each with the next is zero. */
export interface SolidOperators {
  /** ∂₁, `V` by `EV`: -1 at an edge's first vertex and 1 at its second. */
  readonly edges: SparseMatrix;
  /** ∂₂, `EV` by `FV`: 1 where a face runs along the edge and -1 where against it. */
  readonly faces: SparseMatrix;
  /** ∂₃, `FV` by `cells`: 1 where the face points out of the cell and -1 where into it. */
  readonly cells: SparseMatrix;
}

/** Solids cut by each other, so that each is a set of whole cells. It is a model of all the bounded cells. */
export interface SolidComplex extends Model {
  readonly EV: readonly Cell[];
  readonly FV: readonly Cell[];
  readonly operators: SolidOperators;
  /** Less their voids. Cells are in order of their least z, then y, then x. */
  readonly cellVolumes: Float64Array;
  /** For each cell, the operands that hold it, in ascending order. A void has none. */
  readonly cellOperands: readonly (readonly number[])[];
  /** Beside each of those, which of the operand's own cells or surfaces it came from. Where they overlap, the first. */
  readonly cellOrigins: readonly (readonly number[])[];
  /** Each operand as a bit vector over the cells. They are made when first asked for. */
  readonly chains: Uint8Array[];
  /** The distance within which points, edges and faces were taken as one. */
  readonly tolerance: number;
}

/** The common complex of solids, each a model or struct of 3-cells or of closed surfaces. */
export function arrangeSolids(solids: readonly Assembly[], options: SolidOptions = {}): SolidComplex {
  const space = divideSpace(solids, options, "arrangeSolids");
  const { cellVolumes, holders, scale } = space;
  const { model, paths } = modelOfCells(space, [...cellVolumes.keys()]);
  const cellOperands = holders.map((bodies) => bodies.map(({ operand }) => operand));
  const operandCount = solids.length;
  let chains: Uint8Array[] | undefined;
  return {
    ...model,
    ...describeBoundaries(space, model, paths),
    cellVolumes: cellVolumes.map((volume) => volume / scale / scale / scale),
    cellOperands,
    cellOrigins: holders.map((bodies) => bodies.map(({ index }) => index)),
    get chains() {
      return (chains ??= chainsOf(cellOperands, operandCount));
    },
    tolerance: space.tolerance / scale,
  };
}

/** The cells of a bit vector as a model of their own. */
export function chainSolid(complex: SolidComplex, chain: Uint8Array): Model {
  const model = toModel(complex, "chainSolid");
  const { length } = model.cells;
  expect(
    chain instanceof Uint8Array && chain.length === length,
    "chainSolid",
    `a Uint8Array with a bit for each of ${length} cells`,
    chain?.length,
  );
  return removeUnusedVertices(
    withCells(
      model,
      model.cells.filter((_, cell) => chain[cell] !== 0),
    ),
  );
}

function chainsOf(cellOperands: SolidComplex["cellOperands"], operandCount: number): Uint8Array[] {
  const chains = Array.from({ length: operandCount }, () => new Uint8Array(cellOperands.length));
  cellOperands.forEach((operands, cell) => operands.forEach((operand) => (chains[operand][cell] = 1)));
  return chains;
}

function describeBoundaries(
  { faceCells }: Space,
  { V, cells }: Model,
  paths: readonly (Cell | undefined)[],
): Pick<SolidComplex, "EV" | "FV" | "operators"> {
  const [ofEdges, ofFaces, ofCells] = [new Entries(), new Entries(), new Entries()];
  const edges = new EdgeTable(2 * paths.length);
  const FV: Cell[] = [];
  paths.forEach((path, wall) => {
    if (!path) return;
    for (const ring of ringsOfPath(path)) {
      for (const [a, b] of sidesOfPolygon(ring))
        ofFaces.add(edges.edgeBetween(a, b), FV.length, a < b ? 1 : -1);
    }
    if (faceCells[2 * wall] !== NONE) ofCells.add(FV.length, faceCells[2 * wall], 1);
    if (faceCells[2 * wall + 1] !== NONE) ofCells.add(FV.length, faceCells[2 * wall + 1], -1);
    FV.push(path);
  });
  edges.ends.forEach((vertex, end) => ofEdges.add(vertex, end >> 1, end & 1 ? 1 : -1));
  return {
    EV: Array.from({ length: edges.count }, (_, edge) => edges.ends.slice(2 * edge, 2 * edge + 2)),
    FV,
    operators: {
      edges: sparseMatrix({ ...ofEdges, rowCount: V.length, columnCount: edges.count }),
      faces: sparseMatrix({ ...ofFaces, rowCount: edges.count, columnCount: FV.length }),
      cells: sparseMatrix({ ...ofCells, rowCount: FV.length, columnCount: cells.length }),
    },
  };
}

class Entries {
  readonly rows: number[] = [];
  readonly columns: number[] = [];
  readonly values: number[] = [];

  add(row: number, column: number, value: number): void {
    this.rows.push(row);
    this.columns.push(column);
    this.values.push(value);
  }
}
