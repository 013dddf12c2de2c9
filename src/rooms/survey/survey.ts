import { defaultTolerance } from "../../arrangement/index.js";
import { groupBy } from "../../collections.js";
import { spanOf } from "../../geometry/point.js";
import type { Drawing } from "../../svg/drawing.js";
import { LineIndex } from "../line-index.js";
import { markAnnotations } from "./annotations.js";
import { commonWidth, guessDoorWidth } from "./door-width.js";
import { markGrids } from "./grid-lines.js";
import { markLettering } from "./lettering.js";
import { type Figure, isClosed, readFigures, type Stroke, strokesOf, totalLength } from "./strokes.js";
import { findSwings, sectorRadius, type Swing } from "./swings.js";
import { findTreads } from "./treads.js";

/** The door width that swings may give, against the guess from room widths, which furniture makes too small. */
const PLAUSIBLE = { round: [0.12, 8], rough: [0.12, 3.5] };
/** The radius of a swing, against the door width. */
const SWING_SIZES = [0.4, 1.75];
/** The outline of a dot, against the door width. */
const DOT = 0.06;

/** What can be told from the lines alone, before they are arranged. */
export interface Survey {
  readonly figures: readonly Figure[];
  readonly strokes: readonly Stroke[];
  readonly index: LineIndex<Stroke>;
  readonly swings: readonly Swing[];
  /** The width of a typical door: the unit of every threshold that follows. */
  readonly door: number;
  /** Whether `door` comes from door symbols, and is more than a guess. */
  readonly hasSymbols: boolean;
}

export function surveyDrawing(drawing: Drawing): Survey {
  const figures = readFigures(drawing);
  const strokes = strokesOf(figures);
  const index = new LineIndex(strokes);
  markLettering(figures, index);
  markGrids(strokes, index);

  const guess = guessDoorWidth(strokes, index);
  markDots(figures, guess);
  const candidates = findSwings(strokes, index, Math.min(defaultTolerance(drawing.segments), guess / 500));
  const sectors = new Map(figures.map((figure) => [figure, sectorRadius(figure) ?? NaN]));
  const [round, straight, filled] = [
    candidates.filter((swing) => swing.isRound).map((swing) => swing.radius),
    candidates.filter((swing) => !swing.isRound).map((swing) => swing.radius),
    [...sectors.values()],
  ].map((radii, i) =>
    commonWidth(radii.filter((radius) => isWithin(radius / guess, PLAUSIBLE[i === 0 ? "round" : "rough"]))),
  );
  // An arc with a leaf is seldom anything else, but it takes several of the rougher symbols to be sure.
  const symbols = [round, filled, straight].find((it) => it && it.count >= 3) ?? round;
  const door = symbols?.width ?? guessWithoutTreads(strokes, index, guess);

  const swings = candidates.filter(({ radius }) => isWithin(radius / door, SWING_SIZES));
  for (const swing of swings) for (const stroke of swing.strokes) stroke.meaning = "door";
  markAnnotations(figures, index, door);
  markDoorPens(figures, door, (figure) => isWithin(sectors.get(figure)! / door, SWING_SIZES));
  return { figures, strokes, index, swings, door, hasSymbols: symbols !== undefined };
}

/** Some converters draw the cap of every line as a figure of its own. */
function markDots(figures: readonly Figure[], door: number): void {
  for (const run of figures.flatMap(({ runs }) => runs)) {
    if (isClosed(run) && totalLength(run) < DOT * door)
      for (const stroke of run) stroke.meaning ??= "clutter";
  }
}

/** Tiles and treads make rooms look narrower than they are. */
function guessWithoutTreads(strokes: readonly Stroke[], index: LineIndex<Stroke>, guess: number): number {
  const { treads } = findTreads(strokes, index, guess);
  return treads.size === 0 ? guess : guessDoorWidth(strokes, index, treads);
}

/** A pen that draws nothing but small figures, many of them swings, is the pen for doors. */
function markDoorPens(figures: readonly Figure[], door: number, isSector: (figure: Figure) => boolean): void {
  const isDoor = (figure: Figure): boolean =>
    isSector(figure) || figure.runs.some((run) => run.some((stroke) => stroke.meaning === "door"));
  const isSmall = (figure: Figure): boolean => spanOf(strokesOf([figure]).map(({ to }) => to)) < 3 * door;
  const pens = groupBy(figures, (figure) => figure.pen);
  for (const group of pens.values()) {
    const doors = group.filter(isDoor);
    const isDoorPen =
      pens.size > 1 &&
      doors.length >= 2 &&
      totalLength(strokesOf(doors)) > 0.35 * totalLength(strokesOf(group)) &&
      group.every(isSmall);
    // The same pen often draws the glazing, as lone lines.
    const symbols = group.filter((it) => (isDoorPen ? it.runs[0].length > 1 : isSector(it)));
    for (const stroke of strokesOf(symbols)) stroke.meaning ??= "door";
  }
}

function isWithin(value: number, [least, most]: readonly number[]): boolean {
  return value >= least && value <= most;
}
