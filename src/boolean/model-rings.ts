import { arrange, cellRings, classifyPoint } from "../arrangement/index.js";
import { InputError } from "../errors.js";
import { vertexPoint } from "../geometry/point.js";
import { type ModelData, toModel } from "../lar/model.js";
import type { Point } from "../lar/vectors.js";

type Cells = readonly (readonly number[])[];

/**
 * A LAR model in the plane. With `EV`, a face lists its vertices in any order and may be non-convex
 * and have holes. Without, a face is either convex or lists its vertices in order around it.
 */
export interface PlaneModel {
  readonly V: readonly Point[];
  readonly FV: Cells;
  readonly EV?: Cells;
}

/** The rings of points around each face, shell first. `name` says which model an error is in. */
export function modelRings(model: PlaneModel, name: string): Point[][][] {
  checkModel(model, name);
  const { V, FV, EV } = model;
  const neighbours: number[][] = V.map(() => []);
  for (const [a, b] of EV ?? []) neighbours[Math.min(a, b)].push(Math.max(a, b));

  return FV.map((face, index) => {
    const corners = new Set(face);
    const points = [...corners].map((vertex) => V[vertex]);
    const edges = [...corners].flatMap((a) =>
      neighbours[a].filter((b) => corners.has(b)).map((b) => [V[a], V[b]]),
    );
    const rings = EV ? faceAmongEdges(edges, points) : ringWithoutEdges(points);
    if (rings) return rings;
    throw new InputError(
      EV
        ? `The edges in EV do not enclose face ${index} of ${name}.`
        : `Face ${index} of ${name} is not convex, and its vertices are not in order around it. Give its edges as EV.`,
    );
  });
}

/** The same for a model of the modelling functions. Each face is one path, whose bridges cancel by the non-zero rule. */
export function polygonRings(data: ModelData, name: string): Point[][][] {
  const { V, cells, dimension, cellDimension } = toModel(data, name);
  if (cells.length > 0 && (dimension !== 2 || cellDimension !== 2)) {
    throw new RangeError(
      `Expected ${name} to have faces in the plane, but it has cells of dimension ${cellDimension} in a space of ${dimension}.`,
    );
  }
  return cells.map((cell) => [cell.map((vertex) => V[vertex])]);
}

/**
 * Edges between a face's vertices can also be chords across its notches and holes, which belong to
 * other faces. Of the cells that they all make, the face is the one that reaches every vertex.
 */
function faceAmongEdges(edges: Point[][], points: Point[]): Point[][] | null {
  const arrangement = arrange(Float64Array.from(edges.flat(2)));
  const { vertices, cellAreas } = arrangement;
  const cells = [...cellAreas.keys()].map((cell) => cellRings(arrangement, cell));
  const sizes = cells.map((rings) => new Set(rings.flat()).size);
  const fullest = sizes.reduce((best, size, cell) => (size > sizes[best] ? cell : best), 0);
  if (cells.length === 0) return null;
  if (
    sizes[fullest] < points.length &&
    points.some(([x, y]) => classifyPoint(arrangement, fullest, x, y) === "out")
  )
    return null;
  return cells[fullest].map((ring) => ring.map((vertex) => vertexPoint(vertices, vertex)));
}

function ringWithoutEdges(points: Point[]): Point[][] | null {
  const [x, y] = [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
  const angle = (point: Point): number => Math.atan2(point[1] - y, point[0] - x);
  const around = points.toSorted((first, second) => angle(first) - angle(second));
  if (around.every((point, i) => isConvexCorner(around.at(i - 2) ?? point, around.at(i - 1)!, point)))
    return [around];

  const { cellAreas, ringHalfEdges } = arrange(
    Float64Array.from(points.flatMap((point, i) => [...points.at(i - 1)!, ...point])),
  );
  return cellAreas.length === 1 && ringHalfEdges.length === points.length ? [points] : null;
}

/** A straight corner that rounding has dented counts as convex. */
function isConvexCorner([ax, ay]: Point, [bx, by]: Point, [cx, cy]: Point): boolean {
  return (
    (bx - ax) * (cy - by) - (by - ay) * (cx - bx) >=
    -1e-9 * Math.hypot(bx - ax, by - ay) * Math.hypot(cx - bx, cy - by)
  );
}

function checkModel(model: PlaneModel, name: string): void {
  if (!Array.isArray(model?.V) || !Array.isArray(model.FV)) {
    throw new TypeError(`Expected ${name} to be an arrangement, or a model with vertices V and faces FV.`);
  }
  const point = model.V.findIndex((vertex) => vertex?.length !== 2 || !vertex.every(Number.isFinite));
  if (point >= 0)
    throw new InputError(
      `Expected two finite coordinates at vertex ${point} of ${name}, but got [${model.V[point]}].`,
    );
  for (const [kind, cells] of [
    ["face", model.FV],
    ["edge", model.EV ?? []],
  ] as [string, Cells][]) {
    const cell = cells.findIndex((indices) => !indices.every((vertex) => vertex in model.V));
    if (cell >= 0)
      throw new InputError(
        `Expected indices into V in ${kind} ${cell} of ${name}, but got [${cells[cell]}].`,
      );
  }
}
