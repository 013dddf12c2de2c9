import { best, sum } from "../collections.js";
import type { Point, Polygon } from "./rooms.js";

export interface Line {
  readonly from: Point;
  readonly to: Point;
}

export const DEGREE = Math.PI / 180;

export function minus(a: Point, b: Point): Point {
  return [a[0] - b[0], a[1] - b[1]];
}

export function dot(a: Point, b: Point): number {
  return a[0] * b[0] + a[1] * b[1];
}

export function cross(a: Point, b: Point): number {
  return a[0] * b[1] - a[1] * b[0];
}

export function distance(a: Point, b: Point): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
}

/** The point `length` away from `start` in a unit direction. */
export function step(start: Point, direction: Point, length: number): Point {
  return [start[0] + direction[0] * length, start[1] + direction[1] * length];
}

export function between(a: Point, b: Point, share = 0.5): Point {
  return [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share];
}

/** The unit direction from one point to another. */
export function towards(from: Point, to: Point): Point {
  const length = distance(from, to) || 1;
  return [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
}

/** A quarter turn towards the inside of a positive ring. */
export function normal(direction: Point): Point {
  return [-direction[1], direction[0]];
}

/** The signed angle from one direction to another. */
export function turnAngle(a: Point, b: Point): number {
  return Math.atan2(cross(a, b), dot(a, b));
}

export function lengthOf(line: Line): number {
  return distance(line.from, line.to);
}

export function directionOf(line: Line): Point {
  return towards(line.from, line.to);
}

export function middleOf(line: Line): Point {
  return between(line.from, line.to);
}

export function areParallel(a: Line, b: Line, within: number): boolean {
  return Math.abs(cross(directionOf(a), directionOf(b))) <= Math.sin(within);
}

/** How far a point is along a unit direction from an origin, and how far to the side of it. */
export function inFrame(origin: Point, direction: Point, point: Point): Point {
  const x = point[0] - origin[0];
  const y = point[1] - origin[1];
  return [direction[0] * x + direction[1] * y, direction[0] * y - direction[1] * x];
}

export function nearestOn({ from, to }: Line, point: Point): Point {
  const x = to[0] - from[0];
  const y = to[1] - from[1];
  const share = ((point[0] - from[0]) * x + (point[1] - from[1]) * y) / (x * x + y * y) || 0;
  return share <= 0 ? from : share >= 1 ? to : between(from, to, share);
}

export function distanceTo(line: Line, point: Point): number {
  return distance(nearestOn(line, point), point);
}

/** The share of the way along `path` at which it meets `line`, or null. */
export function crossingShare(path: Line, line: Line): number | null {
  const along = minus(path.to, path.from);
  const across = minus(line.to, line.from);
  const offset = minus(line.from, path.from);
  const share = cross(offset, across) / cross(along, across);
  const place = cross(offset, along) / cross(along, across);
  return share >= 0 && share <= 1 && place >= 0 && place <= 1 ? share : null;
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

export function ringArea(ring: readonly Point[]): number {
  let twice = 0;
  for (let i = 2; i < ring.length; i++) twice += cross(minus(ring[i - 1], ring[0]), minus(ring[i], ring[0]));
  return twice / 2;
}

export function ringLength(ring: readonly Point[]): number {
  return sum(ring, (point, i) => distance(point, ring[(i + 1) % ring.length]));
}

export function polygonHolds(polygon: Polygon, [x, y]: Point): boolean {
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

/** The points of a path that it takes to stay within `slack` of it (Douglas and Peucker). */
export function simplifyPath(path: readonly Point[], slack: number): Point[] {
  const kept = [path[0]];
  const ends = [path.length - 1];
  for (let start = 0; ends.length > 0;) {
    const end = ends[ends.length - 1];
    const chord = { from: path[start], to: path[end] };
    let [furthest, most] = [start, slack];
    for (let i = start + 1; i < end; i++) {
      const away = distanceTo(chord, path[i]);
      if (away > most) [furthest, most] = [i, away];
    }
    if (furthest === start) kept.push(path[(start = ends.pop()!)]);
    else ends.push(furthest);
  }
  return kept;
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

/** The greatest distance between two of the points, to within a few percent. It does not depend on rotation. */
export function spanOf(points: readonly Point[]): number {
  if (points.length === 0) return 0;
  const far = best(points, (point) => distance(point, points[0]))!;
  return distance(
    far,
    best(points, (point) => distance(point, far))!,
  );
}
