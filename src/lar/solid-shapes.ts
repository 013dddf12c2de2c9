// LAR lists a solid's vertices as a set, and a model may list them in the order of a prism. This tells which is meant.
import {
  type Cell,
  cellKey,
  facetsOf,
  hasRepeats,
  isCellSize,
  keepDistinct,
  polyhedron,
  sidesOfPolygon,
} from "./cell-shapes.js";
import { hullFaces } from "./convex-hull.js";
import { isUntangled, ringsOfPath } from "./face-paths.js";
import { FLAT, spanOf } from "./span.js";
import { cross, dot, type Point, subtract } from "./vectors.js";

/** Coordinates written with four digits leave a face this far from flat. */
const ROUGHLY_FLAT = 1e-3;
/** Finding a cell's faces takes time exponential in its dimension. */
const HIGHEST_CHECKED = 6;

/**
 * Returns a function that says whether a 3-cell's order describes it, as a tetrahedron, pyramid or prism.
 * Its faces must then be untangled, and flat unless it is a cell of a grid that a mapping has warped.
 */
export function createOrderTest(
  V: readonly Point[],
  cells: readonly Cell[],
  isOrderPromised: boolean,
): (cell: Cell) => boolean {
  const isFlat = (face: Cell, flatness: number): boolean =>
    face.length === 3 ||
    spanOf(
      face.map((vertex) => V[vertex]),
      flatness,
    ).basis.length < 3;
  let uses: Map<string, number> | undefined;
  const isShared = (face: Cell): boolean =>
    (isOrderPromised || face.length > 3) && (uses ??= countFaces(cells)).get(cellKey(face))! > 1;

  return (cell) => {
    if (!isCellSize(cell.length, 3)) return false;
    if (cell.length === 4 || (isOrderPromised && hasRepeats(cell))) return true;
    const faces = facetsOf(cell, 3);
    if (!faces.every((face) => isUntangled(V, face))) return false;
    if ((isOrderPromised && cell.length === 8) || faces.every((face) => isFlat(face, FLAT))) return true;
    return faces.some(isShared) || (cell.length > 8 && faces.every((face) => isFlat(face, ROUGHLY_FLAT)));
  };
}

/** A cuboid in lexicographic order, listed as a prism. Any other cell stays as it is. */
export function relistCuboid(V: readonly Point[], cell: Cell): Cell {
  if (cell.length !== 8) return cell;
  const [a, b, c, d] = cell.map((vertex) => V[vertex]);
  const isZigzag = dot(subtract(b, a), subtract(d, c)) > 0;
  return isZigzag ? [0, 2, 3, 1, 4, 6, 7, 5].map((corner) => cell[corner]) : cell;
}

/** The convex hull of a cell's vertices, or null if it has no volume. */
export function convexSolid(V: readonly Point[], cell: Cell): Cell | null {
  const faces = hullFaces(V, cell);
  return faces && polyhedron(faces);
}

/** Whether a cell of four or more dimensions is the simplex or prism that its order says. There is no other kind. */
export function isOrderedPolytope(V: readonly Point[], cell: Cell, dimension: number): boolean {
  if (cell.length === dimension + 1 || dimension > HIGHEST_CHECKED || hasRepeats(cell)) return true;
  let cells = [cell];
  for (let level = dimension; level > 2; level--)
    cells = keepDistinct(cells.flatMap((it) => facetsOf(it, level)));
  const isCuboid = cell.length === 2 ** dimension;
  return cells.every(
    (face) => isUntangled(V, face) && (isCuboid || spanOf(face.map((vertex) => V[vertex])).basis.length < 3),
  );
}

/** An edge that the faces do not run along as often one way as the other. A solid's faces have none. */
export function unbalancedEdge(faces: readonly Cell[]): Cell | undefined {
  const balances = new Map<string, number>();
  for (const [a, b] of faces.flatMap(sidesOfPolygon)) {
    const key = String(a < b ? [a, b] : [b, a]);
    balances.set(key, (balances.get(key) ?? 0) + Math.sign(b - a));
  }
  return [...balances]
    .find(([, balance]) => balance !== 0)?.[0]
    .split(",")
    .map(Number);
}

/** The solid that faces of any winding enclose, or null unless just two of them meet at each edge. */
export function enclosedSolid(V: readonly Point[], faces: readonly Cell[]): Cell | null {
  const sides = faces.map((face) => ringsOfPath(face).flatMap(sidesOfPolygon));
  const users = new Map<string, { face: number; isAscending: boolean }[]>();
  sides.forEach((ofFace, face) => {
    for (const side of ofFace) {
      const key = cellKey(side);
      users.set(key, [...(users.get(key) ?? []), { face, isAscending: side[0] < side[1] }]);
    }
  });
  if (faces.length < 4 || [...users.values()].some(({ length }) => length !== 2)) return null;

  const isReversed = new Map<number, boolean>();
  const shells: Cell[][] = [];
  for (const first of faces.keys()) {
    if (isReversed.has(first)) continue;
    isReversed.set(first, false);
    const shell = [first];
    for (const face of shell) {
      for (const side of sides[face]) {
        const [one, other] = users.get(cellKey(side))!;
        const neighbour = one.face === face ? other.face : one.face;
        if (isReversed.has(neighbour)) continue;
        isReversed.set(neighbour, isReversed.get(face) !== (one.isAscending === other.isAscending));
        shell.push(neighbour);
      }
    }
    shells.push(shell.map((face) => (isReversed.get(face) ? faces[face].toReversed() : faces[face])));
  }
  // A cell is in one piece, so its largest shell is its outside and the others are voids.
  const volumes = shells.map((shell) => enclosedVolume(V, shell));
  const outer = volumes.reduce(
    (best, volume, k) => (Math.abs(volume) > Math.abs(volumes[best]) ? k : best),
    0,
  );
  const outward = shells.flatMap((shell, k) =>
    volumes[k] > 0 === (k === outer) ? shell : shell.map((face) => face.toReversed()),
  );
  return unbalancedEdge(outward) ? null : polyhedron(outward);
}

function enclosedVolume(V: readonly Point[], faces: readonly Cell[]): number {
  const spoke = (vertex: number): Point => subtract(V[vertex], V[faces[0][0]]);
  let sum = 0;
  for (const face of faces) {
    for (const [a, b] of sidesOfPolygon(face)) sum += dot(spoke(face[0]), cross(spoke(a), spoke(b)));
  }
  return sum / 6;
}

function countFaces(cells: readonly Cell[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const cell of cells) {
    if (!isCellSize(cell.length, 3)) continue;
    for (const key of facetsOf(cell, 3).map(cellKey)) counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}
