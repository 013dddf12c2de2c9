/** A list of lists: list `i` is `items` from `starts[i]` up to `starts[i + 1]`. */
export interface Groups {
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

/** Groups the indices of `keys` by key, in the given order or else ascending. Negative keys are left out. */
export function groupByKey(keys: Int32Array, keyCount: number, order?: Int32Array): Groups {
  const starts = new Int32Array(keyCount + 1);
  for (let i = 0; i < keys.length; i++) if (keys[i] >= 0) starts[keys[i]]++;
  accumulate(starts);
  const items = new Int32Array(starts[keyCount]);
  for (let i = (order ?? keys).length - 1; i >= 0; i--) {
    const item = order ? order[i] : i;
    if (keys[item] >= 0) items[--starts[keys[item]]] = item;
  }
  return { starts, items };
}

/** Replaces each count by the sum of the counts up to and including it. */
export function accumulate(counts: Int32Array, length = counts.length): void {
  for (let i = 1; i < length; i++) counts[i] += counts[i - 1];
}

/** 0, step, 2 * step and so on. */
export function sequence(length: number, step = 1): Int32Array {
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
  ArrayType: new (length: number) => Values,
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
export class PairList<Values extends Int32Array | Float64Array> {
  count = 0;
  private values: Values;

  constructor(private readonly ArrayType: new (length: number) => Values) {
    // V8 keeps up to 64 bytes on its heap, which is far quicker, and most lists of a small arrangement stay empty.
    this.values = new ArrayType(8);
  }

  push(first: number, second: number): void {
    if (2 * this.count === this.values.length) {
      const larger = new this.ArrayType(2 * this.values.length);
      larger.set(this.values);
      this.values = larger;
    }
    this.values[2 * this.count] = first;
    this.values[2 * this.count++ + 1] = second;
  }

  toArray(): Values {
    return this.values[this.count <= 4 ? "slice" : "subarray"](0, 2 * this.count) as Values;
  }
}

/** Union-find over the numbers below `count`. */
export class DisjointSets {
  private readonly parents: Int32Array;

  constructor(count: number) {
    this.parents = sequence(count);
  }

  /** The member that stands for the set: its smallest, if only `join` was used. */
  find(member: number): number {
    const { parents } = this;
    while (parents[member] !== member) member = parents[member] = parents[parents[member]];
    return member;
  }

  /** Joins two sets, and keeps the member that stands for that of `kept`. */
  absorb(kept: number, other: number): void {
    this.parents[this.find(other)] = this.find(kept);
  }

  join(a: number, b: number): void {
    const first = this.find(a);
    const second = this.find(b);
    this.parents[Math.max(first, second)] = Math.min(first, second);
  }
}
