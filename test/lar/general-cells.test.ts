import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import * as lar from "../../src/index.js";
import { anyTurn, cuboid, gridBox, Manifold } from "../space/support.js";
import { seededRandom } from "../support/random.js";
import { hasShared, sharedFolder } from "../support/shared.js";
import { fitsLarSchema, gltfFaults } from "../support/solids.js";

const everything = (V) => [[...V.keys()]];
const shuffled = (items, random) =>
  items
    .map((item) => [random(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
const octahedron = [0, 1, 2].flatMap((axis) => [1, -1].map((end) => [0, 0, 0].with(axis, end)));
const ell = [
  [0, 0],
  [2, 0],
  [2, 1],
  [1, 1],
  [1, 2],
  [0, 2],
];
const ellPrism = [0, 1].flatMap((z) => ell.map((point) => [...point, z]));
const areaOf = (operation, ...operands) => {
  const { arrangement, chain } = lar.combine(operation, operands);
  return lar.chainArea(arrangement, chain);
};

describe("a solid given by its vertices", () => {
  it("is an octahedron in any order", () => {
    const random = seededRandom(1);
    for (let round = 0; round < 200; round++) {
      const cells = [shuffled([0, 1, 2, 3, 4, 5], random)];
      expect(lar.measure({ V: octahedron, CV: cells })).toBeCloseTo(4 / 3, 12);
      expect(lar.measure({ V: octahedron, cells, cellDimension: 3 })).toBeCloseTo(4 / 3, 12);
    }
  });

  it("is a cube with six faces in any order, turned, and with points on and in it", () => {
    const random = seededRandom(2);
    for (let round = 0; round < 100; round++) {
      const { V } = lar.transform(lar.box({ shape: round % 2 ? [1, 1, 1] : [2, 3, 2] }), anyTurn(random));
      const model = lar.createModel({ V, CV: [shuffled([...V.keys()], random)] });
      expect(lar.measure(model)).toBeCloseTo(1, 12);
      expect(lar.boundary(model).cells.map(({ length }) => length)).toEqual(Array(6).fill(4));
    }
  });

  it("is the hull that Manifold finds, for seeded points in general position and on a grid", () => {
    const random = seededRandom(3);
    for (let round = 0; round < 100; round++) {
      const coordinate = round % 2 ? () => Math.fround(random()) : () => Math.floor(4 * random());
      const V = [
        [0, 0, 0],
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
        ...Array.from({ length: 1 + (round % 30) }, () => [0, 1, 2].map(coordinate)),
      ];
      expect(lar.measure({ V, CV: everything(V) }), `round ${round}`).toBeCloseTo(
        Manifold.hull(V).volume(),
        6,
      );
    }
  });

  it("is the mapping report's ball or rod, as one cell", () => {
    const [sphere, cylinder] = [lar.sphere({ shape: [36, 18] }), lar.cylinder({ height: 3 })];
    expect(lar.measure({ V: sphere.V, CV: everything(sphere.V) })).toBeCloseTo(
      lar.enclosedMeasure(sphere),
      10,
    );
    expect(lar.enclosedMeasure(sphere)).toBeCloseTo(4.14, 2);
    expect(lar.measure({ V: cylinder.V, CV: everything(cylinder.V) })).toBeCloseTo(
      54 * Math.sin(Math.PI / 18),
      10,
    );
  });

  it("stays a prism where its order makes one, even concave or warped in a grid", () => {
    expect(lar.measure({ V: ellPrism, CV: everything(ellPrism) })).toBeCloseTo(3, 12);
    const stair = lar.solidHelicoid();
    expect(lar.measure({ V: stair.V, CV: stair.cells })).toBeCloseTo(lar.measure(stair), 12);
  });

  it("takes its shape from FV, or says that it cannot", () => {
    const { cells: FV } = lar.skeleton({ V: ellPrism, CV: everything(ellPrism) }, 2);
    const CV = [shuffled([...ellPrism.keys()], seededRandom(4))];
    expect(lar.measure({ V: ellPrism, CV })).toBeCloseTo(3.5, 12);
    expect(
      lar.enclosedMeasure(
        lar.boundary({ V: ellPrism, CV, FV: FV.map((face, k) => (k % 2 ? face : face.toReversed())) }),
      ),
    ).toBeCloseTo(3, 12);
    expect(() => lar.measure({ V: ellPrism, CV, FV: FV.slice(1) })).toThrow(
      "CV[0] to be convex, enclosed by",
    );
  });

  it("is refused where no shape can be told", () => {
    const flat = ell.map((point) => [...point, 0]).concat([[3, 3, 0]]);
    expect(() => lar.measure({ V: flat, CV: everything(flat) })).toThrow("CV[0] to span three dimensions");
    const V = [0, 1, 2, 3].flatMap((axis) => [1, -1].map((end) => [0, 0, 0, 0].with(axis, end)));
    expect(() => lar.measure({ V, cells: everything(V), cellDimension: 4 })).toThrow("one end of a prism");
    const { faces, ...hull } = lar.createModel({ V: octahedron, CV: everything(octahedron) });
    const plain = JSON.parse(JSON.stringify(hull));
    expect(() => lar.measure({ ...plain, faces: [faces[0].slice(1)] })).toThrow("faces[0] to be closed");
    expect(() => lar.measure({ ...plain, faces: [faces[0].slice(0, 1)] })).toThrow(
      "just the vertices of its cell",
    );
  });

  it("counts its handles and voids in the Euler characteristic", () => {
    const less = (min, max) =>
      lar.combineSolids("difference", [cuboid([0, 0, 0], [3, 3, 3]), cuboid(min, max)]);
    const solids = [less([1, 1, 1], [2, 2, 3]), less([1, 1, 0], [2, 2, 3]), less([1, 1, 1], [2, 2, 2])];
    expect(solids.map(lar.eulerCharacteristic)).toEqual([1, 0, 2]);
  });
});

describe("a face", () => {
  it("in CV is a polygon in order, or else its convex hull", () => {
    expect(lar.measure({ V: ell, CV: [[0, 1, 2, 3, 4, 5]] })).toBeCloseTo(3, 12);
    expect(lar.measure({ V: ell, CV: [[0, 2, 1, 3, 5, 4]] })).toBeCloseTo(3.5, 12);
  });

  it("in FV that is neither in order nor convex is refused", () => {
    expect(() => lar.measure({ V: ell, FV: [[0, 2, 1, 3, 5, 4]] })).toThrow("FV[0] to be convex, in order");
  });

  it("may come from a struct, in a Boolean", () => {
    const square = lar.box({ max: [2, 2] });
    const row = lar.struct([square, lar.translation(3, 0), { V: ell, CV: everything(ell) }]);
    expect(areaOf("intersection", row, lar.box({ min: [1, 0], max: [4, 2] }))).toBe(4);
    expect([...lar.commonComplex([row]).origins[0]].sort()).toEqual([0, 1]);
  });

  it("has no crack between 0.1 + 0.2 and 0.3, in combine as in overlay", () => {
    for (const [x, count] of [
      [0.1 + 0.2, 1],
      [0.3 + 1e-14, 2],
    ]) {
      const boxes = [lar.box({ max: [0.3, 1] }), lar.box({ min: [x, 0], max: [1, 1] })];
      const { arrangement, chain } = lar.combine("union", boxes);
      expect(lar.chainPolygons(arrangement, chain)).toHaveLength(count);
      expect(
        lar.overlay("union", ...boxes.map(({ V, cells }) => [cells[0].map((vertex) => V[vertex])])),
      ).toHaveLength(count);
    }
  });
});

it("fits a drawing to the unit square", () => {
  const fitted = lar.fitToUnitBox(
    {
      V: [
        [10, 20],
        [50, 20],
        [10, 40],
      ],
      FV: [[0, 1, 2]],
    },
    { flipY: true },
  );
  expect(fitted.V.flat().map((value) => value + 0)).toEqual([0, 0.5, 1, 0.5, 0, 0]);
  expect(() => lar.fitToUnitBox({ V: [[1, 1]], cells: [[0]] })).toThrow("two different vertices");
});

describe("whatever one function returns, the others take", () => {
  async function expectTaken(model, size) {
    const { dimension } = lar.createModel(model);
    const mirror = lar.scaling(Array(dimension).fill(1).with(0, -1));
    const text = await lar.exportSolid(model, "json");
    expect(fitsLarSchema(JSON.parse(text))).toBe(true);
    const forms = [
      model,
      lar.parseLarJson(text),
      lar.parseLarJson(JSON.stringify(model)),
      structuredClone(model),
      lar.transform(model, mirror),
      lar.weld(model),
      lar.removeUnusedVertices(model),
      lar.flatten(lar.struct([mirror, model])),
      lar.mapModel(model, (point) => point),
      lar.project(lar.embed(model)),
    ];
    for (const form of forms) {
      expect(lar.measure(form)).toBeCloseTo(size, 9);
      expect(lar.enclosedMeasure(lar.boundary(form))).toBeCloseTo(size, 9);
      const again = dimension === 2 ? areaOf("union", form) : lar.measure(lar.combineSolids("union", [form]));
      expect(again).toBeCloseTo(size, 9);
    }
    expect(lar.measure(lar.embed(model))).toBeCloseTo(size, 9);
    const upper = lar.boundaryMatrix(model);
    expect(lar.multiply(lar.boundaryMatrix(upper.facets).matrix, upper.matrix).values).toHaveLength(0);
    expect((await lar.exportSolid(model, "obj")).includes("\nf ")).toBe(size > 0);
    expect(await gltfFaults(await lar.exportSolid(model, "glb"))).toEqual([]);
  }

  it("in the plane", async () => {
    let holeCount = 0;
    for (let seed = 1; seed <= 40; seed++) {
      const random = seededRandom(seed);
      const turn = lar.rotation(seed % 2 ? 0 : random());
      const boxes = Array.from({ length: 1 + (seed % 6) }, () => gridBox(random, 6));
      const squares = boxes.map(({ min, max }) => lar.box({ min: min.slice(1), max: max.slice(1) }));
      const operands = [lar.box({ min: [-1, 0], max: [7, 7] }), ...squares].map((box) =>
        lar.transform(box, turn),
      );
      const combined = lar.combine(seed % 3 ? "xor" : "union", operands, { tolerance: 1e-9 });
      const model = lar.chainModel(combined, combined.chain);
      holeCount += combined.arrangement.ringStarts.length - 1 - combined.arrangement.cellAreas.length;
      const size = lar.chainArea(combined.arrangement, combined.chain);
      await expectTaken(model, size);
      const raised = { ...model, V: lar.transform(lar.embed(model), anyTurn(random)).V };
      expect(lar.measure(raised)).toBeCloseTo(size, 9);
    }
    expect(holeCount).toBeGreaterThan(10);
  });

  it("in space", async () => {
    for (let seed = 1; seed <= 20; seed++) {
      const random = seededRandom(seed);
      const boxes = Array.from({ length: 1 + (seed % 4) }, () =>
        lar.transform(lar.box(gridBox(random)), seed % 2 ? lar.translation(0, 0, 0) : anyTurn(random, 0.5)),
      );
      const solids = [cuboid([-1, -1, 0], [5, 5, 5]), ...boxes];
      const complex = lar.arrangeSolids(solids);
      const volumeOf = (chain) =>
        complex.cellVolumes.reduce((sum, volume, cell) => sum + volume * (chain?.[cell] ?? 1), 0);
      await expectTaken(complex, volumeOf());
      await expectTaken(lar.combineSolids("xor", solids), volumeOf(lar.xor(...complex.chains)));
      const { V, EV, FV } = complex;
      expect(lar.measure({ V, EV, FV })).toBeCloseTo(lar.measure(lar.skeleton(complex, 2)), 9);
    }
    await expectTaken({ V: octahedron, CV: everything(octahedron) }, 4 / 3);
  });

  it("for a lone wedge that a mapping has twisted", async () => {
    const wedge = lar.rod({ angle: 1, shape: [1, 1, 1] });
    const twisted = lar.mapModel(wedge, ([x, y, z]) => [x - 0.5 * z * y, y + 0.5 * z * x, z]);
    expect(lar.measure(lar.parseLarJson(await lar.exportSolid(twisted, "json")))).toBeCloseTo(
      lar.measure(twisted),
      12,
    );
  });
});

describe.skipIf(!hasShared)("the reports' models, as printed", () => {
  /** The lists of these names that follow some words in a report. */
  function printed(report, words, names) {
    const whole = readFileSync(`${sharedFolder}/reports/${report}.txt`, "utf8");
    const text = whole
      .slice(whole.indexOf(words))
      .replace(/\\text\{(\w+)\}/g, "$1")
      .replace(/```\s*```/g, "");
    return names.map((name) => {
      const [, list] = new RegExp(`\\b${name} = (\\[[^=\`]*[\\])]\\s*\\])`).exec(text);
      const spelt = list.replace(/range\((\d+)\)/, (_, count) => `[${[...Array(Number(count)).keys()]}]`);
      return JSON.parse(spelt.replaceAll("(", "[").replaceAll(")", "]"));
    });
  }

  it("general cells (14a)", () => {
    const [V1, CV1, V2, CV2] = printed("boolean-chains", 'test03.py" 14a', ["V1", "CV1", "V2", "CV2"]);
    const [blue, red] = [
      { V: V1, CV: CV1 },
      { V: V2, CV: CV2 },
    ];
    expect([blue, red].map((model) => Math.round(lar.measure(model) * 1e9) / 1e9)).toEqual([36, 37]);
    expect(
      ["union", "intersection", "difference", "xor"].map((operation) => areaOf(operation, blue, red)),
    ).toEqual([43, 30, 6, 13]);
  });

  it("coincident vertices (5a), whose cells are drawn as hulls", () => {
    const [V1, V2, CV1, CV2] = printed("boolean-complexes", 'test02.py" 5a', ["V1", "V2", "CV1", "CV2"]);
    expect(lar.mergeVertices(V1, V2)).toMatchObject({ firstOnly: 3, shared: 3, secondOnly: 6 });
    expect(
      ["union", "intersection"].map((operation) => areaOf(operation, { V: V1, CV: CV1 }, { V: V2, CV: CV2 })),
    ).toEqual([8, 3]);
  });

  it("a complex with its outside as the last cell", () => {
    const [V, FV] = printed("boolean-complexes", "7.1.1 First examples\n\nThree", ["V2", "FV2"]);
    expect(lar.measure({ V, FV: FV.slice(0, -1) })).toBeCloseTo(98, 12);
    expect(areaOf("xor", { V, FV: FV.slice(0, -1) }, { V, FV: FV.slice(-1) })).toBe(0);
  });

  it("the facade", async () => {
    const [V, FV, EV] = printed(
      "intersection",
      "LAR of the 2-complex generated by non-intersecting cycles Therefore",
      ["V", "FV", "EV"],
    );
    const arrangement = lar.arrange(Float64Array.from(EV.flat().flatMap((vertex) => V[vertex])));
    const area = lar.chainArea(arrangement, lar.evenDepthCells(arrangement));
    const facade = lar.parseLarJson(JSON.stringify({ V, FV, EV }));
    expect(lar.measure(facade)).toBeCloseTo(area, 12);
    expect(areaOf("union", { V, FV, EV })).toBeCloseTo(area, 12);
    expect(lar.boundary(facade).cells).toHaveLength(40);
    expect(await gltfFaults(await lar.exportSolid({ V, FV, EV }, "glb"))).toEqual([]);
  });

  it.each(["mapping", "structures"])("the dwelling in the %s report", (report) => {
    const [V, FV] = printed(report, "V = [[3,-3]", ["V", "FV"]);
    expect(lar.measure({ V, FV })).toBeCloseTo(474, 10);
    expect(areaOf("union", { V, CV: FV })).toBe(474);
  });
});
