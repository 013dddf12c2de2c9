// Primitives made of edges.
import type { Model } from "../model.js";
import { arc, around, parametric, TURN } from "./parametric.js";
import { readSizes, type SizeOptions } from "./sizes.js";

/** In the plane. `shape` is [around]. */
export function circle(options: SizeOptions<"radius" | "angle"> = {}): Model {
  const { radius, angle } = readSizes("circle", options, ["radius", "angle"]);
  return parametric("circle", options, [arc(angle)], ([u]) => around(radius, u, 0).slice(0, 2));
}

/** Right-handed, from z = 0 up. `shape` is [along]. */
export function helix(options: SizeOptions<"radius" | "pitch" | "turns"> = {}): Model {
  const { radius, pitch, turns } = readSizes("helix", options, ["radius", "pitch", "turns"]);
  return parametric("helix", options, [arc(turns * TURN)], ([u]) => around(radius, u, (pitch * u) / TURN));
}
