import { best } from "../collections.js";

/** A place or a direction in the plane. */
export type Point = readonly [number, number];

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
  const x = a[0] - b[0];
  const y = a[1] - b[1];
  return Math.sqrt(x * x + y * y);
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

/** How far a point is along a unit direction from an origin, and how far to the side of it. */
export function inFrame(origin: Point, direction: Point, point: Point): Point {
  const x = point[0] - origin[0];
  const y = point[1] - origin[1];
  return [direction[0] * x + direction[1] * y, direction[0] * y - direction[1] * x];
}

/** One point of a list of x and y. */
export function vertexPoint(vertices: Float64Array, vertex: number): Point {
  return [vertices[2 * vertex], vertices[2 * vertex + 1]];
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
