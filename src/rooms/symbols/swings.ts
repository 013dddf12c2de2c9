import { best } from "../../collections.js";
import { directionOf, distanceTo, type Line, middleOf } from "../../geometry/line.js";
import { DEGREE, distance, dot, type Point, step, towards, turnAngle } from "../../geometry/point.js";
import type { LineIndex } from "../line-index.js";
import { type Figure, isClosed, isFilled, mayBeWall, ringOf, type Stroke } from "../sight/figure.js";
import { isInked } from "../sight/pens.js";
import { type Corner, type FittedArc, traceCurves } from "./arcs.js";
import { traitsOf } from "../sight/traits.js";

// Lengths here are shares of the swing's radius, since swings are what the door width is taken from.

/** How near a leaf ends to the end of its arc, and to the arc's centre. */
const TIP_SLACK = 0.15;
const HINGE_SLACK = 0.3;
const LEAF_THICKNESS = 0.09;
/** The leaf of a straight swing is as long as the opening, to within this. */
const LEAF_FIT = 0.1;
/** How far the corners of a roughly traced swing stray from its arc. */
const SECTOR_FIT = 0.22;
/** The angle between the leaf and the straight line back to the jamb, for doors drawn 30° to 100° open. */
const APEX_ANGLES = [38 * DEGREE, 77 * DEGREE];

/**
 * The symbol of a hinged door.
 *
 *       tip ._
 *           |  `.
 *      leaf |    \
 *     ====hinge  strike====
 */
export interface Swing {
  readonly hinge: Point;
  readonly strike: Point;
  /** The other end of an arc. Where both radii lie along lines, it may be the true strike. */
  readonly tip?: Point;
  readonly radius: number;
  readonly isRound: boolean;
  readonly strokes: readonly Stroke[];
}

/** Everything shaped like a swing, at any size. */
export function findSwings(strokes: readonly Stroke[], index: LineIndex<Stroke>, tolerance: number): Swing[] {
  const open = strokes.filter(({ meaning }) => meaning !== "wall" && meaning !== "clutter");
  const { arcs, corners } = traceCurves(open, tolerance);
  return [
    ...arcs.map((arc) => roundSwing(arc, index)),
    ...corners.map((corner) => straightSwing(corner, index)),
  ].filter((swing) => swing !== null);
}

/** An arc with a leaf along one radius. Where both radii are drawn, the leaf is the one that stands clear. */
function roundSwing(arc: FittedArc, index: LineIndex<Stroke>): Swing | null {
  const { centre, radius, ends } = arc;
  if (isCurvedWall(arc)) return null;
  const own = new Set(arc.strokes);
  const leaves = ends.map((end) => findLeaf(arc, end, index, own));
  const hinge = leaves.find((leaf) => leaf !== undefined)?.from;
  if (!hinge) return null;

  const beyond = (end: Point): Point => step(end, towards(centre, end), TIP_SLACK * radius);
  const clearances = ends.map((end, i) => {
    const isOther = (stroke: Stroke): boolean => !own.has(stroke) && !liesAlong(stroke, leaves[i], radius);
    return index.clearance(beyond(end), HINGE_SLACK * radius, isOther) / radius;
  });
  const tip = best([0, 1], (i) => clearances[i] + (leaves[i] ? TIP_SLACK : 0))!;
  const leaf = leaves[tip];
  // Beside a wall, a line along the leaf may be the wall's face.
  const leafStrokes = !leaf
    ? []
    : clearances[tip] > TIP_SLACK
      ? index.around(leaf, LEAF_THICKNESS * radius).filter((stroke) => isPartOfLeaf(stroke, leaf, radius))
      : [leaf.stroke];
  return {
    hinge: leaf?.from ?? hinge,
    strike: ends[1 - tip],
    tip: ends[tip],
    radius: distance(leaf?.from ?? hinge, ends[1 - tip]),
    isRound: true,
    strokes: [...arc.strokes, ...leafStrokes],
  };
}

