import { dot, type Point, subtract } from "./vectors.js";

/** Points this near a line or plane, as a share of their extent, lie in it. */
export const FLAT = 1e-9;

/** The flat space through some points. */
export interface Span {
  /** Unit vectors at right angles, as many as it has dimensions. */
  readonly basis: readonly Point[];
  /** The distance within which the points lie in it. */
  readonly tolerance: number;
}

/** Gram-Schmidt, each time towards the point that is furthest from the space so far. */
export function spanOf(points: readonly Point[], flatness = FLAT): Span {
  let rests = points.map((point) => subtract(point, points[0]));
  const lengths = (): number[] => rests.map((rest) => Math.hypot(...rest));
  const extent = lengths().reduce((a, b) => Math.max(a, b));
  const tolerance = flatness * extent + 8 * Number.EPSILON * (extent + Math.hypot(...points[0]));
  const basis: Point[] = [];
  while (basis.length < points[0].length) {
    const heights = lengths();
    const furthest = heights.reduce((best, height, k) => (height > heights[best] ? k : best), 0);
    if (heights[furthest] <= tolerance) break;
    const unit = rests[furthest].map((value) => value / heights[furthest]);
    basis.push(unit);
    rests = rests.map((rest) => {
      const along = dot(rest, unit);
      return rest.map((value, axis) => value - along * unit[axis]);
    });
  }
  return { basis, tolerance };
}

/** The two axes on whose plane a face has the largest shadow. Dropping the others rounds nothing. */
export function shadowAxes({ basis: [u, v] }: Span): [number, number] {
  let best: [number, number] = [0, 1];
  const shadow = ([i, j]: [number, number]): number => Math.abs(u[i] * v[j] - u[j] * v[i]);
  for (let j = 2; j < u.length; j++) {
    for (let i = 0; i < j; i++) if (shadow([i, j]) > shadow(best)) best = [i, j];
  }
  return best;
}
