import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as lar from "../../src/index.js";
import { seededRandom } from "../support/random.js";
import {
  anyTurn,
  arranged,
  cuboid,
  gridBox,
  Manifold,
  manifoldBox,
  manifoldOf,
  volumeIn,
} from "./support.js";

function expectSameVolumes(solids, peers, slack, label) {
  const complex = arranged(solids);
  for (const operation of ["union", "intersection", "difference"])
    expect(
      Math.abs(volumeIn(complex, operation) - Manifold[operation](peers).volume()),
      `${label}, ${operation}`,
    ).toBeLessThan(slack);
}

const moves = {
  "on a grid": () => lar.translation(0, 0, 0),
  "turned at random": (random) => anyTurn(random, 1),
  "turned on a floor": (random) => lar.rotation((Math.floor(random() * 8) * Math.PI) / 12, [0, 0, 1]),
  "turned by 45° about any axis": (random) =>
    lar.rotation((Math.floor(random() * 3) * Math.PI) / 4, [0, 0, 0].with(Math.floor(random() * 3), 1)),
  "shifted by a hair": (random) => lar.translation([0, 1, 2].map(() => 10 ** (-4 - 12 * random()))),
  "tilted by a hair": (random) => anyTurn(random, 10 ** (-7 - 9 * random())),
};

test.each(Object.keys(moves))("seeded boxes %s", (name) => {
  for (let seed = 1; seed <= 40; seed++) {
    const random = seededRandom(seed);
    const boxes = Array.from({ length: 2 + (seed % 5) }, () => [gridBox(random), moves[name](random)]);
    const solids = boxes.map(([box, map]) => lar.transform(lar.box(box), map));
    expectSameVolumes(
      solids,
      boxes.map(([box, map]) => manifoldBox(box, map)),
      name.includes("hair") ? 1e-5 : 1e-10,
      `seed ${seed}`,
    );
  }
});

const primitives = {
  ball: lar.ball({ shape: [16, 8, 1] }),
  hollowSphere: lar.hollowSphere({ shape: [12, 6, 1] }),
  rod: lar.rod(),
  hollowCylinder: lar.hollowCylinder({ shape: [12, 2, 2], angle: 4 }),
  torus: lar.torus({ shape: [12, 6, 1] }),
  pizza: lar.pizza({ shape: [12, 4, 1] }),
  solidHelicoid: lar.solidHelicoid({ shape: [24, 1, 1], cells: "simplex" }),
  box: lar.box({ shape: [2, 2, 2], cells: "simplex" }),
  sphere: lar.sphere(),
  toroidal: lar.toroidal({ shape: [18, 9] }),
};

test.each(Object.keys(primitives))("%s with itself, a box on its axes, and another primitive", (name) => {
  const names = Object.keys(primitives);
  const next = primitives[names[(names.indexOf(name) + 1) % names.length]];
  const moved = lar.transform(next, lar.translation(0.3, 0.2, 0.1), anyTurn(seededRandom(name.length)));
  for (const other of [primitives[name], cuboid([0, 0, 0], [2, 2, 2]), next, moved]) {
    const solids = [primitives[name], other];
    expectSameVolumes(solids, solids.map(manifoldOf), 1e-5, name);
  }
});

test("warped cells are cut as they are measured", () => {
  const stair = lar.solidHelicoid();
  const complex = arranged([stair, cuboid([0, -2, 0.3], [2, 2, 1.4])]);
  expect(volumeIn(complex, "difference") + volumeIn(complex, "intersection")).toBeCloseTo(
    lar.measure(stair),
    10,
  );
});

test("extruded plans, stacked, turned and cut", () => {
  const plan = lar.extractCells(readFileSync("examples/apartment.svg"));
  const storey = lar.extrudeBuilding(plan, lar.extractRooms(plan), { height: 2.7 });
  const block = lar.stackStoreys([storey, storey]);
  const turned = lar.transform(storey, lar.rotation(0.3, [0, 0, 1]));
  for (const solids of [
    [block, cuboid([2, -5, -1], [7, -3, 4])],
    [block, turned],
    [storey, block],
  ])
    expectSameVolumes(solids, solids.map(manifoldOf), 1e-3, "building");

  const cells = lar.extrudeCells(plan, { height: 100 });
  const area = plan.arrangement.cellAreas.reduce((sum, cellArea) => sum + cellArea);
  const complex = arranged([cells, lar.transform(cells, lar.translation(0, 0, 40))]);
  expect(complex.cells).toHaveLength(3 * plan.arrangement.cellAreas.length);
  expect(volumeIn(complex, "intersection") / area).toBeCloseTo(60, 9);
});
