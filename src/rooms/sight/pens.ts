import type { Shape } from "../../svg/drawing.js";
import { SIGHT } from "../thresholds/index.js";

/** Names the way that each shape is painted. Widths that the eye cannot tell apart count as one. */
export function createPenNamer(shapes: readonly Shape[]): (shape: Shape) => string {
  const standards = new Map<number, number>();
  let standard = -1;
  for (const width of Float64Array.from(new Set(shapes.map((it) => it.strokeWidth))).sort()) {
    if (width > SIGHT.alikeWidths * standard) standard = width;
    standards.set(width, standard);
  }
  return ({ stroke, strokeWidth, dashed, fill }) =>
    stroke === null ? `- ${fill}` : `${stroke} ${standards.get(strokeWidth)} ${dashed} ${fill}`;
}

/** Red, green and blue of `#rrggbb`, from 0 to 1. */
export function channelsOf(colour: string): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16) / 255);
}

export function isInked(colour: string | null): boolean {
  return colour !== null && Math.min(...channelsOf(colour)) <= SIGHT.paperLightness;
}

/** From 0 for black to 1 for white. */
export function lightnessOf(colour: string): number {
  const [red, green, blue] = channelsOf(colour);
  return (red + green + blue) / 3;
}

export function saturationOf(colour: string): number {
  const channels = channelsOf(colour);
  return Math.max(...channels) - Math.min(...channels);
}
