import { orient3d } from "robust-predicates";
import { type Cell, sidesOfPolygon } from "./cell-shapes.js";
import { spanOf } from "./span.js";
import { cross, dot, type Point, subtract } from "./vectors.js";

/** Anticlockwise from outside. */
interface Triangle {
  readonly corners: Cell;
  /** Points beyond it. Each point outside the hull so far is in one such list. */
  readonly beyond: number[];
}

/** The triangle along each directed edge. */
class Surface {
  private readonly byEdge = new Map<number, Triangle>();

  constructor(private readonly pointCount: number) {}

  add(corners: Cell): Triangle {
    const triangle = { corners, beyond: [] };
    for (const [a, b] of sidesOfPolygon(corners)) this.byEdge.set(a * this.pointCount + b, triangle);
    return triangle;
  }

  remove({ corners, beyond }: Triangle): number[] {
    for (const [a, b] of sidesOfPolygon(corners)) this.byEdge.delete(a * this.pointCount + b);
    return beyond.splice(0);
  }

  /** The triangles that `joins` takes, outwards from `seed`, and the edges round them. */
  patch(seed: Triangle, joins: (triangle: Triangle) => boolean): { triangles: Set<Triangle>; rim: Cell[] } {
    const triangles = new Set([seed]);
    const rim: Cell[] = [];
    for (const { corners } of triangles) {
      for (const [a, b] of sidesOfPolygon(corners)) {
        const neighbour = this.byEdge.get(b * this.pointCount + a)!;
        if (triangles.has(neighbour) || joins(neighbour)) triangles.add(neighbour);
        else rim.push([a, b]);
      }
    }
    return { triangles, rim };
  }

  triangles(): Triangle[] {
    return [...new Set(this.byEdge.values())];
  }
}

/** The outward faces of the convex hull of some vertices, or null unless they span just three dimensions. */
export function hullFaces(V: readonly Point[], cell: Cell): Cell[] | null {
  const given = cell.map((vertex) => V[vertex]);
  const { basis, tolerance } = spanOf(given);
  if (basis.length !== 3) return null;
  const points =
    given[0].length === 3
      ? given
      : given.map((point) => basis.map((axis) => dot(subtract(point, given[0]), axis)));
  const faces = mergeFlatTriangles(points, wrap(points), tolerance);
  return dropStraightCorners(faces).map((face) => face.map((corner) => cell[corner]));
}

/** Quickhull, with an exact test of which side a point is on. */
function wrap(points: readonly Point[]): Surface {
  const height = ([a, b, c]: Cell, point: number): number => {
    const [p, q, r, s] = [points[a], points[b], points[c], points[point]];
    return -orient3d(p[0], p[1], p[2], q[0], q[1], q[2], r[0], r[1], r[2], s[0], s[1], s[2]);
  };
  const all = [...points.keys()];
  const b = greatest(all, (k) => Math.hypot(...subtract(points[k], points[0])));
  const c = greatest(all, (k) => Math.hypot(...normalOf(points, [0, b, k])));
  const d = greatest(all, (k) => Math.abs(height([0, b, c], k)));
  const base = height([0, b, c], d) < 0 ? [0, b, c] : [0, c, b];

  const surface = new Surface(points.length);
  const waiting: Triangle[] = [];
  function cover(faces: readonly Cell[], outside: readonly number[]): void {
    const added = faces.map((corners) => surface.add(corners));
    for (const point of outside) added.find(({ corners }) => height(corners, point) > 0)?.beyond.push(point);
    for (const triangle of added) waiting.push(triangle);
  }
  cover([base, ...sidesOfPolygon(base).map(([from, to]) => [to, from, d])], all);
  for (const seed of waiting) {
    if (seed.beyond.length === 0) continue;
    const apex = greatest(seed.beyond, (point) => height(seed.corners, point));
    const { triangles, rim } = surface.patch(seed, ({ corners }) => height(corners, apex) > 0);
    const outside = [...triangles].flatMap((triangle) => surface.remove(triangle));
    cover(
      rim.map((edge) => [...edge, apex]),
      outside,
    );
  }
  return surface;
}

/** Large triangles go first, since the plane of a sliver is mostly rounding. */
function mergeFlatTriangles(points: readonly Point[], surface: Surface, tolerance: number): Cell[] {
  const seeds = surface.triangles().map((triangle) => {
    const normal = normalOf(points, triangle.corners);
    return { triangle, normal, size: Math.hypot(...normal) };
  });
  const merged = new Set<Triangle>();
  const faces: Cell[] = [];
  for (const { triangle, normal, size } of seeds.sort((a, b) => b.size - a.size)) {
    if (merged.has(triangle)) continue;
    const isInPlane = (corner: number): boolean =>
      Math.abs(dot(normal, subtract(points[corner], points[triangle.corners[0]]))) <= tolerance * size;
    const { triangles, rim } = surface.patch(
      triangle,
      (other) => !merged.has(other) && other.corners.every(isInPlane),
    );
    const following = new Map(rim.map(([from, to]) => [from, to]));
    const ring = [rim[0][0]];
    while (ring.length < rim.length) ring.push(following.get(ring.at(-1)!)!);
    const isDisc = new Set(ring).size === rim.length;
    faces.push(isDisc ? ring : triangle.corners);
    for (const member of isDisc ? triangles : [triangle]) merged.add(member);
  }
  return faces;
}

/** Whether a point along an edge is met at all is chance, and neighbouring cells must list their face alike. */
function dropStraightCorners(faces: readonly Cell[]): Cell[] {
  const counts = new Map<number, number>();
  for (const corner of faces.flat()) counts.set(corner, (counts.get(corner) ?? 0) + 1);
  return faces
    .map((face) => face.filter((corner) => counts.get(corner)! > 2))
    .filter(({ length }) => length > 2);
}

function normalOf(points: readonly Point[], [a, b, c]: Cell): Point {
  return cross(subtract(points[b], points[a]), subtract(points[c], points[a]));
}

function greatest(items: readonly number[], valueOf: (item: number) => number): number {
  const values = items.map(valueOf);
  return items[values.reduce((best, value, k) => (value > values[best] ? k : best), 0)];
}
