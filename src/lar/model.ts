import { type Cell, facesOf } from "./cell-shapes.js";
import { expect, isRecord, isVector, unexpected } from "./expect.js";
import { type CellData, readCells } from "./read-cells.js";
import type { Point } from "./vectors.js";

/** An immutable LAR model: vertices, and cells of one dimension as lists of vertex indices. */
export interface Model {
  readonly V: readonly Point[];
  readonly cells: readonly Cell[];
  /** Of the space: the number of coordinates in a vertex. */
  readonly dimension: number;
  /** 0 for points, 1 for edges, 2 for faces, 3 for solids, and so on. */
  readonly cellDimension: number;
  /** For each solid, its faces, or null where its order tells them. Absent if all would be null. */
  readonly faces?: readonly (readonly Cell[] | null)[];
}

/** A model as plain data. */
export interface ModelData extends CellData {
  readonly V: readonly Point[];
  /** Needed only when `V` is empty. */
  readonly dimension?: number;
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
  const { cells, cellDimension } = readCells({ V, dimension, data, where });
  return sealModel(V, cells, dimension, cellDimension);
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
  const faces = cellDimension === 3 &&
    cells.some(facesOf) && { faces: Object.freeze(cells.map((cell) => facesOf(cell) ?? null)) };
  const model = Object.freeze({ V, cells, dimension, cellDimension, ...faces });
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
