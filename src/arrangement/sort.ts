import { accumulate, sequence } from "./lists.js";

const INSERTION_SORT_LIMIT = 20;

interface Scratch {
  readonly dealt: Int32Array;
  readonly bins: Int32Array;
  readonly ends: Int32Array;
  readonly extremes: Float64Array;
}

/** The indices of `points` (x, y pairs), sorted by y and then x. */
export function sortPoints(points: Float64Array): Int32Array {
  const order = sequence(points.length / 2);
  sortGroups(points, order, Int32Array.of(0, order.length));
  return order;
}

/**
 * Sorts each group of `order`, which holds indices of `points`, by y and then x. Stable.
 *
 * Long ranges are dealt into equal bins between their own least and greatest value, again and
 * again, which is linear for even data and adapts to clusters.
 */
export function sortGroups(points: Float64Array, order: Int32Array, starts: Int32Array): void {
  const pending: number[] = [];
  let longest = 0;
  for (let group = 0; group + 1 < starts.length; group++) {
    longest = Math.max(longest, starts[group + 1] - starts[group]);
    sortOrDefer(points, order, starts[group], starts[group + 1], pending);
  }
  const scratch = {
    dealt: new Int32Array(longest),
    bins: new Int32Array(longest),
    ends: new Int32Array(longest),
    extremes: new Float64Array(2),
  };
  while (pending.length > 0) {
    const end = pending.pop()!;
    const start = pending.pop()!;
    const binCount =
      deal(points, order, start, end, 1, scratch) || deal(points, order, start, end, 0, scratch);
    for (let bin = 0, from = start; bin < binCount; bin++) {
      const to = start + scratch.ends[bin];
      if (to - from > 1) sortOrDefer(points, order, from, to, pending);
      from = to;
    }
  }
}

function sortOrDefer(
  points: Float64Array,
  order: Int32Array,
  start: number,
  end: number,
  pending: number[],
): void {
  if (end - start > INSERTION_SORT_LIMIT) {
    pending.push(start, end);
    return;
  }
  for (let i = start + 1; i < end; i++) {
    const point = order[i];
    const x = points[2 * point];
    const y = points[2 * point + 1];
    let slot = i;
    for (; slot > start; slot--) {
      const other = order[slot - 1];
      if (points[2 * other + 1] < y || (points[2 * other + 1] === y && points[2 * other] <= x)) break;
      order[slot] = other;
    }
    order[slot] = point;
  }
}

/**
 * Deals a range into bins by one axis. Returns their number, or 0 when all its values are equal.
 * Each loop is a function: V8 compiles a long first run midway, and what follows it would stay slow.
 */
function deal(
  points: Float64Array,
  order: Int32Array,
  start: number,
  end: number,
  axis: number,
  scratch: Scratch,
): number {
  const { dealt, bins, ends, extremes } = scratch;
  measureRange(points, order, start, end, axis, extremes);
  if (extremes[0] === extremes[1]) return 0;
  const binCount = (end - start) >> 1;
  ends.fill(0, 0, binCount + 1);
  chooseBins(points, order, start, end, axis, scratch);
  accumulate(ends, binCount);
  for (let i = 0; i < end - start; i++) order[start + ends[bins[i]]++] = dealt[i];
  return binCount;
}

function measureRange(
  points: Float64Array,
  order: Int32Array,
  start: number,
  end: number,
  axis: number,
  extremes: Float64Array,
): void {
  extremes[0] = extremes[1] = points[2 * order[start] + axis];
  for (let i = start + 1; i < end; i++) {
    const value = points[2 * order[i] + axis];
    if (value < extremes[0]) extremes[0] = value;
    if (value > extremes[1]) extremes[1] = value;
  }
}

function chooseBins(
  points: Float64Array,
  order: Int32Array,
  start: number,
  end: number,
  axis: number,
  { dealt, bins, ends, extremes }: Scratch,
): void {
  const least = extremes[0];
  const range = extremes[1] - least;
  const lastBin = ((end - start) >> 1) - 1;
  for (let i = 0; i < end - start; i++) {
    dealt[i] = order[start + i];
    bins[i] = ((points[2 * dealt[i] + axis] - least) / range) * lastBin;
    ends[bins[i] + 1]++;
  }
}
