import { NONE } from "../arrangement/index.js";
import { groupByKey } from "../arrangement/lists.js";

/** A sum of numbered things, such as shells: `k` stands for thing `k`, and `~k` for its negative. */
export type Terms = readonly number[];

export const NO_TERMS: Terms = [];

export function thingOf(term: number): number {
  return term < 0 ? ~term : term;
}

export function negated(terms: Terms): Terms {
  return terms.map((term) => ~term);
}

export interface Partition {
  readonly cellCount: number;
  /** Wall `w` has the cell `sideCells[2w]` behind it and `sideCells[2w + 1]` in front. `NONE` is the outside. */
  readonly sideCells: Int32Array;
  /** What is added by a step from the front of a wall to behind it. */
  readonly termsOf: (wall: number) => Terms;
  /** For things that have no orientation, and so count mod 2. */
  readonly isUnsigned?: (thing: number) => boolean;
  /** Given this, every wall is checked, and one where two ways to a cell disagree is reported. */
  readonly onConflict?: (wall: number) => void;
}

/**
 * How often each thing winds round each cell, as terms in ascending order. It walks in from the
 * outside and tests no point, so a sliver is judged as surely as a hall.
 */
export function spreadWindings({
  cellCount,
  sideCells,
  termsOf,
  isUnsigned,
  onConflict,
}: Partition): Terms[] {
  const { starts, items } = groupByKey(
    sideCells.map((cell) => (cell === NONE ? cellCount : cell)),
    cellCount + 1,
  );
  const windings = new Array<Terms>(cellCount + 1);
  windings[cellCount] = NO_TERMS;
  const reached = [cellCount];
  for (const cell of reached) {
    for (let i = starts[cell]; i < starts[cell + 1]; i++) {
      const across = items[i] ^ 1;
      const neighbour = sideCells[across] === NONE ? cellCount : sideCells[across];
      const known = windings[neighbour];
      if (known && (!onConflict || across & 1)) continue;
      const sum = add(windings[cell], termsOf(across >> 1), (across & 1) === 1, isUnsigned);
      if (!known) {
        windings[neighbour] = sum;
        reached.push(neighbour);
      } else if (sum.length !== known.length || sum.some((term, k) => term !== known[k]))
        onConflict!(across >> 1);
    }
  }
  return windings.slice(0, cellCount);
}

function add(sorted: Terms, terms: Terms, isNegated: boolean, isUnsigned: Partition["isUnsigned"]): Terms {
  if (terms.length === 0) return sorted;
  const sum = sorted.slice();
  for (const given of terms) {
    const hasNoSign = isUnsigned?.(thingOf(given));
    const term = hasNoSign ? thingOf(given) : isNegated ? ~given : given;
    let at = sum.indexOf(hasNoSign ? term : ~term);
    if (at >= 0) {
      for (; at + 1 < sum.length; at++) sum[at] = sum[at + 1];
      sum.pop();
    } else {
      for (at = sum.length; at > 0 && sum[at - 1] > term; at--) sum[at] = sum[at - 1];
      sum[at] = term;
    }
  }
  return sum;
}
