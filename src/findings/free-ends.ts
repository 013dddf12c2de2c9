import { edgeLength } from "../arrangement/index.js";
import { type Point, vertexPoint } from "../geometry/point.js";
import type { Inspection } from "./inspection.js";

/** The most that a gap or an overshoot may measure and still look like a slip of the hand. */
const GAP = { shareOfLine: 0.08, shareOfDrawing: 0.03, metres: 0.2 };
const OVERSHOOT = { shareOfLine: 0.25, shareOfDrawing: 0.1, metres: 0.6 };
/** In door widths. A wider break in a wall may be a narrow door. */
const WIDEST_BREAK = 0.4;
/** Among very many ends, gaps are sought less far, so that each end has a bounded number of lines in reach. */
const LINES_IN_REACH = 200;

export interface FreeEnd {
  /** The half-edge that leads out of it. */
  readonly half: number;
  readonly at: Point;
  /** The unit vector in which the line would go on. */
  readonly heading: Point;
  /** The widest gap that counts as a near miss, and the widest to another free end that is straight ahead and in line. */
  readonly reach: number;
  readonly breakReach: number;
  readonly overshoot: Overshoot | null;
}

export interface Overshoot {
  readonly edges: readonly number[];
  readonly length: number;
  /** The vertex at which the line should have stopped, and an edge of what it crosses there. */
  readonly junction: number;
  readonly crossed: number;
}

export function describeFreeEnd(inspection: Inspection, half: number, endCount: number): FreeEnd {
  const { vertices, edges } = inspection.arrangement;
  const at = vertexPoint(vertices, edges[half]);
  const before = vertexPoint(vertices, edges[half ^ 1]);
  const length = edgeLength(inspection.arrangement, half >> 1);
  const heading: Point = [(at[0] - before[0]) / length, (at[1] - before[1]) / length];
  const overshoot = findOvershoot(inspection, half);
  const reach = Math.min(
    slipLimit(inspection, half >> 1, GAP),
    (inspection.size * LINES_IN_REACH) / endCount,
    // A line that is nearer to the wall behind than to the one ahead has overshot.
    overshoot?.length ?? Infinity,
  );
  const widestBreak = Math.min(
    WIDEST_BREAK * (inspection.door ?? 0),
    (inspection.size * LINES_IN_REACH) / endCount,
  );
  return { half, at, heading, reach, breakReach: Math.max(reach, widestBreak), overshoot };
}

function slipLimit(inspection: Inspection, edge: number, limits: typeof GAP): number {
  const line = inspection.lineLengths[inspection.lineOf(edge)];
  const byShape = Math.min(limits.shareOfLine * line, limits.shareOfDrawing * inspection.size);
  // What the stroke's own paint covers cannot have been meant.
  const byPaint = Math.min(inspection.strokeWidth(edge) / 2, line / 4);
  return Math.min(Math.max(byShape, byPaint), inspection.metres(limits.metres));
}

/** Follows the line back to its first junction, and sees whether it only just passes through. */
function findOvershoot(inspection: Inspection, start: number): Overshoot | null {
  const { arrangement } = inspection;
  const line = inspection.lineOf(start >> 1);
  const limit = slipLimit(inspection, start >> 1, OVERSHOOT);
  const edges: number[] = [];
  for (let half = start, length = 0; ;) {
    edges.push(half >> 1);
    length += edgeLength(arrangement, half >> 1);
    if (length > limit) return null;
    const junction = arrangement.edges[half ^ 1];
    const others = Array.from(inspection.halfEdgesFrom(junction)).filter((other) => other !== (half ^ 1));
    const onward = others.find((other) => inspection.isDrawnBy(other >> 1, line));
    if (onward === undefined) return null;
    const crossed = others.find((other) => other !== onward);
    if (crossed !== undefined) return { edges, length, junction, crossed: crossed >> 1 };
    half = onward;
  }
}
