import type { Arrangement } from "../arrangement/arrangement.js";
import type { Scale } from "../measures/format.js";
import type { Drawing } from "../svg/drawing.js";
import type { PlanSettings } from "./settings.js";

/** A drawing and its cells. Findings, rooms and exports are all derived from it. */
export interface Plan {
  /** The decoded SVG, which every source range refers to. */
  readonly text: string;
  readonly settings: PlanSettings;
  /** The line work of the chosen layers. Its segments are those that the arrangement's edges refer to. */
  readonly drawing: Drawing;
  /** Its `tolerance` is the one used: the user's, or else the default for this drawing. */
  readonly arrangement: Arrangement;
  /** The user's scale, else the one that the drawing's evidence gives, else null. `explainScale` says which. */
  readonly metresPerUnit: number | null;
  /** Why there are no cells, as a sentence for the user; null when there are some. */
  readonly whyEmpty: string | null;
}

export type Stage = "reading" | "arranging" | "finding rooms" | "checking";

/** Called as each stage begins. */
export type Progress = (stage: Stage) => void;

export function scaleOf({ metresPerUnit, settings }: Pick<Plan, "metresPerUnit" | "settings">): Scale {
  return { metresPerUnit, units: settings.units };
}

/** The scale of two plans laid over each other: unknown if they disagree. */
export function commonScale({ metresPerUnit: first }: Plan, { metresPerUnit: second }: Plan): number | null {
  if (first === null || second === null) return first ?? second;
  return Math.abs(first - second) <= 1e-6 * first ? first : null;
}
