import { describe, expect, test } from "vitest";
import { findRooms } from "../../src/rooms/index.js";
import { readSvg } from "../../src/svg/index.js";
import { clutterStyles } from "./clutter.js";
import { doorStyles, drawBuilding, wallStyles } from "./draw.js";
import { faultsOf } from "./faults.js";

const SCALES = [1, 0.013, 37, 1e-4];
const DEGREES = [0, 90, 17, -133, 45, 180, 0.5];
const [WALLS, DOORS] = [Object.keys(wallStyles), Object.keys(doorStyles)];

let seeds = 0;

/** Each layout has a seed of its own, which also picks its scale and rotation. */
function testLayout(style) {
  const seed = ++seeds;
  const [scale, degrees] = [SCALES, DEGREES].map((values) => values[seed % values.length]);
  const { doors = DOORS[seed % DOORS.length], walls } = style;
  test(`${walls} walls, ${doors} doors, seed ${seed}, scale ${scale}, ${degrees}°`, () => {
    const { text, rooms } = drawBuilding({ ...style, doors, seed, scale, degrees });
    expect(faultsOf(findRooms(readSvg(text)), rooms)).toEqual([]);
  });
}

describe("empty buildings", () => {
  for (const walls of WALLS) for (const doors of DOORS) testLayout({ walls, doors });
});

describe("with outer walls thicker than half a door", () => {
  for (const walls of ["double", "filled", "shaded", "hatched", "thick"]) testLayout({ walls, outer: 55 });
});

describe("with all the clutter at once", () => {
  const clutter = Object.keys(clutterStyles);
  for (const walls of ["double", "filled", "thick"])
    testLayout({ walls, doors: "swing", clutter, hasColumns: true });
});

describe("with columns", () => {
  for (const walls of WALLS) testLayout({ walls, hasColumns: true });
});

for (const name of Object.keys(clutterStyles)) {
  describe(`with ${name}`, () => {
    for (const walls of WALLS) testLayout({ walls, clutter: [name] });
  });
}

describe("with all the clutter at once, and bare doorways", () => {
  const clutter = Object.keys(clutterStyles);
  for (const walls of ["double", "filled", "thick"])
    testLayout({ walls, doors: "gap", clutter, hasColumns: true });
});

for (const name of Object.keys(clutterStyles)) {
  describe(`with ${name} in the walls' pen`, () => {
    for (const walls of WALLS) testLayout({ walls, clutter: [name], hasOnePen: true });
  });
}

describe("single lines, with doors in the walls' pen", () => {
  for (const doors of DOORS) testLayout({ walls: "single", doors, hasOnePen: true });
});
