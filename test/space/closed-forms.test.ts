import { describe, expect, it } from "vitest";
import * as lar from "../../src/index.js";
import { seededRandom } from "../support/random.js";
import { anyTurn, arranged, cuboid, gridBox, rounded, sum, surfaceOf, volumeIn } from "./support.js";

const cube = (low, high) => cuboid([low, low, low], [high, high, high]);
const volumeOf = (operation, ...solids) => lar.measure(lar.combineSolids(operation, solids));
const together = (...solids) => {
  const { V, cells } = lar.flatten(lar.struct(solids));
  return { V, FV: cells };
};
/** A prism along y, whose ridge at x = 1, z = 0 points at the given side of that level. */
const wedge = (rise) => ({
  V: [1, 2].flatMap((y) => [
    [1, y, 0],
    [0.5, y, rise],
    [1.5, y, rise],
  ]),
  CV: [[0, 1, 2, 3, 4, 5]],
});

describe("the cells of", () => {
  const frame = [cuboid([0, 0, 0], [3, 3, 1]), cuboid([1, 1, 0], [2, 2, 1])];
  const cases = {
    "no solids": [[], []],
    "boxes that overlap": [
      [cube(0, 2), cube(1, 3)],
      [1, 7, 7],
    ],
    "equal boxes": [[cube(0, 1), cube(0, 1), surfaceOf(cube(0, 1))], [1]],
    "boxes that share part of a face": [
      [cube(0, 2), cuboid([2, 1, 1], [3, 3, 3])],
      [4, 8],
    ],
    "boxes that share an edge": [
      [cube(0, 1), cuboid([1, 1, 0], [2, 2, 2])],
      [1, 2],
    ],
    "boxes that share a corner": [
      [cube(0, 1), cube(1, 3)],
      [1, 8],
    ],
    "nested boxes": [
      [cube(0, 5), cube(1, 4), cube(2, 3)],
      [1, 26, 98],
    ],
    "a box in a corner of another": [
      [cube(0, 2), cube(0, 1)],
      [1, 7],
    ],
    "a slab and a post through it": [
      [frame[0], cuboid([1, 1, -1], [2, 2, 3])],
      [1, 1, 2, 8],
    ],
    "a slab and a plug in it": [frame, [1, 8]],
    "a grid and a box across its inner walls": [
      [lar.box({ max: [2, 2, 1], shape: [2, 2, 1] }), cuboid([0.5, 0.5, 0], [1.5, 1.5, 1])],
      [0.25, 0.25, 0.25, 0.25, 0.75, 0.75, 0.75, 0.75],
    ],
    "a ridge that rests on a slab": [
      [cuboid([0, 0, -1], [3, 3, 0]), wedge(1)],
      [0.5, 9],
    ],
    "ridges that meet through a face": [
      [cuboid([0, 0, -2], [3, 3, 0]), wedge(1), wedge(-1)],
      [0.5, 0.5, 17.5],
    ],
    "a tetrahedron that touches a box from within": [
      [
        cube(0, 4),
        {
          V: [
            [2, 2, 4],
            [1, 1, 1],
            [3, 1, 1],
            [1, 3, 1],
          ],
          CV: [[0, 1, 2, 3]],
        },
      ],
      [2, 62],
    ],
    "six slabs round a space": [
      [0, 1, 2].flatMap((axis) =>
        [0, 2].map((low) => cuboid([0, 0, 0].with(axis, low), [3, 3, 3].with(axis, low + 1))),
      ),
      Array(27).fill(1),
    ],
  };
  it.each(Object.keys(cases))("%s, at any size, turn and place", (name) => {
    const [solids, volumes] = cases[name];
    expect([...arranged(solids).cellVolumes].sort((a, b) => a - b)).toEqual(volumes);
    const random = seededRandom(1);
    for (const size of [1e-90, 1e-9, 1, 1e9, 1e90]) {
      const map = lar.compose(
        lar.scaling(size, size, -size),
        lar.translation(300, -4000, 20),
        anyTurn(random),
      );
      const { cellVolumes } = arranged(solids.map((solid) => lar.transform(solid, map)));
      expect(rounded(cellVolumes.map((volume) => volume / size ** 3))).toEqual(volumes);
    }
  });

  it("two cubes with one turned by 45°, which share an octagon", () => {
    const complex = arranged([cube(-1, 1), lar.transform(cube(-1, 1), lar.rotation(Math.PI / 4, [0, 0, 1]))]);
    expect(complex.cells).toHaveLength(9);
    expect(volumeIn(complex, "intersection")).toBeCloseTo(16 * (Math.SQRT2 - 1), 12);
  });

  it("two rods at right angles, which share Steinmetz's solid", () => {
    const rod = lar.transform(lar.rod({ height: 4, shape: [72, 1, 1] }), lar.translation(0, 0, -2));
    const share = (36 * Math.sin(Math.PI / 36)) / Math.PI;
    const volume = volumeOf("intersection", rod, lar.transform(rod, lar.rotation(Math.PI / 2, [1, 0, 0])));
    expect(volume).toBeLessThan(16 / 3);
    expect(volume).toBeGreaterThan((16 / 3) * share ** 2);
  });

  it("seeded boxes on a grid, as counted cube by cube", () => {
    for (let seed = 1; seed <= 60; seed++) {
      const random = seededRandom(seed);
      const boxes = Array.from({ length: 2 + (seed % 7) }, () => gridBox(random));
      const counted = {};
      for (let k = 0; k < 64; k++) {
        const at = [k & 3, (k >> 2) & 3, k >> 4];
        const key = [...boxes.keys()]
          .filter((i) => at.every((low, axis) => boxes[i].min[axis] <= low && low < boxes[i].max[axis]))
          .join();
        if (key) counted[key] = (counted[key] ?? 0) + 1;
      }
      const turn = seed % 2 ? anyTurn(random) : lar.translation(0, 0, 0);
      const { cellVolumes, cellOperands } = arranged(boxes.map((box) => lar.transform(lar.box(box), turn)));
      const found = {};
      cellOperands.forEach((operands, cell) => {
        if (operands.length > 0) found[operands] = rounded([(found[operands] ?? 0) + cellVolumes[cell]])[0];
      });
      expect(found, `seed ${seed}`).toEqual(counted);
    }
  });
});

