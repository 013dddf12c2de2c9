import { sortStrays } from "../svg/strays.js";
import type { Arrangement } from "../arrangement/index.js";
import { groupByKey, type Groups } from "../arrangement/lists.js";
import { formatLength, type Scale } from "../measures/format.js";
import { type Drawing, SegmentFlag } from "../svg/drawing.js";
import { type Plan, scaleOf } from "../plan/plan.js";

/**
 * What all the checks need to know about a plan. A "line" here is what a person drew in one go:
 * a subpath, however many segments it has.
 */
export class Inspection {
  readonly drawing: Drawing;
  readonly arrangement: Arrangement;
  readonly scale: Scale;
  /** The line of each segment. */
  readonly segmentLines: Int32Array;
  readonly lineLengths: number[] = [];
  /** The diagonal of the box around the line work, strays aside. */
  readonly size: number;
  private readonly stars: Groups;

  /** `door` is the width of one, if rooms were found. */
  constructor(
    plan: Plan,
    readonly door?: number,
  ) {
    const { drawing, arrangement } = plan;
    this.drawing = drawing;
    this.arrangement = arrangement;
    this.scale = scaleOf(plan);
    this.stars = groupByKey(arrangement.edges, arrangement.vertices.length / 2);
    this.size = diagonal(sortStrays(drawing).points);
    this.segmentLines = measureLines(drawing, this.lineLengths);
  }

  degree(vertex: number): number {
    return this.stars.starts[vertex + 1] - this.stars.starts[vertex];
  }

  halfEdgesFrom(vertex: number): Int32Array {
    return this.stars.items.subarray(this.stars.starts[vertex], this.stars.starts[vertex + 1]);
  }

  /** The first segment in the file that draws an edge. */
  segmentOf(edge: number): number {
    const { sourceStarts, sources } = this.arrangement;
    let first = sources[sourceStarts[edge]];
    for (let i = sourceStarts[edge] + 1; i < sourceStarts[edge + 1]; i++) first = Math.min(first, sources[i]);
    return first >> 1;
  }

  lineOf(edge: number): number {
    return this.segmentLines[this.segmentOf(edge)];
  }

  shapeOf(edge: number): number {
    return this.drawing.segmentShapes[this.segmentOf(edge)];
  }

  isDrawnBy(edge: number, line: number): boolean {
    const { sourceStarts, sources } = this.arrangement;
    for (let i = sourceStarts[edge]; i < sourceStarts[edge + 1]; i++) {
      if (this.segmentLines[sources[i] >> 1] === line) return true;
    }
    return false;
  }

  strokeWidth(edge: number): number {
    const shape = this.drawing.shapes[this.shapeOf(edge)];
    return shape.stroke === null ? 0 : shape.strokeWidth;
  }

  /** A length in the building as user units; no bound at all when the scale is unknown. */
  metres(length: number): number {
    return this.scale.metresPerUnit === null ? Infinity : length / this.scale.metresPerUnit;
  }

  /** In user units, which `--tolerance` takes, and in the building too when the scale is known. */
  describe(length: number): string {
    const inUnits = formatLength(length, { metresPerUnit: null });
    return this.scale.metresPerUnit === null ? inUnits : `${inUnits} (${formatLength(length, this.scale)})`;
  }
}

function measureLines({ segments, segmentShapes, segmentFlags }: Drawing, lengths: number[]): Int32Array {
  const lines = new Int32Array(segmentShapes.length);
  for (let segment = 0; segment < lines.length; segment++) {
    const startsShape = segment === 0 || segmentShapes[segment] !== segmentShapes[segment - 1];
    if (startsShape || segmentFlags[segment] & SegmentFlag.startsRun) lengths.push(0);
    const dx = segments[4 * segment + 2] - segments[4 * segment];
    const dy = segments[4 * segment + 3] - segments[4 * segment + 1];
    lines[segment] = lengths.length - 1;
    lengths[lengths.length - 1] += Math.sqrt(dx * dx + dy * dy);
  }
  return lines;
}

function diagonal(points: ArrayLike<number>): number {
  const [least, most] = [
    [Infinity, Infinity],
    [-Infinity, -Infinity],
  ];
  for (let i = 0; i < points.length; i++) {
    if (points[i] < least[i & 1]) least[i & 1] = points[i];
    if (points[i] > most[i & 1]) most[i & 1] = points[i];
  }
  return points.length === 0 ? 0 : Math.hypot(most[0] - least[0], most[1] - least[1]);
}
