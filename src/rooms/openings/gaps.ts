import type { Line } from "../../geometry/line.js";
import { distance, dot, inFrame, normal, type Point, step } from "../../geometry/point.js";
import { LineIndex } from "../line-index.js";
import { GAPS, OPENINGS } from "../thresholds/index.js";
import type { WallEnd, WallOutline } from "./wall-ends.js";

/** The stretch from the end of a wall to the next wall in line with it. */
export interface Gap extends Line {
  readonly depth: number;
  readonly start: WallEnd;
  /** Whether it arrives at another end that points back. */
  readonly isFaced: boolean;
  /** The point of the far wall that it reaches, which may be a little to the side. */
  readonly landing: Point;
}

export function findGaps({ faces, ends }: WallOutline, door: number): Gap[] {
  if (ends.length === 0) return [];
  const faceIndex = new LineIndex(faces);
  const endIndex = new LineIndex(ends.map((end) => ({ from: end.at, to: end.at, end })));
  return ends.flatMap((start) => {
    const landing = lookAhead(start, faceIndex, door);
    if (!landing) return [];
    const { at, direction, thickness } = start;
    const to = step(at, direction, inFrame(at, direction, landing)[0]);
    const facing = endIndex.nearest(
      to,
      thickness / 2 + GAPS.facingReach * door,
      ({ end }) => dot(end.direction, direction) < GAPS.opposite,
    )?.end;
    // Of two ends that face each other, the thinner gives the opening.
    if (facing && facing.thickness > GAPS.frame * door && facing.thickness < GAPS.thinnerEnd * thickness) {
      if (distance(lookAhead(facing, faceIndex, door) ?? to, at) < thickness) return [];
    }
    return [{ from: at, to, depth: thickness, start, isFaced: facing !== undefined, landing }];
  });
}

/** The first point of a wall that an end would run into. A hit beside its line counts only if none is near on it. */
function lookAhead(end: WallEnd, faces: LineIndex<Line>, door: number): Point | undefined {
  for (const reach of GAPS.looks.map((it) => it * door)) {
    const near = faces.around(
      { from: end.at, to: step(end.at, end.direction, reach) },
      end.thickness / 2 + GAPS.sideSlack * door,
    );
    const direct = firstHit(end, near, GAPS.directSlack * door, OPENINGS.overlap * door);
    const grazing = firstHit(end, near, GAPS.sideSlack * door, OPENINGS.overlap * door);
    const hit = direct && grazing && direct[0] < grazing[0] + GAPS.facingReach * door ? direct : grazing;
    if (hit && hit[0] <= reach)
      return step(step(end.at, end.direction, hit[0]), normal(end.direction), hit[1]);
  }
  return undefined;
}

function firstHit(end: WallEnd, faces: readonly Line[], slack: number, least: number): Point | undefined {
  let first: Point | undefined;
  for (const face of faces) {
    const hit = firstInBand(end, face, end.thickness / 2 + slack, least);
    if (hit && (!first || hit[0] < first[0])) first = hit;
  }
  return first;
}

/** In the end's frame, the nearest point of a face that is more than `least` ahead and within `half` to the side. */
function firstInBand({ at, direction }: WallEnd, face: Line, half: number, least: number): Point | null {
  const a = inFrame(at, direction, face.from);
  const b = inFrame(at, direction, face.to);
  if (Math.min(a[1], b[1]) > half || Math.max(a[1], b[1]) < -half) return null;
  const clip = (point: Point): Point => {
    const aside = Math.max(-half, Math.min(half, point[1]));
    return aside === point[1] ? point : [a[0] + ((b[0] - a[0]) * (aside - a[1])) / (b[1] - a[1]), aside];
  };
  const p = clip(a);
  const q = clip(b);
  if (Math.min(p[0], q[0]) <= least) return null;
  const isSquareOn = Math.abs(p[0] - q[0]) < least && p[1] * q[1] <= 0;
  return isSquareOn ? [(p[0] + q[0]) / 2, 0] : p[0] < q[0] ? p : q;
}
