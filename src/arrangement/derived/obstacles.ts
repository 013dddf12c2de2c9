import RBush, { type BBox } from "rbush";
import { turnAt } from "../predicates.js";

/** A line between two vertices. */
export interface Obstacle extends BBox {
  readonly low: number;
  readonly high: number;
}

/** Up to this many lines, looking at all of them is quicker than an index. */
export const FEW_LINES = 32;

/** Lines that a bridge must not meet, found by their boxes. */
export class Obstacles {
  private readonly index: RBush<Obstacle> | null;

  private constructor(
    private readonly vertices: Float64Array,
    private readonly lines: Obstacle[],
  ) {
    this.index = lines.length > FEW_LINES ? new RBush<Obstacle>().load(lines) : null;
  }

  /** `ends` holds two vertices for each line. */
  static between(vertices: Float64Array, ends: ArrayLike<number>): Obstacles {
    const lines: Obstacle[] = [];
    for (let i = 0; i < ends.length; i += 2) lines.push(lineBetween(vertices, ends[i], ends[i + 1]));
    return new Obstacles(vertices, lines);
  }

  /** At least the lines that meet a box. */
  around(box: BBox): Obstacles {
    const lines = this.search(box);
    return lines.length > FEW_LINES ? this : new Obstacles(this.vertices, lines);
  }

  add(a: number, b: number): void {
    const line = lineBetween(this.vertices, a, b);
    if (this.index) this.index.insert(line);
    else this.lines.push(line);
  }

  near(vertex: number, reach: number): Obstacle[] {
    const x = this.vertices[2 * vertex];
    const y = this.vertices[2 * vertex + 1];
    return this.search({ minX: x - reach, minY: y - reach, maxX: x + reach, maxY: y + reach });
  }

  /** Whether a line crosses the open segment from `a` to `b`, or has an end on it. */
  block(a: number, b: number): boolean {
    const sight = lineBetween(this.vertices, a, b);
    return this.search(sight).some(({ low, high }) => {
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

  private search(box: BBox): Obstacle[] {
    return (
      this.index?.search(box) ??
      this.lines.filter(
        (line) =>
          line.minX <= box.maxX && line.maxX >= box.minX && line.minY <= box.maxY && line.maxY >= box.minY,
      )
    );
  }
}

function lineBetween(vertices: Float64Array, a: number, b: number): Obstacle {
  const low = Math.min(a, b);
  const high = Math.max(a, b);
  const minX = Math.min(vertices[2 * a], vertices[2 * b]);
  const maxX = Math.max(vertices[2 * a], vertices[2 * b]);
  return { minX, minY: vertices[2 * low + 1], maxX, maxY: vertices[2 * high + 1], low, high };
}
