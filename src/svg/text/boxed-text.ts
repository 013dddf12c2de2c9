import type { Box } from "../../geometry/box.js";
import type { Budget } from "../limits.js";
import { isVisible, type Placed } from "../placed.js";
import type { Source } from "../source.js";
import type { Style } from "../style/cascade.js";
import { parseDeclarations } from "../style/css.js";
import { parseLength } from "../tracing/lengths.js";
import type { XmlElement } from "../xml/element.js";
import { createRun, estimateWidth, type Run } from "./text-runs.js";

const LINE_BREAKERS = /^(?:br|div|p|li|tr|h\d|flowPara|flowDiv)$/;
const UNSHOWN = /^(?:style|script|title|desc|flowRegion)$/;
const LINE_HEIGHT = 1.2;
/** How far a flex box moves its content back, as a share of the room that is left. */
const FLEX_SHARES: readonly (readonly [word: string, share: number])[] = [
  ["center", 0.5],
  ["end", 1],
];

interface Frame {
  readonly box: Box;
  readonly shareAcross: number;
  readonly shareDown: number;
}

/** Lays out the HTML in a `foreignObject`, or an old Inkscape `flowRoot`, as unwrapped lines in a box. */
export function layOutBoxedText(placed: Placed, source: Source, budget: Budget): Run[] {
  const lines = [""];
  let size = 0;
  const addText = (text: string, style: Style): void => {
    budget.spend(1 + text.length);
    if (!isVisible(style)) return;
    lines[lines.length - 1] += text;
    if (size === 0 && text.trim() !== "") size = style.inherited["font-size"];
  };
  const addElement = (element: XmlElement, style: Style): void => {
    if (UNSHOWN.test(element.name) || style.own.display === "none") return;
    if (LINE_BREAKERS.test(element.name)) lines.push("");
    addText(element.text, style);
    for (const child of element.children) {
      addElement(child, source.cascade.styleOf(child, style));
      addText(child.tail, style);
    }
    if (LINE_BREAKERS.test(element.name)) lines.push("");
  };
  addElement(placed.element, placed.style);

  const shown = lines.map((line) => line.replace(/\s+/g, " ").trim()).filter(Boolean);
  const { box, shareAcross, shareDown } = findFrame(placed, source);
  const top = box[1] + shareDown * (box[3] - shown.length * LINE_HEIGHT * size);
  return shown.map((line, i) => {
    const width = estimateWidth(line, size);
    return createRun(
      line,
      box[0] + shareAcross * (box[2] - width),
      top + (i + 0.5) * LINE_HEIGHT * size,
      width,
      size,
      placed.transform,
    );
  });
}

function findFrame(placed: Placed, source: Source): Frame {
  const { element } = placed;
  const region = element.children.find(({ name }) => name === "flowRegion")?.children[0];
  const [x, y, width, height] = ["x", "y", "width", "height"].map(
    (name) => source.length({ ...placed, element: region ?? element }, name) ?? 0,
  );
  if (element.name === "flowRoot") {
    const { direction, "text-anchor": anchor } = placed.style.inherited;
    const share = { start: 0, middle: 0.5, end: 1 }[anchor];
    return { box: [x, y, width, height], shareAcross: direction === "rtl" ? 1 - share : share, shareDown: 0 };
  }
  // draw.io makes the object as large as the page, and places a flex box in it by margin and padding.
  const css = new Map(
    parseDeclarations(element.children[0]?.get("style") ?? "").map(({ name, value }) => [name, value]),
  );
  if (!css.has("margin-left") || !css.has("padding-top"))
    return { box: [x, y, width, height], shareAcross: 0.5, shareDown: 0.5 };
  const length = (name: string): number => parseLength(css.get(name) ?? "", 0, placed.style.inherited) || 0;
  const share = (name: string): number =>
    FLEX_SHARES.find(([word]) => css.get(name)?.endsWith(word))?.[1] ?? 0;
  return {
    box: [x + length("margin-left"), y + length("padding-top"), length("width"), length("height")],
    shareAcross: share("justify-content"),
    shareDown: share("align-items"),
  };
}
