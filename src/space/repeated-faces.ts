import { NONE } from "../arrangement/index.js";
import { HashChains, mix } from "./hash-chains.js";
import type { Polygons } from "./polygons.js";

/** For each polygon, the first with the same ring: `2p` if polygon `p` runs the same way, and `2p + 1` if the other. */
export function findRepeats(polygons: Polygons): Int32Array {
  const { count, starts, from } = polygons;
  const firsts = new Int32Array(count);
  const chains = new HashChains(count);
  const distinct: number[] = [];
  for (let polygon = 0; polygon < count; polygon++) {
    let hash = 0;
    for (let side = starts[polygon]; side < starts[polygon + 1]; side++)
      hash = (hash + mix(1, from[side])) | 0;
    let first = NONE;
    for (let item = chains.first(hash); item !== NONE && first === NONE; item = chains.next(item))
      first = match(polygons, polygon, distinct[item]);
    if (first === NONE) distinct[chains.add(hash)] = polygon;
    firsts[polygon] = first === NONE ? 2 * polygon : first;
  }
  return firsts;
}

function match(polygons: Polygons, polygon: number, other: number): number {
  const { starts, from, to } = polygons;
  const size = polygons.sizeOf(polygon);
  if (size !== polygons.sizeOf(other)) return NONE;
  const own = starts[polygon];
  for (let shift = 0; shift < size; shift++) {
    let isAlong = true;
    let isAgainst = true;
    for (let k = 0; k < size && (isAlong || isAgainst); k++) {
      const ahead = starts[other] + ((shift + k) % size);
      const behind = starts[other] + ((shift + size - k) % size);
      isAlong &&= from[own + k] === from[ahead] && to[own + k] === to[ahead];
      isAgainst &&= from[own + k] === to[behind] && to[own + k] === from[behind];
    }
    if (isAlong || isAgainst) return 2 * other + (isAlong ? 0 : 1);
  }
  return NONE;
}
