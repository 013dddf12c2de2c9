import { best, groupBy, sum } from "../collections.js";
import { type Border, CellKind, type Fabric, THIN } from "./fabric.js";
import { findGaps, type Gap } from "./gaps.js";
import {
  areParallel,
  between,
  crossingShare,
  DEGREE,
  directionOf,
  distance,
  dot,
  inFrame,
  lengthOf,
  type Line,
  middleOf,
  nearestOn,
  rectangleAround,
  sidesOf,
  step,
} from "../geometry.js";
import { LineIndex } from "../line-index.js";
import type { Point } from "../rooms.js";
import type { Stroke } from "../survey/strokes.js";
import type { Survey } from "../survey/survey.js";
import type { Swing } from "../survey/swings.js";
import { findLeafTip, swingsAcross } from "./leaves.js";
import { findSpecks } from "./tidy.js";
import { outlineWalls, type WallOutline } from "./wall-ends.js";

// Lengths are in door widths.

/** No one passes through a gap narrower than this. */
const CRACK = 0.4;
/** The widest bare doorway: from the end of a wall to the side of another, and between two ends. */
export const WIDEST_DOORWAY = { plain: 1.6, faced: 2.3 };
/** A symbol belongs to a gap when it lies within this of the wall's faces. */
const SYMBOL_SLACK = 0.2;
/** A door is tied to walls within this of its jambs. */
const JAMB_REACH = 0.45;

/** A virtual edge across a hole in the walls. It is a proposal: the spaces that it makes decide. */
export interface Opening extends Line {
  /** A `crack` is no way through, a `lined` gap has unnamed lines along it, and a `wide` one is too wide for a doorway between rooms. */
  readonly kind: "door" | "window" | "crack" | "lined" | "gap" | "wide";
  readonly depth: number;
  /** Short lines that join it to walls that it does not quite meet. */
  readonly ties: readonly Line[];
  /** Set for a symbol over an uncut wall, which needs no closing. */
  readonly isShut?: boolean;
}

const PRECEDENCE: readonly Opening["kind"][] = ["door", "window", "crack", "lined", "gap", "wide"];

export function findOpenings(fabric: Fabric, survey: Survey): Opening[] {
  const { door } = survey;
  const outlines = outlineTiers(fabric);
  const openings: Opening[] = [];
  const taken = new LineIndex<Opening>();
  const offer = (opening: Opening): void => {
    if (taken.around(opening, door).some((other) => clashes(opening, other, door))) return;
    openings.push(opening);
    taken.add(opening);
  };

  const gaps = outlines.map((outline) => findGaps(outline, door));
  const leaves = new Map(gaps.flat().map((gap) => [gap, findLeafTip(gap, survey.index)]));
  const tips = new LineIndex([...leaves.values()].flatMap((tip) => (tip ? [{ from: tip, to: tip }] : [])));
  const hinges = new LineIndex(survey.swings.map((swing) => ({ from: swing.hinge, to: swing.hinge, swing })));
  const swingsAt = (gap: Gap): Swing[] =>
    hinges
      .around(gap, door)
      .map(({ swing }) => swing)
      .filter((swing) => swingsAcross(swing, gap));
  const seated = new Set(gaps[0].filter(({ isFaced }) => isFaced).flatMap(swingsAt));
  const thresholdIndex = new LineIndex(joinDoubleDoors(survey.swings, door));
  const thresholds = joinDoubleDoors(
    survey.swings.filter((swing) => !seated.has(swing)),
    door,
  );
  const fromGaps = gaps.map((tier) =>
    tier
      .filter(({ from }) => tips.within(from, door / 50).length === 0)
      .map((gap) =>
        interpret(
          gap,
          leaves.get(gap) !== undefined || swingsAt(gap).some((it) => seated.has(it)),
          survey,
          thresholdIndex,
        ),
      )
      .filter((opening) => opening !== null),
  );
  const faces = new LineIndex(outlines[outlines.length - 1].faces);
  for (const kind of PRECEDENCE) {
    for (const tier of fromGaps) {
      const group = tier.filter((opening) => opening.kind === kind);
      group.sort((a, b) => lengthOf(a) - a.depth - (lengthOf(b) - b.depth)).forEach(offer);
    }
    if (kind === "door") for (const threshold of thresholds) offer(hangDoor(threshold, faces, door));
  }
  for (const threshold of thresholdsOfSymbols(survey, faces, taken)) offer(hangDoor(threshold, faces, door));
  return openings;
}

