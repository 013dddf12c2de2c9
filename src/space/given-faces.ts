import { NONE } from "../arrangement/index.js";
import { type Cell, sidesOfPolygon } from "../lar/cell-shapes.js";
import { ringsOfPath } from "../lar/face-paths.js";
import { triangulateFace } from "../lar/triangles.js";
import { centroid, cross, dot, subtract } from "../lar/vectors.js";
import type { Bodies, Body } from "./bodies.js";
import { PointPool } from "./point-pool.js";
import { along, areaVectors, axisOfNormal, lengthOf, pointAt, Polygons } from "./polygons.js";

/** The faces of all bodies, each flat, over welded points. */
export interface GivenFaces {
  readonly pool: PointPool;
  readonly polygons: Polygons;
  /** Body `b` has the faces `bodyStarts[b]` up to `bodyStarts[b + 1]`. */
  readonly bodyStarts: readonly number[];
  /** The welded point for each point of the bodies, or `NONE`. */
  readonly welded: Int32Array;
  /** Before welding, for the check: each face's area, and the signed volume of its cone from one fixed point. */
  readonly areas: Float64Array;
  readonly cones: Float64Array;
}

export function prepareFaces({ bodies, xyz: given }: Bodies, tolerance: number): GivenFaces {
  const xyz = given.slice();
  let { polygons, bodyStarts } = listFaces(bodies, () => null);
  let vectors = areaVectors(xyz, polygons);
  const warped = findWarped(xyz, polygons, vectors, tolerance / 4);
  if (warped.size > 0) {
    ({ polygons, bodyStarts } = listFaces(bodies, (number, path, { firstPoint }) =>
      warped.has(number)
        ? divideWarped(
            xyz,
            path.map((vertex) => firstPoint + vertex),
            vectors.subarray(3 * number, 3 * number + 3),
          )
        : null,
    ));
    vectors = areaVectors(xyz, polygons);
  }

  const areas = new Float64Array(polygons.count);
  const cones = new Float64Array(polygons.count);
  for (let face = 0; face < polygons.count; face++) {
    if (polygons.sizeOf(face) === 0) continue;
    areas[face] = lengthOf(vectors, face) / 2;
    cones[face] = along(vectors, face, xyz, polygons.from[0], polygons.firstPoint(face)) / 6;
  }
  return { ...weldFaces(xyz, polygons, tolerance), bodyStarts, areas, cones };
}

/** `divide` may give triangles to stand for a face, which it knows by its number among all. */
function listFaces(
  bodies: readonly Body[],
  divide: (number: number, path: Cell, body: Body) => Cell[] | null,
): Pick<GivenFaces, "polygons" | "bodyStarts"> {
  const polygons = new Polygons();
  const bodyStarts = [0];
  let number = 0;
  for (const body of bodies) {
    for (const path of body.faces) {
      const triangles = divide(number++, path, body);
      if (triangles) {
        for (const triangle of triangles) {
          polygons.addRing(triangle);
          polygons.close();
        }
      } else {
        for (const ring of ringsOfPath(path)) polygons.addRing(ring, body.firstPoint);
        polygons.close();
      }
    }
    bodyStarts.push(polygons.count);
  }
  return { polygons, bodyStarts };
}

function findWarped(
  xyz: readonly number[],
  polygons: Polygons,
  vectors: Float64Array,
  limit: number,
): Set<number> {
  const { count, starts, from } = polygons;
  const warped = new Set<number>();
  for (let face = 0; face < count; face++) {
    if (polygons.sizeOf(face) <= 3) continue;
    const greatest = limit * lengthOf(vectors, face);
    for (let side = starts[face] + 1; side < starts[face + 1]; side++)
      if (Math.abs(along(vectors, face, xyz, from[starts[face]], from[side])) > greatest) warped.add(face);
  }
  return warped;
}

/**
 * The two cells at a warped face must divide it alike. Where they can, triangles fan from its centre,
 * as they do in `measure`. The centre is added to `xyz`.
 */
function divideWarped(xyz: number[], path: Cell, normal: Float64Array): Cell[] {
  const points = path.map((point) => pointAt(xyz, point));
  const centre = centroid(points);
  const spokes = points.map((point) => subtract(point, centre));
  if (spokes.every((spoke, k) => dot(cross(spokes.at(k - 1)!, spoke), [...normal]) > 0)) {
    const hub = xyz.push(...centre) / 3 - 1;
    return sidesOfPolygon(path).map((side) => [hub, ...side]);
  }
  const isReversed = normal[axisOfNormal(normal, 0)] < 0;
  const turned = (ring: Cell): Cell => (isReversed ? ring.toReversed() : ring);
  const corners = triangulateFace(points, turned([...path.keys()])).map((k) => path[k]);
  return Array.from({ length: corners.length / 3 }, (_, k) => turned(corners.slice(3 * k, 3 * k + 3)));
}

function weldFaces(
  xyz: readonly number[],
  given: Polygons,
  tolerance: number,
): Pick<GivenFaces, "pool" | "polygons" | "welded"> {
  const pool = new PointPool(tolerance, xyz.length / 3);
  const welded = new Int32Array(xyz.length / 3).fill(NONE);
  for (const point of given.from)
    if (welded[point] === NONE)
      welded[point] = pool.add(xyz[3 * point], xyz[3 * point + 1], xyz[3 * point + 2]);
  const polygons = new Polygons();
  for (let face = 0; face < given.count; face++) {
    for (let side = given.starts[face]; side < given.starts[face + 1]; side++)
      polygons.addSide(welded[given.from[side]], welded[given.to[side]]);
    polygons.close();
  }
  return { pool, polygons, welded };
}
