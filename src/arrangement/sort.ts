import type { Int } from "../geometry/int.js";
import { accumulate, sequence } from "./lists.js";

const INSERTION_SORT_LIMIT = 20;

interface Scratch {
  readonly dealt: Int32Array;
  readonly bins: Int32Array;
  readonly ends: Int32Array;
  readonly extremes: Float64Array;
  /** The start and end of each long range that is still to be sorted. */
  readonly pending: Int32Array;
}

/** The indices of `points` (x, y pairs), sorted by y and then x. */
export function sortPoints(points: Float64Array): Int32Array {
  const order = sequence(points.length / 2);
  sortAll(points, order);
  return order;
}

export function sortAll(points: Float64Array, order: Int32Array): void {
  sortGroups(points, order, sequence(2, order.length));
}

/**
 * Sorts each group of `order`, which holds indices of `points`, by y and then x. Stable.
 *
 * Long ranges are dealt into equal bins between their own least and greatest value, again and
 * again, which is linear for even data and adapts to clusters.
 */
export function sortGroups(points: Float64Array, order: Int32Array, starts: Int32Array): void {
  let longest = 0;
  for (let group = 0; group + 1 < starts.length; group++) {
    const size = starts[group + 1] - starts[group];
    if (size <= INSERTION_SORT_LIMIT) insertEach(points, order, starts[group], starts[group + 1]);
    else longest = Math.max(longest, size);
  }
  if (longest === 0) return;
  const scratch: Scratch = {
    dealt: new Int32Array(longest),
    bins: new Int32Array(longest),
    ends: new Int32Array(longest),
    extremes: new Float64Array(2),
    pending: new Int32Array(longest),
  };
  for (let group = 0; group + 1 < starts.length; group++) {
    if (starts[group + 1] - starts[group] > INSERTION_SORT_LIMIT)
      sortLong(points, order, starts[group], starts[group + 1], scratch);
  }
}

function sortLong(points: Float64Array, order: Int32Array, first: Int, last: Int, scratch: Scratch): void {
  const { ends, pending } = scratch;
  pending[0] = first;
  pending[1] = last;
  for (let size = 2; size > 0;) {
    const end = pending[--size];
    const start = pending[--size];
    const binCount =
      deal(points, order, start, end, 1, scratch) || deal(points, order, start, end, 0, scratch);
    for (let bin = 0, from = start; bin < binCount; bin++) {
      const to = start + ends[bin];
      if (to - from > INSERTION_SORT_LIMIT) {
        pending[size++] = from;
        pending[size++] = to;
      } else if (to - from > 1) insertEach(points, order, from, to);
      from = to;
    }
  }
}

function insertEach(points: Float64Array, order: Int32Array, start: Int, end: Int): void {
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

/** Deals a range into bins by one axis. Returns their number, or 0 when all its values are equal. */
function deal(
  points: Float64Array,
  order: Int32Array,
  start: Int,
  end: Int,
  axis: Int,
  scratch: Scratch,
): Int {
  const { dealt, bins, ends, extremes } = scratch;
  measureRange(points, order, start, end, axis, extremes);
  if (extremes[0] === extremes[1]) return 0;
  const binCount = end - start - 1;
  ends.fill(0, 0, binCount + 1);
  chooseBins(points, order, start, end, axis, scratch);
  accumulate(ends, binCount);
  for (let i = 0; i < end - start; i++) order[start + ends[bins[i]]++] = dealt[i];
  return binCount;
}

function measureRange(
  points: Float64Array,
  order: Int32Array,
  start: Int,
  end: Int,
  axis: Int,
  extremes: Float64Array,
): void {
  extremes.fill(points[2 * order[start] + axis]);
  for (let i = start + 1; i < end; i++) {
    const value = points[2 * order[i] + axis];
    if (value < extremes[0]) extremes[0] = value;
    if (value > extremes[1]) extremes[1] = value;
  }
}

function chooseBins(
  points: Float64Array,
  order: Int32Array,
  start: Int,
  end: Int,
  axis: Int,
  { dealt, bins, ends, extremes }: Scratch,
): void {
  const least = extremes[0];
  const range = extremes[1] - least;
  const lastBin = end - start - 2;
  for (let i = 0; i < end - start; i++) {
    dealt[i] = order[start + i];
    bins[i] = (((points[2 * dealt[i] + axis] - least) / range) * lastBin) | 0;
    ends[bins[i] + 1]++;
  }
}
