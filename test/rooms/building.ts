import { seededRandom } from "../support/random.js";

// Lengths are in centimetres. Walls are given by their centre lines.

export const DOOR = 90;

/**
 * A seeded building: two rows of rooms along a corridor.
 *
 *     +--==--+--==--+--==--+
 *     |      |      |      |
 *     +-  ---+--  --+-  ---+
 *      entrance            |
 *     +--  -----+---  -----+
 *     |         |          |
 *     +---==----+----==----+
 */
export function planBuilding(seed, { doorWidth = DOOR } = {}) {
  const random = seededRandom(seed);
  const between = (least, most) => Math.round(least + random() * (most - least));
  const width = between(1400, 1900);
  const top = between(380, 520);
  const bottom = top + between(190, 240);
  const height = bottom + between(380, 520);

  const wall = (from, to, isOuter) => ({ from, to, isOuter, openings: [] });
  const [north, south] = [0, height].map((y) => wall([0, y], [width, y], true));
  const [west, east] = [0, width].map((x) => wall([x, 0], [x, height], true));
  const [upper, lower] = [top, bottom].map((y) => wall([0, y], [width, y], false));
  const walls = [north, south, west, east, upper, lower];
  const rooms = [{ name: "Corridor", box: [0, top, width, bottom] }];
  west.openings.push({ kind: "door", start: (top + bottom - doorWidth) / 2, width: doorWidth, side: 1 });

  for (const [y0, y1, facade, front, side] of [
    [0, top, north, upper, -1],
    [bottom, height, south, lower, 1],
  ]) {
    for (let x0 = 0, x1; x0 < width; x0 = x1) {
      x1 = x0 + between(330, 560);
      if (x1 > width - 330) x1 = width;
      else walls.push(wall([x1, y0], [x1, y1], false));
      rooms.push({ name: `Office ${rooms.length}`, box: [x0, y0, x1, y1], side });
      front.openings.push({
        kind: "door",
        start: between(x0 + 45, x1 - 45 - doorWidth),
        width: doorWidth,
        side,
      });
      const glass = between(110, 190);
      facade.openings.push({ kind: "window", start: between(x0 + 60, x1 - 60 - glass), width: glass });
    }
  }
  return { width, height, walls, rooms, between };
}

/** A room's box between the faces of its walls. */
export function clearBox({ width, height }, { box: [x0, y0, x1, y1] }, { inner, outer }) {
  const half = (at, end) => (at === 0 || at === end ? outer : inner) / 2;
  return [x0 + half(x0, width), y0 + half(y0, height), x1 - half(x1, width), y1 - half(y1, height)];
}