/** The virtual lines that close an opening. One without depth is there twice, so that it winds around nothing. */
export function closingBorders(opening: Opening, index: number, door: number): Border[] {
  if (opening.isShut) return [];
  const overlap = door / 100;
  const direction = directionOf(opening);
  const line = { from: step(opening.from, direction, -overlap), to: step(opening.to, direction, overlap) };
  const rings = [
    opening.depth > overlap ? rectangleAround(line, opening.depth) : [line.from, line.to],
    ...opening.ties.map(({ from, to }) => [from, step(to, directionOf({ from, to }), overlap)]),
  ];
  return rings.flatMap(sidesOf).map((side) => ({ ...side, opening: index }));
}

/** First the walls that paint or pen vouch for, so that windows and furniture hide no jamb; then all that may be walls. */
function outlineTiers(fabric: Fabric): WallOutline[] {
  const specks = findSpecks(fabric);
  const lightCells = new Uint8Array(fabric.outside + 1);
  for (let half = 0; half < 2 * fabric.edgeCount; half++) {
    if (fabric.isLight(half >> 1) && !fabric.facesWall(half ^ 1)) lightCells[fabric.cellOf(half)] = 1;
  }
  const tier = (isWall: (half: number) => boolean, isLine: (edge: number) => boolean): WallOutline =>
    outlineWalls(
      fabric,
      (half) => !specks[half >> 1] && !isWall(half) && (isWall(half ^ 1) || isLine(half >> 1)),
    );
  const isSolid = (half: number): boolean => fabric.kinds[fabric.cellOf(half)] === CellKind.solid;
  const isHeavy = (half: number): boolean =>
    isSolid(half) || (fabric.facesWall(half) && !lightCells[fabric.cellOf(half)]);
  const hasLight = fabric.borders.some((border) => border.isLight);
  return [
    tier(isHeavy, () => false),
    tier(isHeavy, (edge) => !fabric.isLight(edge)),
    ...(hasLight
      ? [
          tier(
            (half) => fabric.facesWall(half),
            () => true,
          ),
        ]
      : []),
  ];
}

/** The line across each doorway, from hinge to strike, or from hinge to hinge for two leaves. */
function joinDoubleDoors(swings: readonly Swing[], door: number): Line[] {
  const leaves = swings.map(({ hinge, strike }) => ({ from: hinge, to: strike }));
  const index = new LineIndex(leaves);
  const joined = new Set<Line>();
  return leaves.flatMap((leaf) => {
    if (joined.has(leaf)) return [];
    const meets = (other: Line): boolean =>
      distance(other.to, leaf.to) < door / 6 && dot(directionOf(other), directionOf(leaf)) < -0.9;
    const other = index.nearest(leaf.to, door / 6, meets);
    if (other) joined.add(other);
    return [other ? { from: leaf.from, to: other.from } : leaf];
  });
}

/** What a gap is, by its length and by what is drawn along it. Null if it is just floor. */
function interpret(
  gap: Gap,
  hasLeaf: boolean,
  { index, door }: Survey,
  thresholds: LineIndex<Line>,
): Opening | null {
  const { from, to, depth, landing, isFaced, start } = gap;
  const length = lengthOf(gap);
  const ties = distance(to, landing) > depth / 2 ? [{ from: to, to: landing }] : [];
  const as = (kind: Opening["kind"]): Opening => ({ from, to, depth, kind, ties });
  const margin = depth / 2 + SYMBOL_SLACK * door;
  // The edge of a coloured floor runs past a doorway, and is no sign of anything in it.
  const strokes = index
    .around(gap, margin)
    .filter((it) => it.figure.shape.stroke !== null || it.meaning !== null || it.length < length + door);
  const covered = (lines: readonly Line[]): number => coveredLength(gap, lines, margin);
  const meaning = (name: Stroke["meaning"]): Stroke[] => strokes.filter((stroke) => stroke.meaning === name);
  const swung = thresholds.around(gap, margin);
  const isFilledBy = (lines: readonly Line[]): boolean =>
    covered(lines) > Math.max(length * 0.6, length - door);

  if (length < CRACK * door) return start.faces[1] > length ? as("crack") : null;
  if (isFilledBy(swung) || (swung.length === 0 && isFilledBy(meaning("door")))) return as("door");
  if (hasLeaf && length < WIDEST_DOORWAY.plain * door) return as("door");
  if (isFilledBy(meaning("window"))) return as("window");
  // A pilaster or a column is no sign of a wall that goes on.
  if (!isFaced && (start.faces[1] < 1.5 * depth || start.faces[1] < door / 4)) return null;
  const isLinedBy = (lines: readonly Line[], within = depth / 2 + door / 20): boolean =>
    coveredLength(gap, lines, within) > 0.9 * length;
  if (isLinedBy(meaning("wall"))) return isFaced ? as("crack") : null;
  if (isFaced && isLinedBy(meaning(null))) {
    // A pier between two windows has faces, but no pane.
    const isPier = depth > THIN * door && !isLinedBy(meaning(null), 0.45 * depth);
    return as(isPier ? "crack" : "lined");
  }
  if (length <= WIDEST_DOORWAY[isFaced ? "faced" : "plain"] * door) return as("gap");
  return isFaced && start.faces[1] >= 1.5 * depth ? as("wide") : null;
}

