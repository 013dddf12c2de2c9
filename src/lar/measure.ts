import { type Cell, facesOf, facetsOf } from "./cell-shapes.js";
import { expect } from "./expect.js";
import { placementsOf, worldModel } from "./placement.js";
import { type Assembly, toAssembly } from "./struct.js";
import { centroid, determinant, type Point, range, subtract } from "./vectors.js";

/** The total length, area or volume of the cells. Points are counted, and a warped face counts as its largest shadow. */
export function measure(content: Assembly): number {
  const models = placementsOf(toAssembly(content, "measure")).filter(({ model }) => model.cells.length > 0);
  let total = 0;
  for (const placement of models) {
    const { V, cells, dimension, cellDimension } = worldModel(placement);
    const first = models[0].model.cellDimension;
    expect(
      cellDimension === first,
      "measure",
      `all cells to have dimension ${first} like the first`,
      cellDimension,
    );
    const shadows = choices(dimension, cellDimension);
    for (const cell of cells) {
      const simplices = simplicesOf(V, cell, cellDimension);
      total += Math.hypot(...shadows.map((axes) => signedMeasure(simplices, axes)));
    }
  }
  return total;
}

/** The volume inside closed surfaces, or the area inside closed curves in the plane. Negative if they face inwards. */
export function enclosedMeasure(content: Assembly): number {
  let total = 0;
  let apex: Point | undefined;
  for (const placement of placementsOf(toAssembly(content, "enclosedMeasure"))) {
    const { V, cells, dimension, cellDimension } = worldModel(placement);
    if (cells.length === 0) continue;
    const isBoundary = cellDimension > 0 && cellDimension === dimension - 1;
    const expected = "faces in space or edges in the plane, as [cellDimension, dimension]";
    expect(isBoundary, "enclosedMeasure", expected, [cellDimension, dimension]);
    apex ??= V[0];
    for (const cell of cells) {
      const cones = simplicesOf(V, cell, cellDimension).map((simplex) => [apex!, ...simplex]);
      total += signedMeasure(cones, range(dimension));
    }
  }
  return total;
}

/** Cones from the centre over the facets. Neighbours divide a shared facet alike, and concave parts cancel by sign. */
function simplicesOf(V: readonly Point[], cell: Cell, dimension: number): Point[][] {
  const corners = cell.map((vertex) => V[vertex]);
  if (cell.length === dimension + 1 && !facesOf(cell)) return [corners];
  const centre = centroid(corners);
  return facetsOf(cell, dimension)
    .flatMap((facet) => simplicesOf(V, facet, dimension - 1))
    .map((simplex) => [centre, ...simplex]);
}

/** Of the simplices' shadows on the space of `axes`. */
function signedMeasure(simplices: readonly Point[][], axes: readonly number[]): number {
  let sum = 0;
  for (const [origin, ...others] of simplices) {
    const spans = others.map((corner) => subtract(corner, origin));
    sum += determinant(spans.map((span) => axes.map((axis) => span[axis])));
  }
  return axes.reduce((share, _, k) => share / (k + 1), sum);
}

/** Every way to take `count` of the indices below `size`. */
function choices(size: number, count: number): number[][] {
  if (count === 0) return [[]];
  return range(size).flatMap((last) => choices(last, count - 1).map((rest) => [...rest, last]));
}
