import { IDENTITY_2D } from "../../geometry/affine2d.js";
import type { Budget } from "../limits.js";
import { isVisible, type Placed } from "../placed.js";
import { hrefName, type Source } from "../source.js";
import type { Style } from "../style/cascade.js";
import { parseLength, percentBase } from "../tracing/lengths.js";
import { drawPath, PathReader } from "../tracing/path-data.js";
import { Tracer } from "../tracing/tracer.js";
import type { XmlElement } from "../xml/element.js";
import { createRun, estimateWidth, RIGHT_TO_LEFT, type Run } from "./text-runs.js";

interface Letter {
  readonly character: string;
  readonly style: Style;
  x?: number;
  y?: number;
  dx?: number;
  dy?: number;
}

/** Letters from one given position up to the next. */
interface Piece {
  text: string;
  x: number;
  readonly y: number;
  width: number;
  readonly style: Style;
}

const SPANS = new Set(["tspan", "a", "textPath"]);
const ANCHOR_SHARES = { start: 0, middle: 0.5, end: 1 };

/** Lays out a `text` element, with estimates for the widths of its letters. */
export function layOutText(text: Placed, source: Source, budget: Budget): Run[] {
  const letters: Letter[] = [];
  const preservesSpace = keepsSpaces(text.element);
  const addCharacters = (characters: string, style: Style): void => {
    budget.spend(characters.length);
    for (const character of characters.replace(/\r\n|[\t\r\n]/g, " ")) {
      const isCollapsed = character === " " && !preservesSpace && (letters.at(-1)?.character ?? " ") === " ";
      if (!isCollapsed) letters.push({ character, style });
    }
  };
  const addSpan = (element: XmlElement, style: Style): void => {
    const first = letters.length;
    addCharacters(element.text, style);
    for (const child of element.children) {
      budget.spend(1);
      const inner = child.isSvg && SPANS.has(child.name) ? source.cascade.styleOf(child, style) : null;
      if (inner && inner.own.display !== "none") addSpan(child, inner);
      addCharacters(child.tail, style);
    }
    if (element.name === "textPath" && letters[first])
      Object.assign(letters[first], startOnPath(element, source, budget));
    for (const name of ["x", "y", "dx", "dy"] as const) {
      const list = element.get(name)?.trim() ?? "";
      budget.spend(list.length >> 4);
      list.split(/[\s,]+/, letters.length - first).forEach((word, i) => {
        const value = parseLength(word, percentBase(name, text.viewport), style.inherited);
        if (!Number.isNaN(value)) letters[first + i][name] ??= value;
      });
    }
  };
  addSpan(text.element, text.style);
  return placeLetters(letters)
    .filter(({ style }) => isVisible(style))
    .map(({ text: characters, x, y, width, style }) => {
      const size = style.inherited["font-size"];
      return createRun(characters, x, y + middleBelowBaseline(style) * size, width, size, text.transform);
    });
}

function keepsSpaces(element: XmlElement): boolean {
  const stated = element.get("xml:space");
  return stated === undefined && element.parent ? keepsSpaces(element.parent) : stated === "preserve";
}

function placeLetters(letters: readonly Letter[]): Piece[] {
  const pieces: Piece[] = [];
  let [x, y, firstOfChunk] = [0, 0, 0];
  // Each absolute position starts a chunk, which `text-anchor` shifts as a whole.
  const anchorChunk = (): void => {
    const chunk = pieces.slice(firstOfChunk);
    if (chunk.length > 0) {
      const [start, { direction, "text-anchor": anchor }] = [chunk[0].x, chunk[0].style.inherited];
      const shift = ANCHOR_SHARES[anchor] * (x - start);
      for (const piece of chunk) piece.x -= shift;
      // From the right, the chunk is its own mirror image.
      if (direction === "rtl") for (const piece of chunk) piece.x = 2 * start - piece.x - piece.width;
    }
    firstOfChunk = pieces.length;
  };
  for (const letter of letters) {
    const { character, style, dx, dy } = letter;
    const isPlaced = letter.x !== undefined || letter.y !== undefined;
    if (isPlaced) anchorChunk();
    x = (letter.x ?? x) + (dx ?? 0);
    y = (letter.y ?? y) + (dy ?? 0);
    const last = pieces.at(-1)?.style;
    // Spans that run leftwards stay in one piece, which keeps them in reading order.
    const isSameSpan =
      style === last ||
      (last !== undefined &&
        RIGHT_TO_LEFT.test(pieces.at(-1)!.text.slice(-2)) &&
        isVisible(last) === isVisible(style));
    if (isPlaced || dx || dy || !isSameSpan) pieces.push({ text: "", x, y, width: 0, style });
    const piece = pieces[pieces.length - 1];
    const width = estimateWidth(character, style.inherited["font-size"]);
    piece.text += character;
    piece.width += width;
    x += width;
  }
  anchorChunk();
  return pieces;
}

/** In font sizes. */
function middleBelowBaseline({ own, inherited }: Style): number {
  const baseline = own["alignment-baseline"] ?? inherited["dominant-baseline"];
  if (baseline === "middle" || baseline === "central") return 0;
  return baseline === "hanging" || baseline.endsWith("before-edge") ? 0.45 : -0.35;
}

/** Text on a path is taken as a straight line from the place on the path where it starts. */
function startOnPath(element: XmlElement, source: Source, budget: Budget): { x?: number; y?: number } {
  const attribute = hrefName(element);
  const data = source.resolve(element.get(attribute) ?? "", element, attribute)?.get("d") ?? "";
  budget.spend(data.length >> 4);
  const tracer = new Tracer(budget);
  tracer.begin(0, IDENTITY_2D, false, true);
  drawPath(new PathReader(data), tracer);
  const { coordinates: c, count } = tracer.segments;
  const lengths = Array.from({ length: count }, (_, i) =>
    Math.hypot(c[4 * i + 2] - c[4 * i], c[4 * i + 3] - c[4 * i + 1]),
  );
  const total = lengths.reduce((sum, length) => sum + length, 0);
  let left = parseLength(element.get("startOffset") ?? "0", total) || 0;
  for (let i = 0; i < count; left -= lengths[i++]) {
    const share = left / lengths[i];
    if (share > 1 && i < count - 1) continue;
    return {
      x: c[4 * i] + share * (c[4 * i + 2] - c[4 * i]),
      y: c[4 * i + 1] + share * (c[4 * i + 3] - c[4 * i + 1]),
    };
  }
  return {};
}
