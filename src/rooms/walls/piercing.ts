import { edgeLength } from "../../arrangement/index.js";
import { best } from "../../collections.js";
import { crossingShare, lengthOf, type Line } from "../../geometry/line.js";
import { distance } from "../../geometry/point.js";
import { LineIndex } from "../line-index.js";
import { mayBeWall, type Stroke } from "../sight/figure.js";
import { PIERCING, SEALS } from "../thresholds/index.js";
import { type Border, CellKind, type Fabric } from "./fabric.js";

/** Lines that cross open floor and go right through a wall: leaders, section lines and axes. */
export function findPiercingStrokes(fabric: Fabric): Set<Stroke> {
  const runs = new Map<Stroke, { bare: number; bareEdges: number[]; buriedEdges: number[] }>();
  for (let edge = 0; edge < fabric.edgeCount; edge++) {
    const walls = Number(fabric.facesWall(2 * edge)) + Number(fabric.facesWall(2 * edge + 1));
    if (
      walls === 1 ||
      (walls === 0 && [2 * edge, 2 * edge + 1].some((half) => fabric.isBand(fabric.cellOf(half))))
    )
      continue;
    for (const { stroke, solid } of fabric.bordersOf(edge)) {
      if (!stroke || solid || !mayBeWall(stroke) || stroke.length < fabric.door) continue;
      if (!runs.has(stroke)) runs.set(stroke, { bare: 0, bareEdges: [], buriedEdges: [] });
      const run = runs.get(stroke)!;
      (walls === 0 ? run.bareEdges : run.buriedEdges).push(edge);
      if (walls === 0) run.bare += edgeLength(fabric.arrangement, edge);
    }
  }

  const piercing = findOverdrawnStrokes(fabric);
  for (const [stroke, { bare, bareEdges, buriedEdges }] of runs) {
    if (buriedEdges.length === 0 || bare < Math.min(stroke.length / 2, PIERCING.bareLength * fabric.door))
      continue;
    const place = (edge: number): number => distance(stroke.from, fabric.pointOf(2 * edge));
    const [first, last] = [-1, 1].map((sign) => place(best(bareEdges, (edge) => sign * place(edge))!));
    const isThroughWall = (edge: number): boolean =>
      place(edge) > first &&
      place(edge) < last &&
      [2 * edge, 2 * edge + 1].every((half) => isWallLike(fabric, half));
    if (buriedEdges.some(isThroughWall)) piercing.add(stroke);
  }
  return piercing;
}

/** Light lines that go right across heavier ones, twice or more. */
function findOverdrawnStrokes(fabric: Fabric): Set<Stroke> {
  const { door, borders } = fabric;
  const long = borders.filter(
    ({ stroke, isLight }) =>
      isLight && stroke?.meaning === null && stroke.length > PIERCING.shortestOverdrawn * door,
  );
  if (long.length === 0) return new Set();
  const heavy = new LineIndex(borders.filter(({ isLight }) => !isLight));
  const isInner = (line: Line, share: number | null, margin: number): boolean =>
    share !== null && Math.min(share, 1 - share) * lengthOf(line) > margin * door;
  const isOverdrawn = (border: Border): boolean =>
    heavy
      .crossings(border)
      .filter(
        ({ line, share }) =>
          isInner(border, share, PIERCING.overrun) &&
          isInner(line, crossingShare(line, border), SEALS.crack) &&
          lengthOf(line) > door,
      ).length >= 2;
  return new Set(long.filter(isOverdrawn).map(({ stroke }) => stroke!));
}

/** Tells a length of wall from a column or a small symbol, through which a wall's own line may pass. */
function isWallLike(fabric: Fabric, half: number): boolean {
  const cell = fabric.cellOf(half);
  return (
    fabric.kinds[cell] === CellKind.solid ||
    fabric.perimeters[cell] > PIERCING.wallSlimness * fabric.widths[cell]
  );
}
