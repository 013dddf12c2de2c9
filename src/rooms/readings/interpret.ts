import type { Line } from "../../geometry/line.js";
import { closingBorders, findOpenings } from "../openings/find-openings.js";
import type { Opening } from "../openings/opening.js";
import type { Stroke } from "../sight/figure.js";
import { type Layout, layOut } from "../spaces/layout.js";
import type { Label } from "../symbols/labels.js";
import type { Sorting } from "../symbols/sorting.js";
import { findTreads } from "../symbols/treads.js";
import { type Border, Fabric } from "../walls/fabric.js";
import { inkBorders } from "../walls/ink.js";
import { findPatternStrokes } from "../walls/patterns.js";
import { type Survey, surveyReading } from "../walls/survey.js";
import { findPiercingStrokes, joinSolids, sealCracks } from "../walls/tidy.js";
import type { WallChoice } from "./wall-choices.js";

/** In door widths. It joins what rounding has parted, and keeps the thinnest glazing. */
const TOLERANCE = 1 / 250;
/** The rooms that the line work shows, and the door width that they were found with. */
export function interpret(
  sorting: Sorting,
  walls: WallChoice,
  door: number,
  tolerance: number | undefined,
): Layout {
  const { labels } = sorting;
  const survey = surveyReading(sorting, walls, door);
  const { fabric, openings, leaks, clutter } = traceWalls(survey, labels, tolerance);
  const closing = openings.flatMap((opening, index) => closingBorders(opening, index, survey.door));
  const closed =
    closing.length === 0
      ? fabric
      : new Fabric([...fabric.borders, ...closing], survey.door, fabric.arrangement.tolerance);
  const layout = layOut(closed, openings, labels);
  for (const stroke of clutter) layout.clutter.add(stroke);
  return { ...layout, leaks, strokes: survey.strokes };
}

/** Arranges what may be walls, without the clutter that is known by now, and looks for their openings. */
function traceWalls(
  survey: Survey,
  labels: readonly Label[],
  tolerance = survey.door * TOLERANCE,
): { fabric: Fabric; openings: Opening[]; leaks: Line[]; clutter: Set<Stroke> } {
  const { strokes, index, door } = survey;
  const { treads: clutter, rims } = findTreads(strokes, index, door);
  const kept = strokes.filter(
    (it) => it.meaning !== "door" && it.meaning !== "detail" && it.meaning !== "clutter" && !clutter.has(it),
  );

  const rough = new Fabric(inkBorders(survey, kept, rims), door, tolerance);
  const stray = new Set([...findPiercingStrokes(rough), ...findPatternStrokes(rough)]);
  const isKept = ({ stroke }: Border): boolean => !stroke || !stray.has(stroke);
  const seals = [...sealCracks(rough, isKept), ...joinSolids(rough)];
  const isTidy = seals.length + stray.size === 0;
  const fabric = isTidy ? rough : new Fabric([...rough.borders.filter(isKept), ...seals], door, tolerance);
  for (const stroke of stray) clutter.add(stroke);
  return { fabric, ...findOpenings(fabric, survey, labels), clutter };
}
