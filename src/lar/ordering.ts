// LAR lists a cell's vertices as a set. These functions find the order that `Cell` needs.
import type { Cell } from "./cell-shapes.js";
import { unexpected } from "./expect.js";
import { centroid, distance, dot, type Point, subtract } from "./vectors.js";

/** Lists each face around its outline. */
export function orderFaces(
  V: readonly Point[],
  faces: readonly Cell[],
  edges: readonly Cell[] | undefined,
  where: string,
): Cell[] {
  if (!edges) return faces.map((face) => orderIfConvex(V, face));
  const neighbours = V.map(() => new Set<number>());
  for (const [a, b] of edges) {
    neighbours[a]?.add(b);
    neighbours[b]?.add(a);
  }
  return faces.map((face, index) => {
    if (face.every((vertex, k) => neighbours[vertex].has(face.at(k - 1)!))) return face;
    const ring = followEdges(face, neighbours);
    if (ring) return ring;
    throw unexpected(where, `FV[${index}] to be in order around the face, or one loop of edges in EV`, face);
  });
}

/** Lists each cuboid that is in lexicographic order as a prism. */
export function orderSolids(V: readonly Point[], solids: readonly Cell[]): Cell[] {
  return solids.map((cell) => {
    if (cell.length !== 8) return cell;
    const [a, b, c, d] = cell.map((vertex) => V[vertex]);
    const isZigzag = dot(subtract(b, a), subtract(d, c)) > 0;
    return isZigzag ? [0, 2, 3, 1, 4, 6, 7, 5].map((corner) => cell[corner]) : cell;
  });
}

function followEdges(face: Cell, neighbours: readonly Set<number>[]): Cell | null {
  const corners = new Set(face);
  const ring = [face[0]];
  while (ring.length <= corners.size) {
    const ways = [...neighbours[ring.at(-1)!]].filter((vertex) => corners.has(vertex));
    if (ways.length !== 2) return null;
    const next = ways[0] === ring.at(-2) ? ways[1] : ways[0];
    if (next === ring[0]) break;
    ring.push(next);
  }
  return ring.length === corners.size ? ring : null;
}

function orderIfConvex(V: readonly Point[], face: Cell): Cell {
  if (face.length === 3 || isOrderedQuad(V, face) || new Set(face).size < face.length) return face;
  const flat = flattenAboutCentre(face.map((vertex) => V[vertex]));
  const angles = flat.map(([x, y]) => Math.atan2(y, x));
  const around = [...face.keys()].sort((a, b) => angles[a] - angles[b]);
  const isInOrder = (step: number): boolean =>
    around.every((corner, k) => (around.at(k - 1)! + step) % face.length === corner);
  if (isInOrder(1) || isInOrder(face.length - 1)) return face;

  const isConvex = around.every((corner, k) => {
    const before = subtract(flat[around.at(k - 1)!], flat[around.at(k - 2)!]);
    const after = subtract(flat[corner], flat[around.at(k - 1)!]);
    return (
      before[0] * after[1] - before[1] * after[0] >= -1e-9 * Math.hypot(...before) * Math.hypot(...after)
    );
  });
  return isConvex ? around.map((corner) => face[corner]) : face;
}

/** The diagonals of a convex quadrilateral are together longer than either pair of opposite sides. */
function isOrderedQuad(V: readonly Point[], face: Cell): boolean {
  if (face.length !== 4) return false;
  const span = (i: number, j: number): number => distance(V[face[i]], V[face[j]]);
  return span(0, 2) + span(1, 3) >= Math.max(span(0, 1) + span(2, 3), span(1, 2) + span(3, 0));
}

/** Two coordinates for each point, in the plane that they span. */
function flattenAboutCentre(points: readonly Point[]): Point[] {
  const centre = centroid(points);
  const spokes = points.map((point) => subtract(point, centre));
  if (centre.length === 2) return spokes;
  const longest = (vectors: Point[]): Point => vectors.reduce((a, b) => (dot(a, a) >= dot(b, b) ? a : b));
  const u = longest(spokes);
  const v = longest(
    spokes.map((spoke) => spoke.map((value, k) => value - (u[k] * dot(spoke, u)) / dot(u, u))),
  );
  return spokes.map((spoke) => [dot(spoke, u), dot(spoke, v)]);
}
