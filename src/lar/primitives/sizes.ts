import { expect, expectOptions, expectPositive } from "../expect.js";
import { type PrimitiveOptions, TURN } from "./parametric.js";

/** Every size that a primitive may take. Angles are in radians. */
export interface Sizes {
  /** From the z axis or the centre; of a torus, to the middle of its tube. By default 1. */
  readonly radius: number;
  /** By default half of `radius`. It may be 0. */
  readonly innerRadius: number;
  /** By default a quarter of `radius`. */
  readonly tubeRadius: number;
  /** From z = 0 up. By default 1. */
  readonly height: number;
  /** The rise in one turn. By default 1. */
  readonly pitch: number;
  /** By default 2. */
  readonly turns: number;
  /** Along z. By default a tenth of `pitch`. */
  readonly thickness: number;
  /** Around the z axis, from the x axis. By default 2π. */
  readonly angle: number;
  /** Around the tube, upwards from its outermost line. By default 2π. */
  readonly tubeAngle: number;
  /** The band of latitudes, centred on the equator. By default π, from pole to pole. */
  readonly latitudeAngle: number;
}

export type SizeOptions<Name extends keyof Sizes> = Partial<Pick<Sizes, Name>> & PrimitiveOptions;

const BOUNDS: Partial<Record<keyof Sizes, [words: string, holds: (size: number, sizes: Sizes) => boolean]>> =
  {
    innerRadius: ["less than radius", (size, { radius }) => size < radius],
    tubeRadius: ["less than radius", (size, { radius }) => size < radius],
    thickness: ["less than pitch", (size, { pitch }) => size < pitch],
    angle: ["in radians, at most 2π", (size) => size <= TURN + 1e-12],
    tubeAngle: ["in radians, at most 2π", (size) => size <= TURN + 1e-12],
    latitudeAngle: ["in radians, at most π", (size) => size <= Math.PI + 1e-12],
  };

/** The named sizes, checked, with defaults for those that are not given. */
export function readSizes<Name extends keyof Sizes>(
  where: string,
  options: SizeOptions<NoInfer<Name>>,
  names: readonly Name[],
): Pick<Sizes, Name> {
  expectOptions(where, options, [...names, "shape", "cells"]);
  const given = options as Partial<Sizes>;
  const { radius = 1, innerRadius = radius / 2, tubeRadius = radius / 4, height = 1 } = given;
  const { pitch = 1, turns = 2, thickness = pitch / 10 } = given;
  const { angle = TURN, tubeAngle = TURN, latitudeAngle = Math.PI } = given;
  const sizes = {
    radius,
    innerRadius,
    tubeRadius,
    height,
    pitch,
    turns,
    thickness,
    angle,
    tubeAngle,
    latitudeAngle,
  };
  for (const name of names) {
    if (name !== "innerRadius" || innerRadius !== 0) expectPositive(where, name, sizes[name]);
    const bound = BOUNDS[name];
    if (bound) expect(bound[1](sizes[name], sizes), where, `${name} to be ${bound[0]}`, sizes[name]);
  }
  return sizes;
}
