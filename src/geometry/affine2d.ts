/** A map of the plane in SVG's order: (x, y) goes to (a x + c y + e, b x + d y + f). */
export type Affine2d = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY_2D: Affine2d = [1, 0, 0, 1, 0, 0];

/** Applies `inner` first. */
export function multiply2d(outer: Affine2d, inner: Affine2d): Affine2d {
  if (inner === IDENTITY_2D) return outer;
  if (outer === IDENTITY_2D) return inner;
  return [
    outer[0] * inner[0] + outer[2] * inner[1],
    outer[1] * inner[0] + outer[3] * inner[1],
    outer[0] * inner[2] + outer[2] * inner[3],
    outer[1] * inner[2] + outer[3] * inner[3],
    outer[0] * inner[4] + outer[2] * inner[5] + outer[4],
    outer[1] * inner[4] + outer[3] * inner[5] + outer[5],
  ];
}

export function apply2d(map: Affine2d, x: number, y: number): [number, number] {
  return [map[0] * x + map[2] * y + map[4], map[1] * x + map[3] * y + map[5]];
}

export function determinant2d(map: Affine2d): number {
  return map[0] * map[3] - map[1] * map[2];
}

/** Null for a map that flattens the plane. */
export function invert2d(map: Affine2d): Affine2d | null {
  const [a, b, c, d, e, f] = map;
  const inverse = [d, -b, -c, a, c * f - d * e, b * e - a * f].map((entry) => entry / determinant2d(map));
  return inverse.every(Number.isFinite) ? (inverse as unknown as Affine2d) : null;
}

export function translation2d(x: number, y: number): Affine2d {
  return [1, 0, 0, 1, x, y];
}

export function scaling2d(x: number, y: number): Affine2d {
  return [x, 0, 0, y, 0, 0];
}

/** Exact at quarter turns, so that turned walls still meet the ones that were not turned. */
export function rotation2d(radians: number): Affine2d {
  const quarters = Math.round(radians / (Math.PI / 2));
  const isSquare = quarters !== 0 && Math.abs(radians / (quarters * (Math.PI / 2)) - 1) < 1e-15;
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)].map((v) => (isSquare ? Math.round(v) + 0 : v));
  return [cos, sin, 0 - sin, cos, 0, 0];
}

/** Adds `xByY` times y to x, and `yByX` times x to y. */
export function shear2d(xByY: number, yByX: number): Affine2d {
  return [1, yByX, xByY, 1, 0, 0];
}
