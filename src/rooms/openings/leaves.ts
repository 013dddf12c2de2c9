import {
  areParallel,
  directionOf,
  lengthOf,
  type Line,
  middleOf,
  startingNear,
} from "../../geometry/line.js";
import { distance, dot, type Point, towards } from "../../geometry/point.js";
import { LineIndex } from "../line-index.js";
import type { Stroke } from "../sight/figure.js";
import type { Swing } from "../symbols/swings.js";
import { LEAVES, OPENINGS } from "../thresholds/index.js";
import type { Survey } from "../walls/survey.js";
import type { Gap } from "./gaps.js";

/** How the leaves of doors fit the gaps in the walls. */
export interface Leaves {
  /** The gaps that a leaf would close. */
  readonly gaps: ReadonlySet<Gap>;
  /** The tips of leaves with no swing, which look like the ends of walls. */
  readonly tips: LineIndex<Line>;
  /** The swings that fit no gap. */
  readonly looseSwings: readonly Swing[];
}

/** A swing is seated only between two ends of the first tier, which is that of the surest walls. */
export function matchLeaves(tiers: readonly (readonly Gap[])[], { swings, index, door }: Survey): Leaves {
  const hinges = new LineIndex(swings.map((swing) => ({ from: swing.hinge, to: swing.hinge, swing })));
  const swingsAt = (gap: Gap): Swing[] =>
    hinges.around(gap, door).flatMap(({ swing }) => (swingsAcross(swing, gap) ? [swing] : []));
  const seated = new Set(tiers[0].filter(({ isFaced }) => isFaced).flatMap(swingsAt));
  const [gaps, tips] = [new Set<Gap>(), new Array<Line>()];
  for (const gap of tiers.flat()) {
    const tip = lengthOf(gap) < OPENINGS.widest.plain * door ? findLeafTip(gap, index) : undefined;
    if (tip) tips.push({ from: tip, to: tip });
    if (tip || swingsAt(gap).some((swing) => seated.has(swing))) gaps.add(gap);
  }
  return { gaps, tips: new LineIndex(tips), looseSwings: swings.filter((swing) => !seated.has(swing)) };
}

/** Whether a swing hangs at one jamb and reaches the other, even if its arc stops short. */
function swingsAcross({ hinge, strike, tip, radius }: Swing, gap: Gap): boolean {
  const width = lengthOf(gap);
  const { from: near, to: far } = startingNear(gap, hinge);
  const slack = gap.depth / 2 + LEAVES.rough * width;
  return (
    Math.abs(radius / width - 1) < LEAVES.rough &&
    distance(near, hinge) < slack &&
    (distance(far, strike) < slack + LEAVES.shortfall * width ||
      (gap.isFaced && tip !== undefined && distance(far, tip) < slack))
  );
}

/** The tip of a door drawn with no swing: a line as long as the gap, that hangs ajar from one of its jambs. */
function findLeafTip(gap: Gap, index: LineIndex<Stroke>): Point | undefined {
  const width = lengthOf(gap);
  for (const jamb of [gap.from, gap.to]) {
    for (const stroke of index.within(jamb, gap.depth / 2 + LEAVES.slack * width)) {
      if ((stroke.meaning ?? "detail") !== "detail" || Math.abs(stroke.length / width - 1) > LEAVES.fit)
        continue;
      const { from: hinge, to: tip } = startingNear(stroke, jamb);
      const isAjar =
        !areParallel(stroke, gap, LEAVES.ajar[0]) &&
        dot(directionOf({ from: hinge, to: tip }), towards(jamb, middleOf(gap))) > Math.cos(LEAVES.ajar[1]);
      const isHung = distance(hinge, jamb) < gap.depth / 2 + LEAVES.slack * width;
      if (isAjar && isHung && index.within(tip, (LEAVES.slack / 2) * width).length === 1) return tip;
    }
  }
  return undefined;
}
