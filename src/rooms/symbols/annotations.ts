import { sum } from "../../collections.js";
import { directionOf, distanceTo, middleOf } from "../../geometry/line.js";
import { cross, distance, type Point, step } from "../../geometry/point.js";
import type { LineIndex } from "../line-index.js";
import { type Figure, isClosed, ringOf, type Stroke, strokesOf } from "../sight/figure.js";
import { ANNOTATIONS as MARKS } from "../thresholds/index.js";

/** Marks as clutter the axes of a structural grid and the chains of dimensions, whatever their pen. */
export function markAnnotations(figures: readonly Figure[], index: LineIndex<Stroke>, door: number): void {
  const ticks = new Map<Stroke, Stroke[][]>();
  const axes: Stroke[][] = [];
  for (const { runs } of figures) {
    for (const run of runs) {
      if (run[0].meaning !== null) continue;
      const axis = axisOf(run, index, door);
      if (axis) axes.push([axis, ...run]);
      const ticked = run.length === 1 ? linesTickedBy(run[0], index, door) : [];
      for (const line of ticked) ticks.set(line, [...(ticks.get(line) ?? []), [...run, ...ticked]]);
    }
  }
  const marked = new Set([...ticks.values()].filter((marks) => marks.length >= 2).flat(2));
  // An overall dimension may have no ticks of its own, and hang between the extension lines of others.
  const isHung = ({ runs: [[line, ...others]] }: Figure): boolean => {
    if (others.length > 0 || line.length < MARKS.shortestOverall * door) return false;
    const shares = index.crossings(line).flatMap((it) => (marked.has(it.line) ? it.share : []));
    const isFree = (end: Point): boolean =>
      index.within(end, MARKS.touch * door).every((it) => it === line || marked.has(it));
    return (
      shares[0] < MARKS.overhang &&
      shares.at(-1)! > 1 - MARKS.overhang &&
      isFree(line.from) &&
      isFree(line.to)
    );
  };
  const hung = marked.size === 0 ? [] : figures.filter(isHung);
  for (const stroke of [...axes.flat(), ...marked, ...strokesOf(hung)]) stroke.meaning ??= "clutter";
}

/** The long line that ends at a circle and points to its centre, when nothing else goes on beyond it. */
function axisOf(run: readonly Stroke[], index: LineIndex<Stroke>, door: number): Stroke | undefined {
  if (run.length < MARKS.fewestCircleSides || !isClosed(run)) return undefined;
  const ring = ringOf(run);
  const centre: Point = [sum(ring, ([x]) => x) / ring.length, sum(ring, ([, y]) => y) / ring.length];
  const radius = distance(centre, ring[0]);
  const isRound = ring.every(
    (point) => Math.abs(distance(point, centre) - radius) < MARKS.roundness * radius,
  );
  if (!isRound || radius < MARKS.bubbleRadii[0] * door || radius > MARKS.bubbleRadii[1] * door)
    return undefined;

  const near = index.within(centre, MARKS.bubbleReach * radius).filter(({ length }) => length > 2 * radius);
  const [line] = near;
  if (near.length !== 1 || line.length < MARKS.shortestAxis * door) return undefined;
  const isLoneLine = line.figure.runs.every((it) => it.length === 1);
  const endsHere =
    Math.min(distance(line.from, centre), distance(line.to, centre)) < MARKS.bubbleReach * radius;
  const extended = {
    from: step(line.from, directionOf(line), -2 * radius),
    to: step(line.to, directionOf(line), 2 * radius),
  };
  return isLoneLine && endsHere && distanceTo(extended, centre) < MARKS.roundness * radius ? line : undefined;
}

/** The longer lines through the middle of a short, slanted stroke whose ends are free. */
function linesTickedBy(tick: Stroke, index: LineIndex<Stroke>, door: number): Stroke[] {
  if (tick.length > MARKS.longestTick * door) return [];
  const isFree = (end: Point): boolean => index.within(end, MARKS.touch * door).length === 1;
  if (!isFree(tick.from) || !isFree(tick.to)) return [];
  return index.within(middleOf(tick), MARKS.tickSlack * tick.length).filter((line) => {
    const sine = Math.abs(cross(directionOf(line), directionOf(tick)));
    return line.length > 2 * tick.length && sine > MARKS.tickSines[0] && sine < MARKS.tickSines[1];
  });
}
