import type { Line } from "../../geometry/line.js";
import type { Point } from "../../geometry/point.js";
import { closingBorders, findOpenings } from "../openings/find-openings.js";
import type { Stroke } from "../sight/figure.js";
import { type Layout, layOut } from "../spaces/layout.js";
import { type Border, Fabric } from "../walls/fabric.js";
import { inkBorders } from "../walls/ink.js";
import { findPatternStrokes } from "../walls/patterns.js";
import { findPiercingStrokes } from "../walls/piercing.js";
import { joinSolids, sealCracks } from "../walls/seals.js";
import type { Survey } from "../walls/survey.js";
import { findTreads } from "../walls/treads.js";

/** All that a layout depends on. */
export interface Site {
  readonly survey: Survey;
  readonly labels: readonly Point[];
  /** The user's separators that are to be taken as walls. */
  readonly closures: readonly Line[];
  readonly tolerance: number;
}

/** The rooms that one reading gives: its walls are traced, their openings closed, and the cells joined into spaces. */
export function interpret({ survey, labels, closures, tolerance }: Site): Layout {
  const { door } = survey;
  const { fabric, clutter } = traceWalls(survey, tolerance);
  const { openings, leaks } = findOpenings(fabric, survey, labels, closures);
  const closing = openings.flatMap((opening, index) => closingBorders(opening, index, door));
  const closed = closing.length === 0 ? fabric : new Fabric([...fabric.borders, ...closing], door, tolerance);
  const layout = layOut(closed, openings, labels);
  return {
    ...layout,
    clutter: new Set([...layout.clutter, ...clutter]),
    leaks,
    closures,
    strokes: survey.strokes,
  };
}

/** Arranges the walls, and again without the clutter and the cracks that this shows. */
function traceWalls(survey: Survey, tolerance: number): { fabric: Fabric; clutter: Stroke[] } {
  const { strokes, index, door } = survey;
  const { treads, rims } = findTreads(strokes, index, door);
  const rough = new Fabric(inkBorders(survey, treads, rims), door, tolerance);
  const stray = new Set([...findPiercingStrokes(rough), ...findPatternStrokes(rough)]);
  const isKept = ({ stroke }: Border): boolean => !stroke || !stray.has(stroke);
  const seals = [...sealCracks(rough, isKept), ...joinSolids(rough)];
  const isTidy = seals.length + stray.size === 0;
  const fabric = isTidy ? rough : new Fabric([...rough.borders.filter(isKept), ...seals], door, tolerance);
  return { fabric, clutter: [...treads, ...stray] };
}
