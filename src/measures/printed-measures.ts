// The scale that the areas and sizes printed in rooms imply.
import { best, groupBy, quantile } from "../collections.js";
import type { Point } from "../geometry/point.js";
import { findSize } from "../notation/areas.js";
import { createPolygonFinder, frameOf } from "../rooms/room-shapes.js";
import type { Room } from "../rooms/rooms.js";
import type { Drawing } from "../svg/drawing.js";

/** Rooms that agree. `perUnit` is in metres if `hasUnit`, and else in the unit of the bare numbers. */
export interface Agreement {
  readonly perUnit: number;
  readonly hasUnit: boolean;
  readonly places: readonly Point[];
}

interface Vote {
  readonly perUnit: number;
  readonly at: Point;
}

/** The share by which rooms that agree may differ, and by which a size may differ from its room in proportion. */
const [VOTE_SLACK, SHAPE_SLACK] = [0.04, 0.1];
const MOST_VOTES = 500;

export function agreeOnAreas(rooms: readonly Room[]): Agreement[] {
  const votes = rooms.flatMap(({ printedSquareMetres, area, label }) =>
    printedSquareMetres ? { perUnit: Math.sqrt(printedSquareMetres / area), at: label } : [],
  );
  return agree(votes, true, rooms.length);
}

export function agreeOnSizes({ texts }: Drawing, rooms: readonly Room[]): Agreement[] {
  const sizes = texts.flatMap(({ text, at }) => {
    const sides = findSize(text);
    return sides ? { sides, at } : [];
  });
  if (sizes.length === 0) return [];
  const find = createPolygonFinder(rooms.map(({ polygon }) => polygon));
  const votes = sizes.flatMap(({ sides: [a, b], at }) => {
    const room = rooms[find(at) ?? -1];
    if (!room) return [];
    const { width, height } = frameOf(room.polygon);
    const long = Math.max(a.value, b.value) / Math.max(width, height);
    const short = Math.min(a.value, b.value) / Math.min(width, height);
    // A size of another shape is a window's or a table's.
    return Math.abs(long / short - 1) < SHAPE_SLACK
      ? { perUnit: Math.sqrt(long * short), at, hasUnit: a.hasUnit }
      : [];
  });
  return [...groupBy(votes, ({ hasUnit }) => hasUnit)].flatMap(([hasUnit, own]) =>
    agree(own, hasUnit, rooms.length),
  );
}

/** Most must agree. A lone area may be the whole flat's, so it counts only in a plan of one room. */
function agree(all: readonly Vote[], hasUnit: boolean, roomCount: number): Agreement[] {
  const votes = all.slice(0, MOST_VOTES);
  const around = ({ perUnit }: Vote): Vote[] =>
    votes.filter((it) => Math.abs(it.perUnit / perUnit - 1) < VOTE_SLACK);
  const agreed = best(votes.map(around), ({ length }) => length) ?? [];
  if (agreed.length < Math.min(2, roomCount) || agreed.length <= votes.length / 2) return [];
  const perUnit = quantile(
    agreed.map((it) => it.perUnit),
    0.5,
  )!;
  return [{ perUnit, hasUnit, places: agreed.map(({ at }) => at) }];
}
