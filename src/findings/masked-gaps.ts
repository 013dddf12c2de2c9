// Gaps in wall lines that the edge of a coloured floor or of a bed runs through. The cells are closed there, but the wall is not.
import { edgeSegments } from "../arrangement/index.js";
import { directionOf, type Line, nearestOn } from "../geometry/line.js";
import { distance, dot, towards } from "../geometry/point.js";
import type { Flaw } from "./flaw.js";
import type { Surroundings } from "./surroundings.js";

/** In door widths. */
const WIDEST_GAP = 0.4;
/** The least cosine between a line and the way to what it nearly meets. */
const STRAIGHT_AHEAD = 0.99;

export function findMaskedGaps(around: Surroundings): Flaw[] {
  const { inspection, door, wallIndex } = around;
  const { arrangement, drawing } = inspection;
  if (around.overlays.size === 0) return [];
  const drawnBy = (edge: number): number[] =>
    edgeSegments(arrangement, edge).filter((segment) => !around.overlays.has(drawing.segmentShapes[segment]));
  const closed = new Set<string>();
  const flaws: Flaw[] = [];
  for (let vertex = 0; 2 * vertex < arrangement.vertices.length; vertex++) {
    if (inspection.degree(vertex) < 2) continue;
    const halves = inspection.halfEdgesFrom(vertex).filter((half) => drawnBy(half >> 1).length > 0);
    if (halves.length !== 1 || !around.isWall(halves[0] >> 1)) continue;
    const [edge, whole] = [halves[0] >> 1, around.lineOf(halves[0] >> 1)];
    const line: Line = halves[0] & 1 ? whole : { from: whole.to, to: whole.from };
    const at = line.to;
    const isAhead = (other: Line): boolean =>
      distance(nearestOn(other, at), at) > arrangement.tolerance &&
      dot(towards(at, nearestOn(other, at)), directionOf(line)) > STRAIGHT_AHEAD;
    const other = wallIndex.nearest(at, WIDEST_GAP * door, isAhead);
    if (!other || closed.has(String(at))) continue;
    const [to, segments] = [nearestOn(other, at), drawnBy(edge)];
    closed.add(String([other.from, other.to].find((end) => distance(end, to) <= arrangement.tolerance)));
    const endAt = (segment: number): 0 | 1 => {
      const [start, end] = [0, 2].map((i) =>
        distance(at, [drawing.segments[4 * segment + i], drawing.segments[4 * segment + i + 1]]),
      );
      return start < end ? 0 : 1;
    };
    flaws.push({
      code: "near-miss",
      message: () =>
        `This line stops ${inspection.describe(distance(at, to))} short of another line, which leaves a gap.`,
      shape: drawing.segmentShapes[segments[0]],
      at,
      edges: [edge],
      gap: { edge: other.edge, to, width: distance(at, to) },
      rank: distance(at, to),
      related: { shape: drawing.segmentShapes[other.segment], message: "The line that it nearly meets." },
      repair: {
        title: "Extend to the wall",
        moves: segments.map((segment) => ({ segment, end: endAt(segment), to })),
      },
    });
  }
  return flaws;
}
