import type { Cell } from "../lar/cell-shapes.js";

/** x, y and z of each point. */
export type Coordinates = readonly number[];

/**
 * Flat polygons in space, each a set of closed rings, with holes wound against their shell.
 * Polygon `p` has the sides `starts[p]` up to `starts[p + 1]`, and side `s` runs from point `from[s]` to `to[s]`.
 */
export class Polygons {
  readonly starts: number[] = [0];
  readonly from: number[] = [];
  readonly to: number[] = [];

  get count(): number {
    return this.starts.length - 1;
  }

  sizeOf(polygon: number): number {
    return this.starts[polygon + 1] - this.starts[polygon];
  }

  firstPoint(polygon: number): number {
    return this.from[this.starts[polygon]];
  }

  /** A side of no length is left out. */
  addSide(from: number, to: number): void {
    if (from === to) return;
    this.from.push(from);
    this.to.push(to);
  }

  addRing(ring: Cell, offset = 0): void {
    for (let k = 0; k < ring.length; k++)
      this.addSide(offset + ring[k], offset + ring[k + 1 < ring.length ? k + 1 : 0]);
  }

  /** Makes a polygon of the sides added since the last. */
  close(): void {
    this.starts.push(this.from.length);
  }

  copy(source: Polygons, polygon: number): void {
    for (let side = source.starts[polygon]; side < source.starts[polygon + 1]; side++)
      this.addSide(source.from[side], source.to[side]);
    this.close();
  }

  ringsOf(polygon: number): number[][] {
    const rings: number[][] = [];
    for (let first = this.starts[polygon], side = first; side < this.starts[polygon + 1]; side++) {
      if (this.to[side] !== this.from[first]) continue;
      rings.push(this.from.slice(first, side + 1));
      first = side + 1;
    }
    return rings;
  }
}

/** For each polygon, x, y and z of its normal, as long as twice its area. */
export function areaVectors(xyz: Coordinates, { count, starts, from, to }: Polygons): Float64Array {
  const vectors = new Float64Array(3 * count);
  for (let polygon = 0; polygon < count; polygon++) {
    const origin = 3 * from[starts[polygon]];
    for (let side = starts[polygon] + 1; side < starts[polygon + 1]; side++) {
      const ax = xyz[3 * from[side]] - xyz[origin];
      const ay = xyz[3 * from[side] + 1] - xyz[origin + 1];
      const az = xyz[3 * from[side] + 2] - xyz[origin + 2];
      const bx = xyz[3 * to[side]] - xyz[origin];
      const by = xyz[3 * to[side] + 1] - xyz[origin + 1];
      const bz = xyz[3 * to[side] + 2] - xyz[origin + 2];
      vectors[3 * polygon] += ay * bz - az * by;
      vectors[3 * polygon + 1] += az * bx - ax * bz;
      vectors[3 * polygon + 2] += ax * by - ay * bx;
    }
  }
  return vectors;
}

/** The least x, y and z of each polygon and then the greatest, `margin` further out. */
export function polygonBoxes(
  xyz: Coordinates,
  { count, starts, from }: Polygons,
  margin: number,
): Float64Array {
  const boxes = new Float64Array(6 * count);
  for (let polygon = 0; polygon < count; polygon++) {
    for (let axis = 0; axis < 3; axis++) {
      let least = Infinity;
      let greatest = -Infinity;
      for (let side = starts[polygon]; side < starts[polygon + 1]; side++) {
        const value = xyz[3 * from[side] + axis];
        if (value < least) least = value;
        if (value > greatest) greatest = value;
      }
      boxes[6 * polygon + axis] = least - margin;
      boxes[6 * polygon + axis + 3] = greatest + margin;
    }
  }
  return boxes;
}

/** The dot product of one of `vectors` with the step from one point to another. */
export function along(
  vectors: ArrayLike<number>,
  index: number,
  xyz: Coordinates,
  from: number,
  to: number,
): number {
  return (
    vectors[3 * index] * (xyz[3 * to] - xyz[3 * from]) +
    vectors[3 * index + 1] * (xyz[3 * to + 1] - xyz[3 * from + 1]) +
    vectors[3 * index + 2] * (xyz[3 * to + 2] - xyz[3 * from + 2])
  );
}

export function lengthOf(vectors: ArrayLike<number>, index: number): number {
  return Math.sqrt(vectors[3 * index] ** 2 + vectors[3 * index + 1] ** 2 + vectors[3 * index + 2] ** 2);
}

export function squaredGap(xyz: Coordinates, a: number, b: number): number {
  return (
    (xyz[3 * a] - xyz[3 * b]) ** 2 +
    (xyz[3 * a + 1] - xyz[3 * b + 1]) ** 2 +
    (xyz[3 * a + 2] - xyz[3 * b + 2]) ** 2
  );
}

export function nearestAxis(x: number, y: number, z: number): number {
  if (Math.abs(z) >= Math.abs(x) && Math.abs(z) >= Math.abs(y)) return 2;
  return Math.abs(y) >= Math.abs(x) ? 1 : 0;
}

/** The axis along which a polygon is best seen. */
export function axisOfNormal(normals: ArrayLike<number>, index: number): number {
  return nearestAxis(normals[3 * index], normals[3 * index + 1], normals[3 * index + 2]);
}

export function pointAt(xyz: Coordinates, point: number): number[] {
  return [xyz[3 * point], xyz[3 * point + 1], xyz[3 * point + 2]];
}
