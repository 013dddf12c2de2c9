import { readFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { meshOf } from "../../src/export/mesh.js";
import { boundingBox, enclosedMeasure, measure, traverse } from "../../src/lar/index.js";
import { extractCells } from "../../src/plan/extract-cells.js";
import { extractRooms } from "../../src/plan/extract-rooms.js";
import {
  defaultHeight,
  drawingStruct,
  extrudeBuilding,
  extrudeCells,
  stackStoreys,
} from "../../src/solids/index.js";
import { hasShared, sharedFolder } from "../support/shared.js";
import { isClosed, shadowOf, trianglesOf, volumeOf } from "../support/solids.js";

const planOf = (body, settings) =>
  extractCells(`<svg xmlns="http://www.w3.org/2000/svg" fill="none" stroke="black">${body}</svg>`, settings);
const sharedPlan = (name) => extractCells(readFileSync(path.join(sharedFolder, "plans", name)));
const apartment = extractCells(readFileSync(new URL("../../examples/apartment.svg", import.meta.url)));

function expectPrisms(plan) {
  const mesh = meshOf(extrudeCells(plan, { height: 3 }));
  expect(mesh.pieces.length).toBe(plan.arrangement.cellAreas.length);
  plan.arrangement.cellAreas.forEach((area, cell) => {
    const triangles = trianglesOf(mesh, cell);
    expect(mesh.pieces[cell].number).toBe(cell + 1);
    expect(isClosed(triangles)).toBe(true);
    // Equal sums with and without sign show that no triangles overlap.
    const shadows = triangles.reduce((sum, triangle) => sum + Math.abs(shadowOf(triangle)), 0);
    expect(shadows).toBeCloseTo(2 * area, 5);
    expect(volumeOf(triangles)).toBeCloseTo(3 * area, 5);
  });
}

/** The heights at which a vertical line through a point of the model meets faces. */
function levelsAt(content, x, y) {
  const mesh = meshOf(content);
  const point = [x + 1e-4, y + 2.3e-4];
  const holds = (t) => t.every((corner, k) => shadowOf([corner, t[(k + 1) % 3], point]) * shadowOf(t) > 0);
  const hits = mesh.pieces.flatMap((_, piece) => trianglesOf(mesh, piece).filter(holds));
  return hits.map(([[, , z]]) => Number(z.toFixed(6))).sort((a, b) => a - b);
}

describe("extrudeCells", () => {
  test.each([
    ["nested holes", '<path d="M0 0H20V20H0zM2 2H9V9H2zM4 4H6V6H4zM11 11h5v5h-5z"/>'],
    ["holes that touch the shell and each other", '<path d="M0 0H20V20H0zM0 10l5-3v6zM5 7l4-3v3z"/>'],
    ["a hole behind loose lines", '<path d="M0 0H30V30H0zM14 14h2v2h-2zM10 10H20V20H8V8H23V23"/>'],
    [
      "straight corners and curves",
      '<path d="M0 0H20V20H10V10H0zM5 0V10M10 5H20"/><circle cx="15" cy="14" r="3"/>',
    ],
  ])("makes closed prisms of area times height: %s", (_, body) => expectPrisms(planOf(body)));

  test("does so for random triangles on a coarse grid, which touch in every way", () => {
    const corner = fc.tuple(fc.nat(12), fc.nat(12));
    const shape = fc.tuple(corner, fc.array(fc.tuple(fc.nat(4), fc.nat(4)), { minLength: 3, maxLength: 3 }));
    fc.assert(
      fc.property(fc.array(shape, { maxLength: 25, size: "max" }), (shapes) => {
        const paths = shapes.map(
          ([[x, y], points]) => `M${points.map(([u, v]) => [x + u, y + v]).join(" ")}z`,
        );
        expectPrisms(planOf(`<path d="M0 0H16V16H0z${paths.join("")}"/>`));
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  test.runIf(hasShared).each(["facade", "complex", "plan"])("does so for %s.svg", (name) =>
    expectPrisms(sharedPlan(`lar-cc/${name}.svg`)),
  );

  test("puts the top of the page to the north", () => {
    const solids = extrudeCells(planOf('<path d="M0 0H10V2H2V10H0z"/>'), { height: 1 });
    expect(boundingBox(solids)).toEqual({ min: [0, -10, 0], max: [10, 0, 1] });
    expect([levelsAt(solids, 9, -1), levelsAt(solids, 9, -9)]).toEqual([[0, 1], []]);
  });

  test("draws no bridges", () => {
    const { lines } = meshOf(extrudeCells(planOf('<path d="M0 0H9V9H0zM2 2H5V5H2z"/>'), { height: 1 }));
    expect(lines.length / 2).toBe(24 + 12);
  });

  test("refuses a bad height", () => expect(() => extrudeCells(apartment, { height: 0 })).toThrow("above 0"));
});

describe("extrudeBuilding", () => {
  const rooms = extractRooms(apartment);
  const building = extrudeBuilding(apartment, rooms, { height: 3 });

  test("has a slab for each room, in metres", () => {
    const slabs = building.items.filter(({ number }) => number !== null);
    expect(slabs.map(({ name }) => name)).toEqual(rooms.rooms.map(({ name }) => name));
    slabs.forEach((slab, k) =>
      expect(enclosedMeasure(slab)).toBeCloseTo(0.2 * rooms.rooms[k].squareMetres, 9),
    );
    expect(defaultHeight(apartment, rooms)).toBe(2.7);
  });

  test("has a lintel over each door, and a sill too under each window", () => {
    expect(new Set(rooms.doorways.map(({ kind }) => kind === "window")).size).toBe(2);
    for (const {
      kind,
      ends: [a, b],
    } of rooms.doorways) {
      const [x, y] = [0, 1].map((axis) => ((a[axis] + b[axis]) / 2) * rooms.metresPerUnit);
      expect(levelsAt(building, x, -y)).toEqual(
        kind === "window" ? [-0.2, 0, 0, 0.9, 2.1, 3] : [-0.2, 0, 2.1, 3],
      );
    }
  });

  test("cuts through a wall that is thicker than its doorway says", () => {
    const plan = planOf('<path d="M0 0H800V400H0z"/>', { metresPerUnit: 0.01 });
    const walls = [
      [
        [
          [0, -80],
          [800, -80],
          [800, 0],
          [0, 0],
        ],
      ],
    ];
    const doorways = [
      {
        kind: "door",
        ends: [
          [100, -5],
          [190, -5],
        ],
        depth: 10,
        rooms: [1],
      },
    ];
    const solid = extrudeBuilding(
      plan,
      { ...extractRooms(plan), walls, doorways, doorWidth: 90 },
      { height: 3 },
    );
    expect(levelsAt(solid, 1.5, 0.79)).toEqual([-0.2, 0, 2.1, 3]);
  });

  test("gives single lines a thickness, and leaves their gaps open", () => {
    const plan = planOf('<path d="M0 0H800V400H0zM400 0V150M400 240V400"/>', { metresPerUnit: 0.01 });
    const solid = extrudeBuilding(plan, extractRooms(plan), { height: 3 });
    expect(levelsAt(solid, 4.03, -1)).toEqual([-0.2, 0, 0, 3]);
    expect(levelsAt(solid, 4.03, -2)).toEqual([-0.2, 0, 2.1, 3]);
    const walls = { items: solid.items.filter(({ category }) => category === "wall") };
    expect(enclosedMeasure(walls)).toBeCloseTo((24 + 3.9) * 0.1 * 3 - 0.9 * 0.1 * 2.1, 6);
  });

  test("builds no wall along a separator", () => {
    const plan = planOf('<path d="M0 0H800V400H0z"/>', { metresPerUnit: 0.01 });
    const found = extractRooms(plan);
    const halves = [0, 400].map((x, k) => ({
      ...found.rooms[0],
      number: k + 1,
      polygon: [
        [
          [x, 0],
          [x + 400, 0],
          [x + 400, 400],
          [x, 400],
        ],
      ],
    }));
    const doorways = [
      {
        kind: "separator",
        ends: [
          [400, 0],
          [400, 400],
        ],
        depth: 0,
        rooms: [1, 2],
      },
    ];
    const solid = extrudeBuilding(plan, { ...found, rooms: halves, doorways }, { height: 3 });
    expect(levelsAt(solid, 4.01, -2)).toEqual([-0.2, 0]);
  });

  test.runIf(hasShared).each(["cubicasa/example.svg", "inkscape/ha-home.svg", "lar-cc/plan.svg"])(
    "makes closed parts of %s",
    (name) => {
      const plan = sharedPlan(name);
      const mesh = meshOf(extrudeBuilding(plan, extractRooms(plan), { height: 100 }));
      expect(mesh.pieces.length).toBeGreaterThan(2);
      const parts = mesh.pieces.map((_, piece) => trianglesOf(mesh, piece));
      expect(parts.filter((part) => !isClosed(part) || !(volumeOf(part) > 0)).length).toBe(0);
    },
  );

  test("stacks storeys without gaps", () => {
    const stack = stackStoreys([building, building]);
    const levels = stack.items.map(boundingBox).flatMap(({ min, max }) => [min[2], max[2]]);
    expect(levels).toEqual([-0.2, 3, 3, 6.2].map((level) => expect.closeTo(level, 12)));
    expect(traverse(stack).at(-1).path[0]).toBe("Storey 2");
  });
});

test("groups and uses become named structs with their transforms", () => {
  const { drawing } = planOf(`<defs><rect id="top" width="2" height="1"/></defs>
    <g id="office" class="room" transform="translate(10 0) scale(2)">
      <use id="desk" href="#top" x="1"/><use id="shelf" href="#top" transform="rotate(90)"/><g id="empty"/>
    </g><path d="M0 0H3"/>`);
  const tree = drawingStruct(drawing);
  expect(tree.items[0].items[0].matrix).toEqual([
    [2, 0, 10],
    [0, 2, 0],
  ]);
  expect(
    traverse(tree).map(({ path, category, model }) => [path, category, boundingBox(model), model.V.length]),
  ).toEqual([
    [["office", "desk"], "room", { min: [12, 0], max: [16, 2] }, 4],
    [["office", "shelf"], "room", { min: [8, 0], max: [10, 4] }, 4],
    [[], null, { min: [0, 0], max: [3, 0] }, 2],
  ]);
  expect(measure(tree)).toBe(27);
});
