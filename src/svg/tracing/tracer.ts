import { type Affine2d, apply2d, IDENTITY_2D } from "../../geometry/affine2d.js";
import { SegmentFlag } from "../drawing.js";
import type { Budget } from "../limits.js";
import { createArc, createCubic, type Curve } from "./flatten-curves.js";
import { LARGEST_NUMBER } from "./scan-numbers.js";
import type { PathSink } from "./path-data.js";
import { SegmentList } from "./segment-list.js";

/** A curve whose chords are the segments from `firstSegment` on. */
export interface TracedCurve {
  readonly curve: Curve;
  readonly firstSegment: number;
}

/** Letters are many and bound no room, so they get every fourth point. */
const LETTERING_STRIDE = 4;

/** Turns outlines into segments in root user units, one shape at a time. */
export class Tracer implements PathSink {
  readonly segments = new SegmentList();
  readonly curves: TracedCurve[] = [];
  /** The current shape has a coordinate too large to draw. */
  overflowed = false;
  private transform = IDENTITY_2D;
  private shape = 0;
  private isFilled = false;
  private stride = 1;
  private firstOfSubpath = 0;
  // The pen and the start of its subpath, in the shape's coordinates, and the pen in the root's.
  private x = 0;
  private y = 0;
  private startX = 0;
  private startY = 0;
  private rootX = 0;
  private rootY = 0;

  constructor(private readonly budget: Budget) {}

  begin(shape: number, transform: Affine2d, isFilled: boolean, isLettering: boolean): void {
    this.shape = shape;
    this.transform = transform;
    this.isFilled = isFilled;
    this.stride = isLettering ? LETTERING_STRIDE : 1;
    this.firstOfSubpath = this.segments.count;
    this.overflowed = false;
  }

  /** Closes the last subpath if it is filled and has an inside. */
  end(): void {
    if (this.isFilled && this.enclosesArea()) this.addLine(this.startX, this.startY, SegmentFlag.closesFill);
    this.firstOfSubpath = this.segments.count;
  }

  /** Takes back the segments from `firstSegment` on. */
  discard(firstSegment: number): void {
    const { curves } = this;
    this.segments.count = firstSegment;
    while (curves.length > 0 && curves[curves.length - 1].firstSegment >= firstSegment) curves.pop();
  }

  moveTo(x: number, y: number): void {
    const map = this.transform;
    this.end();
    this.x = this.startX = x;
    this.y = this.startY = y;
    this.rootX = map[0] * x + map[2] * y + map[4];
    this.rootY = map[1] * x + map[3] * y + map[5];
  }

  lineTo(x: number, y: number): void {
    this.addLine(x, y, 0);
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    const map = this.transform;
    const curve = createCubic(
      [this.rootX, this.rootY],
      apply2d(map, x1, y1),
      apply2d(map, x2, y2),
      apply2d(map, x, y),
    );
    this.addCurve(curve, x, y);
  }

  arcTo(
    rx: number,
    ry: number,
    degrees: number,
    isLarge: boolean,
    isSweep: boolean,
    x: number,
    y: number,
  ): void {
    const arc = { from: [this.x, this.y], to: [x, y], rx, ry, degrees, isLarge, isSweep } as const;
    this.addCurve(createArc(arc, this.transform), x, y);
  }

  close(): void {
    this.addLine(this.startX, this.startY, 0);
    this.firstOfSubpath = this.segments.count;
  }

  private addCurve(curve: Curve | null, x: number, y: number): void {
    if (!curve) return this.addLine(x, y, 0);
    const firstSegment = this.segments.count;
    for (let step = this.stride; step < curve.pieces; step += this.stride) {
      const point = curve.at(step);
      this.addSegment(point[0], point[1], SegmentFlag.curved);
    }
    this.addLine(x, y, SegmentFlag.curved);
    if (this.segments.count - firstSegment === curve.pieces) this.curves.push({ curve, firstSegment });
  }

  private addLine(x: number, y: number, flags: number): void {
    const map = this.transform;
    this.x = x;
    this.y = y;
    this.addSegment(map[0] * x + map[2] * y + map[4], map[1] * x + map[3] * y + map[5], flags);
  }

  private addSegment(x: number, y: number, flags: number): void {
    const { segments, rootX, rootY } = this;
    this.budget.spend(1);
    if (x === rootX && y === rootY) return;
    if (!(Math.abs(x) + Math.abs(y) + Math.abs(rootX) + Math.abs(rootY) <= LARGEST_NUMBER))
      this.overflowed = true;
    const isFirst = segments.count === this.firstOfSubpath;
    segments.push(rootX, rootY, x, y, this.shape, isFirst ? flags | SegmentFlag.startsRun : flags);
    this.rootX = x;
    this.rootY = y;
  }

  private enclosesArea(): boolean {
    const { coordinates: c, count } = this.segments;
    const first = 4 * this.firstOfSubpath;
    for (let i = first + 4; i < 4 * count; i += 4) {
      const across = (c[first + 2] - c[first]) * (c[i + 3] - c[first + 1]);
      const down = (c[first + 3] - c[first + 1]) * (c[i + 2] - c[first]);
      if (Math.abs(across - down) > 1e-9 * (Math.abs(across) + Math.abs(down))) return true;
    }
    return false;
  }
}
