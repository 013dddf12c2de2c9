import type { Int } from "./int.js";
import { preciseCross } from "./precise-cross.js";

/** The signed area inside the ring whose x and y are the first `length` of `xy`. Accurate for slivers too. */
export function enclosedArea(xy: Float64Array | readonly number[], length: Int): number {
  // Measuring from a vertex of the ring keeps the digits that a far origin would take.
  const x = xy[0];
  const y = xy[1];
  let sum: number = 0;
  let size: number = 0;
  for (let i = 2; i + 2 < length; i += 2) {
    const product = (xy[i] - x) * (xy[i + 3] - y);
    sum += product - (xy[i + 1] - y) * (xy[i + 2] - x);
    size += Math.abs(product);
  }
  if (!isSliver(sum, size)) return sum / 2;

  sum = 0;
  for (let i = 2; i + 2 < length; i += 2) sum += preciseCross(x, y, xy[i], xy[i + 1], xy[i + 2], xy[i + 3]);
  return sum / 2;
}

/** Whether most digits cancelled in a shoelace sum, whose products add up to `size` without their signs. */
export function isSliver(sum: number, size: number): boolean {
  return !(Math.abs(sum) > 1e-6 * size);
}
