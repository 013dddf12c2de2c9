import { edgeLength } from "../arrangement/index.js";
import { type Point, vertexPoint } from "../geometry/point.js";
import type { Inspection } from "./inspection.js";

/** Connected edges of one kind that one element drew, such as all the pieces of a flattened curve. */
export interface EdgeRun {
  readonly shape: number;
  readonly edges: readonly number[];
  readonly length: number;
  /** The half-edges that lead out of its free ends. */
  readonly freeEnds: readonly number[];
  /** Whether any other edge meets it. */
  readonly isAttached: boolean;
}

/** Every edge of the given `EdgeKind` is in exactly one run. */
export function findRuns(inspection: Inspection, kind: number): EdgeRun[] {
  const { edgeKinds } = inspection.arrangement;
  const taken = new Uint8Array(edgeKinds.length);
  const runs: EdgeRun[] = [];
  for (let edge = edgeKinds.indexOf(kind); edge >= 0; edge = edgeKinds.indexOf(kind, edge + 1)) {
    if (!taken[edge]) runs.push(growRun(inspection, edge, taken));
  }
  return runs;
}

function growRun(inspection: Inspection, first: number, taken: Uint8Array): EdgeRun {
  const { arrangement } = inspection;
  const shape = inspection.shapeOf(first);
  const edges = [first];
  const freeEnds: number[] = [];
  // Dangling and cut edges form no loops, so no vertex is reached twice.
  const vertices = [arrangement.edges[2 * first], arrangement.edges[2 * first + 1]];
  let length = edgeLength(arrangement, first);
  let isAttached = false;
  taken[first] = 1;
  for (const vertex of vertices) {
    const star = inspection.halfEdgesFrom(vertex);
    if (star.length === 1) freeEnds.push(star[0]);
    for (let i = 0; i < star.length; i++) {
      const half = star[i];
      const edge = half >> 1;
      if (
        arrangement.edgeKinds[edge] !== arrangement.edgeKinds[first] ||
        inspection.shapeOf(edge) !== shape
      ) {
        isAttached = true;
      } else if (!taken[edge]) {
        taken[edge] = 1;
        edges.push(edge);
        length += edgeLength(arrangement, edge);
        vertices.push(arrangement.edges[half ^ 1]);
      }
    }
  }
  return { shape, edges, length, freeEnds, isAttached };
}

export function edgeMiddle({ arrangement: { vertices, edges } }: Inspection, edge: number): Point {
  const [low, high] = [vertexPoint(vertices, edges[2 * edge]), vertexPoint(vertices, edges[2 * edge + 1])];
  return [(low[0] + high[0]) / 2, (low[1] + high[1]) / 2];
}
