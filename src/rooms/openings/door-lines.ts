import { best, groupBy } from "../../collections.js";
import { directionOf, lengthOf, type Line, middleOf, nearestOn } from "../../geometry/line.js";
import { between, distance, dot, type Point, towards } from "../../geometry/point.js";
import { LineIndex } from "../line-index.js";
import type { Swing } from "../symbols/swings.js";
import { DOOR_LINES, GAPS, OPENINGS } from "../thresholds/index.js";
import type { Survey } from "../walls/survey.js";
import { coveredLength, type Opening } from "./opening.js";
import type { WallOutline } from "./wall-ends.js";

/** The line across each doorway, from hinge to strike, or from hinge to hinge for two leaves. */
export function joinDoubleDoors(swings: readonly Swing[], door: number): Line[] {
  const leaves = swings.map(({ hinge, strike }) => ({ from: hinge, to: strike }));
  const index = new LineIndex(leaves);
  const joined = new Set<Line>();
  return leaves.flatMap((leaf) => {
    if (joined.has(leaf)) return [];
    const meets = (other: Line): boolean =>
      distance(other.to, leaf.to) < DOOR_LINES.leavesMeet * door &&
      dot(directionOf(other), directionOf(leaf)) < GAPS.opposite;
    const other = index.nearest(leaf.to, DOOR_LINES.leavesMeet * door, meets);
    if (other) joined.add(other);
    return [other ? { from: leaf.from, to: other.from } : leaf];
  });
}

/** Returns a function that closes a doorway that no gap accounts for, unless the wall there was never cut. */
export function doorHanger(all: WallOutline, heavy: WallOutline, door: number): (threshold: Line) => Opening {
  const faces = new LineIndex(all.faces);
  const ends = new LineIndex(heavy.ends.map((end) => ({ from: end.at, to: end.at, end })));
  const margin = OPENINGS.symbolSlack * door;
  return (threshold) => {
    const isShut =
      coveredLength(threshold, faces.around(threshold, margin), margin) >
      DOOR_LINES.uncutShare * lengthOf(threshold);
    const inner = middleOf(threshold);
    // The two ends of a curved wall do not point at each other, but are the door's jambs all the same.
    const [first, second] = [threshold.from, threshold.to].map(
      (at) =>
        ends.nearest(at, margin, ({ end }) => dot(end.direction, towards(at, inner)) > DOOR_LINES.towardsDoor)
          ?.end,
    );
    if (first && second && !isShut)
      return {
        from: first.at,
        to: second.at,
        kind: "door",
        depth: Math.min(first.thickness, second.thickness),
        ties: tiesOf(first.at, second.at),
      };
    return {
      from: threshold.from,
      to: threshold.to,
      kind: "door",
      depth: 0,
      ties: tiesOf(threshold.from, threshold.to),
      isShut,
    };
  };

  function tiesOf(...jambs: [Point, Point]): Line[] {
    const inner = between(...jambs);
    return jambs.flatMap((from) => {
      const isBeyond = (face: Line): boolean =>
        distance(nearestOn(face, from), inner) > DOOR_LINES.beyondJamb * distance(from, inner);
      const face = faces.nearest(from, DOOR_LINES.jambReach * door, isBeyond);
      return face ? [{ from, to: nearestOn(face, from) }] : [];
    });
  }
}

/** For each door symbol that is no swing and lies at no opening, the side that best spans from wall to wall. */
export function thresholdsOfSymbols(
  { strokes, door }: Survey,
  wallFaces: readonly Line[],
  openings: readonly Opening[],
): Line[] {
  const sides = strokes.filter((stroke) => stroke.meaning === "door" && stroke.length > door / 2);
  if (sides.length === 0) return [];
  const [faces, taken] = [new LineIndex(wallFaces), new LineIndex(openings)];
  const clearance = (side: Line, share: number): number =>
    faces.clearance(between(side.from, side.to, share), door);
  const isAtDoor = (side: Line): boolean =>
    taken
      .around(side, DOOR_LINES.nearWall * door)
      .some(
        (it) =>
          it.kind === "door" &&
          [side.from, side.to].some(
            (end) => distance(nearestOn(it, end), end) < DOOR_LINES.nearWall * door + it.depth / 2,
          ),
      );
  return [...groupBy(sides, (side) => side.figure).values()].flatMap((group) => {
    const free = group.filter(
      (side) => coveredLength(side, taken.around(side, door), door / 2) < side.length / 2,
    );
    if (free.length < group.length || (group.length === 1 && isAtDoor(group[0]))) return [];
    const hung = group.filter(
      (side) => Math.max(clearance(side, 0), clearance(side, 1)) < DOOR_LINES.nearWall * door,
    );
    const side = best(hung, (it) => clearance(it, 0.5) - clearance(it, 0) - clearance(it, 1));
    return side ? [side] : [];
  });
}
