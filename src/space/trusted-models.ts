// The inner walls of a ball all share its centre, so comparing them takes time in the square of their number.
// It need not be done. If a model's cells are each untangled, a point lies in as many of them as the model's
// outer walls wind round it. So cells overlap only if the outer walls show it, and those are compared.
import type { Body } from "./bodies.js";
import type { GivenFaces } from "./given-faces.js";
import { areaVectors } from "./polygons.js";
import type { Shell } from "./shells.js";
import type { Walls } from "./walls.js";
import { type Terms, thingOf } from "./windings.js";

/** Below this many inner walls, comparing them is quick. */
const FEW_WALLS = 64;

/** The inner walls of each large model that may be trusted to divide its volume, by the model's first point. */
export function findPartitions(
  given: GivenFaces,
  shells: readonly Shell[],
  walls: Walls,
): Map<number, number[]> {
  const partitions = new Map<number, number[]>();
  if (!shells.some(({ body }) => body.isCell && body.index > 0)) return partitions;
  const vectors = areaVectors(given.pool.xyz, given.polygons);
  const signs = shells.map((shell) => (shell.body.isCell ? starSign(given, vectors, shell) : 0));
  const tangled = new Set(shells.filter((_, shell) => signs[shell] === 0).map(({ body }) => modelOf(body)));
  const sideOf = (term: number): number => (term < 0 ? -signs[~term] : signs[term]);
  walls.shells.forEach((terms, wall) => {
    if (terms.length !== 2 || sideOf(terms[0]) === sideOf(terms[1])) return;
    const [model, other] = terms.map((term) => modelOf(shells[thingOf(term)].body));
    if (model === other && !tangled.has(model) && !partitions.get(model)?.push(wall))
      partitions.set(model, [wall]);
  });
  return new Map([...partitions].filter(([, inner]) => inner.length > FEW_WALLS));
}

/** Whether some cell lies in two cells of a model that was trusted. */
export function hasOverlap(
  partitions: ReadonlyMap<number, unknown>,
  shells: readonly Shell[],
  windings: readonly Terms[],
): boolean {
  return windings.some((terms) => {
    const trusted = terms
      .map((term) => modelOf(shells[thingOf(term)].body))
      .filter((model) => partitions.has(model));
    return new Set(trusted).size < trusted.length;
  });
}

function modelOf({ firstPoint }: Body): number {
  return firstPoint;
}

/** 1 if all of a cell's faces look away from its centre, -1 if all look at it, and otherwise 0. */
function starSign({ pool: { xyz }, polygons }: GivenFaces, vectors: Float64Array, { faces }: Shell): number {
  const centre = [0, 0, 0];
  let count = 0;
  for (const face of faces) {
    for (let side = polygons.starts[face]; side < polygons.starts[face + 1]; side++, count++)
      for (let axis = 0; axis < 3; axis++) centre[axis] += xyz[3 * polygons.from[side] + axis];
  }
  const signs = faces.map((face) => {
    const corner = 3 * polygons.firstPoint(face);
    return Math.sign(
      centre.reduce(
        (sum, total, axis) => sum + vectors[3 * face + axis] * (xyz[corner + axis] - total / count),
        0,
      ),
    );
  });
  return signs.every((sign) => sign === signs[0]) ? (signs[0] ?? 0) : 0;
}
