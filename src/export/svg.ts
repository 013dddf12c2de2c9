import { colord } from "colord";
import type { Box } from "../geometry/box.js";
import type { Point } from "../geometry/point.js";
import { backdropImages, type Original } from "./backdrop.js";
import { colourFaces } from "./colouring.js";
import { element, escapeText, lines, polygonData, svgDocument } from "./markup.js";
import { createNumberPlacer } from "./number-places.js";
import type { Region } from "./region.js";

const FILLS = ["#4e9be6", "#f2a03d", "#5cbf74", "#e56b8a", "#a583e0", "#3fc4c4", "#d9cb3f", "#c08462"];

export interface Picture {
  readonly kind: "cell" | "room";
  readonly box: Box;
  /** Numbered from 1, in order. */
  readonly regions: readonly Region[];
  readonly doorways?: readonly (readonly Point[])[];
  /** Drawn underneath. */
  readonly originals: readonly Original[];
}

/** One identified path for each region. Paint is in attributes, so any style sheet overrides it. */
export function writeSvg({ kind, box, regions, doorways = [], originals }: Picture): string {
  const size = Math.max(box[2], box[3]);
  const fills = regionFills(regions);
  const paths = regions.map((region, index) => regionPath(kind, region, fills[index]));
  const isDark = colord(originals.at(-1)?.drawing.background ?? "#ffffff").isDark();
  const placeNumber = createNumberPlacer(originals.map(({ drawing }) => drawing));
  const numberOf = (region: Region): string => {
    const text = String(region.number);
    const at = placeNumber(region, fontSizeFor(text, region.labelRadius, size));
    return at ? labelText(text, at, region.labelRadius, size) : "";
  };
  const paint = {
    "fill-rule": "evenodd",
    "fill-opacity": 0.45,
    stroke: isDark ? "#cccccc" : "#333333",
    "stroke-width": size / 2000,
  };
  return svgDocument(box, [
    element("g", { id: "drawing" }, lines(originals.flatMap((original) => backdropImages(original, box)))),
    element("g", { id: `${kind}s`, ...paint, "stroke-linejoin": "round" }, lines(paths)),
    doorways.length > 0 ? doorwayGroup(doorways, size) : "",
    labelGroup(regions.map(numberOf), isDark),
  ]);
}

export function regionFills(regions: readonly Region[]): string[] {
  const colours = colourFaces(regions.length, (index) =>
    regions[index].neighbours.map((number) => number - 1),
  );
  return Array.from(colours, (colour) => FILLS[colour]);
}

export function titleOf(kind: string, { name, number }: Region): string {
  return name ?? `${kind[0].toUpperCase()}${kind.slice(1)} ${number}`;
}

function regionPath(kind: string, region: Region, fill: string): string {
  const { id, number, floor = null, polygon } = region;
  const attributes = {
    id,
    class: kind,
    "data-number": number,
    "data-floor": floor,
    fill,
    d: polygonData(polygon),
  };
  return element("path", attributes, element("title", {}, escapeText(titleOf(kind, region))));
}

function doorwayGroup(doorways: readonly (readonly Point[])[], size: number): string {
  const marks = doorways.map(([[x1, y1], [x2, y2]]) => element("line", { x1, y1, x2, y2 }));
  const paint = { fill: "none", stroke: "#c2410c", "stroke-width": size / 700, "pointer-events": "none" };
  return element("g", { id: "doorways", ...paint }, lines(marks));
}

export function labelGroup(labels: readonly string[], isDark = false): string {
  const font = { "font-family": "sans-serif", "text-anchor": "middle", fill: isDark ? "#ffffff" : "#111111" };
  return element("g", { id: "labels", ...font, "pointer-events": "none" }, lines(labels));
}

/** Text that fits a circle, or nothing where it would be too small to read. `size` is the picture's. */
export function labelText(text: string, [x, y]: Point, radius: number, size: number): string {
  const fontSize = fontSizeFor(text, radius, size);
  if (fontSize < size / 2000) return "";
  // Browsers clamp and round very small font sizes, so the text is set large and scaled.
  const transform = `translate(${x} ${y}) scale(${(fontSize / 100).toPrecision(3)})`;
  return element("text", { transform, y: 35, "font-size": 100 }, escapeText(text));
}

function fontSizeFor(text: string, radius: number, size: number): number {
  return Math.min(size / 50, (2 * radius) / Math.hypot(1, 0.6 * text.length));
}
