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
    ends: ArrayLike<number>,
  ) {
    const lines: Obstacle[] = [];
    for (let i = 0; i < ends.length; i += 2) lines.push(lineBetween(vertices, ends[i], ends[i + 1]));
    this.index.load(lines);
  }

  add(a: number, b: number): void {
    this.index.insert(lineBetween(this.vertices, a, b));
  }

  near(vertex: number, reach: number): Obstacle[] {
    const x = this.vertices[2 * vertex];
    const y = this.vertices[2 * vertex + 1];
    return this.index.search({ minX: x - reach, minY: y - reach, maxX: x + reach, maxY: y + reach });
  }

  block(a: number, b: number): boolean {
    return this.index
      .search(lineBetween(this.vertices, a, b))
      .some(({ low, high }) => blocks(this.vertices, a, b, low, high));
  }

  /** Whether a line runs from `a` to `b`. */
  join(a: number, b: number): boolean {
    return this.near(a, 0).some(({ low, high }) => low === Math.min(a, b) && high === Math.max(a, b));
  }
}

/** Whether the line from `c` to `d` crosses the open segment from `a` to `b`, or has an end on it. */
export function blocks(vertices: Float64Array, a: number, b: number, c: number, d: number): boolean {
  const sideOfC = turnAt(vertices, a, b, c);
  const sideOfD = turnAt(vertices, a, b, d);
  // Along a line, vertex order is the order of position.
  if (sideOfC === 0 && (c - a) * (c - b) < 0) return true;
  if (sideOfD === 0 && (d - a) * (d - b) < 0) return true;
  return sideOfC * sideOfD < 0 && turnAt(vertices, c, d, a) * turnAt(vertices, c, d, b) < 0;
}

function lineBetween(vertices: Float64Array, a: number, b: number): Obstacle {
  const low = Math.min(a, b);
  const high = Math.max(a, b);
  const minX = Math.min(vertices[2 * a], vertices[2 * b]);
  const maxX = Math.max(vertices[2 * a], vertices[2 * b]);
  return { minX, minY: vertices[2 * low + 1], maxX, maxY: vertices[2 * high + 1], low, high };
}