/** A swing is a fine line or the edge of a sector, and at most a little over a quarter turn. */
function isCurvedWall({ strokes: [, { figure }], radius, ends }: FittedArc): boolean {
  const { shape } = figure;
  const isHeavy =
    (shape.stroke !== null && shape.strokeWidth > radius / 30) || (isFilled(figure) && isInked(shape.fill));
  if (!isHeavy) return false;
  return distance(...ends) > 1.8 * radius || traitsOf(figure).size > 3 * radius;
}

/** The stroke that best joins the centre of an arc to one of its ends, directed from the centre. */
function findLeaf(
  { centre, radius }: FittedArc,
  end: Point,
  index: LineIndex<Stroke>,
  own: ReadonlySet<Stroke>,
): (Line & { stroke: Stroke }) | undefined {
  const leaves = index
    .within(end, TIP_SLACK * radius)
    .filter((stroke) => !own.has(stroke) && stroke.meaning !== "wall")
    .map((stroke) =>
      distance(stroke.to, end) < distance(stroke.from, end)
        ? { from: stroke.from, to: stroke.to, stroke }
        : { from: stroke.to, to: stroke.from, stroke },
    )
    .filter(
      ({ from, to }) =>
        distance(from, centre) < HINGE_SLACK * radius && distance(to, end) < HINGE_SLACK * radius,
    );
  return best(leaves, ({ from, to }) => -distance(from, centre) - 2 * distance(to, end));
}

function liesAlong(stroke: Stroke, leaf: Line | undefined, radius: number): boolean {
  return !!leaf && [stroke.from, stroke.to].every((end) => distanceTo(leaf, end) <= LEAF_THICKNESS * radius);
}

/** Short strokes at the hinge are spared, since they may be the jamb. */
function isPartOfLeaf(stroke: Stroke, leaf: Line, radius: number): boolean {
  const isAtHinge = distance(middleOf(stroke), leaf.from) < HINGE_SLACK * radius;
  return stroke.meaning !== "wall" && !isAtHinge && liesAlong(stroke, leaf, radius);
}

/** A leaf with a straight line from its tip back to the other jamb. */
function straightSwing({ strokes, apex, feet }: Corner, index: LineIndex<Stroke>): Swing | null {
  const { figure } = strokes[0];
  if (figure.runs[0].length > 4 || figure.runs.length > 1) return null;
  const radius = distance(feet[0], feet[1]);
  const angle = Math.abs(turnAngle(towards(apex, feet[0]), towards(apex, feet[1])));
  if (angle < APEX_ANGLES[0] || angle > APEX_ANGLES[1] || strokes.some((stroke) => stroke.isCurved))
    return null;
  const leaf = best([0, 1], (i) => -Math.abs(strokes[i].length - radius))!;
  if (Math.abs(strokes[leaf].length - radius) > LEAF_FIT * radius) return null;

  const isOther = (stroke: Stroke): boolean => !strokes.includes(stroke);
  const isHeld = (foot: Point): boolean =>
    index.within(foot, TIP_SLACK * radius).some((stroke) => isOther(stroke) && stroke.meaning !== "clutter");
  const touchesWall = index.within(apex, LEAF_THICKNESS * radius).some((it) => isOther(it) && mayBeWall(it));
  if (touchesWall || !feet.every(isHeld)) return null;
  return { hinge: feet[leaf], strike: feet[1 - leaf], radius, isRound: false, strokes };
}

/** The radius of a filled polygon that is roughly a quarter of a disk, or null for any other figure. */
export function sectorRadius({ shape, runs }: Figure): number | null {
  const [run] = runs;
  if (shape.fill === null || runs.length > 1 || run.length < 5 || run.length > 12 || !isClosed(run))
    return null;
  if (run[0].meaning === "clutter") return null;
  const ring = ringOf(run);
  for (const [i, leaf] of run.entries()) {
    const threshold = run[(i + run.length - 1) % run.length];
    const radius = (leaf.length + threshold.length) / 2;
    const isSquare = Math.abs(dot(directionOf(leaf), directionOf(threshold))) < Math.sin(15 * DEGREE);
    const isOnArc = (point: Point): boolean => Math.abs(distance(point, leaf.from) / radius - 1) < SECTOR_FIT;
    if (isSquare && ring.every((point, j) => j === i || isOnArc(point))) return radius;
  }
  return null;
}
