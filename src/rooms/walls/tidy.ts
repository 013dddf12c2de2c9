import { cross, minus } from "../../geometry/point.js";
import { edgeLength } from "../../arrangement/index.js";
import { DisjointSets } from "../../arrangement/lists.js";
import { best } from "../../collections.js";
import {
  crossingShare,
  directionOf,
  distanceTo,
  lengthOf,
  type Line,
  nearestOn,
} from "../../geometry/line.js";
import { DEGREE, distance, dot, inFrame, type Point, towards } from "../../geometry/point.js";
import { LineIndex } from "../line-index.js";
import { mayBeWall, type Stroke } from "../sight/figure.js";
import { type Border, CellKind, type Fabric } from "./fabric.js";

// Lengths are in door widths.

/** A line that misses another by less than this was meant to meet it. */
const CRACK = 0.13;
/** The two faces of a wall that ends without a cap are at most this far apart. */
const OPEN_JAMB = 0.5;
/** A line that goes on this far past a wall does not end in it. */
const OVERRUN = 0.8;
/** Line work that fits in a disk this wide and touches nothing is a letter or a mark. */
const SPECK = 0.9;

/** Lines that cross open floor and go right through a wall: leaders, section lines and axes. */
export function findPiercingStrokes(fabric: Fabric): Set<Stroke> {
  const runs = new Map<Stroke, { bare: number; bareEdges: number[]; buriedEdges: number[] }>();
  for (let edge = 0; edge < fabric.edgeCount; edge++) {
    const walls = Number(fabric.facesWall(2 * edge)) + Number(fabric.facesWall(2 * edge + 1));
    if (
      walls === 1 ||
      (walls === 0 && [2 * edge, 2 * edge + 1].some((half) => fabric.isBand(fabric.cellOf(half))))
    )
      continue;
    for (const { stroke, solid } of fabric.bordersOf(edge)) {
      if (!stroke || solid || !mayBeWall(stroke) || stroke.length < fabric.door) continue;
      if (!runs.has(stroke)) runs.set(stroke, { bare: 0, bareEdges: [], buriedEdges: [] });
      const run = runs.get(stroke)!;
      (walls === 0 ? run.bareEdges : run.buriedEdges).push(edge);
      if (walls === 0) run.bare += edgeLength(fabric.arrangement, edge);
    }
  }

  const piercing = findOverdrawnStrokes(fabric);
  for (const [stroke, { bare, bareEdges, buriedEdges }] of runs) {
    if (buriedEdges.length === 0 || bare < Math.min(stroke.length / 2, 4 * fabric.door)) continue;
    const place = (edge: number): number => distance(stroke.from, fabric.pointOf(2 * edge));
    const [first, last] = [-1, 1].map((sign) => place(best(bareEdges, (edge) => sign * place(edge))!));
    const isThroughWall = (edge: number): boolean =>
      place(edge) > first &&
      place(edge) < last &&
      [2 * edge, 2 * edge + 1].every((half) => isWallLike(fabric, half));
    if (buriedEdges.some(isThroughWall)) piercing.add(stroke);
  }
  return piercing;
}

/** Light lines that go right across heavier ones, twice or more. */
function findOverdrawnStrokes(fabric: Fabric): Set<Stroke> {
  const { door, borders } = fabric;
  const long = borders.filter(
    ({ stroke, isLight }) => isLight && stroke?.meaning === null && stroke.length > 3 * door,
  );
  if (long.length === 0) return new Set();
  const heavy = new LineIndex(borders.filter(({ isLight }) => !isLight));
  const isInner = (line: Line, share: number | null, margin: number): boolean =>
    share !== null && Math.min(share, 1 - share) * lengthOf(line) > margin * door;
  const isOverdrawn = (border: Border): boolean =>
    heavy
      .crossings(border)
      .filter(
        ({ line, share }) =>
          isInner(border, share, OVERRUN) &&
          isInner(line, crossingShare(line, border), CRACK) &&
          lengthOf(line) > door,
      ).length >= 2;
  return new Set(long.filter(isOverdrawn).map(({ stroke }) => stroke!));
}

/** Tells a length of wall from a column or a small symbol, through which a wall's own line may pass. */
function isWallLike(fabric: Fabric, half: number): boolean {
  const cell = fabric.cellOf(half);
  return fabric.kinds[cell] === CellKind.solid || fabric.perimeters[cell] > 6 * fabric.widths[cell];
}

