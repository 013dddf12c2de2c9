import { quantile } from "../collections.js";
import { lengthOf } from "../geometry/line.js";
import { closingBorders, findOpenings } from "./openings/find-openings.js";
import type { Opening } from "./openings/opening.js";
import { type Layout, layOut } from "./spaces/layout.js";
import { commonWidth } from "./survey/door-width.js";
import type { Label } from "./survey/labels.js";
import type { Stroke } from "./survey/strokes.js";
import type { Survey } from "./survey/survey.js";
import { findTreads } from "./survey/treads.js";
import { type Border, Fabric } from "./walls/fabric.js";
import { inkBorders } from "./walls/ink.js";
import { findPatternStrokes } from "./walls/patterns.js";
import { findPiercingStrokes, sealCracks } from "./walls/tidy.js";

/** In door widths. It joins what rounding has parted, and keeps the thinnest glazing. */
const TOLERANCE = 1 / 250;
/** In guessed door widths. Narrower openings are more likely in a symbol than in a wall. */
const NARROWEST = 0.55;

/** The rooms that the line work shows, and the door width that they were found with. */
export function detectLayout(
  survey: Survey,
  labels: readonly Label[],
  tolerance: number | undefined,
): Layout {
  let walls = traceWalls(survey, labels, tolerance);
  const measured = survey.hasSymbols
    ? undefined
    : widthOfDoorways(walls.openings.filter((it) => lengthOf(it) > NARROWEST * survey.door));
  if (measured && Math.abs(Math.log(measured / survey.door)) > 0.15) {
    survey = { ...survey, door: measured };
    walls = traceWalls(survey, labels, tolerance);
  }
  const { fabric, openings, clutter } = walls;
  const closing = openings.flatMap((opening, index) => closingBorders(opening, index, survey.door));
  const closed =
    closing.length === 0
      ? fabric
      : new Fabric([...fabric.borders, ...closing], survey.door, fabric.arrangement.tolerance);
  const layout = layOut(closed, openings, labels);
  for (const stroke of clutter) layout.clutter.add(stroke);
  return layout;
}

/** Arranges what may be walls, without the clutter that is known by now, and looks for their openings. */
function traceWalls(
  survey: Survey,
  labels: readonly Label[],
  tolerance = survey.door * TOLERANCE,
): { fabric: Fabric; openings: Opening[]; clutter: Set<Stroke> } {
  const { strokes, index, door } = survey;
  const { treads: clutter, rims } = findTreads(strokes, index, door);
  for (const { leader } of labels) if (leader) clutter.add(leader);
  const kept = strokes.filter((it) => it.meaning !== "door" && it.meaning !== "clutter" && !clutter.has(it));

  const rough = new Fabric(inkBorders(survey, kept, rims), door, tolerance);
  const stray = new Set([...findPiercingStrokes(rough), ...findPatternStrokes(rough)]);
  const isKept = ({ stroke }: Border): boolean => !stroke || !stray.has(stroke);
  const seals = sealCracks(rough, isKept);
  const isTidy = seals.length + stray.size === 0;
  const fabric = isTidy ? rough : new Fabric([...rough.borders.filter(isKept), ...seals], door, tolerance);
  for (const stroke of stray) clutter.add(stroke);
  return { fabric, openings: findOpenings(fabric, survey), clutter };
}

/** Windows are gaps too, and mostly wider, so the narrower gaps count for more. */
function widthOfDoorways(openings: readonly Opening[]): number | undefined {
  const widthsOf = (kind: Opening["kind"]): number[] =>
    openings.filter((it) => it.kind === kind).map(lengthOf);
  const [doors, gaps] = [widthsOf("door"), widthsOf("gap")];
  const hasDoors = doors.length > gaps.length / 2;
  const widths = hasDoors ? doors : gaps;
  const narrow = quantile(widths, 0.6) ?? 0;
  const common = commonWidth(widths.filter((width) => width <= narrow * 1.01));
  return common && (common.count >= 2 || hasDoors) ? common.width : undefined;
}
