import { smaller } from "../kernel/intrinsics.js";
import { lookUp, sequence } from "../lists.js";
import { sortGroups } from "../sort.js";
import type { RingMeasures } from "./ring-measures.js";
import type { Rings } from "./rings.js";

/** A cell joins a row when its top is within this share of its own height, and of the first cell's, of the row's top. */
const ROW_SLACK = 0.25;

/** The positive rings in rows from top to bottom, each row from left to right. It depends on geometry alone. */
export function shellsInReadingOrder(rings: Rings, { lefts, tops, bottoms }: RingMeasures): Int32Array {
  const shells = new Int32Array(rings.count);
  const corners = new Float64Array(2 * rings.count);
  const levelStarts = new Int32Array(rings.count + 1);
  let count = 0;
  let levelCount = 0;
  // Faces are walked in the order of their tops, so only equal tops need sorting.
  for (let ring = 0; ring < rings.count; ring++) {
    if (!rings.isPositive[ring]) continue;
    if (count === 0 || tops[ring] !== corners[2 * count - 1]) levelStarts[levelCount++] = count;
    corners[2 * count] = lefts[ring];
    corners[2 * count + 1] = tops[ring];
    shells[count++] = ring;
  }
  levelStarts[levelCount] = count;
  const order = sequence(count);
  sortGroups(corners, order, levelStarts.subarray(0, levelCount + 1));

  const rowStarts = new Int32Array(count + 1);
  let rowCount = 0;
  let rowTop = -Infinity;
  let rowHeight: number = 0;
  for (let i = 0; i < count; i++) {
    const cell = order[i];
    const height = bottoms[shells[cell]] - tops[shells[cell]];
    if (corners[2 * cell + 1] - rowTop > ROW_SLACK * smaller(rowHeight, height)) {
      rowTop = corners[2 * cell + 1];
      rowHeight = height;
      rowStarts[rowCount++] = i;
    }
    corners[2 * cell + 1] = rowTop;
  }
  rowStarts[rowCount] = count;
  sortGroups(corners, order, rowStarts.subarray(0, rowCount + 1));
  return lookUp(shells, order);
}
