// Gaps between the closed ends of two thick walls. They have no free end to show them.
//
//   --face--+  +--face--
//        cap|  |cap
//   --face--+  +--face--
import { areParallel, lengthOf, middleOf, nearestOn, startingNear } from "../geometry/line.js";
import { distance, dot, type Point, towards } from "../geometry/point.js";
import type { Flaw } from "./flaw.js";
import type { Surroundings, WallSegment } from "./surroundings.js";

/** In door widths. */
const [THINNEST_WALL, THICKEST_WALL] = [0.04, 0.6];
const [NARROWEST_CRACK, WIDEST_CRACK] = [0.01, 0.4];
/** The angle by which two caps may differ, and the share by which their lengths and middles may. */
const [PARALLEL, MISMATCH] = [0.1, 0.15];
/** The least cosine between a face and the way from the gap. */
const STRAIGHT_AWAY = 0.95;

export function findCracks(around: Surroundings): Flaw[] {
  const { inspection, door, walls, wallIndex } = around;
  const hasFaces = ({ from, to }: WallSegment, away: Point): boolean =>
    [from, to].every((corner) =>
      wallIndex.within(corner, NARROWEST_CRACK * door).some((face) => {
        const { from: near, to: far } = startingNear(face, corner);
        return (
          distance(near, corner) < NARROWEST_CRACK * door && dot(towards(near, far), away) > STRAIGHT_AWAY
        );
      }),
    );
  const caps = walls.filter(
    (it) => lengthOf(it) > THINNEST_WALL * door && lengthOf(it) < THICKEST_WALL * door,
  );
  const taken = new Set<string>();
  return caps.flatMap((cap): Flaw[] => {
    const [from, depth] = [middleOf(cap), lengthOf(cap)];
    const isOpposite = (other: WallSegment): boolean =>
      areParallel(cap, other, PARALLEL) &&
      Math.abs(lengthOf(other) / depth - 1) < MISMATCH &&
      distance(nearestOn(other, from), middleOf(other)) < MISMATCH * depth &&
      distance(from, middleOf(other)) > NARROWEST_CRACK * door;
    const other = wallIndex.nearest(from, WIDEST_CRACK * door, isOpposite);
    if (!other || taken.has(String(from))) return [];
    const gap = { from, to: nearestOn(other, from) };
    if (!hasFaces(cap, towards(gap.to, from)) || !hasFaces(other, towards(from, gap.to))) return [];
    const sides = around.sidesOf(gap, depth);
    if (sides[0].room === sides[1].room || sides.some(({ isBehindWall }) => isBehindWall)) return [];
    taken.add(String(from)).add(String(middleOf(other)));
    const { segmentShapes } = inspection.drawing;
    return [
      {
        code: "near-miss",
        message: () =>
          `This wall stops ${inspection.describe(lengthOf(gap))} short of another, which leaves a gap.`,
        shape: segmentShapes[cap.segment],
        at: from,
        edges: [cap.edge],
        gap: { edge: other.edge, width: lengthOf(gap), to: gap.to, depth },
        rank: lengthOf(gap),
        related: { shape: segmentShapes[other.segment], message: "The wall that it nearly meets." },
      },
    ];
  });
}
