import { sum } from "../../collections.js";
import { lengthOf, type Line } from "../../geometry/line.js";
import { distance } from "../../geometry/point.js";
import { ringArea } from "../../geometry/polygon.js";
import { LineIndex } from "../line-index.js";
import { isClosed, ringOf, type Stroke, totalLength } from "../sight/figure.js";
import type { Survey } from "../walls/survey.js";
import { type Fabric, THIN } from "../walls/fabric.js";
import type { Gap } from "./gaps.js";
import type { Leaves } from "./leaves.js";
import { coveredLength, type Opening, SYMBOL_SLACK, WIDEST_DOORWAY } from "./opening.js";
import { joinDoubleDoors } from "./door-lines.js";

// Lengths are in door widths.

/** No one passes through a gap narrower than this. */
const CRACK = 0.4;
/** A closed figure whose mean width is more than this outlines a room, and is no pane. */
const WIDEST_PANE = 0.35;

/** Tells what a gap is, by its length and by what is drawn along it. Null if it is just floor, or just wall. */
export function gapReader(fabric: Fabric, survey: Survey, leaves: Leaves): (gap: Gap) => Opening | null {
  const { index, door } = survey;
  const thresholds = new LineIndex(joinDoubleDoors(survey.swings, door));
  const isWallLine = wallLineTest(fabric, survey);
  return (gap) => {
    const { from, to, depth, landing, isFaced, start } = gap;
    if (leaves.tips.within(from, door / 50).length > 0) return null;
    const length = lengthOf(gap);
    const ties = distance(to, landing) > depth / 2 ? [{ from: to, to: landing }] : [];
    const as = (kind: Opening["kind"]): Opening => ({ from, to, depth, kind, ties, isFaced });
    const margin = depth / 2 + SYMBOL_SLACK * door;
    // The edge of a coloured floor runs past a doorway, and is no sign of anything in it.
    const strokes = index
      .around(gap, margin)
      .filter(
        (it) =>
          it.figure.shape.stroke !== null ||
          (it.meaning !== null && it.meaning !== "detail") ||
          it.length < length + door,
      );
    const covered = (lines: readonly Line[]): number => coveredLength(gap, lines, margin);
    const meaning = (name: Stroke["meaning"]): Stroke[] =>
      strokes.filter((stroke) => stroke.meaning === name);
    const swung = thresholds.around(gap, margin);
    const isFilledBy = (lines: readonly Line[]): boolean =>
      covered(lines) > Math.max(length * 0.6, length - door);

    if (length < CRACK * door) return start.faces[1] > length ? as("crack") : null;
    if (isFilledBy(swung) || (swung.length === 0 && isFilledBy(meaning("door")))) return as("door");
    if (leaves.gaps.has(gap) && length < WIDEST_DOORWAY.plain * door) return as("door");
    if (isFilledBy(meaning("window"))) return as("window");
    // A pilaster or a column is no sign of a wall that goes on.
    if (!isFaced && (start.faces[1] < 1.5 * depth || start.faces[1] < door / 4)) return null;
    const isLinedBy = (lines: readonly Line[], within = depth / 2 + door / 20): boolean =>
      coveredLength(gap, lines, within) > 0.9 * length;
    if (isLinedBy(meaning("wall"))) return isFaced ? as("crack") : null;
    if (isLinedBy(meaning(null).filter((it) => isWallLine(it, length)))) return null;
    const lines = [...meaning(null), ...meaning("detail")];
    if (isFaced && isLinedBy(lines)) {
      // A pier between two windows has faces, but no pane.
      const isPier = depth > THIN * door && isLinedBy(meaning(null)) && !isLinedBy(lines, 0.45 * depth);
      const panes = strokes.filter(
        (it) => it.meaning === "detail" && it.length < length + door && it.length > 0.45 * length,
      );
      const isGlazed =
        length > WIDEST_DOORWAY.plain * door &&
        depth > 0 && start.faces[1] > depth &&
        sum(panes, (it) => coveredLength(gap, [it], depth / 2 + door / 20)) > 1.7 * length;
      return as(isPier ? "crack" : isGlazed ? "window" : "lined");
    }
    if (length <= WIDEST_DOORWAY[isFaced ? "faced" : "plain"] * door) return as("gap");
    return isFaced && start.faces[1] >= 1.5 * depth ? as("wide") : null;
  };
}

/** Whether a line along a gap of some length is the wall itself: it is heavy, and runs on past the gap or round a room. */
function wallLineTest(
  { borders }: Fabric,
  { figures, door }: Survey,
): (stroke: Stroke, length: number) => boolean {
  const light = new Set(borders.filter(({ isLight }) => isLight).map(({ stroke }) => stroke));
  const isWide = (run: readonly Stroke[]): boolean =>
    isClosed(run) && (2 * Math.abs(ringArea(ringOf(run)))) / totalLength(run) > WIDEST_PANE * door;
  const outlines = new Set(figures.filter(({ runs }) => runs.every(isWide)));
  return (stroke, length) =>
    !light.has(stroke) && (stroke.length > length + door / 2 || outlines.has(stroke.figure));
}
