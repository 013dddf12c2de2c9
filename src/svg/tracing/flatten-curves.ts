import { distanceTo } from "../../geometry/line.js";
import { type Affine2d, apply2d, multiply2d, rotation2d } from "../../geometry/affine2d.js";
import type { Point } from "../../geometry/point.js";

/** A curve in root user units, to be flattened into chords at equal steps of its parameter. */
export interface Curve {
  readonly pieces: number;
  /** No chord strays further than this from the curve. */
  readonly error: number;
  /** The point after `step` chords. A curve and its reverse give the same points, bit for bit. */
  at(step: number): Point;
}

/** With n chords, the area between a gentle curve and the line through its ends is short by 1 / n². */
const FEWEST_PIECES = 16;
const PIECES_PER_TURN = 64;
/** A Bézier that strays less than this share of its length from a straight line is one, but for rounding. */
const STRAIGHT = 1e-4;

/** Null for a straight one, as which drawing programs write many lines. */
export function createCubic(p0: Point, p1: Point, p2: Point, p3: Point): Curve | null {
  const isReversed = (compare(p0, p3) || compare(p1, p2)) > 0;
  const [a, b, c, d] = isReversed ? [p3, p2, p1, p0] : [p0, p1, p2, p3];
  if (liesBetween(b, a, d) && liesBetween(c, a, d)) return null;
  // The limit of 1.7 keeps quarter circles clear of the point where rounding could change the count.
  const turning = turn(a, b, c) + turn(b, c, d);
  const pieces = FEWEST_PIECES * (turning < 1.7 ? 1 : turning < 3.3 ? 2 : 4);
  const bend = Math.max(secondDifference(a, b, c), secondDifference(b, c, d));
  const stray = Math.max(distanceTo({ from: a, to: d }, b), distanceTo({ from: a, to: d }, c));
  return {
    pieces,
    error: (0.75 * Math.min(bend, 3 * stray)) / pieces ** 2,
    at(step) {
      const t = (isReversed ? pieces - step : step) / pieces;
      const s = 1 - t;
      const wb = 3 * s * s * t;
      const wc = 3 * s * t * t;
      const wd = t * t * t;
      return [
        a[0] + wb * (b[0] - a[0]) + wc * (c[0] - a[0]) + wd * (d[0] - a[0]),
        a[1] + wb * (b[1] - a[1]) + wc * (c[1] - a[1]) + wd * (d[1] - a[1]),
      ];
    },
  };
}

export interface Arc {
  readonly from: Point;
  readonly to: Point;
  readonly rx: number;
  readonly ry: number;
  readonly degrees: number;
  readonly isLarge: boolean;
  readonly isSweep: boolean;
}

/** An arc as path data gives it, under a transform. Null for one that is a straight line. */
export function createArc(arc: Arc, transform: Affine2d): Curve | null {
  const isReversed = compare(arc.from, arc.to) > 0;
  const [from, to] = isReversed ? [arc.to, arc.from] : [arc.from, arc.to];
  const direction = arc.isSweep === isReversed ? -1 : 1;
  let [rx, ry] = [Math.abs(arc.rx), Math.abs(arc.ry)];
  const tilt = rotation2d(rx === ry ? 0 : (arc.degrees * Math.PI) / 180);

  // Work where the ellipse is the unit circle and the middle of the chord is the origin.
  const [dx, dy] = [(from[0] - to[0]) / 2, (from[1] - to[1]) / 2];
  let [x, y] = [(tilt[0] * dx + tilt[1] * dy) / rx, (tilt[2] * dx + tilt[3] * dy) / ry];
  let halfChord = Math.hypot(x, y);
  if (!(halfChord > 0 && halfChord < Infinity) || (halfChord < 2 * STRAIGHT && !arc.isLarge)) return null;
  // Radii too small to span the chord grow until they do.
  if (halfChord > 1 - 1e-12)
    [x, y, rx, ry, halfChord] = [x / halfChord, y / halfChord, rx * halfChord, ry * halfChord, 1];
  const side = ((arc.isLarge ? -direction : direction) * Math.sqrt(1 - halfChord ** 2)) / halfChord;
  const [centreX, centreY] = [side * y, -side * x];
  const firstAngle = Math.atan2(y - centreY, x - centreX);
  const sweep = arc.isLarge ? 2 * Math.PI - 2 * Math.asin(halfChord) : 2 * Math.asin(halfChord);

  const [middleX, middleY] = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
  const toRoot = multiply2d(transform, [
    tilt[0] * rx,
    tilt[1] * rx,
    tilt[2] * ry,
    tilt[3] * ry,
    middleX,
    middleY,
  ]);
  // Whole quarters, so that an arc of half a circle has the points of the circle.
  const pieces = (PIECES_PER_TURN / 4) * Math.max(1, Math.ceil(sweep / (Math.PI / 2) - 0.07));
  const radius = Math.max(Math.hypot(toRoot[0], toRoot[1]), Math.hypot(toRoot[2], toRoot[3]));
  return {
    pieces,
    error: (radius * (sweep / pieces) ** 2) / 8,
    at(step) {
      const angle = firstAngle + (direction * sweep * (isReversed ? pieces - step : step)) / pieces;
      return apply2d(toRoot, centreX + Math.cos(angle), centreY + Math.sin(angle));
    },
  };
}

function compare(p: Point, q: Point): number {
  return p[0] - q[0] || p[1] - q[1];
}

function liesBetween(p: Point, a: Point, b: Point): boolean {
  return distanceTo({ from: a, to: b }, p) <= STRAIGHT * Math.hypot(b[0] - a[0], b[1] - a[1]);
}

function turn(a: Point, b: Point, c: Point): number {
  const [ux, uy, vx, vy] = [b[0] - a[0], b[1] - a[1], c[0] - b[0], c[1] - b[1]];
  return Math.abs(Math.atan2(ux * vy - uy * vx, ux * vx + uy * vy + 0));
}

function secondDifference(a: Point, b: Point, c: Point): number {
  return Math.hypot(a[0] - 2 * b[0] + c[0], a[1] - 2 * b[1] + c[1]);
}
