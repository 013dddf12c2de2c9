import { NONE } from "../arrangement.js";
import { sortAll } from "../sort.js";

export interface WeldedPoints {
  /** Distinct, and sorted by y and then x. */
  readonly vertices: Float64Array;
  /** The vertex that each point became. */
  readonly vertexOf: Int32Array;
}

export function weldPoints(points: Float64Array): WeldedPoints {
  const order = withoutRepeats(points);
  sortAll(points, order);
  const vertices = new Float64Array(2 * order.length);
  const vertexOf = new Int32Array(points.length / 2).fill(NONE);
  let last = -1;
  for (let i = 0; i < order.length; i++) {
    const x = points[2 * order[i]];
    const y = points[2 * order[i] + 1];
    if (last < 0 || x !== vertices[2 * last] || y !== vertices[2 * last + 1]) {
      last++;
      // Adding 0 turns -0 into 0, so that it does not matter which came first.
      vertices[2 * last] = x + 0.0;
      vertices[2 * last + 1] = y + 0.0;
    }
    vertexOf[order[i]] = last;
  }
  for (let point = 1; point < vertexOf.length; point++)
    if (vertexOf[point] === NONE) vertexOf[point] = vertexOf[point - 1];
  return { vertices: vertices.subarray(0, 2 * last + 2), vertexOf };
}

/** Along a path each segment starts where the last one ended, so half the points need no sorting. */
function withoutRepeats(points: Float64Array): Int32Array {
  const kept = new Int32Array(points.length / 2);
  let count = 0;
  for (let i = 0; i < points.length; i += 2)
    if (i === 0 || points[i] !== points[i - 2] || points[i + 1] !== points[i - 1]) kept[count++] = i >> 1;
  return kept.subarray(0, count);
}
