import RBush, { type BBox } from "rbush";
import { turnAt } from "../predicates.js";

/** A line between two vertices. */
export interface Obstacle extends BBox {
  readonly low: number;
  readonly high: number;
}

/** Lines that a bridge must not meet, indexed by their boxes. */
export class Obstacles {
  private readonly index = new RBush<Obstacle>();

  /** `ends` holds two vertices for each line. */
  constructor(
    private readonly vertices: Float64Array,
    ends: readonly number[],
  ) {
    const lines: Obstacle[] = [];
    for (let i = 0; i < ends.length; i += 2) lines.push(this.lineBetween(ends[i], ends[i + 1]));
    this.index.load(lines);
  }

  add(a: number, b: number): void {
    this.index.insert(this.lineBetween(a, b));
  }

  near(vertex: number, reach: number): Obstacle[] {
    const x = this.vertices[2 * vertex];
    const y = this.vertices[2 * vertex + 1];
    return this.index.search({ minX: x - reach, minY: y - reach, maxX: x + reach, maxY: y + reach });
  }

  /** Whether a line crosses the open segment from `a` to `b`, or has an end on it. */
  block(a: number, b: number): boolean {
    const sight = this.lineBetween(a, b);
    return this.index.search(sight).some(({ low, high }) => {
      const lowSide = turnAt(this.vertices, a, b, low);
      const highSide = turnAt(this.vertices, a, b, high);
      // Along a line, vertex order is the order of position.
      if (lowSide === 0 && sight.low < low && low < sight.high) return true;
      if (highSide === 0 && sight.low < high && high < sight.high) return true;
      return (
        lowSide * highSide < 0 &&
        turnAt(this.vertices, low, high, a) * turnAt(this.vertices, low, high, b) < 0
      );
    });
  }

  /** Whether a line runs from `a` to `b`. */
  join(a: number, b: number): boolean {
    return this.near(a, 0).some(({ low, high }) => low === Math.min(a, b) && high === Math.max(a, b));
  }

  private lineBetween(a: number, b: number): Obstacle {
    const { vertices } = this;
    const low = Math.min(a, b);
    const high = Math.max(a, b);
    const minX = Math.min(vertices[2 * a], vertices[2 * b]);
    const maxX = Math.max(vertices[2 * a], vertices[2 * b]);
    return { minX, minY: vertices[2 * low + 1], maxX, maxY: vertices[2 * high + 1], low, high };
  }
}
