import { areParallel, DEGREE, directionOf, distance, dot, lengthOf, middleOf, towards } from "../geometry.js";
import type { LineIndex } from "../line-index.js";
import type { Point } from "../rooms.js";
import type { Stroke } from "../survey/strokes.js";
import type { Swing } from "../survey/swings.js";
import type { Gap } from "./gaps.js";

// Lengths are shares of the gap's.

/** How much the length of a leaf may differ from that of its doorway. */
const FIT = 0.15;
/** How far from the jamb it may hang, and how clear its tip stands. */
const SLACK = 0.12;
/** How far a swing may be from fitting. */
const ROUGH = 0.25;

/** Whether a swing hangs at one jamb and reaches the other, even if its arc stops short. */
export function swingsAcross({ hinge, strike, radius }: Swing, gap: Gap): boolean {
  const width = lengthOf(gap);
  const [near, far] = [gap.from, gap.to].sort((a, b) => distance(a, hinge) - distance(b, hinge));
  const slack = gap.depth / 2 + ROUGH * width;
  return (
    Math.abs(radius / width - 1) < ROUGH &&
    distance(near, hinge) < slack &&
    distance(far, strike) < slack + ROUGH * width
  );
}

/** The tip of a door drawn with no swing: a line as long as the gap, that hangs ajar from one of its jambs. */
export function findLeafTip(gap: Gap, index: LineIndex<Stroke>): Point | undefined {
  const width = lengthOf(gap);
  for (const jamb of [gap.from, gap.to]) {
    for (const stroke of index.within(jamb, gap.depth / 2 + SLACK * width)) {
      if (stroke.meaning !== null || Math.abs(stroke.length / width - 1) > FIT) continue;
      const [hinge, tip] = [stroke.from, stroke.to].sort((a, b) => distance(a, jamb) - distance(b, jamb));
      const isAjar =
        !areParallel(stroke, gap, 15 * DEGREE) &&
        dot(directionOf({ from: hinge, to: tip }), towards(jamb, middleOf(gap))) > Math.cos(80 * DEGREE);
      const isHung = distance(hinge, jamb) < gap.depth / 2 + SLACK * width;
      if (isAjar && isHung && index.within(tip, (SLACK / 2) * width).length === 1) return tip;
    }
  }
  return undefined;
}
