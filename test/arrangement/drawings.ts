// Seeded drawings that are hard on an arrangement. Each takes a source of random numbers and gives flat segments.
import { range } from "./invariants.js";

const whole = (random, below) => Math.floor(random() * below);

export const box = (x, y, width, height) =>
  polygon([x, y], [x + width, y], [x + width, y + height], [x, y + height]);
export const polygon = (...corners) =>
  corners.flatMap((corner, i) => [...corner, ...corners[(i + 1) % corners.length]]);

export function transform(segments, { angle = 0, scale = 1, dx = 0, dy = 0 }) {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return Float64Array.from(segments, (value, i) =>
    i % 2
      ? scale * (sin * segments[i - 1] + cos * value) + dy
      : scale * (cos * value - sin * segments[i + 1]) + dx,
  );
}

export function smallGrid(random) {
  const side = 3 + whole(random, 6);
  return range(4 * (3 + whole(random, 22))).map(() => whole(random, side));
}

export function islands(random) {
  const shapes = range(3 + whole(random, 25)).flatMap(() => {
    const [x, y] = [whole(random, 24), whole(random, 24)];
    const near = () => [x + whole(random, 5), y + whole(random, 5)];
    if (random() < 0.3) return [...near(), ...near()];
    const size = random() < 0.2 ? 16 : 3;
    return random() < 0.5
      ? box(x, y, 1 + whole(random, size), 1 + whole(random, size))
      : polygon(near(), near(), near());
  });
  return [...box(0, 0, 30, 30), ...shapes];
}

const turned = (draw) => (random) => {
  const offset = [0, 1, 1e3, 4e6, 1e12][whole(random, 5)];
  return transform(draw(random), { angle: random() * 7, dx: offset * random(), dy: -offset * random() });
};

export function nearParallel(random) {
  const spread = 10 ** -(9 + whole(random, 8));
  const jitter = () => (random() - 0.5) * spread;
  const slope = random() * 2;
  const bundle = range(2 + whole(random, 14)).flatMap(() => {
    const [from, to] = random() < 0.5 ? [0, 1] : [random() / 2, 1 - random() / 2];
    return [from, slope * from + jitter(), to, slope * to + jitter()];
  });
  return [...bundle, ...range(whole(random, 4)).flatMap(() => [random(), -1, random(), 3])];
}

export function throughOnePoint(random) {
  const [x, y] = [random() * 10, random() * 10];
  const fan = random() < 0.5 ? Math.PI : 10 ** -whole(random, 12);
  const lines = range(3 + whole(random, 25)).flatMap(() => {
    const angle = 1 + random() * fan;
    const [before, after] = [1 + random() * 9, 1 + random() * 9];
    return [
      x - before * Math.cos(angle),
      y - before * Math.sin(angle),
      x + after * Math.cos(angle),
      y + after * Math.sin(angle),
    ];
  });
  return [...lines, ...box(x - 0.5, y - 0.5, 1, 1)];
}

/** The whole drawing spans a few hundred floating-point numbers, so every crossing is rounded badly. */
export const lastDigits = (random) => {
  const side = 2 ** (2 + whole(random, 9));
  return range(4 * (3 + whole(random, 18))).map(() => 1 + whole(random, side) * Number.EPSILON);
};

export const mixedSizes = (random) =>
  range(4 * (3 + whole(random, 12))).map(
    () => (random() - 0.5) * 10 ** [0, 0, -8, -17, -160, -320, 9][whole(random, 7)],
  );

/** Small lines near the origin, crossed by huge ones whose own rounding is far coarser. */
export function specksAndGiants(random) {
  const small = 10 ** -whole(random, 16);
  const specks = range(40 + whole(random, 40)).flatMap(() => {
    const [x, y] = [random() * 4, random() * 4];
    return [x, y, x + random() - 0.5, y + random() * 2 - 1].map((value) => value * small);
  });
  const giants = range(4).flatMap(() => {
    const [dx, dy, x] = [random() * 1e4, random() * 1e4, random() * small];
    return [x - dx, -dy, x + dx, dy];
  });
  return [...specks, ...giants];
}

/** Many spokes from one vertex, some along each other or nearly so. */
export function spokes(random) {
  const [x, y] = [whole(random, 3), 0.1 * whole(random, 3)];
  const ends = range(90).map(() => [whole(random, 15) - 7, whole(random, 15) - 7]);
  return [...ends.flatMap(([dx, dy]) => [x, y, x + dx, y + dy]), x - 3, y - 1, x + 3, y + 1.1];
}

export const hardDrawings = {
  "specks and giants": specksAndGiants,
  spokes,
  "a small grid": smallGrid,
  "a small grid, turned and shifted": turned(smallGrid),
  islands,
  "islands, turned and shifted": turned(islands),
  "near-parallel lines": nearParallel,
  "near-parallel lines, turned and shifted": turned(nearParallel),
  "many lines through a point": throughOnePoint,
  "lines in the last digits": lastDigits,
  "lines of very mixed sizes": mixedSizes,
};
