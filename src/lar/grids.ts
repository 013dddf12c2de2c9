import { LimitError } from "../errors.js";
import { type Cell, prismOf, reverseCell } from "./cell-shapes.js";
import { expect, expectOptions, isVector, unexpected } from "./expect.js";
import { type Model, type ModelData, sealModel, toModel } from "./model.js";
import { type Point, range } from "./vectors.js";

/** Of the vertex indices in all of a grid's cells: 5 million quadrilaterals, or 2.5 million cuboids. */
const MAX_GRID_INDICES = 20_000_000;

export interface GridOptions {
  /** Simplices divide each cuboid of dimension d into d! cells. By default cuboids. */
  readonly cells?: "cuboid" | "simplex";
}

/** A length from 0, or the two ends. */
export type Interval = number | readonly [number, number];

/** Where a vertex goes: a function that gives the new point, or a list with one for each new coordinate. */
export type Mapping = ((point: Point) => Point) | readonly ((point: Point) => number)[];

/** The unit cube of any dimension, divided into `shape[k]` steps along axis `k`. */
export function domain(shape: readonly number[], options: GridOptions = {}): Model {
  expectOptions("domain", options, ["cells"]);
  checkShape("domain", shape);
  return makeGrid(
    "domain",
    shape,
    shape.map(() => [0, 1]),
    options,
  );
}

/** As `domain`, over an interval on each axis. */
export function intervals(
  shape: readonly number[],
  sizes: readonly Interval[],
  options: GridOptions = {},
): Model {
  expectOptions("intervals", options, ["cells"]);
  checkShape("intervals", shape);
  const expected = `${shape.length} sizes, each a length above 0 or [from, to] with from < to`;
  expect(Array.isArray(sizes) && sizes.length === shape.length, "intervals", expected, sizes);
  const ends = sizes.map((size) => (typeof size === "number" ? [0, size] : size));
  expect(
    ends.every((pair) => isVector(pair) && pair.length === 2 && pair[0] < pair[1]),
    "intervals",
    expected,
    sizes,
  );
  return makeGrid("intervals", shape, ends, options);
}

/** Moves every vertex, into a space of any dimension. The cells stay: `weld` closes the seams. */
export function mapModel(data: ModelData, mapping: Mapping): Model {
  const model = toModel(data, "mapModel");
  const isMapping = [mapping].flat().every((part) => typeof part === "function");
  expect(
    isMapping,
    "mapModel",
    "a function from point to point, or a list of one for each coordinate",
    mapping,
  );
  const V: Point[] = [];
  for (const point of model.V) {
    const image =
      typeof mapping === "function" ? mapping(point) : mapping.map((coordinate) => coordinate(point));
    if (!isVector(image) || image.length === 0 || image.length !== (V[0] ?? image).length) {
      throw unexpected(
        "mapModel",
        `[${point.join(", ")}] to map to ${V[0]?.length ?? "a list of"} finite numbers`,
        image,
      );
    }
    // Adding 0 turns -0 into 0.
    V.push(image.map((value) => value + 0));
  }
  return sealModel(V, model.cells, V[0]?.length ?? model.dimension, model.cellDimension);
}

/** Positive cells. The first axis runs fastest. */
export function makeGrid(
  where: string,
  shape: readonly number[],
  ends: readonly Point[],
  { cells: kind = "cuboid" }: GridOptions,
): Model {
  expect(kind === "cuboid" || kind === "simplex", where, 'cells to be "cuboid" or "simplex"', kind);
  const indexCount = shape.reduce(
    (count, steps, axis) => count * steps * (kind === "cuboid" ? 2 : axis + 2),
    1,
  );
  if (indexCount > MAX_GRID_INDICES) {
    const limit = MAX_GRID_INDICES.toLocaleString("en");
    throw new LimitError(
      `${where}: the cells of a grid of ${shape.join(" × ")} would list more than ${limit} vertices.`,
    );
  }
  let V: Point[] = [[]];
  let origins = [0];
  /** The cells of the first cuboid. */
  let pattern: Cell[] = [[0]];
  shape.forEach((steps, axis) => {
    const stride = V.length;
    const [from, to] = ends[axis];
    const at = (step: number): number => (step === steps ? to : from + ((to - from) * step) / steps);
    V = range(steps + 1).flatMap((step) => V.map((point) => [...point, at(step)]));
    origins = range(steps).flatMap((step) => shift(origins, step * stride));
    pattern = pattern.flatMap((cell) => sweep(cell, shift(cell, stride), axis, kind));
  });
  const cells = origins.flatMap((origin) => pattern.map((cell) => shift(cell, origin)));
  const oriented = kind === "simplex" ? orientSimplices(cells, pattern) : cells;
  return sealModel(V, oriented, shape.length, shape.length);
}

/** A simplex lists its vertices in ascending order here, so that neighbours divide the facet between them alike. */
function sweep(bottom: Cell, top: Cell, dimension: number, kind: GridOptions["cells"]): Cell[] {
  if (kind === "cuboid") return [prismOf(bottom, top, dimension)];
  return bottom.map((_, k) => [...bottom.slice(0, k + 1), ...top.slice(k)]);
}

/** An ascending simplex takes one step along each axis, and is positive when their order is an even permutation. */
function orientSimplices(cells: readonly Cell[], pattern: readonly Cell[]): Cell[] {
  const isOdd = pattern.map((cell) => {
    const strides = cell.slice(1).map((vertex, k) => vertex - cell[k]);
    return (
      strides.flatMap((stride, k) => strides.slice(k).filter((later) => later < stride)).length % 2 === 1
    );
  });
  return cells.map((cell, index) =>
    isOdd[index % pattern.length] ? reverseCell(cell, cell.length - 1) : cell,
  );
}

function shift(indices: readonly number[], by: number): number[] {
  return indices.map((index) => index + by);
}

export function checkShape(where: string, shape: readonly number[], length?: number): void {
  const isShape =
    isVector(shape) &&
    shape.length === (length ?? Math.max(1, shape.length)) &&
    shape.every((steps) => Number.isInteger(steps) && steps > 0);
  expect(isShape, where, `shape to list ${length ?? "one or more"} whole numbers above 0`, shape);
}
