import { best } from "../collections.js";
import { directionOf, inFrame, middleOf, normal, step } from "../geometry.js";
import type { LineIndex } from "../line-index.js";
import type { Stroke } from "./strokes.js";

// Lengths are in door widths.

/** From a steep stair to a row of seats. Layers of a wall are closer. */
const PITCHES = [0.16, 1.3];
const SHORTEST_TREAD = 0.6;
/** Lines this close are one tread and its nosing. */
const NOSING = 0.07;
const LEAST_LINES = 4;
/** How much pitches, and the places of ends, may differ within a flight, as a share of each. */
const EVENNESS = 0.15;

/**
 * Finds flights of equal, evenly spaced parallel lines: stair treads, seating tiers, floor boards
 * and tiles. Returns all but the first and last line of each, since those may be the faces of walls.
 */
export function findTreads(strokes: readonly Stroke[], index: LineIndex<Stroke>, door: number): Set<Stroke> {
  const treads = new Set<Stroke>();
  for (const stroke of strokes) {
    if (stroke.meaning !== null || stroke.length < SHORTEST_TREAD * door || treads.has(stroke)) continue;
    const reach = Math.min(PITCHES[1] * door, stroke.length / 1.8);
    const offsets = parallelOffsets(stroke, index, reach, door);
    const before = best(
      offsets.filter((it) => it < -NOSING * door),
      (it) => it,
    );
    const after = best(
      offsets.filter((it) => it > NOSING * door),
      (it) => -it,
    );
    if (before === undefined || after === undefined) continue;
    const pitch = (after - before) / 2;
    const slack = Math.max(EVENNESS * pitch, NOSING * door * (offsets.length > 3 ? 1 : 0));
    if (pitch < PITCHES[0] * door || Math.abs(before + after) > slack) continue;
    const further = parallelOffsets(stroke, index, (LEAST_LINES - 1.5) * pitch, door);
    if (further.some((it) => Math.abs(Math.abs(it) - 2 * pitch) < 2 * slack)) treads.add(stroke);
  }
  return treads;
}

/** The sideways distances to the strokes that are like this one and level with it. */
function parallelOffsets(stroke: Stroke, index: LineIndex<Stroke>, reach: number, door: number): number[] {
  const middle = middleOf(stroke);
  const direction = directionOf(stroke);
  const across = {
    from: step(middle, normal(direction), -reach),
    to: step(middle, normal(direction), reach),
  };
  const offsets: number[] = [];
  for (const other of index.around(across, 0)) {
    if (other.meaning !== null || Math.abs(other.length - stroke.length) > EVENNESS * stroke.length) continue;
    const a = inFrame(middle, direction, other.from);
    const b = inFrame(middle, direction, other.to);
    const isParallel = Math.abs(a[1] - b[1]) < NOSING * door;
    const isLevel = Math.abs(a[0] + b[0]) < EVENNESS * stroke.length;
    if (isParallel && isLevel && Math.abs(a[1]) <= reach) offsets.push((a[1] + b[1]) / 2);
  }
  return offsets;
}
