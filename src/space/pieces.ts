import { arrange, type Arrangement, createLocator, EdgeKind, NONE } from "../arrangement/index.js";
import { type DisjointSets, groupByKey, sequence } from "../arrangement/lists.js";
import { LimitError } from "../errors.js";
import type { PointPool } from "./point-pool.js";
import { axisOfNormal } from "./polygons.js";
import { Walls } from "./walls.js";
import { negated, NO_TERMS, spreadWindings, type Terms, thingOf } from "./windings.js";

export const MAX_PIECES = 2_000_000;

/** A sheet and its cuts, as seen along `axis`. */
interface SheetView {
  readonly axis: number;
  readonly arrangement: Arrangement;
  /** The two points of each segment that was arranged: first the sides of the walls, then the cuts. */
  readonly ends: readonly number[];
  /** The wall of each of those sides. */
  readonly owners: readonly number[];
}

/** Cuts each sheet in its own plane. The corners of new pieces go to `stops`, since they may lie along a neighbour's side. */
export function cutIntoPieces(
  pool: PointPool,
  walls: Walls,
  sheets: DisjointSets,
  cuts: ReadonlyMap<number, readonly number[]>,
  stops: number[],
): Walls {
  const { count } = walls.polygons;
  const { starts, items } = groupByKey(
    sequence(count).map((wall) => sheets.find(wall)),
    count,
  );
  const pieces = new Walls();
  for (let sheet = 0; sheet < count; sheet++) {
    const size = starts[sheet + 1] - starts[sheet];
    if (size === 1 && !cuts.has(sheet)) {
      pieces.polygons.copy(walls.polygons, sheet);
      pieces.describe(walls.normals, sheet, 1, walls.shells[sheet]);
    } else if (size > 0) {
      const view = viewSheet(
        pool,
        walls,
        items.subarray(starts[sheet], starts[sheet + 1]),
        cuts.get(sheet) ?? [],
      );
      const points = liftVertices(pool, view);
      addPieces(pieces, walls, view, points);
      for (const point of points) stops.push(point);
    }
    if (pieces.polygons.count > MAX_PIECES)
      throw new LimitError(
        `The solids cut each other into more than ${MAX_PIECES.toLocaleString("en")} faces.`,
      );
  }
  return pieces;
}

function viewSheet(
  { xyz, tolerance }: PointPool,
  { polygons, normals }: Walls,
  members: Int32Array,
  cuts: readonly number[],
): SheetView {
  const ends: number[] = [];
  const owners: number[] = [];
  for (const wall of members) {
    for (let side = polygons.starts[wall]; side < polygons.starts[wall + 1]; side++) {
      ends.push(polygons.from[side], polygons.to[side]);
      owners.push(wall);
    }
  }
  for (const point of cuts) ends.push(point);
  const axis = axisOfNormal(normals, members[0]);
  const segments = new Float64Array(2 * ends.length);
  for (let i = 0; i < segments.length; i++) segments[i] = xyz[3 * ends[i >> 1] + ((axis + 1 + (i & 1)) % 3)];
  // The view shortens a distance by √3 at most, so half the tolerance merges no two points of the pool.
  return { axis, arrangement: arrange(segments, { tolerance: tolerance / 2 }), ends, owners };
}

