import KDBush from "kdbush";
import type { Point } from "../../geometry/point.js";
import { SegmentFlag } from "../drawing.js";
import type { Curve } from "./flatten-curves.js";
import { SegmentList } from "./segment-list.js";
import type { TracedCurve } from "./tracer.js";

/** A vertex within this share of the flattening error lies on the curve. A circle made of Béziers passes. */
const ON_CURVE = 0.25;
/** Only thousands of curves in one place reach this. The rest then stay as they were flattened. */
const MOST_STEPS = 30_000_000;
const BISECTIONS = 24;

interface Stitch {
  /** The share of the way along the chord. */
  readonly along: number;
  readonly point: Point;
}

/**
 * Flattening pulls a curve away from what touches it. So each chord is bent through every vertex that lies on
 * its curve: a wall that ends on an arc still meets it, and two shapes that share a stretch of curve get the
 * same points, however each of them divides it. A vertex between chord and curve is kept on its own side.
 *
 *          _..-x-.._    curve, with a vertex x on it           x
 *        a-----------b  chord                     becomes    a   b
 */
export function stitchCurves(segments: SegmentList, curves: readonly TracedCurve[]): SegmentList {
  if (curves.length === 0) return segments;
  const stitcher = new Stitcher(segments);
  const result = new SegmentList(segments.count);
  let done = 0;
  for (const { curve, firstSegment } of curves) {
    while (done < firstSegment) result.copy(segments, done++);
    for (let step = 0; step < curve.pieces; step++) stitcher.addChord(done++, curve, step, result);
  }
  while (done < segments.count) result.copy(segments, done++);
  return result;
}

class Stitcher {
  private readonly vertices: KDBush;
  /** The offset in the coordinates of each indexed vertex. */
  private readonly offsets: number[] = [];
  private steps = 0;

  constructor(private readonly segments: SegmentList) {
    const { coordinates, flags, count } = segments;
    for (let segment = 0; segment < count; segment++) {
      if (flags[segment] & SegmentFlag.startsRun) this.offsets.push(4 * segment);
      this.offsets.push(4 * segment + 2);
    }
    this.vertices = new KDBush(this.offsets.length, 16);
    for (const offset of this.offsets) this.vertices.add(coordinates[offset], coordinates[offset + 1]);
    this.vertices.finish();
  }

  addChord(segment: number, curve: Curve, step: number, result: SegmentList): void {
    const stitches = this.steps < MOST_STEPS ? this.findStitches(segment, curve, step) : [];
    if (stitches.length === 0) return result.copy(this.segments, segment);
    const { coordinates, shapes } = this.segments;
    let [x, y] = coordinates.subarray(4 * segment);
    let flags = this.segments.flags[segment];
    stitches.sort((a, b) => a.along - b.along || a.point[0] - b.point[0] || a.point[1] - b.point[1]);
    stitches.push({ along: 1, point: [coordinates[4 * segment + 2], coordinates[4 * segment + 3]] });
    for (const { point } of stitches) {
      if (point[0] === x && point[1] === y) continue;
      result.push(x, y, point[0], point[1], shapes[segment], flags);
      [x, y] = point;
      flags &= ~SegmentFlag.startsRun;
    }
  }

  private findStitches(segment: number, curve: Curve, step: number): Stitch[] {
    const { coordinates: c } = this.segments;
    const x = c[4 * segment];
    const y = c[4 * segment + 1];
    const dx = c[4 * segment + 2] - x;
    const dy = c[4 * segment + 3] - y;
    const length = Math.sqrt(dx * dx + dy * dy);
    const near = Math.min(ON_CURVE * curve.error, length / 100);
    const reach = curve.error + near;
    const candidates = this.vertices.range(
      x + Math.min(0, dx) - reach,
      y + Math.min(0, dy) - reach,
      x + Math.max(0, dx) + reach,
      y + Math.max(0, dy) + reach,
    );
    this.steps += candidates.length;
    const stitches: Stitch[] = [];
    const alongOf = (px: number, py: number): number => ((px - x) * dx + (py - y) * dy) / length ** 2;
    const sideOf = (px: number, py: number): number => ((py - y) * dx - (px - x) * dy) / length;
    for (const candidate of candidates) {
      const px = c[this.offsets[candidate]];
      const py = c[this.offsets[candidate] + 1];
      const along = alongOf(px, py);
      const side = sideOf(px, py);
      if (!(along > 0 && along < 1 && Math.abs(side) <= reach)) continue;
      if ((px === x && py === y) || (px === c[4 * segment + 2] && py === c[4 * segment + 3])) continue;
      this.steps += BISECTIONS;
      const onCurve = findAlong(curve, step, along, alongOf);
      const bulge = sideOf(onCurve[0], onCurve[1]);
      if (Math.abs(side - bulge) <= near) stitches.push({ along, point: [px, py] });
      else if (side / bulge >= 0 && side / bulge < 1) stitches.push({ along, point: onCurve });
    }
    return stitches;
  }
}

function findAlong(
  curve: Curve,
  step: number,
  along: number,
  alongOf: (x: number, y: number) => number,
): Point {
  let width = 0.5;
  let middle = step + width;
  for (let i = 0; i < BISECTIONS; i++) {
    const point = curve.at(middle);
    width /= 2;
    middle += alongOf(point[0], point[1]) < along ? width : -width;
  }
  return curve.at(middle);
}
