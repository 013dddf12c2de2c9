import { type Cell, collapse, keepDistinct, keepOdd, renumberCell } from "./cell-shapes.js";
import { expect, expectOptions } from "./expect.js";
import { type Model, type ModelData, sealModel, toModel, withCells } from "./model.js";
import { distance, dot, type Point, range } from "./vectors.js";

export interface WeldOptions {
  /** The distance within which vertices are one. By default a billionth of the model's size. */
  readonly tolerance?: number;
}

/** Merges coincident vertices, and drops the cells that then collapse or repeat another. */
export function weld(data: ModelData, options: WeldOptions = {}): Model {
  expectOptions("weld", options, ["tolerance"]);
  const merged = mergeNearVertices(toModel(data, "weld"), options, "weld");
  return withCells(merged, keepDistinct(merged.cells));
}

/** Removes cells in pairs that have the same vertices, as a sum mod 2 does. */
export function cancelDoubled(data: ModelData): Model {
  const model = toModel(data, "cancelDoubled");
  return withCells(model, keepOdd(model.cells));
}

/** The remaining vertices keep their order. */
export function removeUnusedVertices(data: ModelData): Model {
  const { V, cells, dimension, cellDimension } = toModel(data, "removeUnusedVertices");
  const isUsed = new Uint8Array(V.length);
  for (const cell of cells) for (const vertex of cell) isUsed[vertex] = 1;
  const kept: Point[] = [];
  const indices = V.map((point, vertex) => (isUsed[vertex] ? kept.push(point) - 1 : -1));
  return sealModel(kept, renumber(cells, indices), dimension, cellDimension);
}

/** Each vertex joins the first kept one within reach, so none moves further than the tolerance. */
export function mergeNearVertices(model: Model, options: WeldOptions, where: string): Model {
  const { V, dimension, cellDimension } = model;
  const size = V.reduce((most, point) => Math.max(most, distance(point, V[0])), 0);
  const rounding = 8 * Number.EPSILON * (size + Math.hypot(...(V[0] ?? [])));
  const { tolerance = 1e-9 * size + rounding } = options;
  expect(
    Number.isFinite(tolerance) && tolerance >= 0,
    where,
    "tolerance to be a number, 0 or more",
    tolerance,
  );

  // Slabs across a direction that no grid follows hold few vertices each, in any dimension.
  const skew = range(dimension).map((axis) => Math.exp(axis / Math.PI));
  const width = Math.hypot(...skew) * (tolerance + rounding) || 1;
  const slabs = new Map<number, number[]>();
  const kept: Point[] = [];
  const indices = V.map((point) => {
    const slab = Math.floor(dot(point, skew) / width);
    let first = Infinity;
    for (let side = -1; side <= 1; side++) {
      const near = slabs.get(slab + side)?.find((other) => distance(kept[other], point) <= tolerance);
      first = Math.min(first, near ?? Infinity);
    }
    if (first < Infinity) return first;
    if (!slabs.has(slab)) slabs.set(slab, []);
    slabs.get(slab)!.push(kept.length);
    return kept.push(point) - 1;
  });
  const cells = renumber(model.cells, indices).map((cell) => collapse(cell, cellDimension));
  return sealModel(
    kept,
    cells.filter((cell) => cell !== null),
    dimension,
    cellDimension,
  );
}

function renumber(cells: readonly Cell[], indices: readonly number[]): Cell[] {
  return cells.map((cell) => renumberCell(cell, (vertex) => indices[vertex]));
}