describe("a Boolean", () => {
  it("is a chain of the common complex", () => {
    const solids = [cube(0, 2), cube(1, 4)];
    const complex = arranged(solids);
    expect(complex.cellOperands).toEqual([[0], [1], [0, 1]]);
    for (const [operation, volume] of Object.entries({
      union: 34,
      intersection: 1,
      difference: 7,
      xor: 33,
    })) {
      expect(volumeOf(operation, ...solids)).toBeCloseTo(volume, 12);
      expect(lar.measure(lar.chainSolid(complex, lar[operation](...complex.chains)))).toBeCloseTo(volume, 12);
    }
  });

  it("has a boundary that the operator gives, facing outwards", () => {
    const complex = arranged([cube(0, 2), cube(1, 4)]);
    const signs = lar.multiplyChain(complex.operators.cells, lar.difference(...complex.chains));
    const cells = complex.FV.flatMap((face, k) =>
      signs[k] === 0 ? [] : [signs[k] > 0 ? face : face.toReversed()],
    );
    expect(lar.enclosedMeasure({ V: complex.V, cells, cellDimension: 2 })).toBeCloseTo(7, 12);
  });

  it("says which of an operand's cells each cell came from", () => {
    const { cellOrigins } = arranged([
      lar.box({ max: [2, 1, 1], shape: [2, 1, 1] }),
      cuboid([1.5, 0, 0], [3, 1, 1]),
    ]);
    expect(cellOrigins).toEqual([[0], [1], [1, 0], [0]]);
  });

  it("may be empty", async () => {
    const nothing = lar.combineSolids("intersection", [cube(0, 1), cube(1, 2)]);
    expect(lar.measure(lar.parseLarJson(await lar.exportSolid(nothing, "json")))).toBe(0);
    expect(volumeOf("union", nothing, cube(0, 2))).toBeCloseTo(8, 12);
  });

  it("joins what rounding has parted, and keeps a gap or a plate that is real", () => {
    const after = (x) => cuboid([x, 0, 0], [1, 1, 1]);
    const faceCount = (x) => arranged([cuboid([0, 0, 0], [0.3, 1, 1]), after(x)]).FV.length;
    expect([0.1 + 0.2, 0.3 + 1e-8].map(faceCount)).toEqual([11, 12]);
    const plate = lar.arrangeSolids([cube(0, 1), cuboid([0, 0, 0], [1, 1, 3e-11])]);
    expect(volumeIn(plate, "intersection") / 3e-11).toBeCloseTo(1, 6);
    expect(arranged([cuboid([0, 0, 0], [0.3, 1, 1]), after(0.301)], { tolerance: 0.01 }).FV).toHaveLength(11);
  });
});

