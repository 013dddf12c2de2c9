import polylabel from "polylabel";
import { arrange, cellRings, labelCells } from "../arrangement/index.js";
import { overlay } from "../boolean/index.js";
import { best } from "../collections.js";
import { boxAround } from "../geometry/box.js";
import { directionOf, lengthOf, type Line, nearestOn, packLines } from "../geometry/line.js";
import { between, distance, dot, inFrame, normal, type Point, step, vertexPoint } from "../geometry/point.js";
import { cornersOf, type Polygon, polygonArea, polygonHolds, sidesOf } from "../geometry/polygon.js";
import { LineIndex } from "./line-index.js";
import { GAPS, RESULTS } from "./thresholds/index.js";

export function combinePolygons(
  operation: "union" | "intersection" | "difference",
  first: readonly Polygon[],
  second: readonly Polygon[],
): Polygon[] {
  return overlay(operation, first, second).map((rings) =>
    rings.map((ring) =>
      cornersOf(
        ring.slice(1).map(([x, y]): Point => [x, y]),
        0,
      ),
    ),
  );
}

/** Returns a function that gives the index of the polygon that holds a point. */
export function createPolygonFinder(polygons: readonly Polygon[]): (point: Point) => number | undefined {
  const diagonals = polygons.map((polygon, i) => {
    const { minX, minY, maxX, maxY } = boxAround(polygon[0]);
    return { from: [minX, minY] as const, to: [maxX, maxY] as const, i };
  });
  const index = new LineIndex(diagonals);
  return (point) =>
    index.around({ from: point, to: point }, 0).find(({ i }) => polygonHolds(polygons[i], point))?.i;
}

/** The strips between the sides of two rooms that face each other across a wall. */
export function wallBetween(first: Polygon, second: Polygon, door: number): Polygon[] {
  const others = new LineIndex(second.flatMap(sidesOf));
  return first.flatMap(sidesOf).flatMap((side) => {
    const direction = directionOf(side);
    const place = ([along, aside]: Point): Point =>
      step(step(side.from, direction, along), normal(direction), aside);
    return others.around(side, RESULTS.acrossWall * door).flatMap((other) => {
      if (dot(direction, directionOf(other)) > GAPS.opposite) return [];
      const [a, b] = [inFrame(side.from, direction, other.to), inFrame(side.from, direction, other.from)];
      const span = [Math.max(0, a[0]), Math.min(lengthOf(side), b[0])];
      const far = span.map((along) => between(a, b, (along - a[0]) / (b[0] - a[0])));
      const isAcross = far.every(
        ([, aside]) => aside < RESULTS.overlap * door && aside > -RESULTS.acrossWall * door,
      );
      if (span[1] - span[0] < RESULTS.nudge * door || !isAcross) return [];
      const corners: Point[] = [
        ...far.map(([along, aside]): Point => [along, aside - RESULTS.overlap * door]),
        [span[1], RESULTS.overlap * door],
        [span[0], RESULTS.overlap * door],
      ];
      return [[corners.map(place)]];
    });
  });
}

/** Moves each end of a line onto the room's outline: along the line if that is near, or else to the nearest wall. */
export function fitSeparator(drawn: Line, room: Polygon, reach: number): Line {
  const sides = new LineIndex(room.flatMap(sidesOf));
  const middle = between(drawn.from, drawn.to);
  const fit = (end: Point): Point => {
    const path = { from: middle, to: step(end, directionOf({ from: middle, to: end }), reach) };
    const hits = sides.crossings(path).map(({ share }) => between(path.from, path.to, share));
    const hit = best(hits, (point) => -distance(point, end));
    if (hit && (distance(hit, end) <= reach || !polygonHolds(room, end))) return hit;
    const side = sides.nearest(end, reach);
    return side ? nearestOn(side, end) : end;
  };
  return { from: fit(drawn.from), to: fit(drawn.to) };
}

export function cutPolygon(polygon: Polygon, cuts: readonly Line[], door: number): Polygon[] {
  const pieces = arrange(packLines([...polygon.flatMap(sidesOf), ...cuts]), {
    tolerance: RESULTS.overlap * door,
  });
  const { points } = labelCells(pieces);
  const pointOf = (vertex: number): Point => vertexPoint(pieces.vertices, vertex);
  return [...pieces.cellAreas.keys()]
    .filter((cell) => polygonHolds(polygon, [points[2 * cell], points[2 * cell + 1]]))
    .map((cell) => cellRings(pieces, cell).map((ring) => ring.map(pointOf)));
}

/** A point well inside, and its distance from the outline. */
export function roomiestPoint(polygon: Polygon): { point: Point; radius: number } {
  const origin = polygon[0][0];
  const unit = Math.sqrt(polygonArea(polygon)) / RESULTS.labelSteps;
  // The search measures to every side at each step, so a hall's columns would make it quadratic.
  if (polygon.length > RESULTS.mostHolesToSearch) {
    const cells = arrange(packLines(polygon.flatMap(sidesOf)));
    const cell = best(cells.cellAreas.keys(), (it) => cells.cellAreas[it])!;
    const { points, radii } = labelCells(cells);
    return { point: [points[2 * cell], points[2 * cell + 1]], radius: radii[cell] };
  }
  const found = polylabel(
    polygon.map((ring) =>
      ring.map(([x, y]): [number, number] => [(x - origin[0]) / unit, (y - origin[1]) / unit]),
    ),
    1,
  );
  return { point: [origin[0] + found[0] * unit, origin[1] + found[1] * unit], radius: found.distance * unit };
}

/** Where to look for the room that a separator divides. */
export function pointsOnSeparator({ from, to }: Line): Point[] {
  return [1 / 2, 1 / 4, 3 / 4].map((share) => between(from, to, share));
}

/** The box around a polygon along its own main axes, and how much of its outline runs along them. */
export function frameOf(polygon: Polygon): { width: number; height: number; squareness: number } {
  let [x, y] = [0, 0];
  for (const side of polygon.flatMap(sidesOf)) {
    const [cos, sin] = directionOf(side);
    x += lengthOf(side) * Math.cos(4 * Math.atan2(sin, cos));
    y += lengthOf(side) * Math.sin(4 * Math.atan2(sin, cos));
  }
  const axis: Point = [Math.cos(Math.atan2(y, x) / 4), Math.sin(Math.atan2(y, x) / 4)];
  const { minX, minY, maxX, maxY } = boxAround(
    polygon[0].map((point) => inFrame(polygon[0][0], axis, point)),
  );
  return { width: maxX - minX, height: maxY - minY, squareness: Math.hypot(x, y) };
}
