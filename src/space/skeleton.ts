import { createStopFinder } from "./edge-stops.js";
import { EdgeTable } from "./edge-table.js";
import type { PointPool } from "./point-pool.js";
import { areaVectors, type Coordinates, Polygons } from "./polygons.js";
import { findRepeats } from "./repeated-faces.js";
import { Walls } from "./walls.js";

/** The 2-skeleton of the common complex: walls that meet only in whole edges and in points. */
export interface Skeleton {
  readonly xyz: Coordinates;
  readonly walls: Walls;
  /** As `areaVectors` gives them. */
  readonly vectors: Float64Array;
  /** The lower and the higher point of each edge. */
  readonly edgeEnds: readonly number[];
  /** The edge that each side of a wall runs along. */
  readonly sideEdges: Int32Array;
}

/** Sheets are cut apart from each other, so a side may pass one of `stops` at which its neighbour has a corner. */
export function joinPieces(pool: PointPool, pieces: Walls, stops: readonly number[]): Skeleton {
  let edges = numberEdges(pieces.polygons);
  const routes = findRoutes(pool, edges.edgeEnds, stops);
  const polygons = routes.size > 0 ? reroute(pieces.polygons, edges.sideEdges, routes) : pieces.polygons;
  const walls = mergeRepeats(pieces, polygons);
  if (walls !== pieces) edges = numberEdges(walls.polygons);
  return { xyz: pool.xyz, walls, vectors: areaVectors(pool.xyz, walls.polygons), ...edges };
}

function numberEdges({ from, to }: Polygons): Pick<Skeleton, "edgeEnds" | "sideEdges"> {
  const edges = new EdgeTable(from.length / 2);
  const sideEdges = new Int32Array(from.length);
  for (let side = 0; side < from.length; side++) sideEdges[side] = edges.edgeBetween(from[side], to[side]);
  return { edgeEnds: edges.ends, sideEdges };
}

/** The stops along each edge that has any, from its lower point. */
function findRoutes(
  pool: PointPool,
  edgeEnds: readonly number[],
  stops: readonly number[],
): Map<number, number[]> {
  const isSeen = new Uint8Array(pool.xyz.length / 3);
  const stopsAlong = createStopFinder(
    pool,
    stops.filter((point) => !isSeen[point] && (isSeen[point] = 1)),
  );
  const routes = new Map<number, number[]>();
  for (let edge = 0; 2 * edge < edgeEnds.length; edge++) {
    const route = stopsAlong(edgeEnds[2 * edge], edgeEnds[2 * edge + 1]);
    if (route.length > 0) routes.set(edge, route);
  }
  return routes;
}

function reroute(
  { count, starts, from, to }: Polygons,
  sideEdges: Int32Array,
  routes: ReadonlyMap<number, number[]>,
): Polygons {
  const polygons = new Polygons();
  for (let polygon = 0; polygon < count; polygon++) {
    for (let side = starts[polygon]; side < starts[polygon + 1]; side++) {
      const route = routes.get(sideEdges[side]);
      let last = from[side];
      if (route)
        for (const stop of from[side] < to[side] ? route : route.toReversed())
          polygons.addSide(last, (last = stop));
      polygons.addSide(last, to[side]);
    }
    polygons.close();
  }
  return polygons;
}

/** Where faces cross at a fine angle, welding can make their slivers one, or flatten a sliver into a line. */
function mergeRepeats(pieces: Walls, polygons: Polygons): Walls {
  const repeats = findRepeats(polygons);
  const isLine = (piece: number): boolean => isOutAndBack(polygons, piece);
  if (polygons === pieces.polygons && repeats.every((first, piece) => first === 2 * piece && !isLine(piece)))
    return pieces;
  const walls = new Walls();
  const wallOf = new Int32Array(polygons.count);
  repeats.forEach((first, piece) => {
    if (isLine(piece)) return;
    if (first !== 2 * piece)
      return walls.addShells(wallOf[first >> 1], pieces.shells[piece], (first & 1) === 1);
    wallOf[piece] = walls.polygons.count;
    walls.polygons.copy(polygons, piece);
    walls.describe(pieces.normals, piece, 1, pieces.shells[piece]);
  });
  return walls;
}

function isOutAndBack({ starts, from, to }: Polygons, polygon: number): boolean {
  for (let side = starts[polygon]; side < starts[polygon + 1]; side++) {
    let back = starts[polygon];
    while (back < starts[polygon + 1] && (from[back] !== to[side] || to[back] !== from[side])) back++;
    if (back === starts[polygon + 1]) return false;
  }
  return true;
}
