import type { Point } from "../../src/geometry/point.js";
import type { Problem } from "../../src/scene/scene.js";
import type { State } from "../state.js";

/** Where a problem's ring is, or null if it has none. Drawing and picking must agree on this. */
export function nearMissRing({ code, severity, at }: Problem, { shown, explode }: State): Point | null {
  return shown.findings && explode === 0 && code === "near-miss" && severity !== "hint" ? at : null;
}
