import { DisjointSets } from "../arrangement/lists.js";
import {
  type Cell,
  cellKey,
  facesOf,
  facetsOf,
  keepDistinct,
  keepOdd,
  orientationOf,
  sidesOfPolygon,
} from "./cell-shapes.js";
import { expect, expectOptions, isIndex } from "./expect.js";
import { flattenFor, type SelectOptions } from "./flatten.js";
import { isModelData, type Model, type ModelData, toModel, withCells } from "./model.js";
import { type SparseMatrix, sparseMatrix } from "./sparse.js";
import type { Assembly } from "./struct.js";
import { removeUnusedVertices, type WeldOptions } from "./weld.js";

export interface BoundaryOptions extends SelectOptions, WeldOptions {}

export interface ModelOperator {
  /** The cells one dimension down, each once, over the same vertices. */
  readonly facets: Model;
  /** A row for each facet and a column for each cell: 1 where the facet points out of the cell, -1 where it points in. */
  readonly matrix: SparseMatrix;
}

/**
 * The facets that bound an odd number of cells, oriented as those cells have them, without unused vertices.
 * A struct is flattened first, and so is a model when given a tolerance.
 */
export function boundary(content: Assembly, options: BoundaryOptions = {}): Model {
  expectOptions("boundary", options, ["exclude", "tolerance"]);
  const model =
    isModelData(content) && options.tolerance === undefined
      ? toModel(content, "boundary")
      : flattenFor("boundary", content, { ...options, doubled: "merge" });
  if (model.cells.length > 0) expectFacets(model, "boundary");
  const facets = keepOdd(model.cells.flatMap((cell) => facetsOf(cell, model.cellDimension)));
  return removeUnusedVertices(withCells(model, facets, Math.max(0, model.cellDimension - 1)));
}

/** The signed boundary operator of a model's cells. Call it on `facets` for the next one down. */
export function boundaryMatrix(data: ModelData): ModelOperator {
  const model = toModel(data, "boundaryMatrix");
  expectFacets(model, "boundaryMatrix");
  const below = model.cellDimension - 1;
  const facets: Cell[] = [];
  const indices = new Map<string, number>();
  const [rows, columns, values]: number[][] = [[], [], []];
  model.cells.forEach((cell, column) => {
    facetsOf(cell, model.cellDimension).forEach((facet, k) => {
      const key = cellKey(facet);
      const known = indices.get(key);
      if (known === undefined) indices.set(key, facets.push(facet) - 1);
      rows.push(known ?? facets.length - 1);
      columns.push(column);
      // A point has no orientation: an edge is its end less its start.
      if (below === 0) values.push(k === 0 ? -1 : 1);
      else
        values.push(
          known === undefined ? 1 : orientationOf(facet, below) * orientationOf(facets[known], below),
        );
    });
  });
  const matrix = sparseMatrix({
    rowCount: facets.length,
    columnCount: model.cells.length,
    rows,
    columns,
    values,
  });
  return { facets: withCells(model, facets, below), matrix };
}

/** All the cells of a lower dimension, each once: 1 gives the edges. */
export function skeleton(data: ModelData, cellDimension: number): Model {
  const model = toModel(data, "skeleton");
  const isLower = isIndex(cellDimension, model.cellDimension + 1);
  expect(isLower, "skeleton", `a dimension from 0 to ${model.cellDimension}`, cellDimension);
  let cells = model.cells;
  for (let level = model.cellDimension; level > cellDimension; level--) {
    cells = keepDistinct(cells.flatMap((cell) => facetsOf(cell, level)));
  }
  return withCells(model, cells, cellDimension);
}

/** Vertices less edges plus faces, and so on. Unused vertices do not count. */
export function eulerCharacteristic(data: ModelData): number {
  const model = toModel(data, "eulerCharacteristic");
  let { cells } = model;
  let sum = cells.reduce((total, cell, index) => total + handlesLessVoids(cell, index), 0);
  for (let level = model.cellDimension; level > 0; level--) {
    sum += level % 2 ? -cells.length : cells.length;
    // Bridges count as edges here, since only with them is a face with holes a disc.
    cells = keepDistinct(
      cells.flatMap((cell) => (level === 2 ? sidesOfPolygon(cell) : facetsOf(cell, level))),
    );
  }
  return sum + cells.length;
}

/** Each handle or void of a solid changes its share of the Euler characteristic by 1, and its surface's by 2. */
function handlesLessVoids(cell: Cell, index: number): number {
  const faces = facesOf(cell);
  if (!faces) return 0;
  const sides = faces.flatMap(sidesOfPolygon);
  const numbers = new Map(sides.map((side, k) => [String(side), k]));
  // Each side leads on to the next one round its end. The vertex is pinched if they make several fans.
  const fans = new DisjointSets(sides.length);
  for (const face of faces) {
    face.forEach((after, k) => {
      const [before, vertex] = [face.at(k - 2), face.at(k - 1)];
      fans.join(numbers.get(`${before},${vertex}`)!, numbers.get(`${after},${vertex}`)!);
    });
  }
  const isPinched =
    numbers.size < sides.length || sides.filter((_, k) => fans.find(k) === k).length > cell.length;
  expect(!isPinched, "eulerCharacteristic", `cells[${index}] not to touch itself`, cell);
  return 1 - (cell.length - sides.length / 2 + faces.length) / 2;
}

function expectFacets({ cellDimension }: Model, where: string): void {
  expect(cellDimension > 0, where, "cells of dimension 1 or more", cellDimension);
}