/** 1 for each edge of a small, curly or many-legged piece of line work that touches nothing else. */
export function findSpecks(fabric: Fabric): Uint8Array {
  const { edges, vertices } = fabric.arrangement;
  const pieces = new DisjointSets(vertices.length / 2);
  for (let half = 0; half < edges.length; half += 2) pieces.absorb(edges[half], edges[half + 1]);
  const reaches = new Float64Array(vertices.length / 2);
  const isWall = new Uint8Array(reaches.length);
  for (let half = 0; half < edges.length; half++) {
    const root = pieces.find(edges[half]);
    const origin: Point = [vertices[2 * root], vertices[2 * root + 1]];
    reaches[root] = Math.max(reaches[root], distance(origin, fabric.pointOf(half)));
    if (fabric.facesWall(half)) isWall[root] = 1;
  }
  const counts = new Int32Array(reaches.length);
  for (let half = 0; half < edges.length; half += 2) counts[pieces.find(edges[half])]++;
  return new Uint8Array(fabric.edgeCount).map((_, edge) => {
    const root = pieces.find(edges[2 * edge]);
    const isPier = counts[root] === 1 || (isWall[root] && counts[root] <= 12);
    return Number(reaches[root] < SPECK * fabric.door && !isPier);
  });
}

/** Short virtual lines that join free ends to what they nearly meet, and cap walls whose ends were left open. */
export function sealCracks(fabric: Fabric, isKept: (border: Border) => boolean): Border[] {
  const { edges, vertices } = fabric.arrangement;
  const { door } = fabric;
  const specks = findSpecks(fabric);
  const degrees = new Int32Array(vertices.length / 2);
  const lines: (Line & { edge: number })[] = [];
  for (let edge = 0; edge < fabric.edgeCount; edge++) {
    if (specks[edge] || !fabric.someBorder(edge, isKept)) continue;
    lines.push({ from: fabric.pointOf(2 * edge), to: fabric.pointOf(2 * edge + 1), edge });
    degrees[edges[2 * edge]]++;
    degrees[edges[2 * edge + 1]]++;
  }
  const loose = lines.flatMap(({ edge }) =>
    [2 * edge, 2 * edge + 1]
      .filter((half) => degrees[edges[half ^ 1]] === 1)
      .map((half) => ({ ...fabric.lineOf(half), edge })),
  );
  if (loose.length === 0) return [];

  const [index, looseIndex] = [new LineIndex(lines), new LineIndex(loose)];
  return loose.flatMap((line) => {
    const from = line.to;
    const direction = directionOf(line);
    const isAhead = (other: Line): boolean => dot(direction, towards(from, nearestOn(other, from))) > -0.3;
    const isTwin = (other: Line): boolean =>
      dot(direction, directionOf(other)) > Math.cos(10 * DEGREE) &&
      distance(other.to, from) < OPEN_JAMB * door &&
      Math.abs(inFrame(from, direction, other.to)[0]) < CRACK * door;
    const near = index.nearest(from, CRACK * door, (other) => distanceTo(other, from) > 0 && isAhead(other));
    const twin = looseIndex.nearest(from, OPEN_JAMB * door, (other) => other !== line && isTwin(other));
    const targets = [near && nearestOn(near, from), twin?.to].filter((to) => to !== undefined);
    return targets.map((to) => ({ from, to, isLight: fabric.isLight(line.edge) }));
  });
}

/** Short virtual lines across the hairline cracks between solid pieces of wall. */
export function joinSolids({ borders, door, arrangement }: Fabric): Border[] {
  const faces = borders.filter(({ solid }) => solid !== undefined);
  const index = new LineIndex(faces);
  return faces.flatMap(({ from, solid }) => {
    const other = index.nearest(from, HAIRLINE_CRACK * door, (it) => it.solid !== solid);
    if (!other || distanceTo(other, from) <= arrangement.tolerance) return [];
    const isBuried = cross(directionOf(other), minus(from, other.from)) > 0 && "figure" in other.solid!;
    return isBuried ? [] : [{ from, to: nearestOn(other, from) }];
  });
}
const HAIRLINE_CRACK = 0.06;
