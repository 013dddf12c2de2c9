// Inexact measures on vertices. They choose what to join; only the exact predicates decide topology.

import type { Int } from "../geometry/int.js";
import { preciseCross } from "../geometry/precise-cross.js";
import { larger } from "./kernel/intrinsics.js";

/** Coordinates count as at least this large, which keeps products of their errors clear of underflow. */
const SMALLEST_MAGNITUDE = 1e-80;

export function squaredDistance(vertices: Float64Array, a: Int, b: Int): number {
  const dx = vertices[2 * b] - vertices[2 * a];
  const dy = vertices[2 * b + 1] - vertices[2 * a + 1];
  return dx * dx + dy * dy;
}

/** Where `vertex` falls along the line from `a` (0) to `b` (1). */
export function fractionAlong(vertices: Float64Array, vertex: Int, a: Int, b: Int): number {
  const dx = vertices[2 * b] - vertices[2 * a];
  const dy = vertices[2 * b + 1] - vertices[2 * a + 1];
  const along =
    (vertices[2 * vertex] - vertices[2 * a]) * dx + (vertices[2 * vertex + 1] - vertices[2 * a + 1]) * dy;
  return along / (dx * dx + dy * dy) || 0;
}

export function squaredDistanceToEdge(vertices: Float64Array, vertex: Int, a: Int, b: Int): number {
  const fraction = Math.min(Math.max(fractionAlong(vertices, vertex, a, b), 0), 1);
  const dx = vertices[2 * vertex] - vertices[2 * a] - fraction * (vertices[2 * b] - vertices[2 * a]);
  const dy =
    vertices[2 * vertex + 1] - vertices[2 * a + 1] - fraction * (vertices[2 * b + 1] - vertices[2 * a + 1]);
  return dx * dx + dy * dy;
}

/** Whether a relative `error` in the coordinates of `a` and `b` could put a point on the edge between them. */
export function passesNear(
  vertices: Float64Array,
  a: Int,
  b: Int,
  x: number,
  y: number,
  error: number,
): boolean {
  const ax = vertices[2 * a];
  const ay = vertices[2 * a + 1];
  const bx = vertices[2 * b];
  const by = vertices[2 * b + 1];
  if ((x - ax) * (bx - ax) + (y - ay) * (by - ay) < 0 || (x - bx) * (bx - ax) + (y - by) * (by - ay) > 0)
    return false;
  const slackX = error * largestOfTwo(ax, bx);
  const slackY = error * largestOfTwo(ay, by);
  return (
    Math.abs(preciseCross(ax, ay, bx, by, x, y)) <= slackX * Math.abs(by - ay) + slackY * Math.abs(bx - ax)
  );
}

/** The largest coordinate of two vertices, which sets the size of rounding errors between them. */
export function magnitude(vertices: Float64Array, a: Int, b: Int): number {
  return larger(
    largestOfTwo(vertices[2 * a], vertices[2 * a + 1]),
    largestOfTwo(vertices[2 * b], vertices[2 * b + 1]),
  );
}

/** NaN if any value is. */
export function largestMagnitude(values: Float64Array): number {
  let largest: number = 0;
  for (let i = 0; i < values.length; i++)
    if (!(Math.abs(values[i]) <= largest)) largest = Math.max(largest, Math.abs(values[i]));
  return largest;
}

function largestOfTwo(a: number, b: number): number {
  return larger(larger(Math.abs(a), Math.abs(b)), SMALLEST_MAGNITUDE);
}
