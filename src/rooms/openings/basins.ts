import Delaunator from "delaunator";
import { squaredDistance } from "../../arrangement/distances.js";
import { keep, withKernel } from "../../arrangement/kernel/with-kernel.js";
import { sum } from "../../collections.js";
import { lengthOf, type Line } from "../../geometry/line.js";
import { distance, type Point, vertexPoint } from "../../geometry/point.js";
import { NECKS } from "../thresholds/index.js";

/** Keeps the range of the keys finite. */
const WIDEST_SORTED = 1e300;

/** A stretch of open floor. */
export interface Basin {
  /** The diameter of the largest disk in it. Infinite for the outside. */
  readonly width: number;
  readonly area: number;
  readonly labels: number;
}

/** A side that two triangles share, and the diameter of the largest disk that can pass from one to the other. */
export interface Strait extends Line {
  readonly half: number;
  readonly width: number;
}

/**
 * The Delaunay triangles of points along the walls: a basin for each, and a last one for the outside.
 * Triangle `t` has the half-edges `3t` to `3t + 2`, and a strait is known by one of its two.
 */
export class Basins {
  /** Of each basin. Those that meet add up their areas and labels. */
  readonly widths: Float64Array;
  readonly areas: Float64Array;
  readonly labels: Int32Array;
  private readonly points: Float64Array;
  /** Delaunator's circle test is not exact, and it loses points that lie in rows or on one circle. */
  private readonly shaken: Float64Array;
  /** The next point along a wall, for each point. */
  private readonly followers: Int32Array;
  private readonly triangles: Uint32Array;
  private readonly twins: Int32Array;
  /** Of each strait, at the half-edge that it is known by. */
  readonly straitWidths: Float64Array;

  constructor(walls: readonly Line[], labels: readonly Point[], door: number) {
    const pitch = NECKS.pitch * door;
    const isWorthIt = walls.length >= 3 && sum(walls, lengthOf) <= NECKS.mostPoints * pitch;
    ({ points: this.points, followers: this.followers } = pointsAlong(isWorthIt ? walls : [], pitch));
    this.shaken = shake(this.points, NECKS.shake * door);
    ({ triangles: this.triangles, halfedges: this.twins } = new Delaunator(
      this.shaken.map((value) => value / door),
    ));
    const count = this.triangles.length / 3;
    this.widths = new Float64Array(count + 1).fill(Infinity);
    this.areas = new Float64Array(count + 1).fill(Infinity);
    this.labels = new Int32Array(count + 1);
    for (let triangle = 0; triangle < count; triangle++) this.measure(triangle);
    this.straitWidths = new Float64Array(this.twins.length);
    for (let half = 0; half < this.twins.length; half++)
      if (this.twins[half] < half) this.straitWidths[half] = this.widthOf(half);
    for (const triangle of this.locate(labels, NECKS.labelReach * door)) this.labels[triangle]++;
  }

  basin(index: number): Basin {
    return { width: this.widths[index], area: this.areas[index], labels: this.labels[index] };
  }

  before(half: number): number {
    return Math.floor(half / 3);
  }

  beyond(half: number): number {
    return this.twins[half] < 0 ? this.widths.length - 1 : this.before(this.twins[half]);
  }

  strait(half: number): Strait {
    const { points, triangles } = this;
    return {
      from: vertexPoint(points, triangles[half]),
      to: vertexPoint(points, triangles[next(half)]),
      half,
      width: this.straitWidths[half],
    };
  }

  isAlongWall(half: number): boolean {
    const { followers, triangles } = this;
    return (
      followers[triangles[half]] === triangles[next(half)] ||
      followers[triangles[next(half)]] === triangles[half]
    );
  }

  /** The widest first. */
  sortStraits(): Int32Array {
    const halves = new Int32Array(this.twins.length);
    const keys = new Float64Array(2 * halves.length);
    let count = 0;
    for (let half = 0; half < halves.length; half++) {
      if (this.twins[half] > half) continue;
      keys[2 * count + 1] = -Math.min(this.straitWidths[half], WIDEST_SORTED);
      halves[count++] = half;
    }
    const order = withKernel(count, (kernel) => keep(kernel.sortPoints(keys.subarray(0, 2 * count))));
    return order.map((strait) => halves[strait]);
  }

  private widthOf(half: number): number {
    const { points, triangles, twins } = this;
    const from = triangles[half];
    const to = triangles[next(half)];
    // Beside an obtuse corner the floor narrows steadily, and the side is not its narrowest place.
    const isSlope =
      this.facesObtuseCorner(half, from, to) ||
      (twins[half] >= 0 && this.facesObtuseCorner(twins[half], from, to));
    return isSlope
      ? Math.min(this.widths[this.before(half)], this.widths[this.beyond(half)])
      : gap(points, from, to);
  }