describe("a surface", () => {
  const flipSome = ({ V, FV }) => ({ V, FV: FV.map((face, k) => (k % 3 ? face : face.toReversed())) });
  const flipAll = ({ V, FV }) => ({ V, FV: FV.map((face) => face.toReversed()) });
  const [outer, inner] = [surfaceOf(cube(0, 3)), surfaceOf(cube(1, 2))];
  const probe = cuboid([0, 0, 0], [1.5, 3, 3]);

  it.each([
    ["wound inwards", flipAll(outer), 13.5],
    ["wound at random", flipSome(outer), 13.5],
    ["with a void", together(outer, flipAll(inner)), 13],
    ["with a void wound like its outside", together(outer, inner), 13],
    ["with a void, wound at random", flipSome(together(outer, inner)), 13],
    ["with a void and its filling", together(outer, flipAll(inner), inner), 13.5],
    ["with one face twice", { ...outer, FV: [...outer.FV, outer.FV[0]] }, 13.5],
    ["given twice", together(outer, outer), 13.5],
    ["given from both sides", together(outer, flipAll(outer)), 13.5],
    ["of two boxes that overlap", together(surfaceOf(cube(0, 2)), surfaceOf(cube(1, 3))), 6 + 2 - 0.5],
    [
      "of two boxes side by side",
      together(surfaceOf(cube(0, 1)), surfaceOf(cuboid([1, 0, 0], [2, 1, 1]))),
      1.5,
    ],
    ["in a model for each face", lar.struct(outer.FV.map((face) => ({ V: outer.V, FV: [face] }))), 13.5],
    [
      "with its own vertices for each face",
      {
        V: outer.FV.flat().map((vertex) => outer.V[vertex]),
        FV: outer.FV.map((face, k) => face.map((_, i) => 4 * k + i)),
      },
      13.5,
    ],
  ])("may be %s", (_, surface, volume) => {
    expect(volumeIn(arranged([surface, probe]), "intersection")).toBeCloseTo(volume, 12);
  });

  it("may have a long side against several short ones", () => {
    const fine = surfaceOf(lar.box({ max: [3, 3, 3], shape: [2, 3, 1] }));
    const isTop =
      ({ V }) =>
      (face) =>
        face.every((vertex) => V[vertex][2] === 3);
    const mixed = together(
      { ...fine, FV: fine.FV.filter(isTop(fine)) },
      { ...outer, FV: outer.FV.filter((face) => !isTop(outer)(face)) },
    );
    expect(rounded(arranged([mixed, probe]).cellVolumes)).toEqual([13.5, 13.5]);
  });

  it("that is open is refused, with an edge of the opening", () => {
    const open = { V: outer.V, FV: outer.FV.slice(1) };
    let message;
    try {
      lar.combineSolids("union", [cube(0, 1), open]);
    } catch (error) {
      message = error.message;
    }
    const [, ...ends] =
      /^Solid 1 .* not closed: the edge from vertex (\d+) at \[.*\] to vertex (\d+) at .* is open/.exec(
        message,
      );
    expect(outer.FV[0]).toEqual(expect.arrayContaining(ends.map(Number)));
    expect(() => lar.arrangeSolids([lar.cylinder()])).toThrow(lar.InputError);
  });
});

describe("doubt", () => {
  it("about a model whose own cells overlap is settled by comparing them all", () => {
    const grid = lar.box({ max: [4, 4, 4], shape: [4, 4, 4] });
    const doubled = lar.flatten(lar.struct([grid, cube(0.5, 1.5), lar.translation(3.5, 0.5, 0.5), grid]));
    expect(sum(arranged([doubled]).cellVolumes)).toBeCloseTo(128 - 0.5 * 3.5 * 3.5, 10);
    const within = lar.flatten(lar.struct([grid, cube(0.5, 1.5)]));
    expect(arranged([within]).cells).toHaveLength(72);
  });

  it("about rounded coordinates gives the right volume, or a tolerance that does", () => {
    let refusals = 0;
    for (let seed = 1; seed <= 20; seed++) {
      const random = seededRandom(seed);
      const boxes = Array.from({ length: 5 }, () => lar.box(gridBox(random)));
      const turn = anyTurn(random);
      const solids = boxes.map((box) =>
        lar.mapModel(lar.transform(box, turn), (point) => point.map((value) => Number(value.toFixed(4)))),
      );
      let volume;
      try {
        volume = volumeOf("union", ...solids);
      } catch (error) {
        refusals++;
        const tolerance = Number(/cannot be cut reliably.*A tolerance of (\S+) joins/.exec(error.message)[1]);
        volume = lar.measure(lar.combineSolids("union", solids, { tolerance }));
      }
      expect(volume).toBeCloseTo(volumeOf("union", ...boxes), 2);
    }
    expect(refusals).toBeGreaterThan(0);
  });

  it("about a small solid among large coordinates never loses it", () => {
    expect(lar.arrangeSolids([cube(0, 1e6), cube(5, 5 + 1e-4)]).cellVolumes[1] / 1e-12).toBeCloseTo(1, 6);
    const apart = surfaceOf(cube(0, 1));
    const both = {
      V: [...apart.V, ...apart.V.map((point) => point.map((value) => value + 1e11))],
      FV: [...apart.FV, ...apart.FV.map((face) => face.map((vertex) => vertex + 8))],
    };
    expect([...lar.arrangeSolids([both]).cellVolumes]).toEqual([1, 1]);
    expect(() => lar.arrangeSolids([cube(0, 1), cube(1e14, 1e14 + 1)])).toThrow(
      "too small to be told from rounding",
    );
  });

  it("about the arguments says what was expected", () => {
    expect(() => lar.arrangeSolids(cube(0, 1))).toThrow("expected a list of solids");
    expect(() => lar.arrangeSolids([cube(0, 1), lar.disk()])).toThrow(
      "solid 1: expected solids or closed faces in space",
    );
    expect(() => lar.combineSolids("and", [])).toThrow("Expected one of union");
    expect(() => lar.arrangeSolids([], { tolerance: -1 })).toThrow("tolerance to be a number above 0");
    expect(() => lar.chainSolid(lar.arrangeSolids([cube(0, 1)]), [1])).toThrow("a bit for each of 1 cells");
  });
});
