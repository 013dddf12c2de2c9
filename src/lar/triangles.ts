import { arrange, type Arrangement, NONE, triangulateCells } from "../arrangement/index.js";
import { LimitError } from "../errors.js";
import type { Cell } from "./cell-shapes.js";
import type { Point } from "./vectors.js";

/** Three vertices for each triangle of a face in space, turning as it does. It may be concave and have bridged holes. */
export function triangulateFace(V: readonly Point[], face: Cell): readonly number[] {
  if (face.length === 3) return face;
  const flat = flattenFace(V, face);
  if (isConvex(flat)) return fan(face);
  const segments = new Float64Array(2 * flat.length);
  for (let i = 0; i < segments.length; i++) segments[i] = flat[(2 * (i >> 2) + (i & 3)) % flat.length];
  try {
    return trianglesWithin(arrange(segments, { maxCrossings: face.length }), segments).map((k) => face[k]);
  } catch (error) {
    // An outline that crosses itself so often has no inside to speak of.
    if (error instanceof LimitError) return fan(face);
    throw error;
  }
}

/** x and y of each corner, seen along the axis nearest to the normal, from the side where the face is positive. */
function flattenFace(V: readonly Point[], face: Cell): number[] {
  const origin = V[face[0]];
  const normal = [0, 0, 0];
  for (let k = 2; k < face.length; k++) {
    const a = V[face[k - 1]];
    const b = V[face[k]];
    for (let axis = 0; axis < 3; axis++) {
      const u = (axis + 1) % 3;
      const v = (axis + 2) % 3;
      normal[axis] += (a[u] - origin[u]) * (b[v] - origin[v]) - (a[v] - origin[v]) * (b[u] - origin[u]);
    }
  }
  const axis = normal.reduce((best, value, k) => (Math.abs(value) > Math.abs(normal[best]) ? k : best), 0);
  const turn = normal[axis] < 0 ? 2 : 1;
  const flat: number[] = [];
  for (const vertex of face) flat.push(V[vertex][(axis + turn) % 3], V[vertex][(axis + 2 * turn) % 3]);
  return flat;
}

/** Whether every corner turns left, once round in all. A straight corner would give a fan an empty triangle. */
function isConvex(flat: readonly number[]): boolean {
  let lowestCorners = 0;
  for (let i = 0; i < flat.length; i += 2) {
    const j = (i + 2) % flat.length;
    const k = (i + 4) % flat.length;
    const turn =
      (flat[j] - flat[i]) * (flat[k + 1] - flat[j + 1]) - (flat[j + 1] - flat[i + 1]) * (flat[k] - flat[j]);
    if (!(turn > 0)) return false;
    if (flat[j + 1] < flat[i + 1] && flat[k + 1] >= flat[j + 1]) lowestCorners++;
  }
  return lowestCorners === 1;
}

function fan(face: Cell): number[] {
  const triangles: number[] = [];
  for (let k = 2; k < face.length; k++) triangles.push(face[0], face[k - 1], face[k]);
  return triangles;
}

/** The triangles to the left of the outline, by its corners. Where it crosses itself, the nearest corner stands in. */
function trianglesWithin(arrangement: Arrangement, segments: Float64Array): number[] {
  const { vertices, edges, sourceStarts, sources, halfEdgeCells } = arrangement;
  const corners = new Int32Array(vertices.length / 2);
  const distances = new Float64Array(corners.length).fill(Infinity);
  const inside = new Set<number>();
  for (let half = 0; half < edges.length; half++) {
    const vertex = edges[half];
    let winding = 0;
    for (let i = sourceStarts[half >> 1]; i < sourceStarts[(half >> 1) + 1]; i++) {
      const isAgainst = (sources[i] ^ half) & 1;
      winding += isAgainst ? -1 : 1;
      const corner = ((sources[i] >> 1) + isAgainst) % (segments.length / 4);
      const distance =
        Math.abs(segments[4 * corner] - vertices[2 * vertex]) +
        Math.abs(segments[4 * corner + 1] - vertices[2 * vertex + 1]);
      if (distance < distances[vertex]) [distances[vertex], corners[vertex]] = [distance, corner];
    }
    if (winding > 0 && halfEdgeCells[half] !== NONE) inside.add(halfEdgeCells[half]);
  }
  const { starts, vertices: triangles } = triangulateCells(arrangement);
  const result: number[] = [];
  for (const cell of inside) {
    for (let i = 3 * starts[cell]; i < 3 * starts[cell + 1]; i++) result.push(corners[triangles[i]]);
  }
  return result;
}