/** The point in space for each vertex of the view: the end of a segment that it is at, or else a point along one. */
function liftVertices(pool: PointPool, { axis, arrangement, ends }: SheetView): number[] {
  const { xyz, tolerance } = pool;
  const { vertices, edges, sourceStarts, sources } = arrangement;
  const u = (axis + 1) % 3;
  const v = (axis + 2) % 3;
  const points = new Array<number>(vertices.length / 2).fill(NONE);
  for (let half = 0; half < edges.length; half++) {
    const vertex = edges[half];
    for (let i = sourceStarts[half >> 1]; i < sourceStarts[(half >> 1) + 1] && points[vertex] === NONE; i++) {
      const end = ends[sources[i] ^ (half & 1)];
      const gap =
        (xyz[3 * end + u] - vertices[2 * vertex]) ** 2 + (xyz[3 * end + v] - vertices[2 * vertex + 1]) ** 2;
      if (gap <= tolerance * tolerance) points[vertex] = end;
    }
  }
  const place = [0.5, 0.5, 0.5];
  for (let half = 0; half < edges.length; half++) {
    const vertex = edges[half];
    if (points[vertex] !== NONE) continue;
    const source = sources[sourceStarts[half >> 1]];
    const a = 3 * ends[source & ~1];
    const b = 3 * ends[source | 1];
    place[u] = vertices[2 * vertex];
    place[v] = vertices[2 * vertex + 1];
    const longer = Math.abs(xyz[b + u] - xyz[a + u]) > Math.abs(xyz[b + v] - xyz[a + v]) ? u : v;
    const share = (place[longer] - xyz[a + longer]) / (xyz[b + longer] - xyz[a + longer]);
    place[axis] = xyz[a + axis] + share * (xyz[b + axis] - xyz[a + axis]);
    points[vertex] = pool.add(place[0], place[1], place[2]);
  }
  return points;
}

/** Each cell of the view that a wall covers is a piece, which faces up the view's axis. */
function addPieces(pieces: Walls, walls: Walls, view: SheetView, points: readonly number[]): void {
  const { edges, cellRingStarts, ringStarts, ringHalfEdges } = view.arrangement;
  const slits = findSlits(view.arrangement);
  const { polygons } = pieces;
  coveringWalls(view).forEach((covers, cell) => {
    if (covers.length === 0) return;
    for (let i = ringStarts[cellRingStarts[cell]]; i < ringStarts[cellRingStarts[cell + 1]]; i++)
      polygons.addSide(points[edges[ringHalfEdges[i]]], points[edges[ringHalfEdges[i] ^ 1]]);
    for (const edge of slits?.get(cell) ?? [])
      polygons.addRing([points[edges[2 * edge]], points[edges[2 * edge + 1]]]);
    polygons.close();
    const shellsOf = (term: number): Terms => (term < 0 ? negated(walls.shells[~term]) : walls.shells[term]);
    const wall = thingOf(covers[0]);
    pieces.describe(
      walls.normals,
      wall,
      Math.sign(walls.normals[3 * wall + view.axis]),
      covers.length === 1 ? shellsOf(covers[0]) : covers.flatMap(shellsOf),
    );
  });
}

/** For each cell, the walls that cover it, negative where they face away. */
function coveringWalls({ arrangement, owners }: SheetView): Terms[] {
  const { cellAreas, halfEdgeCells, sourceStarts, sources } = arrangement;
  function termsOf(edge: number): Terms {
    let terms = NO_TERMS;
    for (let i = sourceStarts[edge]; i < sourceStarts[edge + 1]; i++) {
      if (sources[i] >> 1 < owners.length)
        terms = [...terms, sources[i] & 1 ? ~owners[sources[i] >> 1] : owners[sources[i] >> 1]];
    }
    return terms;
  }
  return spreadWindings({ cellCount: cellAreas.length, sideCells: halfEdgeCells, termsOf });
}

/**
 * The cuts that divide nothing, by cell, as where a ridge rests on a slab. The piece runs out and back
 * along each, so that it keeps apart what touches there from above and from below.
 */
function findSlits(arrangement: Arrangement): Map<number, number[]> | null {
  const { vertices, edges, edgeKinds } = arrangement;
  if (edgeKinds.every((kind) => kind === EdgeKind.boundary)) return null;
  const locate = createLocator(arrangement);
  const slits = new Map<number, number[]>();
  edgeKinds.forEach((kind, edge) => {
    if (kind === EdgeKind.boundary) return;
    const [x, y] = [0, 1].map(
      (k) => (vertices[2 * edges[2 * edge] + k] + vertices[2 * edges[2 * edge + 1] + k]) / 2,
    );
    const cell = locate(x, y);
    if (!slits.get(cell)?.push(edge)) slits.set(cell, [edge]);
  });
  return slits;
}
