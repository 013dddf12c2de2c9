import type { Int } from "../geometry/int.js";

/** A list of lists: list `i` is `items` from `starts[i]` up to `starts[i + 1]`. */
export interface Groups {
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

/** Groups the indices of `keys` by key, in the given order or else ascending. Negative keys are left out. */
export function groupByKey(keys: Int32Array, keyCount: Int, order?: Int32Array): Groups {
  const starts = new Int32Array(keyCount + 1);
  for (let i = 0, count = keys.length; i < count; i++) {
    const key = keys[i];
    if (key >= 0) starts[key]++;
  }
  accumulate(starts, starts.length);
  const items = new Int32Array(starts[keyCount]);
  for (let i = (order ? order.length : keys.length) - 1; i >= 0; i--) {
    const item = order ? order[i] : i;
    const key = keys[item];
    if (key >= 0) items[--starts[key]] = item;
  }
  return { starts, items };
}

/** Replaces each count by the sum of the counts up to and including it. */
export function accumulate(counts: Int32Array, length: Int): void {
  for (let i = 0, sum = 0; i < length; i++) {
    sum += counts[i];
    counts[i] = sum;
  }
}

/** 0, step, 2 * step and so on. */
export function sequence(length: Int, step: Int = 1): Int32Array {
  const values = new Int32Array(length);
  for (let i = 0; i < length; i++) values[i] = i * step;
  return values;
}

/** `table[i]` for each `i` of `indices`. */
export function lookUp(table: Int32Array, indices: Int32Array): Int32Array {
  const values = new Int32Array(indices.length);
  for (let i = 0; i < indices.length; i++) values[i] = table[indices[i]];
  return values;
}

export function concatenate<Values extends Int32Array | Float64Array>(
  ArrayType: new (size: number) => Values,
  parts: Values[],
): Values {
  const whole = new ArrayType(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

/** A typed array that grows by pairs. */
export class PairList {
  count: Int = 0;
  private values: Float64Array = new Float64Array(8);

  push(first: number, second: number): void {
    const at = 2 * this.count++;
    if (at === this.values.length) {
      const larger = new Float64Array(2 * at);
      larger.set(this.values);
      this.values = larger;
    }
    const { values } = this;
    values[at] = first;
    values[at + 1] = second;
  }

  /** Ends the list. */
  toFloats(): Float64Array {
    return this.values.subarray(0, 2 * this.count);
  }
}

/** `PairList` for whole numbers. The kernel has no generic classes. */
export class IntPairList {
  count: Int = 0;
  private values: Int32Array = new Int32Array(8);

  push(first: Int, second: Int): void {
    const at = 2 * this.count++;
    if (at === this.values.length) {
      const larger = new Int32Array(2 * at);
      larger.set(this.values);
      this.values = larger;
    }
    const { values } = this;
    values[at] = first;
    values[at + 1] = second;
  }

  toInts(): Int32Array {
    return this.values.subarray(0, 2 * this.count);
  }
}

/** Union-find over the numbers below `count`. */
export class DisjointSets {
  private readonly parents: Int32Array;

  constructor(count: Int) {
    this.parents = sequence(count);
  }

  /** The member that stands for the set: its smallest, if only `join` was used. */
  find(member: Int): Int {
    const { parents } = this;
    while (parents[member] !== member) {
      parents[member] = parents[parents[member]];
      member = parents[member];
    }
    return member;
  }

  /** Joins two sets, and keeps the member that stands for that of `kept`. */
  absorb(kept: Int, other: Int): void {
    this.parents[this.find(other)] = this.find(kept);
  }

  join(a: Int, b: Int): void {
    const first = this.find(a);
    const second = this.find(b);
    this.parents[Math.max(first, second)] = Math.min(first, second);
  }
}
