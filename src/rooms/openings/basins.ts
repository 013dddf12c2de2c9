import Delaunator from "delaunator";
import KDBush from "kdbush";
import { sum } from "../../collections.js";
import { lengthOf, type Line } from "../../geometry/line.js";
import { between, cross, distance, dot, minus, type Point, vertexPoint } from "../../geometry/point.js";
import { NECKS } from "../thresholds/index.js";

/** A stretch of open floor. */
export interface Basin {
  /** The diameter of the largest disk in it. Infinite for the outside. */
  width: number;
  area: number;
  labels: number;
}

/** A side that two triangles share, and the diameter of the largest disk that can pass from one to the other. */
export interface Strait extends Line {
  readonly between: readonly [number, number];
  readonly width: number;
}

/** The Delaunay triangles of points along the walls: a basin for each, and a last one for the outside. */
export function findBasins(
  walls: readonly Line[],
  labels: readonly Point[],
  door: number,
): { basins: Basin[]; straits: Strait[] } {
  const pitch = NECKS.pitch * door;
  if (walls.length < 3 || sum(walls, lengthOf) > NECKS.mostPoints * pitch) return { basins: [], straits: [] };
  const points = pointsAlong(walls, pitch);
  // Delaunator's circle test is not exact, and it loses points that lie in rows or on one circle.
  const shaken = points.map((value, i) => value + NECKS.shake * door * Math.sin(i * i));
  const { triangles, halfedges } = new Delaunator(shaken.map((value) => value / door));
  const corners = Array.from(triangles, (vertex) => vertexPoint(shaken, vertex));
  const corner = (half: number, ahead: number): Point => corners[half - (half % 3) + ((half + ahead) % 3)];
  const basins = Array.from({ length: corners.length / 3 }, (_, i) =>
    basinOf(corners[3 * i], corners[3 * i + 1], corners[3 * i + 2]),
  );
  const outside = basins.push({ width: Infinity, area: Infinity, labels: 0 }) - 1;
  for (const triangle of locate(labels, corners, NECKS.labelReach * door)) basins[triangle].labels++;

  const straits: Strait[] = [];
  halfedges.forEach((twin, half) => {
    if (twin > half) return;
    const [from, to] = [half, half - (half % 3) + ((half + 1) % 3)].map((it) =>
      vertexPoint(points, triangles[it]),
    );
    const [a, b] = [Math.floor(half / 3), twin < 0 ? outside : Math.floor(twin / 3)];
    // Beside an obtuse corner the floor narrows steadily, and the side is not its narrowest place.
    const isObtuse = (apex: Point): boolean => dot(minus(from, apex), minus(to, apex)) < 0;
    const isSlope = isObtuse(corner(half, 2)) || (twin >= 0 && isObtuse(corner(twin, 2)));
    straits.push({
      from,
      to,
      between: [a, b],
      width: isSlope ? Math.min(basins[a].width, basins[b].width) : distance(from, to),
    });
  });
  return { basins, straits };
}

/** Both faces of a single line give the same points, which are listed once. */
function pointsAlong(lines: readonly Line[], pitch: number): Float64Array {
  const points = new Map<string, Point>();
  for (const line of lines) {
    const count = Math.ceil(lengthOf(line) / pitch);
    for (let i = 0; i < count; i++) {
      const point = between(line.from, line.to, i / count);
      const [x, y] = point.map((value) => Math.round(value / (NECKS.samePoint * pitch)));
      points.set(`${x} ${y}`, point);
    }
  }
  return Float64Array.from([...points.values()].flat());
}

function basinOf(a: Point, b: Point, c: Point): Basin {
  const twice = Math.abs(cross(minus(b, a), minus(c, a)));
  const circumdiameter = (distance(a, b) * distance(b, c) * distance(c, a)) / twice;
  return { width: Math.min(circumdiameter, Number.MAX_VALUE), area: twice / 2, labels: 0 };
}

/** The triangles that hold the points. `corners` has three for each, clockwise. */
function locate(points: readonly Point[], corners: readonly Point[], reach: number): number[] {
  if (points.length === 0) return [];
  const middles = new KDBush(corners.length / 3);
  for (let i = 0; i < corners.length; i += 3)
    middles.add(...between(between(corners[i], corners[i + 1]), corners[i + 2], 1 / 3));
  middles.finish();
  return points.flatMap((at) => {
    const isRightOf = (from: Point, to: Point): boolean => cross(minus(to, from), minus(at, from)) <= 0;
    const holds = (i: number): boolean =>
      [0, 1, 2].every((k) => isRightOf(corners[3 * i + k], corners[3 * i + ((k + 1) % 3)]));
    return middles.within(...at, reach).find(holds) ?? [];
  });
}
