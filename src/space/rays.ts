import { turn } from "../arrangement/predicates.js";
import { axisOfNormal } from "./polygons.js";
import type { Skeleton } from "./skeleton.js";

/** Shares at which no drawing puts anything. */
const [ACROSS, ALONG] = [Math.SQRT2 - 1, Math.LOG10E];

/** From `origin` up axis `w`. The other two axes are `u` and `v`. */
export interface Ray {
  readonly origin: readonly number[];
  readonly u: number;
  readonly v: number;
  readonly w: number;
}

/** A ray from inside a wall, up the axis nearest to its normal, so that it runs along no wall of that plane. */
export function rayFromWall(skeleton: Skeleton, boxes: Float64Array, wall: number): Ray {
  const w = axisOfNormal(skeleton.walls.normals, wall);
  const [u, v] = [(w + 1) % 3, (w + 2) % 3];
  const origin = [0, 0, 0];
  const ray = { origin, u, v, w };
  origin[v] = boxes[6 * wall + v] + ACROSS * (boxes[6 * wall + v + 3] - boxes[6 * wall + v]);
  origin[u] = withinWidestSpan(
    passingSides(skeleton, ray, wall).map(
      ([au, av, bu, bv]) => au + ((origin[v] - av) / (bv - av)) * (bu - au),
    ),
  );
  origin[w] = heightOfPlane(skeleton, ray, wall);
  return ray;
}

export function boxOfRay({ origin, w }: Ray, length: number): Float64Array {
  return Float64Array.from([...origin, ...origin.with(w, origin[w] + length)]);
}

/** A ray through an edge hits just one of two walls that go on from each other there. */
export function hitsWall(skeleton: Skeleton, ray: Ray, wall: number): boolean {
  const { origin, u, v, w } = ray;
  const passedOnLeft = passingSides(skeleton, ray, wall).filter(
    (side) => turn(...side, origin[u], origin[v]) > 0,
  );
  return passedOnLeft.length % 2 === 1 && heightOfPlane(skeleton, ray, wall) > origin[w];
}

/** The sides of a wall that pass the ray's `v`, each as `u` and `v` of its lower end and of its upper. */
function passingSides(
  { xyz, walls }: Skeleton,
  { origin, u, v }: Ray,
  wall: number,
): [number, number, number, number][] {
  const { starts, from, to } = walls.polygons;
  const sides: [number, number, number, number][] = [];
  for (let side = starts[wall]; side < starts[wall + 1]; side++) {
    const isRising = xyz[3 * from[side] + v] <= origin[v];
    if (isRising === xyz[3 * to[side] + v] <= origin[v]) continue;
    const [low, high] = isRising ? [3 * from[side], 3 * to[side]] : [3 * to[side], 3 * from[side]];
    sides.push([xyz[low + u], xyz[low + v], xyz[high + u], xyz[high + v]]);
  }
  return sides;
}

function heightOfPlane(
  { xyz, walls: { polygons, normals } }: Skeleton,
  { origin, u, v, w }: Ray,
  wall: number,
): number {
  const corner = 3 * polygons.firstPoint(wall);
  const fall = (axis: number): number => normals[3 * wall + axis] * (origin[axis] - xyz[corner + axis]);
  return xyz[corner + w] - (fall(u) + fall(v)) / normals[3 * wall + w];
}

/** `bounds` are where a line enters and leaves a polygon. */
function withinWidestSpan(bounds: number[]): number {
  bounds.sort((a, b) => a - b);
  let widest = 0;
  for (let k = 2; k < bounds.length; k += 2)
    if (bounds[k + 1] - bounds[k] > bounds[widest + 1] - bounds[widest]) widest = k;
  return bounds[widest] + ALONG * (bounds[widest + 1] - bounds[widest]);
}
