import Flatbush from "flatbush";
import { crossingShare, distanceTo, type Line } from "../geometry/line.js";
import type { Point } from "../geometry/point.js";
import { BoxGrid } from "./box-grid.js";
import { checkLimit } from "./room-limits.js";

export interface Crossing<T> {
  readonly line: T;
  /** How far along the path, from 0 to 1. */
  readonly share: number;
}

const NODE_SIZE = 8;

/** Lines, looked up by place. They are found in the order in which they were given. */
export class LineIndex<T extends Line> {
  /** The left, top, right and bottom of each line. */
  private readonly boxes: Float64Array;
  private grid: BoxGrid | undefined;
  private tree: Flatbush | undefined;
  private steps = 0;

  constructor(private readonly lines: readonly T[]) {
    this.boxes = new Float64Array(4 * lines.length);
    for (let i = 0; i < lines.length; i++) {
      const { from, to } = lines[i];
      this.boxes[4 * i] = Math.min(from[0], to[0]);
      this.boxes[4 * i + 1] = Math.min(from[1], to[1]);
      this.boxes[4 * i + 2] = Math.max(from[0], to[0]);
      this.boxes[4 * i + 3] = Math.max(from[1], to[1]);
    }
  }

  /** Every line within `margin` of `path`, and some that are further off. */
  around({ from, to }: Line, margin: number): T[] {
    return this.search(from, to, margin).map((i) => this.lines[i]);
  }

  within(point: Point, reach: number): T[] {
    const found: T[] = [];
    for (const i of this.search(point, point, reach))
      if (distanceTo(this.lines[i], point) <= reach) found.push(this.lines[i]);
    return found;
  }

  nearest(point: Point, reach: number, accept?: (line: T) => boolean): T | undefined {
    let nearest: T | undefined;
    for (const i of this.search(point, point, reach)) {
      const away = distanceTo(this.lines[i], point);
      if (away > reach || (accept && !accept(this.lines[i]))) continue;
      nearest = this.lines[i];
      reach = away;
    }
    return nearest;
  }

  /** The distance to the nearest line, or `reach` if that is less. */
  clearance(point: Point, reach: number, accept?: (line: T) => boolean): number {
    const line = this.nearest(point, reach, accept);
    return line ? distanceTo(line, point) : reach;
  }

  /** The lines that a path meets, in order. */
  crossings(path: Line): Crossing<T>[] {
    const found: Crossing<T>[] = [];
    for (const i of this.search(path.from, path.to, 0)) {
      const share = crossingShare(path, this.lines[i]);
      if (share !== null) found.push({ line: this.lines[i], share });
    }
    return found.length > 1 ? found.sort((a, b) => a.share - b.share) : found;
  }

  private search(a: Point, b: Point, margin: number): number[] {
    if (this.boxes.length === 0) return [];
    const left = Math.min(a[0], b[0]) - margin;
    const top = Math.min(a[1], b[1]) - margin;
    const right = Math.max(a[0], b[0]) + margin;
    const bottom = Math.max(a[1], b[1]) + margin;
    const found =
      (this.grid ??= new BoxGrid(this.boxes)).search(left, top, right, bottom) ??
      // The tree's own order depends on its extent, so an edit far away would break ties differently.
      (this.tree ??= plantTree(this.boxes)).search(left, top, right, bottom).sort(ascending);
    this.steps += found.length;
    checkLimit("steps", this.steps);
    return found;
  }
}

function plantTree(boxes: Float64Array): Flatbush {
  const tree = new Flatbush(boxes.length / 4, NODE_SIZE);
  for (let at = 0; at < boxes.length; at += 4)
    tree.add(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3]);
  tree.finish();
  return tree;
}

function ascending(a: number, b: number): number {
  return a - b;
}
