import { expect } from "../expect.js";
import { checkShape, type GridOptions, makeGrid, mapModel } from "../grids.js";
import type { Model } from "../model.js";
import type { Point } from "../vectors.js";
import { removeUnusedVertices, weld } from "../weld.js";

export const TURN = 2 * Math.PI;
const STEPS_IN_TURN = 36;

export interface PrimitiveOptions extends GridOptions {
  /** The number of steps along each parameter. By default one for every 10° of an angle, and 1 along a straight line. */
  readonly shape?: readonly number[];
}

/** One axis of a primitive's domain. */
export interface Parameter {
  readonly from: number;
  readonly to: number;
  readonly isAngle: boolean;
}

export function straight(from: number, to: number): Parameter {
  return { from, to, isAngle: false };
}

export function arc(span: number): Parameter {
  return { from: 0, to: span, isAngle: true };
}

/** An arc with 0 at its middle. */
export function band(span: number): Parameter {
  return { from: -span / 2, to: span / 2, isAngle: true };
}

/** The point at a distance from the z axis, an angle around it and a height. */
export function around(radius: number, angle: number, z: number): Point {
  return [radius * Math.cos(angle), radius * Math.sin(angle), z];
}

/** The point at angle `u` around the z axis and `v` around a tube. A tube with no `radius` is a sphere. */
export function onTube(radius: number, tubeRadius: number, u: number, v: number): Point {
  return around(radius + tubeRadius * Math.cos(v), u, tubeRadius * Math.sin(v));
}

/** Maps a grid over the parameters, and welds its seams and poles. */
export function parametric(
  where: string,
  options: PrimitiveOptions,
  parameters: readonly Parameter[],
  mapping: (point: Point) => Point,
): Model {
  const turns = parameters.map(({ from, to, isAngle }) => (isAngle ? (to - from) / TURN : 0));
  const { shape = turns.map((share) => Math.max(1, Math.ceil(share * STEPS_IN_TURN - 1e-9))) } = options;
  checkShape(where, shape, parameters.length);
  // A step of half a turn passes through the axis, and its cells have no volume.
  const coarse = shape.findIndex((steps, k) => steps <= 2 * turns[k] + 1e-9);
  const least = Math.floor(2 * turns[coarse] + 1e-9) + 1;
  expect(
    coarse < 0,
    where,
    `shape[${coarse}] to be at least ${least}, for steps of less than half a turn`,
    shape,
  );
  const grid = makeGrid(
    where,
    shape,
    parameters.map(({ from, to }) => [from, to]),
    options,
  );
  return removeUnusedVertices(weld(mapModel(grid, mapping)));
}
