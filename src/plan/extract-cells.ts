import { type Arrangement, arrange, defaultTolerance } from "../arrangement/index.js";
import { arrangeInParallel } from "../arrangement/parallel.js";
import { scaleOfAnchors } from "../measures/anchors.js";
import type { Drawing } from "../svg/drawing.js";
import { decodeSvg, readSvg } from "../svg/index.js";
import { explainEvidence } from "./plan-scale.js";
import type { Plan, Progress } from "./plan.js";
import { checkSettings } from "./settings-file.js";
import type { PlanSettings } from "./settings.js";

/** Reads an SVG, as text or as the bytes of a file, and finds its cells. Throws `InputError` if it is unusable. */
export function extractCells(
  source: string | Uint8Array,
  settings: PlanSettings = {},
  progress?: Progress,
): Plan {
  const plan = readPlan(source, settings, { progress });
  void plan.arrangement;
  return plan;
}

export interface PlanOptions {
  readonly progress?: Progress;
  /** The user's scale, in place of that in the settings. */
  readonly givenScale?: (drawing: Drawing) => number;
  /** The scale if neither the user nor the drawing gives one. */
  readonly fallbackScale?: (drawing: Drawing) => number | null;
}

/** A plan whose cells and scale are found when they are first used. Rooms need no cells. */
export function readPlan(
  source: string | Uint8Array,
  unchecked: PlanSettings,
  { progress, givenScale, fallbackScale }: PlanOptions,
): Plan {
  if (typeof source !== "string" && !ArrayBuffer.isView(source)) {
    throw new TypeError("Expected the SVG as a string or a Uint8Array.");
  }
  const checked = checkSettings(unchecked);
  progress?.("reading");
  const text = typeof source === "string" ? source : decodeSvg(source).text;
  const drawing = readSvg(text, { include: checked.include, exclude: checked.exclude });
  const settings = givenScale ? { ...checked, metresPerUnit: givenScale(drawing) } : checked;
  let cells: Arrangement | undefined;
  let scale: number | null | undefined = settings.metresPerUnit ?? scaleOfAnchors(settings.anchors);
  return {
    text,
    settings,
    drawing,
    get arrangement() {
      if (!cells) progress?.("arranging");
      return (cells ??= arrangeInParallel(drawing.segments, {
        tolerance: settings.tolerance ?? defaultTolerance(drawing.segments),
      }));
    },
    get metresPerUnit() {
      if (scale === undefined)
        scale = explainEvidence({ drawing, settings })?.metresPerUnit ?? fallbackScale?.(drawing) ?? null;
      return scale;
    },
    // Plain JavaScript could always assign a scale.
    set metresPerUnit(value) {
      scale = value;
    },
    get whyEmpty() {
      return this.arrangement.cellAreas.length > 0
        ? null
        : explainEmptiness(drawing, this.arrangement, settings);
    },
  };
}

function explainEmptiness(
  drawing: Drawing,
  arrangement: Arrangement,
  { include = [], exclude = [] }: PlanSettings,
): string {
  const isFiltered = include.length + exclude.length > 0;
  if (drawing.segments.length > 0) {
    const { tolerance } = arrangement;
    if (tolerance > defaultTolerance(drawing.segments) && arrange(drawing.segments).cellAreas.length > 0) {
      return `No cells: at a tolerance of ${tolerance} they all collapse. Try a smaller one.`;
    }
    const lines = isFiltered ? "the lines of the chosen layers" : "the lines";
    return `No cells: ${lines} enclose no area. Close the gaps between them, or raise the tolerance from ${tolerance}.`;
  }
  if (isFiltered && (include.length > 0 || drawing.layers.some((layer) => layer.segments > 0))) {
    return "No cells: the chosen layers hold no lines.";
  }
  if (drawing.bitmaps > 0)
    return "No cells: the drawing is only a bitmap, with no lines. Trace it, or export the plan as vectors.";
  if (drawing.texts.length > 0) return "No cells: the drawing has text but no visible lines.";
  return "No cells: the drawing has no visible lines.";
}
