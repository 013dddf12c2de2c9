import { directionOf, type Line } from "../geometry/line.js";
import { between, cross, normal, step } from "../geometry/point.js";
import type { LineIndex } from "./line-index.js";
import { OFF_CENTRE } from "./thresholds/index.js";

/** A side of an area, which lies on its positive side. */
export interface AreaSide extends Line {
  readonly area: number;
}

/** An area that a probe came to, and how far from the line it began. */
export interface Reached {
  readonly area: number;
  readonly distance: number;
}

/**
 * The areas to the negative and the positive side of a line across a wall: on each, the first that
 * begins within `reach` and goes on past `beyond`.
 */
export function probeAcross(
  line: Line,
  sides: LineIndex<AreaSide>,
  beyond: number,
  reach: number,
): [Reached | undefined, Reached | undefined] {
  const origin = between(line.from, line.to, OFF_CENTRE);
  const direction = normal(directionOf(line));
  const path = { from: step(origin, direction, -reach), to: step(origin, direction, reach) };
  const stays: { area: number; start: number; end: number }[] = [];
  for (const { line: side, share } of sides.crossings(path)) {
    const at = (2 * share - 1) * reach;
    const stay = stays.findLast(({ area, end }) => area === side.area && end === Infinity);
    if (cross(directionOf(side), direction) > 0) stays.push({ area: side.area, start: at, end: Infinity });
    else if (stay) stay.end = at;
    else stays.push({ area: side.area, start: -Infinity, end: at });
  }
  const before = stays.filter(({ start }) => start < -beyond).sort((a, b) => b.end - a.end)[0];
  const after = stays.filter(({ end }) => end > beyond).sort((a, b) => a.start - b.start)[0];
  return [
    before && { area: before.area, distance: -before.end },
    after && { area: after.area, distance: after.start },
  ];
}
