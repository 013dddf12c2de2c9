import { InputError } from "../errors.js";
import type { Point } from "../lar/vectors.js";

/** Two vertex sets as one, in three runs: only in the first, in both, only in the second. */
export interface MergedVertices {
  readonly V: number[][];
  /** The length of each run. */
  readonly firstOnly: number;
  readonly shared: number;
  readonly secondOnly: number;
  /** Where in `V` each vertex of the first set, and of the second, now is. */
  readonly firstIndices: number[];
  readonly secondIndices: number[];
}

const [IN_FIRST, IN_SECOND] = [1, 2];

/** Merges equal points of any dimension. Each run is sorted by coordinates. */
export function mergeVertices(first: readonly Point[], second: readonly Point[]): MergedVertices {
  const points = [...first, ...second];
  points.forEach((point, i) => {
    if (Array.isArray(point) && point.length === points[0].length && point.every(Number.isFinite)) return;
    const place = i < first.length ? `${i} of the first set` : `${i - first.length} of the second set`;
    throw new InputError(
      `Expected points with the same number of finite coordinates, but point ${place} is [${point}].`,
    );
  });

  const groups: { members: number[]; sets: number }[] = [];
  for (const i of [...points.keys()].sort((a, b) => comparePoints(points[a], points[b]))) {
    let group = groups.at(-1);
    if (!group || comparePoints(points[group.members[0]], points[i]) !== 0)
      groups.push((group = { members: [], sets: 0 }));
    group.members.push(i);
    group.sets |= i < first.length ? IN_FIRST : IN_SECOND;
  }

  const runs = [IN_FIRST, IN_FIRST | IN_SECOND, IN_SECOND].map((sets) =>
    groups.filter((group) => group.sets === sets),
  );
  const indices = points.map(() => 0);
  const V = runs.flat().map(({ members }, vertex) => {
    for (const member of members) indices[member] = vertex;
    return [...points[members[0]]];
  });
  const [firstOnly, shared, secondOnly] = runs.map((run) => run.length);
  return {
    V,
    firstOnly,
    shared,
    secondOnly,
    firstIndices: indices.slice(0, first.length),
    secondIndices: indices.slice(first.length),
  };
}

function comparePoints(a: Point, b: Point): number {
  const axis = a.findIndex((value, i) => value !== b[i]);
  return axis < 0 ? 0 : a[axis] - b[axis];
}
