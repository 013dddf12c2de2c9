// LAR lists a face's vertices as a set, and a model as one closed path. This is the way from one to the other.
import {
  arrange,
  type Arrangement,
  cellPolyline,
  cellRings,
  classifyPoint,
  findBridges,
} from "../arrangement/index.js";
import { turn } from "../arrangement/predicates.js";
import { LimitError } from "../errors.js";
import { type Cell, hasRepeats, sidesOfPolygon } from "./cell-shapes.js";
import { FLAT, shadowAxes, type Span, spanOf } from "./span.js";
import { centroid, distance, dot, type Point, subtract } from "./vectors.js";

/** Edges arranged in the plane of a face. */
interface FaceView {
  readonly arrangement: Arrangement;
  readonly place: (vertex: number) => [number, number];
  /** The index in `V` of each vertex of the arrangement. */
  readonly originals: readonly number[];
}

/**
 * Each face as a path, or null where its shape cannot be told. With `edges`, they outline it. Without,
 * it is in order already, or convex. Any other is the convex hull of its vertices, if `areHulls`.
 */
export function pathsOfFaces(
  V: readonly Point[],
  faces: readonly Cell[],
  edges: readonly Cell[] | undefined,
  areHulls = false,
): (Cell | null)[] {
  if (!edges)
    return faces.map((face) => pathWithoutEdges(V, face) ?? (areHulls ? convexOutline(V, face) : null));
  const neighbours = V.map(() => new Set<number>());
  for (const [a, b] of edges) {
    neighbours[a]?.add(b);
    neighbours[b]?.add(a);
  }
  return faces.map((face) => pathAlongEdges(V, face, neighbours));
}

/** The rings of a path, without its bridges. Each passes no vertex twice. */
export function ringsOfPath(path: Cell): Cell[] {
  if (!hasRepeats(path)) return [path];
  const rings: Cell[] = [];
  const open: number[] = [];
  const places = new Map<number, number>();
  for (const vertex of [...path, path[0]]) {
    const ring = open.splice(places.get(vertex) ?? open.length);
    for (const passed of ring) places.delete(passed);
    if (ring.length > 2) rings.push(ring);
    places.set(vertex, open.push(vertex) - 1);
  }
  return rings;
}

/** One path round a shell and its holes, which turns as the shell does. */
export function pathOfRings(V: readonly Point[], rings: readonly Cell[]): Cell {
  if (rings.length === 1) return rings[0];

  const sides = rings.flatMap(sidesOfPolygon);
  const path = pathAmongEdges(V, rings.flat(), sides);
  const steps = new Set(path ? sidesOfPolygon(path).map(String) : []);
  if (path && sides.every(([a, b]) => steps.has(`${a},${b}`))) return path;
  if (path && sides.every(([a, b]) => steps.has(`${b},${a}`))) return path.toReversed();
  return rings.reduce(joinAnyhow);
}

/** For rings that rounding has crossed or pinched. A bridge that crosses them still leaves the right boundary and area. */
function joinAnyhow(path: Cell, ring: Cell): Cell {
  const shared = ring.findIndex((vertex) => path.includes(vertex));
  if (shared < 0) return [...path, path[0], ...ring, ring[0]];
  const at = path.indexOf(ring[shared]);
  return [...path.slice(0, at), ...ring.slice(shared), ...ring.slice(0, shared), ...path.slice(at)];
}

/** Whether a path crosses itself nowhere, as seen across its plane. */
export function isUntangled(V: readonly Point[], path: Cell): boolean {
  if (path.length <= 3 || isOrderedQuad(V, path)) return true;
  const span = spanOf(path.map((vertex) => V[vertex]));
  if (span.basis.length < 2) return true;
  const view = viewEdges(V, path, sidesOfPolygon(path), span);
  // A path that crosses itself at a corner makes no new vertex, but leaves cells on both its sides.
  return view !== null && (hasRepeats(path) || turnsOneWay(view.arrangement));
}

function turnsOneWay({ halfEdgeCells, sources, sourceStarts }: Arrangement): boolean {
  const sidesInside = new Set<number>();
  halfEdgeCells.forEach((cell, half) => {
    if (cell >= 0 && halfEdgeCells[half ^ 1] < 0)
      sidesInside.add((sources[sourceStarts[half >> 1]] ^ half) & 1);
  });
  return sidesInside.size < 2;
}

function pathAlongEdges(V: readonly Point[], face: Cell, neighbours: readonly Set<number>[]): Cell | null {
  const gaps = sidesOfPolygon(face).filter(([a, b]) => !neighbours[a].has(b));
  const steps = new Set(gaps.map(String));
  if (gaps.every(([a, b]) => steps.has(`${b},${a}`))) return face;

  const corners = new Set(face);
  const edges = [...corners].flatMap((a) =>
    [...neighbours[a]].filter((b) => a < b && corners.has(b)).map((b) => [a, b]),
  );
  return followLoop(face, edges) ?? pathAmongEdges(V, face, edges);
}

/** The ring that the edges make, if they make just one. It need not be flat. */
function followLoop(face: Cell, edges: readonly Cell[]): Cell | null {
  const ways = new Map<number, number[]>(face.map((vertex) => [vertex, []]));
  for (const [a, b] of edges) {
    ways.get(a)!.push(b);
    ways.get(b)!.push(a);
  }
  if (ways.size < 3 || [...ways.values()].some(({ length }) => length !== 2)) return null;
  const ring = [face[0]];
  for (let next = ways.get(face[0])![0]; next !== face[0];) {
    const [a, b] = ways.get(next)!;
    const before = ring.at(-1);
    ring.push(next);
    next = a === before ? b : a;
  }
  return ring.length === ways.size ? ring : null;
}