/** How much of a line has others running along it, no further than `margin` to the side. */
function coveredLength(line: Line, others: readonly Line[], margin: number): number {
  const direction = directionOf(line);
  const spans: Point[] = [];
  for (const other of others) {
    const [a, b] = [inFrame(line.from, direction, other.from), inFrame(line.from, direction, other.to)];
    if (Math.max(Math.abs(a[1]), Math.abs(b[1])) > margin || !areParallel(line, other, 20 * DEGREE)) continue;
    spans.push([Math.min(a[0], b[0]), Math.min(Math.max(a[0], b[0]), lengthOf(line))]);
  }
  let reached = 0;
  return sum(
    spans.sort((a, b) => a[0] - b[0]),
    ([start, end]) => {
      const gain = Math.max(0, end - Math.max(start, reached));
      reached = Math.max(reached, end);
      return gain;
    },
  );
}

/** Whether an opening repeats one that was taken before it, or is a bare gap that would cut through it. */
function clashes(opening: Opening, taken: Opening, door: number): boolean {
  const margin = (opening.depth + taken.depth) / 2 + (opening.kind === "crack" ? 0 : SYMBOL_SLACK * door);
  const isBare = opening.kind === "gap" || opening.kind === "wide";
  const shared = coveredLength(opening, [taken], margin);
  if (
    shared >
    (isBare && taken.kind !== "crack" ? Math.min(lengthOf(opening), lengthOf(taken)) : lengthOf(opening)) *
      0.6
  )
    return true;
  const share = crossingShare(opening, taken);
  return isBare && share !== null && share > 0.2 && share < 0.8;
}

/** Closes a doorway that no gap accounts for, unless the wall there was never cut. */
function hangDoor(threshold: Line, faces: LineIndex<Line>, door: number): Opening {
  const margin = SYMBOL_SLACK * door;
  const isShut =
    coveredLength(threshold, faces.around(threshold, margin), margin) > 0.95 * lengthOf(threshold);
  const inner = middleOf(threshold);
  const ties = [threshold.from, threshold.to].flatMap((from) => {
    const isBeyond = (face: Line): boolean =>
      distance(nearestOn(face, from), inner) > 0.8 * distance(from, inner);
    const face = faces.nearest(from, JAMB_REACH * door, isBeyond);
    return face ? [{ from, to: nearestOn(face, from) }] : [];
  });
  return { from: threshold.from, to: threshold.to, kind: "door", depth: 0, ties, isShut };
}

/** For each door symbol that is no swing and lies at no opening, the side that best spans from wall to wall. */
function thresholdsOfSymbols(
  { strokes, door }: Survey,
  faces: LineIndex<Line>,
  taken: LineIndex<Opening>,
): Line[] {
  const clearance = (side: Line, share: number): number =>
    faces.clearance(between(side.from, side.to, share), door);
  const isAtDoor = (side: Line): boolean =>
    taken
      .around(side, door / 4)
      .some(
        (it) =>
          it.kind === "door" &&
          [side.from, side.to].some((end) => distance(nearestOn(it, end), end) < door / 4 + it.depth / 2),
      );
  const sides = strokes.filter((stroke) => stroke.meaning === "door" && stroke.length > door / 2);
  return [...groupBy(sides, (side) => side.figure).values()].flatMap((group) => {
    const free = group.filter(
      (side) => coveredLength(side, taken.around(side, door), door / 2) < side.length / 2,
    );
    if (free.length < group.length || (group.length === 1 && isAtDoor(group[0]))) return [];
    const hung = group.filter((side) => Math.max(clearance(side, 0), clearance(side, 1)) < door / 4);
    const side = best(hung, (it) => clearance(it, 0.5) - clearance(it, 0) - clearance(it, 1));
    return side ? [side] : [];
  });
}
