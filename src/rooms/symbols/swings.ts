import { best } from "../../collections.js";
import { directionOf, distanceTo, type Line, middleOf } from "../../geometry/line.js";
import { distance, dot, type Point, step, towards, turnAngle } from "../../geometry/point.js";
import type { LineIndex } from "../line-index.js";
import { traitsOf } from "../sight/figure-traits.js";
import { type Figure, isClosed, isFilled, mayBeWall, ringOf, type Stroke } from "../sight/figure.js";
import { isInked } from "../sight/pens.js";
import { SWINGS } from "../thresholds/index.js";
import { type Corner, type FittedArc, traceCurves } from "./arcs.js";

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

  const beyond = (end: Point): Point => step(end, towards(centre, end), SWINGS.tipSlack * radius);
  const clearances = ends.map((end, i) => {
    const isOther = (stroke: Stroke): boolean => !own.has(stroke) && !liesAlong(stroke, leaves[i], radius);
    return index.clearance(beyond(end), SWINGS.hingeSlack * radius, isOther) / radius;
  });
  const tip = best([0, 1], (i) => clearances[i] + (leaves[i] ? SWINGS.tipSlack : 0))!;
  const leaf = leaves[tip];
  // Beside a wall, a line along the leaf may be the wall's face.
  const leafStrokes = !leaf
    ? []
    : clearances[tip] > SWINGS.tipSlack
      ? index
          .around(leaf, SWINGS.leafThickness * radius)
          .filter((stroke) => isPartOfLeaf(stroke, leaf, radius))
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
    (shape.stroke !== null && shape.strokeWidth > SWINGS.wall.stroke * radius) ||
    (isFilled(figure) && isInked(shape.fill));
  if (!isHeavy) return false;
  return distance(...ends) > SWINGS.wall.chord * radius || traitsOf(figure).size > SWINGS.wall.size * radius;
}

/** The stroke that best joins the centre of an arc to one of its ends, directed from the centre. */
function findLeaf(
  { centre, radius }: FittedArc,
  end: Point,
  index: LineIndex<Stroke>,
  own: ReadonlySet<Stroke>,
): (Line & { stroke: Stroke }) | undefined {
  const leaves = index
    .within(end, SWINGS.tipSlack * radius)
    .filter((stroke) => !own.has(stroke) && stroke.meaning !== "wall")
    .map((stroke) =>
      distance(stroke.to, end) < distance(stroke.from, end)
        ? { from: stroke.from, to: stroke.to, stroke }
        : { from: stroke.to, to: stroke.from, stroke },
    )
    .filter(
      ({ from, to }) =>
        distance(from, centre) < SWINGS.hingeSlack * radius && distance(to, end) < SWINGS.hingeSlack * radius,
    );
  return best(leaves, ({ from, to }) => -distance(from, centre) - 2 * distance(to, end));
}

function liesAlong(stroke: Stroke, leaf: Line | undefined, radius: number): boolean {
  return (
    !!leaf && [stroke.from, stroke.to].every((end) => distanceTo(leaf, end) <= SWINGS.leafThickness * radius)
  );
}

/** Short strokes at the hinge are spared, since they may be the jamb. */
function isPartOfLeaf(stroke: Stroke, leaf: Line, radius: number): boolean {
  const isAtHinge = distance(middleOf(stroke), leaf.from) < SWINGS.hingeSlack * radius;
  return stroke.meaning !== "wall" && !isAtHinge && liesAlong(stroke, leaf, radius);
}

/** A leaf with a straight line from its tip back to the other jamb. */
function straightSwing({ strokes, apex, feet }: Corner, index: LineIndex<Stroke>): Swing | null {
  const { figure } = strokes[0];
  if (figure.runs[0].length > SWINGS.mostStraightSides || figure.runs.length > 1) return null;
  const radius = distance(feet[0], feet[1]);
  const angle = Math.abs(turnAngle(towards(apex, feet[0]), towards(apex, feet[1])));
  if (
    angle < SWINGS.apexAngles[0] ||
    angle > SWINGS.apexAngles[1] ||
    strokes.some((stroke) => stroke.isCurved)
  )
    return null;
  const leaf = best([0, 1], (i) => -Math.abs(strokes[i].length - radius))!;
  if (Math.abs(strokes[leaf].length - radius) > SWINGS.leafFit * radius) return null;

  const isOther = (stroke: Stroke): boolean => !strokes.includes(stroke);
  const isHeld = (foot: Point): boolean =>
    index
      .within(foot, SWINGS.tipSlack * radius)
      .some((stroke) => isOther(stroke) && stroke.meaning !== "clutter");
  const touchesWall = index
    .within(apex, SWINGS.leafThickness * radius)
    .some((it) => isOther(it) && mayBeWall(it));
  if (touchesWall || !feet.every(isHeld)) return null;
  return { hinge: feet[leaf], strike: feet[1 - leaf], radius, isRound: false, strokes };
}

/** The radius of a filled polygon that is roughly a quarter of a disk, or null for any other figure. */
export function sectorRadius({ shape, runs }: Figure): number | null {
  const [run] = runs;
  if (
    shape.fill === null ||
    runs.length > 1 ||
    run.length < SWINGS.sectorSides[0] ||
    run.length > SWINGS.sectorSides[1] ||
    !isClosed(run)
  )
    return null;
  if (run[0].meaning === "clutter") return null;
  const ring = ringOf(run);
  for (const [i, leaf] of run.entries()) {
    const threshold = run[(i + run.length - 1) % run.length];
    const radius = (leaf.length + threshold.length) / 2;
    const isSquare = Math.abs(dot(directionOf(leaf), directionOf(threshold))) < Math.sin(SWINGS.sectorSkew);
    const isOnArc = (point: Point): boolean =>
      Math.abs(distance(point, leaf.from) / radius - 1) < SWINGS.sectorFit;
    if (isSquare && ring.every((point, j) => j === i || isOnArc(point))) return radius;
  }
  return null;
}
