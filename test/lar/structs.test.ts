import { expect, test } from "vitest";
import { chainArea, combine, commonComplex } from "../../src/index.js";
import * as lar from "../../src/lar/index.js";

const { struct, translation, rotation, scaling, box, boundingBox } = lar;
const repeat = (count, items) => Array(count).fill(items).flat();
const square = box({ shape: [1, 1] });
const moved = (point, ...maps) => lar.transform({ V: [point], cells: [[0]] }, ...maps).V[0];
const near = (point) => point.map((value) => expect.closeTo(value, 12));

test("maps move points as their names say", () => {
  expect(moved([1, 2, 3, 4], translation(1, 1, 1, 1), scaling([2, 2, 2, -1]))).toEqual([3, 5, 7, -3]);
  expect(moved([1, 0], rotation(Math.PI / 2))).toEqual([0, 1]);
  expect(moved([1, 2, 3], rotation((2 * Math.PI) / 3, [1, 1, 1]))).toEqual(near([3, 1, 2]));
  expect(moved([1, 2], lar.shear({ factor: 3 }))).toEqual([7, 2]);
  const map = lar.compose(translation(1, 2, 3), rotation(1, [1, 2, 0]), scaling(2, 3, 4));
  expect(moved([5, 6, 7], lar.invert(map), map)).toEqual(near([5, 6, 7]));
});

test("a map applies to what follows it in its own list", () => {
  const inner = struct([scaling(2, 2), square], { name: "big", category: "kind" });
  const placed = lar.traverse(struct([square, translation(5, 0), inner, square], { name: "all" }));
  expect(placed.map(({ model }) => boundingBox(model).max)).toEqual([
    [1, 1],
    [7, 2],
    [6, 1],
  ]);
  expect(placed[1]).toMatchObject({ name: "big", category: "kind", path: ["all", "big"] });
});

test("10 × 10 × 3 blocks have 180,000 faces, and 32,000 once doubled faces cancel", () => {
  const block = lar.boundary(lar.intervals([10, 10, 10], [10, 10, 10]));
  const row = struct(repeat(10, [block, translation(10, 0, 0)]));
  const floor = struct(repeat(10, [row, translation(0, 10, 0)]));
  const all = lar.flatten(struct(repeat(3, [floor, translation(0, 0, 10)])));
  expect(all.cells.length).toBe(180_000);
  const skin = lar.removeUnusedVertices(lar.cancelDoubled(all));
  expect([skin.cells.length, skin.V.length]).toEqual([32_000, 32_002]);
});

test("flatten keeps, merges or cancels doubled cells", () => {
  const pair = struct([lar.boundary(square), translation(1, 0), lar.boundary(square)]);
  const counts = ["keep", "merge", "cancel"].map((doubled) => lar.flatten(pair, { doubled }).cells.length);
  expect([lar.flatten(pair).V.length, ...counts]).toEqual([6, 8, 7, 6]);
});

test("the boundary of a struct leaves out chosen categories", () => {
  const yard = struct([struct([square], { category: "paving" })], { category: "yard" });
  const house = struct([square, translation(1, 0), square, translation(1, 0), yard]);
  expect(lar.measure(lar.boundary(house))).toBe(8);
  expect(lar.measure(lar.boundary(house, { exclude: ["yard"] }))).toBe(6);
});

test("a mirrored solid still faces outwards", () => {
  for (const solid of [box(), lar.ball({ shape: [5, 4, 2] }), box({ cells: "simplex" })]) {
    const mirrored = struct([scaling(-1, 1, 1), solid]);
    expect(lar.enclosedMeasure(lar.boundary(mirrored))).toBeCloseTo(lar.measure(solid), 12);
  }
});

test("embed and project keep names, and project works in world coordinates", () => {
  const flat = struct([translation(2, 0), struct([square], { name: "tile" })]);
  const upright = lar.transform(lar.embed(flat), translation(0, 7, 0), rotation(Math.PI / 2, [1, 0, 0]));
  expect(boundingBox(upright)).toEqual({ min: [2, 7, 0], max: [3, 7, 1] });
  expect(boundingBox(lar.project(upright))).toEqual({ min: [2, 7], max: [3, 7] });
  expect(lar.traverse(lar.project(upright))[0].name).toBe("tile");
  expect(lar.project(lar.embed(square, 2), 2)).toEqual(square);
});

test("align lines up bounding boxes", () => {
  const rules = [
    { axis: 0, side: "mid" },
    { axis: 1, side: "min", to: "max" },
  ];
  expect(boundingBox(lar.align(square, box({ max: [5, 3] }), rules))).toEqual({ min: [2, 3], max: [3, 4] });
});

test("mixed dimensions, cycles and exponential repeats are errors", () => {
  expect(() => struct([square, box()])).toThrow("item 1 to have dimension 2");
  expect(() => struct([translation(1, 2, 3), square])).toThrow("dimension 3");
  expect(() => lar.flatten(struct([square, lar.circle()]))).toThrow("all cells to have dimension 2");
  const loop = [square];
  loop.push({ items: loop });
  expect(() => struct(loop)).toThrow("contains itself");
  let doubled = struct([square]);
  for (let level = 0; level < 60; level++) doubled = struct([doubled, doubled]);
  expect(() => lar.flatten(doubled)).toThrow("more than 20,000,000");
});

test("a model is immutable, and a copy of its data", () => {
  const V = [
    [0, 0],
    [1, 0],
    [0, 1],
    [1, 1],
  ];
  const model = lar.createModel({ V, FV: [[0, 1, 2, 3]] });
  V[3][0] = 9;
  expect(lar.measure(model)).toBe(1);
  expect(() => (model.V[0][0] = 1)).toThrow(TypeError);
});

test("models are Boolean operands, also with bridged holes", () => {
  const V = [
    [0, 0],
    [4, 0],
    [4, 4],
    [0, 4],
    [1, 1],
    [1, 3],
    [3, 3],
    [3, 1],
  ];
  const frame = lar.createModel({ V, cells: [[0, 1, 2, 3, 0, 4, 5, 6, 7, 4]] });
  const { arrangement, chain } = combine("intersection", [frame, box({ max: [2, 4], shape: [2, 3] })]);
  expect(chainArea(arrangement, chain)).toBeCloseTo(6, 12);
  expect(() => commonComplex([box()])).toThrow("operand 0 to have faces in the plane");
});
