import { sum } from "../../collections.js";
import { lengthOf, type Line } from "../../geometry/line.js";
import { distance } from "../../geometry/point.js";
import { LineIndex } from "../line-index.js";
import type { Stroke } from "../sight/figure.js";
import { FABRIC, GAPS, OPENINGS } from "../thresholds/index.js";
import type { Survey } from "../walls/survey.js";
import { joinDoubleDoors } from "./door-lines.js";
import type { Gap } from "./gaps.js";
import type { Leaves } from "./leaves.js";
import { coveredLength, type Opening } from "./opening.js";

/** Tells what a gap is, by its length and by what is drawn along it. Null if it is just floor, or just wall. */
export function gapReader({ index, door, swings }: Survey, leaves: Leaves): (gap: Gap) => Opening | null {
  const thresholds = new LineIndex(joinDoubleDoors(swings, door));
  const kindOf = (gap: Gap): Opening["kind"] | null => {
    const { depth, isFaced } = gap;
    const [length, face] = [lengthOf(gap), gap.start.longerFace];
    if (leaves.tips.within(gap.from, GAPS.atLeafTip * door).length > 0) return null;
    if (length < OPENINGS.narrowest * door) return face > length ? "crack" : null;

    const margin = depth / 2 + OPENINGS.symbolSlack * door;
    // The edge of a coloured floor runs past a doorway, and is no sign of anything in it.
    const isFloorEdge = (it: Stroke): boolean =>
      it.figure.shape.stroke === null && (it.meaning ?? "detail") === "detail" && it.length >= length + door;
    const strokes = index.around(gap, margin).filter((it) => !isFloorEdge(it));
    const meaning = (name: Stroke["meaning"]): Stroke[] =>
      strokes.filter((stroke) => stroke.meaning === name);
    const isFilledBy = (lines: readonly Line[]): boolean =>
      coveredLength(gap, lines, margin) > Math.max(GAPS.filledShare * length, length - door);
    const swung = thresholds.around(gap, margin);
    if (isFilledBy(swung.length > 0 ? swung : meaning("door"))) return "door";
    if (leaves.gaps.has(gap) && length < OPENINGS.widest.plain * door) return "door";
    if (isFilledBy(meaning("window"))) return "window";

    // A pilaster or a column is no sign of a wall that goes on.
    const isLongFace = face >= GAPS.pilaster * depth;
    if (!isFaced && (!isLongFace || face < GAPS.shortestFace * door)) return null;
    if (isLinedBy(gap, meaning("wall"), door)) return isFaced ? "crack" : null;
    if (isFaced && isLinedBy(gap, [...meaning(null), ...meaning("detail")], door))
      return kindOfLined(gap, meaning(null), meaning("detail"), door);
    if (length <= OPENINGS.widest[isFaced ? "faced" : "plain"] * door) return "gap";
    return isFaced && isLongFace ? "wide" : null;
  };
  return (gap) => {
    const { from, to, depth, landing, isFaced } = gap;
    const kind = kindOf(gap);
    return (
      kind && {
        from,
        to,
        depth,
        kind,
        isFaced,
        approach: gap.start.longerFace,
        ties: distance(to, landing) > depth / 2 ? [{ from: to, to: landing }] : [],
      }
    );
  };
}

function isLinedBy(
  gap: Gap,
  lines: readonly Line[],
  door: number,
  within = gap.depth / 2 + GAPS.liningSlack * door,
): boolean {
  return coveredLength(gap, lines, within) > GAPS.linedShare * lengthOf(gap);
}

/** A pier between two windows has faces but no pane, and a window too wide for a threshold has two lines or more. */
function kindOfLined(
  gap: Gap,
  wallLines: readonly Stroke[],
  details: readonly Stroke[],
  door: number,
): Opening["kind"] {
  const [{ depth }, length] = [gap, lengthOf(gap)];
  const hasPane = isLinedBy(gap, [...wallLines, ...details], door, GAPS.paneWithin * depth);
  if (depth > FABRIC.thin * door && isLinedBy(gap, wallLines, door) && !hasPane) return "crack";
  const panes = details.filter((it) => it.length < length + door && it.length > GAPS.shortestPane * length);
  const layers =
    sum(panes, (pane) => coveredLength(gap, [pane], depth / 2 + GAPS.liningSlack * door)) / length;
  const isWindow =
    length > OPENINGS.widest.plain * door &&
    depth > 0 &&
    gap.start.longerFace > depth &&
    layers > GAPS.glazingLayers;
  return isWindow ? "window" : "lined";
}
