import type { Box } from "../geometry/box.js";
import { PIXELS_PER_INCH, type Viewport } from "./tracing/lengths.js";
import type { Source, UseInstance } from "./source.js";
import { INITIAL_STYLE } from "./style/cascade.js";

export interface Page {
  readonly root: UseInstance;
  readonly viewBox: Box | null;
  /** The size of a screen pixel in user units. */
  readonly pixel: number;
  readonly metresPerPageUnit: number | null;
}

/** The size that browsers give to an image that states none. */
const DEFAULT_VIEWPORT: Viewport = { width: 300, height: 150 };
const METRES_PER_PIXEL = 0.0254 / PIXELS_PER_INCH;

export function readPage(source: Source): Page {
  const element = source.document.root;
  const style = source.cascade.styleOf(element, INITIAL_STYLE);
  const [width, height] = ["width", "height"].map((name) => {
    if (/%|v[wh]/.test(element.get(name) ?? "")) return 0;
    return Math.max(0, source.length({ element, style, viewport: DEFAULT_VIEWPORT }, name) ?? 0);
  });
  const stated = source.viewBox(element);
  const viewBox: Box | null =
    stated && stated[2] * stated[3] > 0 ? stated : width * height > 0 ? [0, 0, width, height] : null;
  const viewport = viewBox
    ? { width: viewBox[2], height: viewBox[3] }
    : { width: width || DEFAULT_VIEWPORT.width, height: height || DEFAULT_VIEWPORT.height };

  const zooms = [width / viewport.width, height / viewport.height].filter((zoom) => zoom > 0);
  const aspect = element.get("preserveAspectRatio") ?? "";
  const zoom = zooms.length === 0 ? 1 : aspect.includes("slice") ? Math.max(...zooms) : Math.min(...zooms);
  const isStretched = aspect.includes("none") && Math.max(...zooms) > 1.01 * zoom;
  const isPhysical =
    zooms.length > 0 &&
    /\d(?:mm|cm|in|pt|pc|q)\s*$/i.test(element.get("width") ?? element.get("height") ?? "");
  return {
    root: { element, style, viewport },
    viewBox,
    pixel: 1 / zoom,
    metresPerPageUnit: isPhysical && !isStretched ? Number((zoom * METRES_PER_PIXEL).toPrecision(12)) : null,
  };
}
