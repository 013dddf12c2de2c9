import type { Int } from "../geometry/int.js";
import { larger, smaller } from "./kernel/intrinsics.js";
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
    if (size > INSERTION_SORT_LIMIT) longest = Math.max(longest, size);
    else if (size > 1) insertEach(points, order, starts[group], starts[group + 1]);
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
      }
      from = to;
    }
  }
  // Only the short bins are still out of order, each within itself.
  insertEach(points, order, first, last);
}

function insertEach(points: Float64Array, order: Int32Array, start: Int, end: Int): void {
  // Most points are in their place already.
  let greatestY = -Infinity;
  for (let i = start; i < end; i++) {
    const point = order[i];
    const y = points[2 * point + 1];
    if (y > greatestY) {
      greatestY = y;
      continue;
    }
    const x = points[2 * point];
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
  let least = Infinity;
  let greatest = -Infinity;
  for (let i = start; i < end; i++) {
    const value = points[2 * order[i] + axis];
    least = smaller(least, value);
    greatest = larger(greatest, value);
  }
  extremes[0] = least;
  extremes[1] = greatest;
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
    const point = order[start + i];
    const bin = (((points[2 * point + axis] - least) / range) * lastBin) | 0;
    dealt[i] = point;
    bins[i] = bin;
    ends[bin + 1]++;
  }
}
