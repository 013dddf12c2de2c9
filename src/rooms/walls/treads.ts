import { best } from "../../collections.js";
import { directionOf, middleOf } from "../../geometry/line.js";
import { between, distance, inFrame, normal, type Point, step } from "../../geometry/point.js";
import type { LineIndex } from "../line-index.js";
import { mayBeWall, type Stroke } from "../sight/figure.js";
import { TREADS } from "../thresholds/index.js";

interface Parallel {
  readonly line: Stroke;
  readonly offset: number;
}

/**
 * Finds flights of equal, evenly spaced parallel lines: stair treads, seating tiers, floor boards
 * and tiles. The first and last line of each may be a wall. They are its `rims` if both their ends
 * stop against other lines, as no face of a wall does.
 */
export function findTreads(
  strokes: readonly Stroke[],
  index: LineIndex<Stroke>,
  door: number,
): { treads: Set<Stroke>; rims: Set<Stroke> } {
  const treads = new Set<Stroke>();
  const flanks = new Set<Stroke>();
  const endsAt = ({ from, to }: Stroke, point: Point): boolean =>
    Math.min(distance(from, point), distance(to, point)) < TREADS.nosing * door;
  const isCorner = (end: Point): boolean => {
    const near = index.within(end, TREADS.corner * door);
    return near.length === 2 && near.every((it) => endsAt(it, end));
  };
  for (const stroke of strokes) {
    if (!mayBeWall(stroke) || stroke.length < TREADS.shortest * door || treads.has(stroke)) continue;
    const reach = Math.min(TREADS.pitches[1] * door, stroke.length / TREADS.slimness);
    const near = findParallels(stroke, index, reach, door);
    const [before, after] = [-1, 1].map((side) =>
      best(
        near.filter(({ offset }) => side * offset > TREADS.nosing * door),
        ({ offset }) => -side * offset,
      ),
    );
    if (!before || !after) continue;
    const pitch = (after.offset - before.offset) / 2;
    const slack = Math.max(
      TREADS.evenness * pitch,
      near.length > TREADS.linesWithoutNosing ? TREADS.nosing * door : 0,
    );
    if (pitch < TREADS.pitches[0] * door || Math.abs(before.offset + after.offset) > slack) continue;
    const further = findParallels(stroke, index, TREADS.pitchesSought * pitch, door);
    if (!further.some(({ offset }) => Math.abs(Math.abs(offset) - 2 * pitch) < 2 * slack)) continue;
    if (isCorner(stroke.from) && isCorner(stroke.to)) continue;
    treads.add(stroke);
    flanks.add(before.line).add(after.line);
  }
  const abuts = (end: Point): boolean =>
    index.within(end, TREADS.nosing * door).some((it) => !endsAt(it, end));
  const isAmongTiles = (rim: Stroke): boolean =>
    index
      .crossings(rim)
      .filter(({ line, share }) => treads.has(line) && !endsAt(line, between(rim.from, rim.to, share)))
      .length >= 2;
  const rims = [...flanks].filter((it) => !treads.has(it) && abuts(it.from) && abuts(it.to));
  for (const rim of [...flanks].filter(isAmongTiles)) treads.add(rim);
  return { treads, rims: new Set(rims) };
}

/** The strokes that are like this one and level with it, and how far each is to the side. */
function findParallels(stroke: Stroke, index: LineIndex<Stroke>, reach: number, door: number): Parallel[] {
  const middle = middleOf(stroke);
  const direction = directionOf(stroke);
  const across = {
    from: step(middle, normal(direction), -reach),
    to: step(middle, normal(direction), reach),
  };
  const parallels: Parallel[] = [];
  for (const other of index.around(across, 0)) {
    if (
      other.meaning !== stroke.meaning ||
      Math.abs(other.length - stroke.length) > TREADS.evenness * stroke.length
    )
      continue;
    if (other.figure.pen !== stroke.figure.pen) continue;
    const a = inFrame(middle, direction, other.from);
    const b = inFrame(middle, direction, other.to);
    const isParallel = Math.abs(a[1] - b[1]) < TREADS.nosing * door;
    const isLevel = Math.abs(a[0] + b[0]) < TREADS.evenness * stroke.length;
    if (isParallel && isLevel && Math.abs(a[1]) <= reach)
      parallels.push({ line: other, offset: (a[1] + b[1]) / 2 });
  }
  return parallels;
}