/**
 * Edges between a face's vertices can also be chords across its notches and holes, which belong to
 * other faces. Of the cells that they all make, the face is the one that reaches every vertex.
 */
function pathAmongEdges(V: readonly Point[], face: Cell, edges: readonly Cell[]): Cell | null {
  const span = spanOf(face.map((vertex) => V[vertex]));
  const view = span.basis.length < 2 ? null : viewEdges(V, face, edges, span);
  if (!view || view.arrangement.cellAreas.length === 0) return null;
  const { arrangement, place, originals } = view;
  const reached = Array.from(
    arrangement.cellAreas,
    (_, cell) => new Set(cellRings(arrangement, cell).flat()),
  );
  const cell = reached.reduce((best, { size }, other) => (size > reached[best].size ? other : best), 0);
  const onRings = new Set([...reached[cell]].map((vertex) => originals[vertex]));
  const isLeftOut = (vertex: number): boolean =>
    !onRings.has(vertex) && classifyPoint(arrangement, cell, ...place(vertex)) === "out";
  if (face.some(isLeftOut)) return null;
  return cellPolyline(arrangement, findBridges(arrangement), cell).map((vertex) => originals[vertex]);
}

/** Null if edges cross. */
function viewEdges(V: readonly Point[], face: Cell, edges: readonly Cell[], span: Span): FaceView | null {
  const [i, j] = shadowAxes(span);
  const place = (vertex: number): [number, number] => [V[vertex][i], V[vertex][j]];
  let arrangement: Arrangement;
  try {
    arrangement = arrange(Float64Array.from(edges.flat().flatMap(place)), { maxCrossings: 4 * edges.length });
  } catch (error) {
    if (error instanceof LimitError) return null;
    throw error;
  }
  const { vertices } = arrangement;
  const byPlace = new Map(face.map((vertex) => [String(place(vertex)), vertex]));
  const originals = Array.from({ length: vertices.length / 2 }, (_, k) =>
    byPlace.get(`${vertices[2 * k]},${vertices[2 * k + 1]}`),
  );
  return originals.every((vertex) => vertex !== undefined) ? { arrangement, place, originals } : null;
}

function pathWithoutEdges(V: readonly Point[], face: Cell): Cell | null {
  if (face.length <= 3 || isOrderedQuad(V, face)) return face;
  const corners = [...new Set(face)];
  const points = corners.map((vertex) => V[vertex]);
  const centre = centroid(points);
  const { basis } = spanOf([centre, ...points]);
  if (basis.length < 2 || (corners.length < face.length && isUntangled(V, face))) return face;

  const axes =
    centre.length === 2
      ? [
          [1, 0],
          [0, 1],
        ]
      : basis.slice(0, 2);
  const flat = points.map((point) => axes.map((axis) => dot(subtract(point, centre), axis)));
  const angles = flat.map(([x, y]) => Math.atan2(y, x));
  const around = [...corners.keys()].sort((a, b) => angles[a] - angles[b]);
  const isInOrder = (step: number): boolean =>
    around.every((corner, k) => (around.at(k - 1)! + step) % corners.length === corner);
  if (isInOrder(1) || isInOrder(corners.length - 1)) return face;
  if (
    around.every((corner, k) =>
      isConvexCorner(flat[around.at(k - 2)!], flat[around.at(k - 1)!], flat[corner]),
    )
  )
    return around.map((corner) => corners[corner]);
  // Only a path has repeats, and a warped one may cross itself in every view.
  return corners.length < face.length || basis.length > 2 || isUntangled(V, face) ? face : null;
}

/** A straight corner that rounding has dented counts as convex. */
function isConvexCorner(a: Point, b: Point, c: Point): boolean {
  const [before, after] = [subtract(b, a), subtract(c, b)];
  return before[0] * after[1] - before[1] * after[0] >= -FLAT * distance(a, b) * distance(b, c);
}

/** The diagonals of a convex quadrilateral are together longer than either pair of opposite sides. */
function isOrderedQuad(V: readonly Point[], face: Cell): boolean {
  if (face.length !== 4) return false;
  const span = (i: number, j: number): number => distance(V[face[i]], V[face[j]]);
  return span(0, 2) + span(1, 3) >= Math.max(span(0, 1) + span(2, 3), span(1, 2) + span(3, 0));
}

/** Andrew's monotone chains. Vertices along a side stay, since a neighbour may have a corner there. */
function convexOutline(V: readonly Point[], face: Cell): Cell {
  const sorted = face.toSorted((a, b) => V[a][0] - V[b][0] || V[a][1] - V[b][1]);
  const turnsRight = (a: Point, b: Point, c: Point): boolean => turn(a[0], a[1], b[0], b[1], c[0], c[1]) < 0;
  return [sorted, sorted.toReversed()].flatMap((vertices) => {
    const chain: number[] = [];
    for (const vertex of vertices) {
      while (chain.length > 1 && turnsRight(V[chain.at(-2)!], V[chain.at(-1)!], V[vertex])) chain.pop();
      chain.push(vertex);
    }
    return chain.slice(0, -1);
  });
}
