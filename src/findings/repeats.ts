import { groupBy } from "../collections.js";

/** A cause of which no more than this may stand apart is folded whole. */
const FEW = 6;

/**
 * Puts repeats together. Of a cause with too many, the first stands for those that are not kept apart, and the result
 * maps it to them. `items` come the most important first.
 */
export function foldRepeats<T>(
  items: readonly T[],
  causeOf: (item: T) => string,
  mostApart: (item: T) => number,
): Map<T, T[]> {
  const folded = new Map<T, T[]>();
  for (const own of groupBy(items, causeOf).values()) {
    const most = mostApart(own[0]);
    // Where many may stand apart, the most important still do.
    const kept = most > FEW ? most - 1 : 0;
    if (own.length > most) folded.set(own[kept], own.slice(kept + 1));
  }
  return folded;
}
