import { describe, expect, test } from "vitest";
import { measureRooms } from "../../src/measures/measure-rooms.js";
import { findRooms, SegmentRole } from "../../src/rooms/index.js";
import { readSvg } from "../../src/svg/index.js";
import { DOOR } from "./building.js";
import { drawBuilding } from "./draw.js";
import { roomAt } from "./faults.js";
import { line, pen, rectangle, svg, text } from "./pens.js";

const roomsOf = (source, options) => findRooms(readSvg(source), options);
const twoRooms = [rectangle([0, 0, 900, 400], pen(2)), line([400, 0], [400, 400], pen(2))];

describe("names", () => {
  test("each room takes the text inside it, at any rotation", () => {
    const drawn = drawBuilding({ seed: 1, hasLabels: true, degrees: 63 });
    const found = roomsOf(drawn.text);
    expect(drawn.rooms.map(({ at }) => roomAt(found, at).name)).toEqual(drawn.rooms.map(({ name }) => name));
  });

  test.each([
    [["Kitchen", "12.5 m²"], "Kitchen"],
    [["Office", "101", "184 sf"], "101 Office"],
    [["Living", "room"], "Living room"],
    [["3,60 x 4,20"], null],
    [["UP"], null],
    [["Küche &amp; &lt;Bad&gt;"], "Küche & <Bad>"],
  ])("the lines %j give %j", (lines, name) => {
    const found = roomsOf(
      svg(
        twoRooms,
        lines.map((words, i) => text([200, 180 + 26 * i], words)),
      ),
    );
    expect(found.rooms.map((room) => room.name)).toEqual([name, null]);
  });

  test("the largest text wins", () => {
    const found = roomsOf(svg(twoRooms, text([200, 200], "sofa", 12), text([100, 60], "Lounge", 30)));
    expect(found.rooms[0].name).toBe("Lounge");
  });

  test("a leader line carries a name into a room", () => {
    const leader = [text([650, -100], "Store"), line([650, -85], [640, 120], pen(1))];
    expect(roomsOf(svg(twoRooms, leader)).rooms.map((room) => room.name)).toEqual([null, "Store"]);
  });
});

test("a neck between two labels is a doorway, though no wall's end points across it", () => {
  const zigzag = `<path d="M0 0H400V330H800V730H340V400H0Z" ${pen(2)}/>`;
  const row = [0, 1, 2, 3, 4].map((i) => [
    rectangle([400 * i - 1200, -400, 400 * i - 800, 0], pen(2)),
    text([400 * i - 1000, -200], `Room ${i}`),
  ]);
  const found = roomsOf(svg(zigzag, row, text([200, 200], "Hall"), text([600, 550], "Study")));
  const [hall, study] = [
    [200, 200],
    [600, 550],
  ].map((at) => roomAt(found, at));
  expect([hall.name, study.name]).toEqual(["Hall", "Study"]);
  expect(hall.area).toBeCloseTo(400 * 400 - (60 * 70) / 2);
  expect(found.doorways).toMatchObject([{ kind: "gap", rooms: [hall.number, study.number] }]);
});

describe("measures", () => {
  test("are in user units when no scale is known", () => {
    const [room] = roomsOf(svg(twoRooms)).rooms;
    expect(room).toMatchObject({ area: 160_000, perimeter: 1600, squareMetres: null, perimeterMetres: null });
  });

  test("follow the scale given", () => {
    const [, room] = measureRooms(roomsOf(svg(twoRooms)), { metresPerUnit: 0.01 }).rooms;
    expect(room.squareMetres).toBeCloseTo(20);
    expect(room.perimeterMetres).toBeCloseTo(18);
  });

  test.each([0, -1, NaN, Infinity])("a scale of %d is refused", (metresPerUnit) => {
    expect(() => measureRooms(roomsOf(svg(twoRooms)), { metresPerUnit })).toThrow(/metresPerUnit/);
  });

  test.each(["double", "filled"])("a column among %s walls is a hole", (walls) => {
    const drawn = drawBuilding({ seed: 2, walls, hasColumns: true });
    const { at, area } = drawn.rooms.at(-1);
    const room = roomAt(roomsOf(drawn.text), at);
    expect(room.polygon).toHaveLength(2);
    expect(room.area / area).toBeCloseTo(1, 4);
  });

  test("an empty drawing has no rooms", () => {
    expect(roomsOf(svg())).toMatchObject({ rooms: [], doorways: [], walls: [] });
  });
});

describe.each([
  ["double", "swing", "door"],
  ["filled", "gap", "gap"],
  ["single", "straight", "door"],
  ["thick", "uncut", "door"],
])("%s walls with %s doors", (walls, doors, kind) => {
  const drawn = drawBuilding({ seed: 3, walls, doors, degrees: 30 });
  const found = roomsOf(drawn.text);
  const numbers = drawn.rooms.map(({ at }) => roomAt(found, at).number);
  const [corridor, ...offices] = numbers;
  const ascending = (list) => list.toSorted((a, b) => a - b);

  test("a doorway joins the corridor to each room, and one to the outside", () => {
    const ways = found.doorways.filter((doorway) => doorway.kind !== "window");
    const expected = [[corridor], ...offices.map((office) => ascending([corridor, office]))];
    expect(ways.map(({ rooms }) => rooms).sort()).toEqual(expected.sort());
    for (const {
      ends: [a, b],
      ...doorway
    } of ways) {
      expect(doorway.kind).toBe(kind);
      expect(Math.hypot(a[0] - b[0], a[1] - b[1])).toBeCloseTo(DOOR, 0);
    }
  });

  test("each room but the corridor has a window", () => {
    const windows = found.doorways.filter((doorway) => doorway.kind === "window");
    expect(ascending(windows.flatMap(({ rooms }) => rooms))).toEqual(ascending(offices));
  });

  test("neighbours are the rooms that share a wall", () => {
    const boxes = drawn.building.rooms.map(({ box }) => box);
    const overlap = (a, b, axis) => Math.min(a[axis + 2], b[axis + 2]) - Math.max(a[axis], b[axis]);
    boxes.forEach((a, i) => {
      const expected = numbers.filter(
        (_, j) => j !== i && [0, 1].every((axis) => overlap(a, boxes[j], axis) >= 0),
      );
      expect(found.rooms[numbers[i] - 1].neighbours).toEqual(ascending(expected));
    });
  });
});

test("segments are told apart as walls, doors and clutter", () => {
  const drawing = readSvg(drawBuilding({ seed: 4, clutter: ["frame"] }).text);
  const { segmentRoles } = findRooms(drawing);
  const rolesOf = (tag) =>
    new Set(segmentRoles.filter((_, i) => drawing.shapes[drawing.segmentShapes[i]].tag === tag));
  expect(rolesOf("polygon")).toEqual(new Set([SegmentRole.wall]));
  expect(rolesOf("path")).toEqual(new Set([SegmentRole.door]));
  expect(rolesOf("rect")).toEqual(new Set([SegmentRole.clutter]));
});

test.each(["furniture", "A-FURN", "Möbel", "IfcStair"])("lines named %s divide nothing", (name) => {
  const source = (id) => svg(twoRooms, `<g id="${id}">${line([0, 200], [400, 200], pen(2))}</g>`);
  expect(roomsOf(source("layer1")).rooms).toHaveLength(3);
  expect(roomsOf(source(name)).rooms).toHaveLength(2);
});
