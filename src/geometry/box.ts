import type { Point } from "./point.js";

/** A rectangle as SVG writes it. */
export type Box = readonly [x: number, y: number, width: number, height: number];

/** A rectangle as rbush takes it. */
export type Bounds = Record<"minX" | "minY" | "maxX" | "maxY", number>;

export function boxAround(points: readonly Point[], margin = 0): Bounds {
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const point of points) {
    minX = Math.min(minX, point[0]);
    minY = Math.min(minY, point[1]);
    maxX = Math.max(maxX, point[0]);
    maxY = Math.max(maxY, point[1]);
  }
  return { minX: minX - margin, minY: minY - margin, maxX: maxX + margin, maxY: maxY + margin };
}

/** The share of their union that two boxes have in common. */
export function overlapOf(a: Bounds, b: Bounds): number {
  const areaOf = (minX: number, minY: number, maxX: number, maxY: number): number =>
    Math.max(0, maxX - minX) * Math.max(0, maxY - minY);
  const shared = areaOf(
    Math.max(a.minX, b.minX),
    Math.max(a.minY, b.minY),
    Math.min(a.maxX, b.maxX),
    Math.min(a.maxY, b.maxY),
  );
  return shared / (areaOf(a.minX, a.minY, a.maxX, a.maxY) + areaOf(b.minX, b.minY, b.maxX, b.maxY) - shared);
}

/** The box around lists of x and y and around a page, with a margin where the points reach the page's edge. */
export function frame(pointLists: readonly ArrayLike<number>[], page: Box | null = null): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const points of pointLists) {
    for (let i = 0; i < points.length; i += 2) {
      left = Math.min(left, points[i]);
      right = Math.max(right, points[i]);
      top = Math.min(top, points[i + 1]);
      bottom = Math.max(bottom, points[i + 1]);
    }
  }
  if (left > right) return page ?? [0, 0, 1, 1];
  if (page && left >= page[0] && top >= page[1] && right <= page[0] + page[2] && bottom <= page[1] + page[3])
    return page;
  const margin = 0.02 * Math.max(right - left, bottom - top) || 1;
  return [left - margin, top - margin, right - left + 2 * margin, bottom - top + 2 * margin];
}