  private facesObtuseCorner(half: number, from: number, to: number): boolean {
    const { points, shaken } = this;
    const apex = 2 * this.triangles[next(next(half))];
    return (
      (points[2 * from] - shaken[apex]) * (points[2 * to] - shaken[apex]) +
        (points[2 * from + 1] - shaken[apex + 1]) * (points[2 * to + 1] - shaken[apex + 1]) <
      0
    );
  }

  private measure(triangle: number): void {
    const { shaken, triangles } = this;
    const a = triangles[3 * triangle];
    const b = triangles[3 * triangle + 1];
    const c = triangles[3 * triangle + 2];
    const twice = Math.abs(this.sideOf(3 * triangle, shaken[2 * c], shaken[2 * c + 1]));
    const circumdiameter = (gap(shaken, a, b) * gap(shaken, b, c) * gap(shaken, c, a)) / twice;
    this.widths[triangle] = Math.min(circumdiameter, Number.MAX_VALUE);
    this.areas[triangle] = twice / 2;
  }

  /** Negative on the side of a half-edge where its triangle is. */
  private sideOf(half: number, x: number, y: number): number {
    const { shaken } = this;
    const from = 2 * this.triangles[half];
    const to = 2 * this.triangles[next(half)];
    return (
      (shaken[to] - shaken[from]) * (y - shaken[from + 1]) -
      (shaken[to + 1] - shaken[from + 1]) * (x - shaken[from])
    );
  }

  /** The triangles that hold the points, if their middles are within `reach` of them. */
  private locate(points: readonly Point[], reach: number): number[] {
    const { shaken, triangles } = this;
    const middle = (triangle: number, axis: number): number =>
      sum([0, 1, 2], (corner) => shaken[2 * triangles[3 * triangle + corner] + axis]) / 3;
    let last = 0;
    return points.flatMap((point) => {
      const triangle = this.walk(last, point);
      if (triangle === undefined) return [];
      last = triangle;
      return distance(point, [middle(triangle, 0), middle(triangle, 1)]) <= reach ? triangle : [];
    });
  }

  /** Crosses any side that has the point beyond it. Among Delaunay triangles that never leads in a circle, but for rounding. */
  private walk(triangle: number, [x, y]: Point): number | undefined {
    for (let steps = 0; steps < this.twins.length; steps++) {
      let half = 3 * triangle;
      while (half < 3 * triangle + 3 && this.sideOf(half, x, y) <= 0) half++;
      if (half === 3 * triangle + 3) return triangle;
      if (this.twins[half] < 0) return undefined;
      triangle = this.beyond(half);
    }
    return undefined;
  }
}

/** The sines of large numbers are slow to work out, and every plan needs the same ones. */
const sines: number[] = [];

function shake(values: Float64Array, most: number): Float64Array {
  while (sines.length < values.length) sines.push(Math.sin(sines.length * sines.length));
  return values.map((value, i) => value + most * sines[i]);
}

function next(half: number): number {
  return half % 3 === 2 ? half - 2 : half + 1;
}

function gap(xy: Float64Array, a: number, b: number): number {
  return Math.sqrt(squaredDistance(xy, a, b));
}

/** Both faces of a single line give the same points, which are listed once. A line's end is left to the line that begins there. */
function pointsAlong(lines: readonly Line[], pitch: number): { points: Float64Array; followers: Int32Array } {
  const steps = lines.map((line) => Math.ceil(lengthOf(line) / pitch));
  const all = new Float64Array(2 * sum(steps, (count) => count + 1));
  const isEnd = new Uint8Array(all.length / 2);
  let size = 0;
  lines.forEach(({ from, to }, line) => {
    for (let i = 0; i <= steps[line]; i++, size++) {
      for (let axis = 0; axis < 2; axis++)
        all[2 * size + axis] = from[axis] + (to[axis] - from[axis]) * (i / (steps[line] || 1));
    }
    isEnd[size - 1] = 1;
  });
  const rounded = all.map((value) => Math.round(value / (NECKS.samePoint * pitch)));
  const places = withKernel(size, (kernel) => keep(kernel.weldPoints(rounded).vertexOf));

  const numbers = new Int32Array(size).fill(-1);
  const points = new Float64Array(all.length);
  let count = 0;
  for (let i = 0; i < size; i++) {
    if (isEnd[i]) continue;
    if (numbers[places[i]] < 0) numbers[places[i]] = count++;
    points[2 * numbers[places[i]]] = all[2 * i];
    points[2 * numbers[places[i]] + 1] = all[2 * i + 1];
  }
  const followers = new Int32Array(count);
  for (let i = 0; i < size; i++) if (!isEnd[i]) followers[numbers[places[i]]] = numbers[places[i + 1]];
  return { points: points.subarray(0, 2 * count), followers };
}
