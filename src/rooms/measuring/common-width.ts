import { best } from "../../collections.js";
import { MEASURING } from "../thresholds/index.js";

/** The middle of the densest cluster among widths of doors, and how many are in it. */
export function commonWidth(widths: readonly number[]): { width: number; count: number } | undefined {
  const sorted = Float64Array.from(widths).sort();
  let end = 0;
  const clusters = Array.from(sorted, (least, start) => {
    while (end < sorted.length && sorted[end] <= least * MEASURING.doorSpread ** 2) end++;
    return { width: sorted[(start + end) >> 1], count: end - start };
  });
  return best(clusters, ({ width, count }) => count * width);
}
