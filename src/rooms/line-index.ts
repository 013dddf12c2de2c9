import RBush, { type BBox } from "rbush";
import { boxAround } from "../geometry/box.js";
import { best } from "../collections.js";
import { crossingShare, distanceTo, type Line } from "../geometry/line.js";
import type { Point } from "../geometry/point.js";
import { checkLimit } from "./room-limits.js";

export interface Crossing<T> {
  readonly line: T;
  /** How far along the path, from 0 to 1. */
  readonly share: number;
}

/** Lines, looked up by place. */
export class LineIndex<T extends Line> {
  private readonly tree = new RBush<BBox & { line: T }>();

  private steps = 0;

  constructor(lines: readonly T[] = []) {
    this.tree.load(lines.map(entryOf));
  }

  add(line: T): void {
    this.tree.insert(entryOf(line));
  }

  /** Every line within `margin` of `path`, and some that are further off. */
  around(path: Line, margin: number): T[] {
    const found = this.tree.search(boxAround([path.from, path.to], margin));
    checkLimit("steps", (this.steps += found.length));
    return found.map((entry) => entry.line);
  }

  within(point: Point, reach: number): T[] {
    return this.around({ from: point, to: point }, reach).filter((line) => distanceTo(line, point) <= reach);
  }

  nearest(point: Point, reach: number, accept: (line: T) => boolean = () => true): T | undefined {
    return best(this.within(point, reach).filter(accept), (line) => -distanceTo(line, point));
  }

  /** The distance to the nearest line, or `reach` if that is less. */
  clearance(point: Point, reach: number, accept?: (line: T) => boolean): number {
    const line = this.nearest(point, reach, accept);
    return line ? distanceTo(line, point) : reach;
  }

  /** The lines that a path meets, in order. */
  crossings(path: Line): Crossing<T>[] {
    const found: Crossing<T>[] = [];
    for (const line of this.around(path, 0)) {
      const share = crossingShare(path, line);
      if (share !== null) found.push({ line, share });
    }
    return found.sort((a, b) => a.share - b.share);
  }
}

function entryOf<T extends Line>(line: T): BBox & { line: T } {
  const { from, to } = line;
  return {
    minX: Math.min(from[0], to[0]),
    minY: Math.min(from[1], to[1]),
    maxX: Math.max(from[0], to[0]),
    maxY: Math.max(from[1], to[1]),
    line,
  };
}
