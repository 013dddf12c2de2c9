import { expect, test } from "vitest";
import { comparePlans } from "../../src/compare/compare-plans.js";
import { summariseComparison } from "../../src/compare/describe-changes.js";
import { compareLines } from "../../src/compare/line-changes.js";
import { compareRooms } from "../../src/compare/room-changes.js";
import { extractCells } from "../../src/plan/extract-cells.js";
import { line, outline, svg, text, twoRooms } from "./drawings.js";

/** Rooms one unit deep, each from one x to another. */
const strip = (...spans) =>
  spans.map(([from, to, name = null], index) => ({
    number: index + 1,
    name,
    area: to - from,
    polygon: [
      [
        [from, 0],
        [to, 0],
        [to, 1],
        [from, 1],
      ],
    ],
  }));
const numbers = (rooms) => rooms.map(({ number }) => number).join("+");

test.each([
  [
    "nothing",
    [
      [0, 4],
      [4, 10],
    ],
    [
      [0, 4],
      [4, 10],
    ],
    [],
  ],
  [
    "a room added in front",
    [[4, 10]],
    [
      [0, 4],
      [4, 10],
    ],
    ["added >1 4"],
  ],
  [
    "a room removed",
    [
      [0, 4],
      [4, 10],
    ],
    [[0, 4]],
    ["removed 2> -6"],
  ],
  [
    "a split in three",
    [[0, 9]],
    [
      [0, 3],
      [3, 6],
      [6, 9],
    ],
    ["split 1>1+2+3 0"],
  ],
  [
    "a merge over a thick wall",
    [
      [0, 4],
      [5, 10],
    ],
    [[0, 10]],
    ["merged 1+2>1 1"],
  ],
  [
    "a wall moved",
    [
      [0, 4],
      [4, 10],
    ],
    [
      [0, 5],
      [5, 10],
    ],
    ["resized 1>1 1", "resized 2>2 -1"],
  ],
  [
    "a wall moved far",
    [
      [0, 3],
      [3, 10],
    ],
    [
      [0, 7],
      [7, 10],
    ],
    ["resized 1>1 4", "resized 2>2 -4"],
  ],
  ["a room shifted", [[0, 4]], [[1, 5]], ["resized 1>1 0"]],
  ["a new name", [[0, 4, "Den"]], [[0, 4, "Study"]], ["renamed 1>1 0"]],
])("rooms: %s", (_, before, after, expected) => {
  const changes = compareRooms(strip(...before), strip(...after), 0);
  expect(
    changes.map(
      (change) => `${change.kind} ${numbers(change.before)}>${numbers(change.after)} ${change.areaChange}`,
    ),
  ).toEqual(expected);
});

test("a wall is one line through crossings, and only its changed part counts", () => {
  const version = (...segments) => ({ segments: Float64Array.from(segments.flat()), isWall: () => true });
  const kept = [5, -5, 5, 5];
  const changes = compareLines(version(kept, [0, 3, 10, 3]), version(kept, [0, 0, 10, 0], [7, 3, 0, 3]), 0);
  expect(changes.addedWalls).toEqual([
    {
      points: [
        [0, 0],
        [10, 0],
      ],
      length: 10,
    },
  ]);
  expect(changes.removedWalls).toEqual([
    {
      points: [
        [7, 3],
        [10, 3],
      ],
      length: 3,
    },
  ]);
});

test("the same geometry in other words has not changed", () => {
  const rewritten = svg(
    text(70, 30, "Living room"),
    text(20, 30, "Kitchen"),
    '<g transform="scale(3)"><path d="M0 0H13.33333V20H0Z M13.33333 0H33.33333V20H13.33333"/></g>',
  );
  expect(summariseComparison(comparePlans(extractCells(twoRooms), extractCells(rewritten)))).toBe(
    "No changes to walls or rooms",
  );
});

test("a new wall splits a room", () => {
  const [before, after] = [
    svg(outline, line(40, 0, 40, 60)),
    svg(outline, line(40, 0, 40, 60), line(40, 30, 100, 30)),
  ].map((source) => extractCells(source, { metresPerUnit: 0.1 }));
  expect(summariseComparison(comparePlans(before, after))).toBe("1 wall added (length 6 m), 1 room split");
  expect(summariseComparison(comparePlans(after, before))).toBe(
    "1 wall removed (length 6 m), 2 rooms merged",
  );
});
