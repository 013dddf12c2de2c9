import { NONE } from "../arrangement/index.js";
import { HashChains, mix } from "./hash-chains.js";

/** In tolerances. Few points are then near enough to a bin's wall to need a look next door. */
const BIN_WIDTH = 32;
/** Keeps round coordinates off those walls. */
const BIN_SHIFT = Math.SQRT1_2;

/** Points that are more than the tolerance apart. None ever moves, so a chain of near points does not shrink to one. */
export class PointPool {
  readonly xyz: number[] = [];
  private readonly bins: HashChains;

  constructor(
    readonly tolerance: number,
    expectedCount: number,
  ) {
    this.bins = new HashChains(expectedCount);
  }

  /** The first point within the tolerance, or else a new one. */
  add(x: number, y: number, z: number): number {
    const { xyz, bins, tolerance } = this;
    const scale = 1 / (BIN_WIDTH * tolerance);
    const reach = 1 / BIN_WIDTH;
    const u = x * scale + BIN_SHIFT;
    const v = y * scale + BIN_SHIFT;
    const w = z * scale + BIN_SHIFT;
    let found = Infinity;
    for (let i = Math.floor(u - reach); i <= u + reach; i++) {
      for (let j = Math.floor(v - reach); j <= v + reach; j++) {
        for (let k = Math.floor(w - reach); k <= w + reach; k++) {
          for (let point = bins.first(hashBin(i, j, k)); point !== NONE; point = bins.next(point)) {
            const gap =
              (xyz[3 * point] - x) ** 2 + (xyz[3 * point + 1] - y) ** 2 + (xyz[3 * point + 2] - z) ** 2;
            if (gap <= tolerance * tolerance && point < found) found = point;
          }
        }
      }
    }
    if (found < Infinity) return found | 0;
    xyz.push(x, y, z);
    return bins.add(hashBin(Math.floor(u), Math.floor(v), Math.floor(w)));
  }
}

function hashBin(i: number, j: number, k: number): number {
  return mix(mix(mix(1, i | 0), j | 0), k | 0);
}
