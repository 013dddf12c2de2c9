// Primitives made of faces. Where a radius runs inwards, it is to make them face up.
import type { Model } from "../model.js";
import { arc, around, band, onTube, parametric, straight, TURN } from "./parametric.js";
import { readSizes, type SizeOptions } from "./sizes.js";

/** In the plane. `shape` is [around, outwards]. */
export function disk(options: SizeOptions<"radius" | "angle"> = {}): Model {
  const { radius, angle } = readSizes("disk", options, ["radius", "angle"]);
  return parametric("disk", options, [arc(angle), straight(radius, 0)], ([u, r]) =>
    around(r, u, 0).slice(0, 2),
  );
}

/** In the plane. `shape` is [around, outwards]. */
export function ring(options: SizeOptions<"radius" | "innerRadius" | "angle"> = {}): Model {
  const { radius, innerRadius, angle } = readSizes("ring", options, ["radius", "innerRadius", "angle"]);
  return parametric("ring", options, [arc(angle), straight(radius, innerRadius)], ([u, r]) =>
    around(r, u, 0).slice(0, 2),
  );
}

/** A ramp that faces up. `shape` is [along, outwards]. */
export function helicoid(options: SizeOptions<"radius" | "innerRadius" | "pitch" | "turns"> = {}): Model {
  const { radius, innerRadius, pitch, turns } = readSizes("helicoid", options, [
    "radius",
    "innerRadius",
    "pitch",
    "turns",
  ]);
  return parametric("helicoid", options, [arc(turns * TURN), straight(radius, innerRadius)], ([u, r]) =>
    around(r, u, (pitch * u) / TURN),
  );
}

/** Open at both ends. `shape` is [around, up]. */
export function cylinder(options: SizeOptions<"radius" | "height" | "angle"> = {}): Model {
  const { radius, height, angle } = readSizes("cylinder", options, ["radius", "height", "angle"]);
  return parametric("cylinder", options, [arc(angle), straight(0, height)], ([u, z]) => around(radius, u, z));
}

/** `shape` is [around, up]. */
export function sphere(options: SizeOptions<"radius" | "angle" | "latitudeAngle"> = {}): Model {
  const { radius, angle, latitudeAngle } = readSizes("sphere", options, ["radius", "angle", "latitudeAngle"]);
  return parametric("sphere", options, [arc(angle), band(latitudeAngle)], ([u, v]) =>
    onTube(0, radius, u, v),
  );
}

/** The surface of a torus. `shape` is [around, around the tube]. */
export function toroidal(options: SizeOptions<"radius" | "tubeRadius" | "angle" | "tubeAngle"> = {}): Model {
  const { radius, tubeRadius, angle, tubeAngle } = readSizes("toroidal", options, [
    "radius",
    "tubeRadius",
    "angle",
    "tubeAngle",
  ]);
  return parametric("toroidal", options, [arc(angle), arc(tubeAngle)], ([u, v]) =>
    onTube(radius, tubeRadius, u, v),
  );
}

/** The outer half of a toroidal surface. `shape` is [around, up]. */
export function crown(options: SizeOptions<"radius" | "tubeRadius" | "angle"> = {}): Model {
  const { radius, tubeRadius, angle } = readSizes("crown", options, ["radius", "tubeRadius", "angle"]);
  return parametric("crown", options, [arc(angle), band(Math.PI)], ([u, v]) =>
    onTube(radius, tubeRadius, u, v),
  );
}
