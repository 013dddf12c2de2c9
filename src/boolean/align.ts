import { arrangeWith } from "../arrangement/arrange.js";
import type { Arrangement, ArrangeOptions } from "../arrangement/index.js";
import type { ContactSearch } from "../arrangement/noding/noding.js";
import { sortPoints } from "../arrangement/sort.js";

/** A double is sure to hold 15 decimal digits (DBL_DIG), so what differs by less than this share says nothing. */
const PAST_SURE_DIGITS = 1e-15;

/**
 * Arranges segments whose coordinates went through arithmetic, as in 0.1 + 0.2 beside 0.3. Along each
 * axis, values that differ by less than one part in 10¹⁵ count as one, so borders meant to be shared are.
 * Changes `segments` in place.
 */
export function arrangeAligned(segments: Float64Array, options: ArrangeOptions): Arrangement {
  const standards = [0, 1].map((axis) => alignAxis(segments, axis));
  const search: ContactSearch = (query, kernel) => {
    const contacts = kernel.findContacts(query);
    standards.forEach((sizes, axis) => align(contacts.crossings, axis, sizes));
    return contacts;
  };
  return arrangeWith(search, segments, options);
}

/** Returns the absolute values that remain, in ascending order. Of a close group, the least stays. */
function alignAxis(segments: Float64Array, axis: number): Float64Array {
  // Rings are closed, so the starts of the segments are all the points.
  const points = new Float64Array(segments.length / 2);
  for (let i = 0; i < points.length; i += 2) points[i + 1] = Math.abs(segments[2 * i + axis]);
  const order = sortPoints(points);
  const sizes = new Float64Array(order.length);
  let count = 0;
  let isExact = true;
  for (let i = 0; i < order.length; i++) {
    const size = points[2 * order[i] + 1];
    if (count === 0 || !isClose(sizes[count - 1], size)) sizes[count++] = size;
    else if (size !== sizes[count - 1]) isExact = false;
  }
  const standards = sizes.subarray(0, count);
  if (!isExact) align(segments, axis, standards);
  return standards;
}

function align(points: Float64Array, axis: number, standards: Float64Array): void {
  for (let i = axis; i < points.length; i += 2) {
    const size = Math.abs(points[i]);
    let below = 0;
    for (let step = standards.length; step > 1; step -= step >> 1) {
      if (standards[below + (step >> 1)] <= size) below += step >> 1;
    }
    const standard = isClose(standards[below], size) ? standards[below] : standards[below + 1];
    if (isClose(standard, size)) points[i] = Math.sign(points[i]) * standard;
  }
}

function isClose(standard: number, size: number): boolean {
  return Math.abs(size - standard) <= PAST_SURE_DIGITS * standard;
}
