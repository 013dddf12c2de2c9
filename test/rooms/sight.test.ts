// Drawings whose markup differs from what a person sees.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { findRooms } from "../../src/rooms/index.js";
import { readSvg } from "../../src/svg/index.js";
import { drawBuilding } from "./draw.js";
import { faultsOf } from "./faults.js";
import { circle, line, pen, polygon, range, rectangle, svg, text } from "./pens.js";

const roomsOf = (...parts) => findRooms(readSvg(svg(parts)));
const areasOf = ({ rooms }) => rooms.map(({ area }) => Math.round(area));
const withExtras = (drawn, ...parts) =>
  findRooms(readSvg(drawn.text.replace("</svg>", `${parts.flat(9).join("")}</svg>`)));

/** The boxes of walls 20 thick around rooms of 400 × 400 and 500 × 400. */
const WALLS = [
  [-20, -20, 940, 0],
  [-20, 400, 940, 420],
  [-20, 0, 0, 400],
  [920, 0, 940, 400],
  [400, 0, 420, 400],
];

test("a white patch over a wall is a doorway", () => {
  const walls = WALLS.map((box) => rectangle(box, 'fill="#222"'));
  const patch = rectangle([398, 150, 422, 240], 'fill="#fff"');
  const found = roomsOf(walls, patch);
  expect(areasOf(found)).toEqual([160_000, 200_000]);
  expect(found.doorways).toMatchObject([{ rooms: [1, 2] }]);
  expect(roomsOf(patch, walls).doorways).toEqual([]);
});

test("a stroke that is clipped to its shape lies inside it", () => {
  const boxes = [
    [0, 0, 420, 420],
    [410, 0, 930, 420],
  ];
  const found = roomsOf(
    boxes.map((box, i) => [
      `<clipPath id="c${i}">${rectangle(box, "")}</clipPath>`,
      rectangle(box, `${pen(20)} clip-path="url(#c${i})"`),
    ]),
  );
  expect(areasOf(found)).toEqual([160_000, 200_000]);
});

test("a fill that was exported as triangles is one wall", () => {
  const mesh = WALLS.flatMap(([x0, y0, x1, y1]) => [
    [
      [x0, y0],
      [x1, y0],
      [x1, y1],
    ],
    [
      [x0, y0],
      [x1, y1],
      [x0, y1],
    ],
  ]);
  expect(areasOf(roomsOf(mesh.map((corners) => polygon(corners, 'fill="#222"'))))).toEqual([
    160_000, 200_000,
  ]);
});

test.each(["single", "double"])("a far-off mark does not spoil %s walls with bare doorways", (walls) => {
  const drawn = drawBuilding({ seed: 3, walls, doors: "gap" });
  expect(faultsOf(withExtras(drawn, line([9e5, 7e5], [9e5 + 40, 7e5], pen(2))), drawn.rooms)).toEqual([]);
});

test("a page frame, its title block and its background are no rooms", () => {
  const drawn = drawBuilding({ seed: 4, hasLabels: true });
  const sheet = [
    rectangle([-600, -600, 3000, 2600], pen(2)),
    rectangle([2000, 2200, 3000, 2600], pen(2)),
    line([2000, 2400], [3000, 2400], pen(2)),
    text([2500, 2320], "Ground floor"),
  ];
  const background = rectangle([-700, -700, 3100, 2700], 'fill="#f4f1ea"');
  const onPaper = { text: drawn.text.replace("<g ", `${background}<g `) };
  expect(faultsOf(withExtras(onPaper, sheet), drawn.rooms)).toEqual([]);
});

test("the example with clutter gives its rooms, and its title block in a lighter pen is no leaking space", () => {
  const { rooms, doubts } = findRooms(readSvg(readFileSync("examples/bungalow.svg", "utf8")));
  const drawn = [
    ["Living room", 610 * 570 - 32 * 90],
    ["Kitchen", 388 * 420],
    ["Utility", 178 * 420],
    ["Bathroom", 248 * 420],
    ["Hall", 838 * 138 + 198 * 410],
    ["Study", 350 * 398],
    ["Bedroom 2", 398 * 398],
    ["Bedroom 1", 478 * 518],
  ];
  expect(rooms.map(({ name }) => name)).toEqual(drawn.map(([name]) => name));
  rooms.forEach(({ area }, i) => expect(area / drawn[i][1]).toBeCloseTo(1, 3));
  expect(doubts.map(({ code }) => code)).not.toContain("leak");
});

test("intricate icons bite nothing out of a room, and do not count against the limits", () => {
  const drawn = drawBuilding({ seed: 5, walls: "filled", doors: "gap" });
  const cog = ([x, y]) =>
    polygon(
      range(0, 2 * Math.PI, Math.PI / 12_000).map((turn) => {
        const radius = 18 + 5 * Math.sin(9 * turn);
        return [x + radius * Math.cos(turn), y + radius * Math.sin(turn)].map((it) => it.toFixed(4));
      }),
      'fill="#333"',
    );
  const places = drawn.rooms.flatMap(({ at: [x, y] }) => [-60, 0, 60].map((aside) => [x + aside, y + 50]));
  expect(24_000 * places.length).toBeGreaterThan(300_000);
  expect(faultsOf(withExtras(drawn, places.map(cog)), drawn.rooms)).toEqual([]);
});

test("badges over the walls, and a route through the doors, divide nothing", () => {
  const drawn = drawBuilding({ seed: 6 });
  const badges = drawn.building.walls.map(({ from }) => circle(from, 24, 'fill="#e33" stroke="#000"'));
  const route = `<polyline points="${drawn.rooms.map(({ at }) => at).join(" ")}" ${pen(4, "#08f")}/>`;
  expect(faultsOf(withExtras(drawn, badges, route), drawn.rooms)).toEqual([]);
});
