import { NONE } from "../arrangement/index.js";

/** The items 0, 1, 2 and so on, found again by a hash. Items of other hashes come along, so the caller compares. */
export class HashChains {
  private heads: Int32Array;
  private links: Int32Array;
  private hashes: Int32Array;
  private count = 0;

  constructor(expectedCount: number) {
    const size = 2 ** Math.ceil(Math.log2(expectedCount + 16));
    this.heads = new Int32Array(2 * size).fill(NONE);
    this.links = new Int32Array(size);
    this.hashes = new Int32Array(size);
  }

  /** The latest item that may have this hash, or `NONE`. */
  first(hash: number): number {
    return this.heads[hash & (this.heads.length - 1)];
  }

  next(item: number): number {
    return this.links[item];
  }

  /** Returns the new item. */
  add(hash: number): number {
    if (this.count === this.links.length) this.grow();
    this.hashes[this.count] = hash;
    this.links[this.count] = this.first(hash);
    return (this.heads[hash & (this.heads.length - 1)] = this.count++);
  }

  private grow(): void {
    const { hashes } = this;
    this.heads = new Int32Array(4 * hashes.length).fill(NONE);
    this.links = new Int32Array(2 * hashes.length);
    this.hashes = new Int32Array(2 * hashes.length);
    this.count = 0;
    for (let item = 0; item < hashes.length; item++) this.add(hashes[item]);
  }
}

/** Stirs a whole number into a hash. */
export function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return Math.imul(product ^ (product >>> 15), 0x85ebca6b) ^ (product >>> 13);
}
