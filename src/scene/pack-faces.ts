import { type Arrangement, cellNeighbours, cellPerimeter, labelCells } from "../arrangement/index.js";
import { joined, sum } from "../collections.js";
import { colourFaces } from "../export/colouring.js";
import type { Point } from "../geometry/point.js";
import { type Polygon, polygonArea, ringLength } from "../geometry/polygon.js";
import type { Faces } from "./scene.js";

export interface FaceOutline {
  readonly polygon: Polygon;
  readonly label?: Point;
  readonly labelRadius?: number;
  readonly name?: string | null;
  readonly note?: string;
  /** Their numbers, from 1. */
  readonly neighbours?: readonly number[];
}

export function facesOfCells(arrangement: Arrangement): Faces {
  const { vertices, edges, cellAreas, cellRingStarts, ringStarts, ringHalfEdges } = arrangement;
  const { points, radii } = labelCells(arrangement);
  return {
    vertices,
    faceRingStarts: cellRingStarts,
    ringStarts,
    ringVertices: ringHalfEdges.map((half) => edges[half]),
    areas: cellAreas,
    perimeters: cellAreas.map((_, cell) => cellPerimeter(arrangement, cell)),
    labels: points,
    labelRadii: radii,
    ...relate(Array.from(cellAreas, (_, cell) => cellNeighbours(arrangement, cell))),
    names: [],
    notes: [],
  };
}

export function facesOfOutlines(outlines: readonly FaceOutline[]): Faces {
  const rings = outlines.flatMap(({ polygon }) => polygon);
  const { vertices, indices } = shareVertices(joined(rings));
  return {
    vertices,
    faceRingStarts: startsOf(outlines.map(({ polygon }) => polygon)),
    ringStarts: startsOf(rings),
    ringVertices: indices,
    areas: Float64Array.from(outlines, ({ polygon }) => polygonArea(polygon)),
    perimeters: Float64Array.from(outlines, ({ polygon }) => sum(polygon, ringLength)),
    labels: Float64Array.from(outlines.flatMap(({ label, polygon }) => label ?? polygon[0][0])),
    labelRadii: Float64Array.from(outlines, ({ labelRadius = 0 }) => labelRadius),
    ...relate(outlines.map(({ neighbours = [] }) => neighbours.map((number) => number - 1))),
    names: outlines.some(({ name }) => name) ? outlines.map(({ name = null }) => name) : [],
    notes: outlines.some(({ note }) => note) ? outlines.map(({ note = "" }) => note) : [],
  };
}

function relate(lists: readonly number[][]): Pick<Faces, "neighbourStarts" | "neighbours" | "colours"> {
  return {
    neighbourStarts: startsOf(lists),
    neighbours: new Int32Array(joined(lists)),
    colours: colourFaces(lists.length, (face) => lists[face]),
  };
}

/** Equal points get one index, so that a wall between two selected faces cancels from their boundary. */
function shareVertices(points: readonly Point[]): { vertices: Float64Array; indices: Int32Array } {
  const order = Array.from(points.keys()).sort(
    (a, b) => points[a][0] - points[b][0] || points[a][1] - points[b][1],
  );
  const coordinates: number[] = [];
  const indices = new Int32Array(points.length);
  for (const i of order) {
    const [x, y] = points[i];
    if (x !== coordinates.at(-2) || y !== coordinates.at(-1)) coordinates.push(x, y);
    indices[i] = coordinates.length / 2 - 1;
  }
  return { vertices: new Float64Array(coordinates), indices };
}

function startsOf(lists: readonly (readonly unknown[])[]): Int32Array {
  const starts = new Int32Array(lists.length + 1);
  lists.forEach((list, i) => (starts[i + 1] = starts[i] + list.length));
  return starts;
}
