// Spokes from one vertex cannot be put in separate buckets, but their angles tell which can touch.
import { type Graph, NONE } from "../arrangement.js";
import { squaredDistance } from "../distances.js";

/** Covers the error of `Math.atan2`. */
const ANGLE_ERROR = 1e-14;

/** The vertex at which most of the given edges end. */
export function findHub({ edges }: Graph, among: Int32Array): number {
  const ends = new Int32Array(2 * among.length).map((_, i) => edges[2 * among[i >> 1] + (i & 1)]).sort();
  let hub = NONE;
  for (let i = 0, most = 0; i + most < ends.length; i++) {
    for (; ends[i + most] === ends[i]; most++) hub = ends[i];
  }
  return hub;
}

/** Visits the pairs of indices into `spokes` where the far end of one may be within their margins of the other. */
export function visitSpokePairs(
  { vertices, edges }: Graph,
  hub: number,
  spokes: Int32Array,
  margins: Float64Array,
  visit: (first: number, second: number) => void,
): void {
  const widestMargin = spokes.reduce((widest, edge) => Math.max(widest, margins[edge]), 0);
  const rays = Array.from(spokes, (edge, index) => {
    const end = edges[2 * edge] + edges[2 * edge + 1] - hub;
    const angle = Math.atan2(
      vertices[2 * end + 1] - vertices[2 * hub + 1],
      vertices[2 * end] - vertices[2 * hub],
    );
    const sine = (margins[edge] + widestMargin) / Math.sqrt(squaredDistance(vertices, hub, end));
    return { index, angle, reach: sine < 1 ? Math.asin(sine) + ANGLE_ERROR : Infinity };
  }).sort((first, second) => first.angle - second.angle);

  rays.forEach((ray, place) => {
    for (const step of [1, rays.length - 1]) {
      for (let i = (place + step) % rays.length; i !== place; i = (i + step) % rays.length) {
        const apart = Math.abs(rays[i].angle - ray.angle);
        if (Math.min(apart, 2 * Math.PI - apart) > ray.reach) break;
        visit(ray.index, rays[i].index);
      }
    }
  });
}
