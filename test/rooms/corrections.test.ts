import { expect, test } from "vitest";
import { findRooms } from "../../src/rooms/index.js";
import { readSvg } from "../../src/svg/index.js";
import { clearBox, DOOR } from "./building.js";
import { drawBuilding } from "./draw.js";
import { roomAt } from "./faults.js";

const WALL = 12;
const drawn = drawBuilding({ seed: 5, hasLabels: true });
const [corridor, first, second] = drawn.rooms;
const [left, top, right, bottom] = clearBox(drawn.building, drawn.building.rooms[1], {
  inner: WALL,
  outer: 30,
});
const NOWHERE = [-900, -900];

const correct = (...corrections) => findRooms(readSvg(drawn.text), { corrections });

test("merge makes one room, with the wall between", () => {
  const found = correct({ kind: "merge", points: [first.at, second.at] });
  expect(found.rooms).toHaveLength(drawn.rooms.length - 1);
  expect(roomAt(found, first.at).area).toBeCloseTo(first.area + second.area + WALL * (bottom - top), 0);
});

test("add-separator divides a room, though its ends fall short", () => {
  const y = top + 150;
  const found = correct({ kind: "add-separator", from: [left + 20, y], to: [right - 20, y] });
  const [above, below] = [y - 10, y + 10].map((at) => roomAt(found, [left + 50, at]));
  expect(above.area).toBeCloseTo(150 * (right - left), 0);
  expect(above.area + below.area).toBeCloseTo(first.area, 0);
  const separators = found.doorways.filter(({ kind }) => kind === "separator");
  expect(separators.map(({ rooms }) => rooms)).toEqual([[above.number, below.number]]);
});

test("remove-separator opens a doorway and keeps the wall beside it", () => {
  const before = correct();
  const { number } = roomAt(before, first.at);
  const [a, b] = before.doorways.find(({ kind, rooms }) => kind === "door" && rooms.includes(number)).ends;
  const found = correct({ kind: "remove-separator", at: [(a[0] + b[0]) / 2, a[1]] });
  expect(roomAt(found, first.at).area).toBeCloseTo(first.area + corridor.area + WALL * DOOR, 0);
});

test("not-a-room takes a room away, and room brings it back", () => {
  const removal = { kind: "not-a-room", at: first.at };
  expect(roomAt(correct(removal), first.at)).toBeUndefined();
  const outlines = ({ rooms }) => rooms.map(({ name, polygon }) => [name, polygon]);
  expect(outlines(correct(removal, { kind: "room", at: first.at }))).toEqual(outlines(correct()));
});

test("rename replaces a name, and an empty one clears it", () => {
  const found = correct(
    { kind: "rename", at: first.at, name: "Lab" },
    { kind: "rename", at: second.at, name: "" },
  );
  expect([first, second, corridor].map(({ at }) => roomAt(found, at).name)).toEqual([
    "Lab",
    null,
    "Corridor",
  ]);
});

test("a correction survives redrawing the plan in another style", () => {
  const { text } = drawBuilding({ seed: 5, walls: "filled", doors: "gap" });
  const found = findRooms(readSvg(text), { corrections: [{ kind: "rename", at: first.at, name: "Lab" }] });
  expect(roomAt(found, first.at).name).toBe("Lab");
});

test.each([
  [{ kind: "merge", points: [first.at, NOWHERE] }, /no room at \(-900, -900\)/],
  [{ kind: "merge", points: [first.at, first.at] }, /one room already/],
  [{ kind: "merge", points: [first.at, drawn.rooms.at(-1).at] }, /not next to each other/],
  [{ kind: "add-separator", from: first.at, to: [first.at[0] + 5, first.at[1]] }, /divides no room/],
  [{ kind: "remove-separator", at: NOWHERE }, /Nothing divides/],
  [{ kind: "not-a-room", at: NOWHERE }, /no room/],
  [{ kind: "room", at: NOWHERE }, /Nothing encloses/],
  [{ kind: "rename", at: NOWHERE, name: "Lab" }, /no room/],
])("%j is reported as stale and changes nothing", (correction, reason) => {
  const found = correct(correction);
  expect(found.staleCorrections).toEqual([{ index: 0, reason: expect.stringMatching(reason) }]);
  expect(found.rooms).toEqual(correct().rooms);
});

test("a correction of no known kind is refused", () => {
  expect(() => correct({ kind: "paint" })).toThrow(/Correction 0 is of no known kind/);
});

test("a name that was given to a space makes it a room, though the finder leaves it out", () => {
  const [shed, at] = [
    '<path d="M-315 0h300v300h-300zm12 12h276v276h-276z" fill="none" stroke="#000" stroke-width="2"/>',
    [-165, 150],
  ];
  const drawing = readSvg(drawn.text.replace("</svg>", `${shed}</svg>`));
  expect(roomAt(findRooms(drawing), at)).toBeUndefined();
  expect(roomAt(findRooms(drawing, { corrections: [{ kind: "rename", at, name: "Shed" }] }), at).name).toBe(
    "Shed",
  );
});
