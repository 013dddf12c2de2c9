// Spokes from one vertex cannot be put in separate buckets, but their angles tell which can touch.
import type { Int } from "../../geometry/int.js";
import { type Graph, NONE } from "../arrangement.js";
import { squaredDistance } from "../distances.js";
import { sortPoints } from "../sort.js";

/** Covers the error of `Math.atan2`. */
const ANGLE_ERROR = 1e-14;

/** The edges out of one vertex. */
export interface Spokes {
  /** Their indices, by angle. */
  readonly order: Int32Array;
  readonly angles: Float64Array;
  /** The angle within which the far end of each may be within their margins of another. */
  readonly reaches: Float64Array;
}

/** The vertex at which most of the given edges end. */
export function findHub({ edges }: Graph, among: Int32Array): Int {
  const keys = new Float64Array(4 * among.length);
  for (let i = 0; i < 2 * among.length; i++) keys[2 * i + 1] = edges[2 * among[i >> 1] + (i & 1)];
  const order = sortPoints(keys);
  let hub = NONE;
  for (let i = 0, most = 0; i + most < order.length; i++) {
    const vertex = keys[2 * order[i] + 1];
    for (; i + most < order.length && keys[2 * order[i + most] + 1] === vertex; most++) hub = vertex | 0;
  }
  return hub;
}

/** Of `among`, from `first` on. */
export function measureSpokes(
  { vertices, edges }: Graph,
  hub: Int,
  among: Int32Array,
  first: Int,
  margins: Float64Array,
): Spokes {
  const count = among.length - first;
  let widestMargin: number = 0;
  for (let i = first; i < among.length; i++) widestMargin = Math.max(widestMargin, margins[among[i]]);
  const angles = new Float64Array(count);
  const reaches = new Float64Array(count);
  const keys = new Float64Array(2 * count);
  for (let i = 0; i < count; i++) {
    const edge = among[first + i];
    const end = edges[2 * edge] + edges[2 * edge + 1] - hub;
    angles[i] = Math.atan2(
      vertices[2 * end + 1] - vertices[2 * hub + 1],
      vertices[2 * end] - vertices[2 * hub],
    );
    keys[2 * i + 1] = angles[i];
    const sine = (margins[edge] + widestMargin) / Math.sqrt(squaredDistance(vertices, hub, end));
    reaches[i] = sine < 1 ? Math.asin(sine) + ANGLE_ERROR : Infinity;
  }
  return { order: sortPoints(keys), angles, reaches };
}

export function isWithinReach({ angles, reaches }: Spokes, spoke: Int, other: Int): boolean {
  const apart = Math.abs(angles[other] - angles[spoke]);
  return Math.min(apart, 2 * Math.PI - apart) <= reaches[spoke];
}
