import { arrange, type Arrangement, edgeLength } from "../arrangement/index.js";
import { groupByKey } from "../arrangement/lists.js";
import { type Point, vertexPoint } from "../geometry/point.js";

/** The cosine of the sharpest bend that does not start a new line, so that a flattened curve is one. */
const SMOOTH = Math.cos(Math.PI / 7);

/** A straight or smoothly curved stretch that only one version has. */
export interface ChangedLine {
  readonly points: readonly Point[];
  readonly length: number;
}

export interface Version {
  readonly segments: Float64Array;
  readonly isWall: (segment: number) => boolean;
}

export interface LineChanges {
  readonly addedWalls: readonly ChangedLine[];
  readonly removedWalls: readonly ChangedLine[];
  /** Line work that is not wall: doors, furniture, lettering. */
  readonly addedDetails: readonly ChangedLine[];
  readonly removedDetails: readonly ChangedLine[];
}

const Change = { none: 0, addedWall: 1, removedWall: 2, addedDetail: 3, removedDetail: 4 } as const;

/** Arranges both versions together: an edge that only one of them draws has changed, however the text did. */
export function compareLines(before: Version, after: Version, tolerance: number): LineChanges {
  const segments = new Float64Array(before.segments.length + after.segments.length);
  segments.set(before.segments);
  segments.set(after.segments, before.segments.length);
  const both = arrange(segments, { tolerance });
  const changes = both.edgeKinds.map((_, edge) => changeOf(both, edge, before, after));
  return {
    addedWalls: traceLines(both, changes, Change.addedWall),
    removedWalls: traceLines(both, changes, Change.removedWall),
    addedDetails: traceLines(both, changes, Change.addedDetail),
    removedDetails: traceLines(both, changes, Change.removedDetail),
  };
}

function changeOf(
  { sourceStarts, sources }: Arrangement,
  edge: number,
  before: Version,
  after: Version,
): number {
  const oldCount = before.segments.length / 4;
  let [isOld, isNew, isWall] = [false, false, false];
  for (let i = sourceStarts[edge]; i < sourceStarts[edge + 1]; i++) {
    const segment = sources[i] >> 1;
    if (segment < oldCount) isOld = true;
    else isNew = true;
    isWall ||= segment < oldCount ? before.isWall(segment) : after.isWall(segment - oldCount);
  }
  if (isOld && isNew) return Change.none;
  if (isNew) return isWall ? Change.addedWall : Change.addedDetail;
  return isWall ? Change.removedWall : Change.removedDetail;
}

/** Joins the edges with one kind of change into lines, through crossings and gentle bends. */
function traceLines(arrangement: Arrangement, changes: Uint8Array, change: number): ChangedLine[] {
  const { vertices, edges } = arrangement;
  const isLeft = changes.map((other) => (other === change ? 1 : 0));
  const stars = groupByKey(
    edges.map((vertex, half) => (isLeft[half >> 1] ? vertex : -1)),
    vertices.length / 2,
  );
  let length = 0;

  /** The points that the line passes after the start of `first`. */
  const follow = (first: number): Point[] => {
    const points: Point[] = [];
    for (let half: number | undefined = first; half !== undefined;) {
      if (isLeft[half >> 1]) length += edgeLength(arrangement, half >> 1);
      isLeft[half >> 1] = 0;
      const vertex: number = edges[half ^ 1];
      const next = straightest(
        arrangement,
        half,
        stars.items.subarray(stars.starts[vertex], stars.starts[vertex + 1]),
        isLeft,
      );
      if (next === undefined || cosine(arrangement, half, next) < 1 - 1e-12)
        points.push(vertexPoint(vertices, vertex));
      half = next;
    }
    return points;
  };

  const lines: ChangedLine[] = [];
  for (let edge = isLeft.indexOf(1); edge >= 0; edge = isLeft.indexOf(1, edge)) {
    length = 0;
    const points = [...follow(2 * edge + 1).reverse(), ...follow(2 * edge)];
    if (length > 2 * arrangement.tolerance) lines.push({ points, length });
  }
  return lines;
}

function straightest(
  arrangement: Arrangement,
  half: number,
  choices: Int32Array,
  isLeft: Uint8Array,
): number | undefined {
  let best: number | undefined;
  let bestCosine = SMOOTH;
  for (const choice of choices) {
    const alignment = isLeft[choice >> 1] ? cosine(arrangement, half, choice) : -1;
    if (alignment > bestCosine) [best, bestCosine] = [choice, alignment];
  }
  return best;
}

function cosine(arrangement: Arrangement, first: number, second: number): number {
  const { vertices, edges } = arrangement;
  const step = (half: number, axis: number): number =>
    (vertices[2 * edges[half ^ 1] + axis] - vertices[2 * edges[half] + axis]) /
    edgeLength(arrangement, half >> 1);
  return step(first, 0) * step(second, 0) + step(first, 1) * step(second, 1);
}
