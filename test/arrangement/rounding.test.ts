// Any planar result keeps the invariants. These ask for the tidy one.
import { expect, test } from "vitest";
import { arrange, EdgeKind } from "../../src/arrangement/index.js";
import { seededRandom } from "../support/random.js";
import { throughOnePoint } from "./drawings.js";
import { pairs, range } from "./invariants.js";

/** Lines through a point that no double holds exactly, within `fan` radians of each other. */
function bundle(random, count, fan) {
  const [x, y] = [random() * 10, random() * 10];
  return Float64Array.from(
    range(count).flatMap((i) => {
      const angle = 1 + (fan * (i + random() / 2)) / count;
      return [-1 - 9 * random(), 1 + 9 * random()].flatMap((far) => [
        x + far * Math.cos(angle),
        y + far * Math.sin(angle),
      ]);
    }),
  );
}

test.each([3, 1e-3, 1e-6])("lines through one point, within %d radians, meet in one vertex", (fan) => {
  for (const seed of range(30)) {
    const { vertices, cellAreas } = arrange(bundle(seededRandom(seed), 12, fan));
    expect([vertices.length / 2, cellAreas.length], `seed ${seed}`).toEqual([2 * 12 + 1, 0]);
  }
});

test("an end that rounding has put just past a wall meets it in a T, with no speck beyond", () => {
  for (const seed of range(200)) {
    const random = seededRandom(seed);
    const [rise, share] = [1 + random(), 0.1 + 0.8 * random()];
    const end = [7 * share, rise * share * (1 + Number.EPSILON)];
    // At a shallow angle, the true crossing is far from the end.
    const start = seed % 2 ? [3, -5] : [0, -1e-4];
    const { vertices, edgeKinds } = arrange(Float64Array.of(0, 0, 7, rise, ...start, ...end));
    expect(pairs(vertices), `seed ${seed}`).toContainEqual(end);
    expect([...edgeKinds], `seed ${seed}`).toEqual(Array(3).fill(EdgeKind.dangling));
  }
});

test("three lines that miss one point by less than the tolerance enclose no speck", () => {
  const lines = Float64Array.of(-5, 0, 5, 0, 0, -5, 0, 5, -5, 5.03, 5, -4.97);
  expect([0, 0.1].map((tolerance) => arrange(lines, { tolerance }).cellAreas.length)).toEqual([1, 0]);
  expect(arrange(lines, { tolerance: 0.1 }).vertices).toHaveLength(2 * 7);
});

test("crossings give way to the ends that were drawn", () => {
  for (const seed of range(200)) {
    const random = seededRandom(seed);
    const lines = throughOnePoint(random).slice(0, 8);
    const [crossing] = pairs(arrange(Float64Array.from(lines)).vertices).filter(
      (point) => !pairs(lines).some((end) => String(end) === String(point)),
    );
    if (!crossing) continue;
    // Two more lines end a few last digits away from that crossing.
    const ends = [1, -1].map((sign) => crossing.map((value) => value * (1 + sign * 2 * Number.EPSILON)));
    const { vertices } = arrange(Float64Array.of(...lines, ...ends[0], 30, 1, ...ends[1], -30, 2));
    for (const end of ends) expect(pairs(vertices), `seed ${seed}`).toContainEqual(end);
  }
});
