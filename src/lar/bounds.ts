import { mapPoint } from "./affine.js";
import { placementsOf } from "./placement.js";
import { type Assembly, toAssembly } from "./struct.js";
import type { Point } from "./vectors.js";

export interface Box {
  readonly min: Point;
  readonly max: Point;
}

/** The limits of all vertices in world coordinates, or null when there are none. */
export function boundingBox(content: Assembly): Box | null {
  const [min, max]: number[][] = [[], []];
  for (const { model, map } of placementsOf(toAssembly(content, "boundingBox"))) {
    for (const point of model.V) {
      (map ? mapPoint(map, point) : point).forEach((value, axis) => {
        min[axis] = Math.min(min[axis] ?? value, value);
        max[axis] = Math.max(max[axis] ?? value, value);
      });
    }
  }
  return min.length > 0 ? { min, max } : null;
}
