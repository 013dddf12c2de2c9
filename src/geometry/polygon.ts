import { sum } from "../collections.js";
import { directionOf, distanceTo, type Line } from "./line.js";
import { distance, normal, type Point, step } from "./point.js";
import { enclosedArea } from "./ring-area.js";

/** Simple rings, the outer one first. The first point of a ring is not repeated. */
export type Polygon = readonly (readonly Point[])[];

/** Positive for a ring that runs anticlockwise with y up. */
export function ringArea(ring: readonly Point[]): number {
  const coordinates: number[] = [];
  for (const point of ring) coordinates.push(point[0], point[1]);
  return enclosedArea(coordinates, coordinates.length);
}

export function polygonArea(polygon: Polygon): number {
  return sum(polygon, (ring, i) => Math.abs(ringArea(ring)) * (i === 0 ? 1 : -1));
}

/** The positive rectangle that reaches half of `width` to each side of a line. */
export function rectangleAround(line: Line, width: number): Point[] {
  const side = normal(directionOf(line));
  const { from, to } = line;
  const half = width / 2;
  return [step(from, side, -half), step(to, side, -half), step(to, side, half), step(from, side, half)];
}

export function sidesOf(ring: readonly Point[]): Line[] {
  return ring.map((from, i) => ({ from, to: ring[(i + 1) % ring.length] }));
}

export function ringLength(ring: readonly Point[]): number {
  return sum(ring, (point, i) => distance(point, ring[(i + 1) % ring.length]));
}

export function polygonHolds(polygon: Polygon, point: Point): boolean {
  const x = point[0];
  const y = point[1];
  let isInside = false;
  for (const ring of polygon) {
    for (let i = 0, a = ring[ring.length - 1]; i < ring.length; a = ring[i++]) {
      const b = ring[i];
      if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0]))
        isInside = !isInside;
    }
  }
  return isInside;
}

/** A ring without the points that lie within `slack` of the straight line between the corners around them. */
export function cornersOf(ring: readonly Point[], slack: number): Point[] {
  const corners: Point[] = [];
  const isFlat = (from: Point, point: Point, to: Point): boolean => distanceTo({ from, to }, point) <= slack;
  for (const point of ring) {
    while (corners.length > 1 && isFlat(corners.at(-2)!, corners.at(-1)!, point)) corners.pop();
    corners.push(point);
  }
  while (corners.length > 2 && isFlat(corners.at(-2)!, corners.at(-1)!, corners[0])) corners.pop();
  while (corners.length > 2 && isFlat(corners.at(-1)!, corners[0], corners[1])) corners.shift();
  return corners;
}
