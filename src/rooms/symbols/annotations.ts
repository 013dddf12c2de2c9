import { sum } from "../../collections.js";
import { directionOf, distanceTo, middleOf } from "../../geometry/line.js";
import { cross, distance, type Point, step } from "../../geometry/point.js";
import type { LineIndex } from "../line-index.js";
import { type Figure, isClosed, ringOf, type Stroke } from "../sight/figure.js";

// Lengths are in door widths.

const SHORTEST_AXIS = 5;
const BUBBLE_RADII = [0.15, 1.5];
const LONGEST_TICK = 0.6;
/** Ends this near to a line touch it. */
const TOUCH = 0.02;

/** Marks as clutter the axes of a structural grid and the chains of dimensions, whatever their pen. */
export function markAnnotations(figures: readonly Figure[], index: LineIndex<Stroke>, door: number): void {
  const ticks = new Map<Stroke, Stroke[][]>();
  const clutter: Stroke[][] = [];
  for (const { runs } of figures) {
    for (const run of runs) {
      if (run[0].meaning !== null) continue;
      const axis = axisOf(run, index, door);
      if (axis) clutter.push([axis, ...run]);
      const ticked = run.length === 1 ? linesTickedBy(run[0], index, door) : [];
      for (const line of ticked) ticks.set(line, [...(ticks.get(line) ?? []), [...run, ...ticked]]);
    }
  }
  for (const marks of ticks.values()) if (marks.length >= 2) clutter.push(marks.flat());
  for (const stroke of clutter.flat()) stroke.meaning ??= "clutter";
}

/** The long line that ends at a circle and points to its centre, when nothing else goes on beyond it. */
function axisOf(run: readonly Stroke[], index: LineIndex<Stroke>, door: number): Stroke | undefined {
  if (run.length < 8 || !isClosed(run)) return undefined;
  const ring = ringOf(run);
  const centre: Point = [sum(ring, ([x]) => x) / ring.length, sum(ring, ([, y]) => y) / ring.length];
  const radius = distance(centre, ring[0]);
  const isRound = ring.every((point) => Math.abs(distance(point, centre) - radius) < radius / 10);
  if (!isRound || radius < BUBBLE_RADII[0] * door || radius > BUBBLE_RADII[1] * door) return undefined;

  const near = index.within(centre, 1.3 * radius).filter(({ length }) => length > 2 * radius);
  const [line] = near;
  if (near.length !== 1 || line.length < SHORTEST_AXIS * door) return undefined;
  const isLoneLine = line.figure.runs.every((it) => it.length === 1);
  const endsHere = Math.min(distance(line.from, centre), distance(line.to, centre)) < 1.3 * radius;
  const extended = {
    from: step(line.from, directionOf(line), -2 * radius),
    to: step(line.to, directionOf(line), 2 * radius),
  };
  return isLoneLine && endsHere && distanceTo(extended, centre) < radius / 10 ? line : undefined;
}

/** The longer lines through the middle of a short, slanted stroke whose ends are free. */
function linesTickedBy(tick: Stroke, index: LineIndex<Stroke>, door: number): Stroke[] {
  if (tick.length > LONGEST_TICK * door) return [];
  const isFree = (end: Point): boolean => index.within(end, TOUCH * door).length === 1;
  if (!isFree(tick.from) || !isFree(tick.to)) return [];
  return index.within(middleOf(tick), tick.length / 10).filter((line) => {
    const sine = Math.abs(cross(directionOf(line), directionOf(tick)));
    return line.length > 2 * tick.length && sine > 0.5 && sine < 0.9;
  });
}
