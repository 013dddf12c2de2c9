import { best, groupBy } from "../../collections.js";
import { directionOf, lengthOf, type Line, middleOf, nearestOn } from "../../geometry/line.js";
import { between, distance, dot } from "../../geometry/point.js";
import { LineIndex } from "../line-index.js";
import type { Survey } from "../walls/survey.js";
import type { Swing } from "../symbols/swings.js";
import { coveredLength, type Opening, SYMBOL_SLACK } from "./opening.js";

/** In door widths: a door is tied to walls within this of its jambs. */
const JAMB_REACH = 0.45;

/** The line across each doorway, from hinge to strike, or from hinge to hinge for two leaves. */
export function joinDoubleDoors(swings: readonly Swing[], door: number): Line[] {
  const leaves = swings.map(({ hinge, strike }) => ({ from: hinge, to: strike }));
  const index = new LineIndex(leaves);
  const joined = new Set<Line>();
  return leaves.flatMap((leaf) => {
    if (joined.has(leaf)) return [];
    const meets = (other: Line): boolean =>
      distance(other.to, leaf.to) < door / 6 && dot(directionOf(other), directionOf(leaf)) < -0.9;
    const other = index.nearest(leaf.to, door / 6, meets);
    if (other) joined.add(other);
    return [other ? { from: leaf.from, to: other.from } : leaf];
  });
}

/** Closes a doorway that no gap accounts for, unless the wall there was never cut. */
export function hangDoor(threshold: Line, faces: LineIndex<Line>, door: number): Opening {
  const margin = SYMBOL_SLACK * door;
  const isShut =
    coveredLength(threshold, faces.around(threshold, margin), margin) > 0.95 * lengthOf(threshold);
  const inner = middleOf(threshold);
  const ties = [threshold.from, threshold.to].flatMap((from) => {
    const isBeyond = (face: Line): boolean =>
      distance(nearestOn(face, from), inner) > 0.8 * distance(from, inner);
    const face = faces.nearest(from, JAMB_REACH * door, isBeyond);
    return face ? [{ from, to: nearestOn(face, from) }] : [];
  });
  return { from: threshold.from, to: threshold.to, kind: "door", depth: 0, ties, isShut };
}

/** For each door symbol that is no swing and lies at no opening, the side that best spans from wall to wall. */
export function thresholdsOfSymbols(
  { strokes, door }: Survey,
  faces: LineIndex<Line>,
  taken: LineIndex<Opening>,
): Line[] {
  const clearance = (side: Line, share: number): number =>
    faces.clearance(between(side.from, side.to, share), door);
  const isAtDoor = (side: Line): boolean =>
    taken
      .around(side, door / 4)
      .some(
        (it) =>
          it.kind === "door" &&
          [side.from, side.to].some((end) => distance(nearestOn(it, end), end) < door / 4 + it.depth / 2),
      );
  const sides = strokes.filter((stroke) => stroke.meaning === "door" && stroke.length > door / 2);
  return [...groupBy(sides, (side) => side.figure).values()].flatMap((group) => {
    const free = group.filter(
      (side) => coveredLength(side, taken.around(side, door), door / 2) < side.length / 2,
    );
    if (free.length < group.length || (group.length === 1 && isAtDoor(group[0]))) return [];
    const hung = group.filter((side) => Math.max(clearance(side, 0), clearance(side, 1)) < door / 4);
    const side = best(hung, (it) => clearance(it, 0.5) - clearance(it, 0) - clearance(it, 1));
    return side ? [side] : [];
  });
}
