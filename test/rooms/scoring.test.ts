import { expect, test } from "vitest";
import { compareWithMarks, LEAST_OVERLAP, meanOverSources } from "../../scripts/score/marks.mjs";
import { overlay } from "../../src/boolean/index.js";

/** A room 10 high, from one x to another. */
const strip = (from, to) => [
  [
    [from, 0],
    [to, 0],
    [to, 10],
    [from, 10],
  ],
];
const rooms = [strip(0, 10), strip(10, 20), strip(20, 30)];
const found = [strip(0, 10), strip(10, 18), strip(20, 26), strip(40, 50), strip(60, 70)];

test("a room is right by its share of the union with a mark", () => {
  const marks = { complete: true, rooms, ignore: [strip(60, 70)] };
  expect(compareWithMarks(found, marks, overlay)).toMatchObject({
    verdicts: ["right", "right", "false", "false", "ignored"],
    missed: [rooms[2]],
    f1: 4 / 7,
  });
  expect(compareWithMarks(found, marks, overlay, LEAST_OVERLAP.tight).right).toBe(1);
});

test("where the marks are incomplete, a room elsewhere is not held against a plan", () => {
  expect(compareWithMarks(found, { complete: false, rooms }, overlay).f1).toBe(4 / 6);
});

test("each source counts the same, however many plans it has", () => {
  const rows = [
    { source: "a", f1: 1 },
    { source: "a", f1: 0 },
    { source: "b", f1: 1 },
  ];
  expect(meanOverSources(rows, ({ f1 }) => f1)).toBe(0.75);
});
