import { LimitError } from "../errors.js";

/** Rooms cost far more than cells, so their limits are lower than the reader's. */
const LIMITS = {
  segments: { most: 300_000, what: "segments" },
  cells: { most: 150_000, what: "cells" },
  steps: { most: 10_000_000, what: "steps to compare lines that lie close together" },
} as const;

export const MOST_CROSSINGS = 500_000;

export function checkLimit(name: keyof typeof LIMITS, count: number): void {
  const { most, what } = LIMITS[name];
  if (count <= most) return;
  throw new LimitError(
    `Finding rooms is limited to ${most.toLocaleString("en-US")} ${what}, and this drawing needs more. Leave out hatching and other dense layers.`,
  );
}
