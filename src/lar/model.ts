import { type Cell, isCellSize } from "./cell-shapes.js";
import { expect, isIndex, isRecord, isVector, unexpected } from "./expect.js";
import { orderFaces, orderSolids } from "./ordering.js";
import { type Point, range } from "./vectors.js";

/** An immutable LAR model: vertices, and cells of one dimension as lists of vertex indices. */
export interface Model {
  readonly V: readonly Point[];
  readonly cells: readonly Cell[];
  /** Of the space: the number of coordinates in a vertex. */
  readonly dimension: number;
  /** 0 for points, 1 for edges, 2 for faces, 3 for solids, and so on. */
  readonly cellDimension: number;
}

/** A model as plain data: `V` with `cells`, or with the highest of `EV`, `FV` and `CV`. */
export interface ModelData {
  readonly V: readonly Point[];
  /** Each in the order that `Cell` describes. */
  readonly cells?: readonly Cell[];
  /** Needed with `cells` that could be either faces or solids. */
  readonly cellDimension?: number;
  /** Needed only when `V` is empty. */
  readonly dimension?: number;
  readonly EV?: readonly Cell[];
  /** A face may list its vertices in any order if it is convex, or if `EV` outlines it. */
  readonly FV?: readonly Cell[];
  /** A cuboid may also list its corners in lexicographic order. */
  readonly CV?: readonly Cell[];
}

const checkedModels = new WeakSet<object>();

/** Checks and copies plain data. A model is returned as it is. */
export function createModel(data: ModelData): Model {
  return toModel(data, "createModel");
}

/** As `createModel`, with `where` to begin any error. */
export function toModel(data: ModelData, where: string): Model {
  if (checkedModels.has(data)) return data as Model;
  expect(isModelData(data), where, "a model { V, cells }", data);
  const dimension = checkVertices(data, where);
  const V = data.V.map((point) => [...point]);

  const key = (["cells", "CV", "FV", "EV"] as const).find((name) => data[name] !== undefined);
  expect(key !== undefined, where, "cells, EV, FV or CV beside V", data);
  const cells = checkIndices(data[key]!, V.length, key, where).map((cell) => [...cell]);
  const cellDimension =
    { cells: data.cellDimension, EV: 1, FV: 2, CV: 3 }[key] ?? inferDimension(cells, dimension, where);
  expect(isIndex(cellDimension, Infinity), where, "cellDimension to be a whole number", cellDimension);
  checkSizes(cells, cellDimension, key, where);

  if (key === "CV") return sealModel(V, orderSolids(V, cells), dimension, 3);
  if (key !== "FV") return sealModel(V, cells, dimension, cellDimension);
  const edges = data.EV && checkIndices(data.EV, V.length, "EV", where);
  return sealModel(V, orderFaces(V, cells, edges, where), dimension, 2);
}

/** Freezes arrays that are known to be valid, and that nothing else will change, into a model. */
export function sealModel(
  V: readonly Point[],
  cells: readonly Cell[],
  dimension: number,
  cellDimension: number,
): Model {
  for (const list of [V, cells]) {
    if (!Object.isFrozen(list)) Object.freeze(list).forEach(Object.freeze);
  }
  const model = Object.freeze({ V, cells, dimension, cellDimension });
  checkedModels.add(model);
  return model;
}

export function withCells(model: Model, cells: readonly Cell[], cellDimension = model.cellDimension): Model {
  return sealModel(model.V, cells, model.dimension, cellDimension);
}

export function isModelData(value: unknown): value is ModelData {
  return isRecord(value) && "V" in value;
}

function checkVertices({ V, dimension }: ModelData, where: string): number {
  expect(Array.isArray(V), where, "V to be a list of points", V);
  const size = dimension ?? V[0]?.length ?? 0;
  const bad = V.findIndex((point) => !isVector(point) || point.length !== size || size === 0);
  if (bad >= 0) throw unexpected(where, `V[${bad}] to be ${size || "a list of"} finite numbers`, V[bad]);
  return size;
}

function checkIndices(
  cells: readonly Cell[],
  vertexCount: number,
  key: string,
  where: string,
): readonly Cell[] {
  expect(Array.isArray(cells), where, `${key} to be a list of cells`, cells);
  const bad = cells.findIndex(
    (cell) => !isVector(cell) || !cell.every((index) => isIndex(index, vertexCount)),
  );
  if (bad < 0) return cells;
  throw unexpected(where, `${key}[${bad}] to list vertex indices from 0 to ${vertexCount - 1}`, cells[bad]);
}

function checkSizes(cells: readonly Cell[], dimension: number, key: string, where: string): void {
  const bad = cells.findIndex((cell) => !isCellSize(cell.length, dimension));
  if (bad < 0) return;
  const shapes = ["1 vertex", "2 vertices", "3 or more vertices", "a tetrahedron, pyramid, prism or cuboid"];
  const shape = shapes[dimension] ?? "a simplex, prism or cuboid";
  throw unexpected(where, `${key}[${bad}], a cell of dimension ${dimension}, to be ${shape}`, cells[bad]);
}

/** Four vertices in space may be a quadrilateral or a tetrahedron, so only the user can tell. */
function inferDimension(cells: readonly Cell[], space: number, where: string): number {
  const highest = cells.reduce((least, cell) => Math.min(least, cell.length - 1), space);
  if (cells.length === 0 || highest <= 2) return Math.max(highest, 0);
  const fits = range(highest + 1).filter((size) => cells.every((cell) => isCellSize(cell.length, size)));
  expect(
    fits.length === 1,
    where,
    `cellDimension, since these cells could have ${fits.join(" or ")}`,
    undefined,
  );
  return fits[0];
}
