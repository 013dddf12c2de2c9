import { type Affine2d, rotation2d } from "../geometry/affine2d.js";
import { expect, expectOptions, isIndex, isRecord, isVector } from "./expect.js";
import { determinant, dot, eliminate, type Point, range } from "./vectors.js";

/** An affine map of a space of any dimension. */
export interface Affine {
  readonly dimension: number;
  /** A row for each coordinate: the factor of each old coordinate, then the offset. */
  readonly matrix: readonly Point[];
}

export interface ShearOptions {
  /** The coordinate that changes, from 0. By default 0, which is x. */
  readonly axis?: number;
  /** The coordinate that it changes with. By default 1, which is y. */
  readonly by?: number;
  readonly factor: number;
  /** By default the least that has both axes. */
  readonly dimension?: number;
}

/** A map from its `d` rows of `d + 1` numbers. */
export function affine(matrix: readonly Point[]): Affine {
  const isMatrix =
    Array.isArray(matrix) &&
    matrix.length > 0 &&
    matrix.every((row) => isVector(row) && row.length === matrix.length + 1);
  expect(isMatrix, "affine", "d rows of d + 1 finite numbers", matrix);
  // Adding 0 turns -0 into 0.
  const rows = matrix.map((row: Point) => Object.freeze(row.map((value) => value + 0)));
  return Object.freeze({ dimension: rows.length, matrix: Object.freeze(rows) });
}

/** Takes one offset for each dimension, singly or as a list. */
export function translation(...offsets: number[] | [Point]): Affine {
  const vector = readVector("translation", "offset", offsets);
  const size = vector.length;
  return tabulate(size, (row, column) => (column === size ? vector[row] : Number(row === column)));
}

/** Takes one factor for each dimension, singly or as a list. A negative factor mirrors. */
export function scaling(...factors: number[] | [Point]): Affine {
  const vector = readVector("scaling", "factor", factors);
  return tabulate(vector.length, (row, column) => (row === column ? vector[row] : 0));
}

/** Turns the plane about the origin, or space about `axis`, by the right-hand rule. The angle is in radians. */
export function rotation(angle: number, axis?: Point): Affine {
  expect(Number.isFinite(angle), "rotation", "an angle in radians, then an axis [x, y, z] if in 3D", angle);
  if (axis === undefined) return fromAffine2d(rotation2d(angle));
  const isAxis = isVector(axis) && axis.length === 3 && axis.some((value) => value !== 0);
  expect(isAxis, "rotation", "an axis [x, y, z] that is not zero", axis);

  const [cos, sin] = rotation2d(angle);
  const [x, y, z] = axis.map((value) => value / Math.hypot(...axis));
  const rest = 1 - cos;
  return affine([
    [cos + x * x * rest, x * y * rest - z * sin, x * z * rest + y * sin, 0],
    [y * x * rest + z * sin, cos + y * y * rest, y * z * rest - x * sin, 0],
    [z * x * rest - y * sin, z * y * rest + x * sin, cos + z * z * rest, 0],
  ]);
}

/** Adds `factor` times coordinate `by` to coordinate `axis`. */
export function shear(options: ShearOptions): Affine {
  expectOptions("shear", options, ["factor", "axis", "by", "dimension"]);
  const { axis = 0, by = 1, factor, dimension = Math.max(axis, by) + 1 } = options;
  expect(Number.isFinite(factor), "shear", "factor to be a finite number", factor);
  expect(Number.isInteger(dimension), "shear", "dimension to be a whole number", dimension);
  const areAxes = isIndex(axis, dimension) && isIndex(by, dimension) && axis !== by;
  expect(areAxes, "shear", `axis and by to be different indices below ${dimension}`, [axis, by]);
  return tabulate(dimension, (row, column) =>
    row === axis && column === by ? factor : Number(row === column),
  );
}

/** The product of maps. As in a struct, the last acts on a point first. */
export function compose(...maps: Affine[]): Affine {
  expect(maps.length > 0 && maps.every(isAffine), "compose", "one or more affine maps", maps);
  return maps.reduce((outer, inner) => {
    const size = outer.dimension;
    expect(inner.dimension === size, "compose", `every map to have dimension ${size}`, inner.dimension);
    return tabulate(size, (row, column) =>
      inner.matrix.reduce(
        (sum, innerRow, k) => sum + outer.matrix[row][k] * innerRow[column],
        column === size ? outer.matrix[row][size] : 0,
      ),
    );
  });
}

export function invert(map: Affine): Affine {
  expect(isAffine(map), "invert", "an affine map", map);
  const size = map.dimension;
  const rows = map.matrix.map((row, index) => [
    ...row.slice(0, size),
    ...range(size).map((column) => Number(column === index)),
    -row[size],
  ]);
  const isRegular = eliminate(rows) !== 0 && rows.every(isVector);
  expect(isRegular, "invert", "a map that does not flatten its space", map.matrix);
  return affine(rows.map((row) => row.slice(size)));
}

export function fromAffine2d([a, b, c, d, e, f]: Affine2d): Affine {
  return affine([
    [a, c, e],
    [b, d, f],
  ]);
}

/** The same map in more dimensions, leaving the new coordinates alone. */
export function widen({ dimension, matrix }: Affine, size: number): Affine {
  return tabulate(size, (row, column) => {
    if (row >= dimension) return Number(row === column);
    if (column === size) return matrix[row][dimension];
    return column < dimension ? matrix[row][column] : 0;
  });
}

export function mapPoint({ dimension, matrix }: Affine, point: Point): number[] {
  return matrix.map((row) => dot(point, row) + row[dimension]);
}

export function mirrors(map: Affine): boolean {
  return determinant(map.matrix) < 0;
}

export function isAffine(value: unknown): value is Affine {
  return isRecord(value) && Array.isArray(value.matrix) && value.dimension === value.matrix.length;
}

function tabulate(size: number, entry: (row: number, column: number) => number): Affine {
  return affine(range(size).map((row) => range(size + 1).map((column) => entry(row, column))));
}

function readVector(where: string, noun: string, values: number[] | [Point]): Point {
  const vector = values.length === 1 && Array.isArray(values[0]) ? values[0] : values;
  expect(isVector(vector) && vector.length > 0, where, `one finite ${noun} for each dimension`, vector);
  return vector;
}
