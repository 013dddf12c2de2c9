// Primitives made of solids. Where a radius runs inwards, it is to make them positive.
import { expect, expectOptions, isVector } from "../expect.js";
import { checkShape, makeGrid } from "../grids.js";
import type { Point } from "../vectors.js";
import type { Model } from "../model.js";
import {
  arc,
  around,
  band,
  onTube,
  parametric,
  type PrimitiveOptions,
  straight,
  TURN,
} from "./parametric.js";
import { readSizes, type SizeOptions } from "./sizes.js";

export interface BoxOptions extends PrimitiveOptions {
  /** By default the origin. */
  readonly min?: Point;
  /** By default 1 more than `min` on each axis. */
  readonly max?: Point;
}

/** Has as many dimensions as its corners or its `shape`, by default 3. */
export function box(options: BoxOptions = {}): Model {
  expectOptions("box", options, ["min", "max", "shape", "cells"]);
  const axes = options.min ?? options.max ?? options.shape ?? [0, 0, 0];
  expect(isVector(axes) && axes.length > 0, "box", "min, max and shape to be lists of numbers", axes);
  const { min = axes.map(() => 0), max = min.map((low) => low + 1), shape = axes.map(() => 1) } = options;
  const isAbove = isVector(max) && max.length === min.length && max.every((high, axis) => high > min[axis]);
  expect(isAbove, "box", `max to be above [${min.join(", ")}] on each axis`, max);
  checkShape("box", shape, min.length);
  return makeGrid(
    "box",
    shape,
    min.map((low, axis) => [low, max[axis]]),
    options,
  );
}

/** A helicoid, thickened upwards. `shape` is [along, outwards, up]. */
export function solidHelicoid(
  options: SizeOptions<"radius" | "innerRadius" | "pitch" | "turns" | "thickness"> = {},
): Model {
  const { radius, innerRadius, pitch, turns, thickness } = readSizes("solidHelicoid", options, [
    "radius",
    "innerRadius",
    "pitch",
    "turns",
    "thickness",
  ]);
  return parametric(
    "solidHelicoid",
    options,
    [arc(turns * TURN), straight(radius, innerRadius), straight(0, thickness)],
    ([u, r, z]) => around(r, u, z + (pitch * u) / TURN),
  );
}

/** `shape` is [around, up, outwards]. */
export function ball(options: SizeOptions<"radius" | "angle" | "latitudeAngle"> = {}): Model {
  const { radius, angle, latitudeAngle } = readSizes("ball", options, ["radius", "angle", "latitudeAngle"]);
  return parametric("ball", options, [arc(angle), band(latitudeAngle), straight(0, radius)], ([u, v, r]) =>
    onTube(0, r, u, v),
  );
}

/** `shape` is [around, up, outwards]. */
export function hollowSphere(
  options: SizeOptions<"radius" | "innerRadius" | "angle" | "latitudeAngle"> = {},
): Model {
  const { radius, innerRadius, angle, latitudeAngle } = readSizes("hollowSphere", options, [
    "radius",
    "innerRadius",
    "angle",
    "latitudeAngle",
  ]);
  return parametric(
    "hollowSphere",
    options,
    [arc(angle), band(latitudeAngle), straight(innerRadius, radius)],
    ([u, v, r]) => onTube(0, r, u, v),
  );
}

/** A solid cylinder. `shape` is [around, outwards, up]. */
export function rod(options: SizeOptions<"radius" | "height" | "angle"> = {}): Model {
  const { radius, height, angle } = readSizes("rod", options, ["radius", "height", "angle"]);
  return parametric("rod", options, [arc(angle), straight(radius, 0), straight(0, height)], ([u, r, z]) =>
    around(r, u, z),
  );
}

/** `shape` is [around, outwards, up]. */
export function hollowCylinder(
  options: SizeOptions<"radius" | "innerRadius" | "height" | "angle"> = {},
): Model {
  const { radius, innerRadius, height, angle } = readSizes("hollowCylinder", options, [
    "radius",
    "innerRadius",
    "height",
    "angle",
  ]);
  return parametric(
    "hollowCylinder",
    options,
    [arc(angle), straight(radius, innerRadius), straight(0, height)],
    ([u, r, z]) => around(r, u, z),
  );
}

/** `shape` is [around, around the tube, outwards in the tube]. */
export function torus(options: SizeOptions<"radius" | "tubeRadius" | "angle" | "tubeAngle"> = {}): Model {
  const { radius, tubeRadius, angle, tubeAngle } = readSizes("torus", options, [
    "radius",
    "tubeRadius",
    "angle",
    "tubeAngle",
  ]);
  return parametric("torus", options, [arc(angle), arc(tubeAngle), straight(0, tubeRadius)], ([u, v, r]) =>
    onTube(radius, r, u, v),
  );
}

/** The solid inside a crown. `shape` is [around, up, outwards]. */
export function pizza(options: SizeOptions<"radius" | "tubeRadius" | "angle"> = {}): Model {
  const { radius, tubeRadius, angle } = readSizes("pizza", options, ["radius", "tubeRadius", "angle"]);
  return parametric("pizza", options, [arc(angle), band(Math.PI), straight(0, 1)], ([u, v, share]) =>
    around(share * (radius + tubeRadius * Math.cos(v)), u, tubeRadius * Math.sin(v)),
  );
}
