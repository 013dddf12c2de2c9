/** One coordinate for each dimension. */
export type Point = readonly number[];

export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

export function subtract(a: Point, b: Point): number[] {
  return a.map((value, axis) => value - b[axis]);
}

export function dot(a: Point, b: Point): number {
  return a.reduce((sum, value, axis) => sum + value * b[axis], 0);
}

export function cross([ax, ay, az]: Point, [bx, by, bz]: Point): number[] {
  return [ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx];
}

export function distance(a: Point, b: Point): number {
  let sum = 0;
  for (let axis = 0; axis < a.length; axis++) sum += (a[axis] - b[axis]) ** 2;
  return Math.sqrt(sum);
}

export function centroid(points: readonly Point[]): number[] {
  return points[0].map((_, axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
}

/** The determinant of the leading square of `rows`. */
export function determinant(rows: readonly Point[]): number {
  const [a, b, c] = rows;
  if (rows.length === 2) return a[0] * b[1] - a[1] * b[0];
  if (rows.length !== 3) return eliminate(rows.map((row) => [...row]));
  return (
    a[0] * (b[1] * c[2] - b[2] * c[1]) -
    a[1] * (b[0] * c[2] - b[2] * c[0]) +
    a[2] * (b[0] * c[1] - b[1] * c[0])
  );
}

/** Gauss-Jordan in place: turns the leading square into the identity, and returns its determinant. */
export function eliminate(rows: number[][]): number {
  let product = 1;
  for (let column = 0; column < rows.length; column++) {
    let best = column;
    for (let row = column + 1; row < rows.length; row++) {
      if (Math.abs(rows[row][column]) > Math.abs(rows[best][column])) best = row;
    }
    const pivot = rows[best][column];
    if (pivot === 0) return 0;
    product *= best === column ? pivot : -pivot;
    const unit = rows[best].map((value) => value / pivot);
    rows[best] = rows[column];
    rows.forEach((row, index) => {
      rows[index] = index === column ? unit : row.map((value, k) => value - row[column] * unit[k]);
    });
  }
  return product;
}
