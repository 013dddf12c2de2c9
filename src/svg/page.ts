import type { Box } from "../geometry/box.js";
import type { Source, UseInstance } from "./source.js";
import { parseColour } from "./style/paint.js";
import { DEFAULT_BASIS, PIXELS_PER_INCH } from "./tracing/lengths.js";

export interface Page {
  readonly root: UseInstance;
  readonly viewBox: Box | null;
  /** The size of a screen pixel in user units. */
  readonly pixel: number;
  readonly metresPerPageUnit: number | null;
  readonly background: string | null;
}

const DEFAULT_VIEWPORT = DEFAULT_BASIS.screen;
const METRES_PER_PIXEL = 0.0254 / PIXELS_PER_INCH;

export function readPage(source: Source): Page {
  const element = source.document.root;
  const style = source.cascade.styleOf(element, source.cascade.initial);
  const [width, height] = ["width", "height"].map((name) => {
    if (/%|\d(?:[sld]?v|cq)/i.test(element.get(name) ?? "")) return 0;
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
    background: colourIn(style.own["background-color"] ?? style.own.background ?? ""),
    metresPerPageUnit: isPhysical && !isStretched ? Number((zoom * METRES_PER_PIXEL).toPrecision(12)) : null,
  };
}

/** The colour among the words of a background, unless it is more than half clear. */
function colourIn(value: string): string | null {
  const words = value.slice(0, 200).match(/[\w#-]+(?:\([^)]*\))?/g) ?? [];
  const colour = words.map(parseColour).find(Boolean);
  return colour && colour.alpha > 0.5 ? colour.hex : null;
}
