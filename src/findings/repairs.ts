import { edgeLength } from "../arrangement/index.js";
import { type Point, vertexPoint } from "../geometry/point.js";
import type { Move, Repair } from "./flaw.js";
import type { FreeEnd, Overshoot } from "./free-ends.js";
import type { Inspection } from "./inspection.js";
import { meet, type NearMiss } from "./near-misses.js";

/** The share of a length that rounding may account for. */
const ROUNDING = 1e-9;

/** `partner` is the free end on the other side of the gap, if there is one. */
export function closeGap(
  inspection: Inspection,
  end: FreeEnd,
  gap: NearMiss,
  partner: FreeEnd | null,
): Repair | undefined {
  const moves = moveEnd(inspection, end, gap.to);
  const [dx, dy] = [gap.to[0] - end.at[0], gap.to[1] - end.at[1]];
  const swerve = Math.abs(dx * end.heading[1] - dy * end.heading[0]);
  if (gap.isOnCourse || swerve <= inspection.arrangement.tolerance + ROUNDING * end.reach) {
    return { title: "Extend to the wall", moves, leansOn: gap.edge };
  }
  const corner = partner && cornerAhead(end, partner);
  if (corner) {
    const both = [...moveEnd(inspection, end, corner), ...moveEnd(inspection, partner, corner)];
    return { title: "Extend both lines to their corner", moves: both, leansOn: gap.edge };
  }
  // Turning a segment would pull it away from whatever else meets it.
  const stretch = edgeLength(inspection.arrangement, end.half >> 1);
  const canTurn = moves.every(({ segment }) => !isLongerThan(inspection, segment, stretch));
  return canTurn ? { title: "Move the end onto the wall", moves, leansOn: gap.edge } : undefined;
}

/** Only where one straight segment passes through the junction, so that moving its end is the whole edit. */
export function trimOvershoot(inspection: Inspection, end: FreeEnd, tail: Overshoot): Repair | undefined {
  const moves = moveEnd(inspection, end, vertexPoint(inspection.arrangement.vertices, tail.junction));
  const passesThrough = moves.every(({ segment }) => isLongerThan(inspection, segment, tail.length));
  if (tail.edges.length > 1 || !passesThrough) return undefined;
  return { title: "Trim the overshoot", moves, erases: tail.edges };
}

function cornerAhead(first: FreeEnd, second: FreeEnd): Point | null {
  const [firstSteps, secondSteps] = meet(first.at, first.heading, second.at, second.heading);
  const isNear = (steps: number, end: FreeEnd): boolean => steps >= 0 && steps <= 2 * end.reach;
  if (!isNear(firstSteps, first) || !isNear(secondSteps, second)) return null;
  return [first.at[0] + firstSteps * first.heading[0], first.at[1] + firstSteps * first.heading[1]];
}

/** Moves every segment that ends there, since a line may be drawn twice. */
function moveEnd(
  { arrangement: { sourceStarts, sources } }: Inspection,
  { half }: FreeEnd,
  to: Point,
): Move[] {
  const moves: Move[] = [];
  for (let i = sourceStarts[half >> 1]; i < sourceStarts[(half >> 1) + 1]; i++) {
    moves.push({ segment: sources[i] >> 1, end: (sources[i] ^ half) & 1 ? 1 : 0, to });
  }
  return moves;
}

function isLongerThan(
  { drawing: { segments }, arrangement }: Inspection,
  segment: number,
  length: number,
): boolean {
  const at = 4 * segment;
  const whole = Math.hypot(segments[at + 2] - segments[at], segments[at + 3] - segments[at + 1]);
  return whole > length * (1 + ROUNDING) + 2 * arrangement.tolerance;
}
