import { NONE } from "../arrangement/index.js";
import { HashChains, mix } from "./hash-chains.js";

/** Numbers the edges between points as they are met, whichever way they are run along. */
export class EdgeTable {
  /** The lower and the higher point of each edge. */
  readonly ends: number[] = [];
  private readonly chains: HashChains;

  constructor(expectedCount: number) {
    this.chains = new HashChains(expectedCount);
  }

  get count(): number {
    return this.ends.length / 2;
  }

  edgeBetween(a: number, b: number): number {
    const { ends, chains } = this;
    const low = Math.min(a, b);
    const high = Math.max(a, b);
    const hash = mix(mix(1, low), high);
    for (let edge = chains.first(hash); edge !== NONE; edge = chains.next(edge))
      if (ends[2 * edge] === low && ends[2 * edge + 1] === high) return edge;
    ends.push(low, high);
    return chains.add(hash);
  }
}
