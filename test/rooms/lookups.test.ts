// What speeds up the finder must give the answers of brute force.
import { expect, test } from "vitest";
import { OutlineMemo } from "../../src/arrangement/derived/outline-memo.js";
import { arrange, labelCells } from "../../src/arrangement/index.js";
import { packLines } from "../../src/geometry/line.js";
import { sidesOf } from "../../src/geometry/polygon.js";
import { BoxGrid } from "../../src/rooms/box-grid.js";
import { LineIndex } from "../../src/rooms/line-index.js";
import { Basins } from "../../src/rooms/openings/basins.js";
import { range } from "../arrangement/invariants.js";
import { seededRandom } from "../support/random.js";

const whole = (random, most) => Math.floor(random() * most);
const shortLine = (random) => {
  const from = [whole(random, 60), whole(random, 60)];
  return { from, to: from.map((value) => value + whole(random, 9) - 4) };
};
const drawings = {
  "short lines": (random) => range(300).map(() => shortLine(random)),
  "long diagonals": () => range(60).map((i) => ({ from: [i, 0], to: [i + 60, 60] })),
  "one row": (random) => range(100).map((i) => ({ from: [i, 7], to: [i + whole(random, 3), 7] })),
  "one point": () => range(5).map(() => ({ from: [7, 7], to: [7, 7] })),
  "a stray line": (random) => [
    ...range(300).map(() => shortLine(random)),
    { from: [1e9, 1e9], to: [1e9, 2e9] },
  ],
};
const boxOf = ({ from, to }, margin = 0) => [
  ...[0, 1].map((axis) => Math.min(from[axis], to[axis]) - margin),
  ...[0, 1].map((axis) => Math.max(from[axis], to[axis]) + margin),
];
const meet = (a, b) => a[0] <= b[2] && a[1] <= b[3] && b[0] <= a[2] && b[1] <= a[3];

test.each(Object.entries(drawings))(
  "among %s, the lines around a path are those whose boxes meet its own",
  (_, draw) => {
    const random = seededRandom(1);
    const lines = draw(random).map((line, id) => ({ ...line, id }));
    const index = new LineIndex(lines);
    for (const i of range(400)) {
      const [path, margin] = [shortLine(random), [0, 0.5, 3, 70][i % 4]];
      const expected = lines.filter((line) => meet(boxOf(line), boxOf(path, margin)));
      expect(index.around(path, margin).map(({ id }) => id)).toEqual(expected.map(({ id }) => id));
    }
  },
);

test("lines are found in their own order, whatever else is drawn", () => {
  const fan = range(40).map((i) => ({ from: [0, 0], to: [Math.cos(i * i), Math.sin(i * i)] }));
  for (const far of [-1000, 1000])
    expect(new LineIndex([...fan, { from: [far, 5], to: [far, 6] }]).within([0, 0], 0.1)).toEqual(fan);
});

test("the grid answers a small search, and leaves a wide or crowded one to the tree", () => {
  const dots = range(900).flatMap((i) => [i % 30, Math.floor(i / 30), i % 30, Math.floor(i / 30)]);
  const grid = new BoxGrid(Float64Array.from(dots));
  expect(grid.search(1, 1, 2, 2)).toEqual([31, 32, 61, 62]);
  expect(grid.search(0, 0, 29, 29)).toBeUndefined();
  expect(new BoxGrid(Float64Array.from([...dots, 1e9, 1e9, 1e9, 1e9])).search(1, 1, 2, 2)).toBeUndefined();
});

const cellsOf = (...rings) => arrange(packLines(rings.flatMap(sidesOf)));
const ell = (arm) => [
  [0, 0],
  [20, 0],
  [20, arm],
  [1, arm],
  [1, 20],
  [0, 20],
];

test("an outline is known again in another drawing, but not once a corner has moved or it has a hole", () => {
  const memo = new OutlineMemo();
  const drawn = [
    cellsOf(ell(4)),
    cellsOf(ell(4), [
      [0, 30],
      [5, 30],
      [5, 35],
    ]),
    cellsOf(ell(4 + 2 ** -50)),
    cellsOf(ell(4), [
      [5, 1],
      [6, 1],
      [6, 2],
    ]),
  ];
  expect(drawn.map((cells, i) => memo.recall(cells, 0, () => i))).toEqual([0, 0, 2, 3]);
});

test("each version of a bent cell gets its own label", () => {
  for (const arm of [2, 3, 2])
    expect(Math.abs(labelCells(cellsOf(ell(arm))).radii[0] - arm / 2)).toBeLessThan(0.2);
});

test("a label is counted in a triangle of its own room, and one outdoors in none", () => {
  const room = (left, side) =>
    sidesOf([
      [left, 0],
      [left + side, 0],
      [left + side, side],
      [left, side],
    ]);
  const places = [
    [1, 1.1],
    [9.2, 2.1],
    [1.2, 0.9],
    [-5, 1],
    [40, 40],
  ];
  const { labels, widths } = new Basins([...room(0, 2), ...room(7, 4)], places, 1);
  const found = [...labels].flatMap((count, triangle) =>
    range(count).map(() => Math.round(widths[triangle])),
  );
  expect(found.sort()).toEqual([2, 2, 4]);
});
