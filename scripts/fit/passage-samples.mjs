import { directionOf, middleOf } from "../../src/geometry/line.js";
import { normal, step } from "../../src/geometry/point.js";
import { createPolygonFinder } from "../../src/rooms/room-shapes.js";

/** In door widths: how far past an opening its two spaces are looked up. */
const PAST = 0.4;
/** A plan with fewer openings in doubt counts for less. */
const FULL_COUNT = 8;

/** An opening divides when a marked room is on one side of it and not on the other. The weights add up to at most 1. */
export function passageSamples({ decisions, door }, { rooms }) {
  if (!rooms) return [];
  const find = createPolygonFinder(rooms);
  const samples = decisions.flatMap(({ opening, evidence }) => {
    const [a, b] = [-1, 1].map((sign) =>
      find(step(middleOf(opening), normal(directionOf(opening)), sign * (opening.depth / 2 + PAST * door))),
    );
    // Where the outside has got into a marked room already, no choice here is right.
    const tellsNothing = a === b && (a === undefined || evidence.outside > 0);
    return tellsNothing ? [] : [{ evidence, truth: Number(a !== b) }];
  });
  return samples.map((sample) => ({ ...sample, weight: 1 / Math.max(samples.length, FULL_COUNT) }));
}
