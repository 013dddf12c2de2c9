import RBush from "rbush";
import { SegmentFlag } from "../drawing.js";
import { Budget } from "../limits.js";
import { SegmentList } from "./segment-list.js";

/** What is left visible by a clip path, a mask or a viewport, and by those around it. */
export interface Clip {
  /** In painting order: the last one that covers a point decides whether it shows. */
  readonly areas: readonly ClipArea[];
  readonly outer: Clip | null;
}

interface Edge {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;
}

/** A line this close to a clip's outline, as a share of the clip's size, lies on it and is kept. */
const ON_OUTLINE = 1e-6;
const MOST_UNINDEXED_EDGES = 16;

/** The inside of one closed shape. */
export class ClipArea {
  private readonly edges: Edge[] = [];
  private readonly index: RBush<Edge> | null;
  private readonly slack: number;

  constructor(
    coordinates: ArrayLike<number>,
    private readonly isEvenOdd = false,
    /** False for the black parts of a mask. */
    readonly shows = true,
    /** The shape's own clip. */
    readonly clip: Clip | null = null,
  ) {
    let size = 0;
    for (let i = 0; i < coordinates.length; i += 4) {
      const [x1, y1, x2, y2] = [coordinates[i], coordinates[i + 1], coordinates[i + 2], coordinates[i + 3]];
      const [minX, minY, maxX, maxY] = [
        Math.min(x1, x2),
        Math.min(y1, y2),
        Math.max(x1, x2),
        Math.max(y1, y2),
      ];
      this.edges.push({ minX, minY, maxX, maxY, x1, y1, x2, y2 });
      size = Math.max(size, Math.abs(x2 - coordinates[0]), Math.abs(y2 - coordinates[1]));
    }
    this.slack = ON_OUTLINE * size;
    this.index = this.edges.length > MOST_UNINDEXED_EDGES ? new RBush<Edge>().load(this.edges) : null;
  }

  /** Adds the shares of the way along a segment at which it crosses the outline, or joins or leaves it. */
  addCrossings(x1: number, y1: number, x2: number, y2: number, crossings: number[], budget: Budget): void {
    const dx = x2 - x1;
    const dy = y2 - y1;
    const length = Math.sqrt(dx * dx + dy * dy);
    const { slack } = this;
    for (const edge of this.search(
      Math.min(x1, x2),
      Math.min(y1, y2),
      Math.max(x1, x2),
      Math.max(y1, y2),
      budget,
    )) {
      const first = ((edge.y1 - y1) * dx - (edge.x1 - x1) * dy) / length;
      const second = ((edge.y2 - y1) * dx - (edge.x2 - x1) * dy) / length;
      const isFirstOn = Math.abs(first) <= slack;
      const isSecondOn = Math.abs(second) <= slack;
      // The edge's second end is the next edge's first.
      if (!isFirstOn && (isSecondOn || first > 0 === second > 0)) continue;
      const share = isFirstOn ? 0 : first / (first - second);
      const x = edge.x1 + share * (edge.x2 - edge.x1);
      const y = edge.y1 + share * (edge.y2 - edge.y1);
      const distance = ((x - x1) * dx + (y - y1) * dy) / length;
      if (distance > slack && distance < length - slack) crossings.push(distance / length);
    }
  }

  /** A point on the outline counts as showing. */
  covers(x: number, y: number, budget: Budget): boolean {
    let winding = 0;
    for (const { x1, y1, x2, y2, minX, minY, maxX, maxY } of this.search(x, y, Infinity, y, budget)) {
      const { slack } = this;
      if (y < minY - slack || y > maxY + slack || x > maxX + slack) continue;
      const side = (x2 - x1) * (y - y1) - (y2 - y1) * (x - x1);
      if (x >= minX - slack && Math.abs(side) <= slack * Math.hypot(x2 - x1, y2 - y1)) return this.shows;
      if (y1 <= y && y2 > y && side > 0) winding++;
      else if (y2 <= y && y1 > y && side < 0) winding--;
    }
    return this.isEvenOdd ? winding % 2 !== 0 : winding !== 0;
  }

  private search(left: number, top: number, right: number, bottom: number, budget: Budget): Edge[] {
    const { slack, index } = this;
    const edges = index?.search({
      minX: left - slack,
      minY: top - slack,
      maxX: right + slack,
      maxY: bottom + slack,
    });
    budget.spend(edges ? MOST_UNINDEXED_EDGES + 2 * edges.length : 1 + this.edges.length);
    return edges ?? this.edges;
  }
}

/** Keeps what shows of each segment. `clips` has an entry for each shape. */
export function clipSegments(segments: SegmentList, clips: readonly (Clip | null)[]): SegmentList {
  if (clips.every((clip) => clip === null)) return segments;
  const budget = new Budget("clipSteps");
  const result = new SegmentList(segments.count);
  let isBroken = false;
  for (let segment = 0; segment < segments.count; segment++) {
    const shape = segments.shapes[segment];
    const clip = clips[shape];
    if (!clip) {
      result.copy(segments, segment);
      continue;
    }
    const [x1, y1, x2, y2] = segments.coordinates.subarray(4 * segment, 4 * segment + 4);
    const xAt = (share: number): number => (share === 1 ? x2 : x1 + share * (x2 - x1));
    const yAt = (share: number): number => (share === 1 ? y2 : y1 + share * (y2 - y1));
    const shares = [0, 1];
    forEachArea(clip, (area) => area.addCrossings(x1, y1, x2, y2, shares, budget));
    shares.sort((a, b) => a - b);
    const showsAfter = (i: number): boolean => {
      const middle = (shares[i] + shares[i + 1]) / 2;
      return passesClip(clip, xAt(middle), yAt(middle), budget);
    };
    if (segments.flags[segment] & SegmentFlag.startsRun) isBroken = false;
    for (let i = 0; i < shares.length - 1; i++) {
      const from = shares[i];
      while (i < shares.length - 1 && showsAfter(i)) i++;
      const to = shares[i];
      if (xAt(from) !== xAt(to) || yAt(from) !== yAt(to)) {
        let flags = segments.flags[segment];
        if (isBroken) flags |= SegmentFlag.startsRun | SegmentFlag.clippedStart;
        if (to < 1) flags |= SegmentFlag.clippedEnd;
        result.push(xAt(from), yAt(from), xAt(to), yAt(to), shape, flags);
      } else if (from === 0 && !isBroken && !(segments.flags[segment] & SegmentFlag.startsRun)) {
        result.flags[result.count - 1] |= SegmentFlag.clippedEnd;
      }
      isBroken = to < 1;
    }
  }
  return result;
}

export function passesClip(clip: Clip | null, x: number, y: number, budget: Budget): boolean {
  for (; clip; clip = clip.outer) {
    const top = clip.areas.findLast(
      (area) => area.covers(x, y, budget) && passesClip(area.clip, x, y, budget),
    );
    if (!top?.shows) return false;
  }
  return true;
}

function forEachArea(clip: Clip | null, action: (area: ClipArea) => void): void {
  for (; clip; clip = clip.outer) {
    for (const area of clip.areas) {
      action(area);
      forEachArea(area.clip, action);
    }
  }
}
