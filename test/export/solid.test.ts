import { NodeIO } from "@gltf-transform/core";
import { describe, expect, test } from "vitest";
import { InputError, LimitError } from "../../src/errors.js";
import { parseLarJson } from "../../src/export/lar-json.js";
import { meshOf } from "../../src/export/mesh.js";
import { exportSolid } from "../../src/export/solid.js";
import { ball, box, circle, disk, scaling, skeleton, struct, translation } from "../../src/lar/index.js";
import { fitsLarSchema, gltfFaults, inThrees, isClosed, trianglesOf, volumeOf } from "../support/solids.js";

const brick = struct([box({ max: [1, 2, 3], shape: [2, 1, 1] })], {
  name: "Brick #1\nv 0 0 0",
  category: "wall",
  number: 7,
});
const pair = struct([struct([brick], { name: "Left" }), translation(5, 0, 0), scaling(-1, 1, 1), brick], {
  name: "Pair",
});
const samples = {
  pair,
  empty: struct([]),
  points: skeleton(box(), 0),
  line: box({ shape: [3] }),
  circle: circle(),
  disk: disk(),
  ball: ball({ shape: [4, 3, 2] }),
  tesseract: box({ shape: [1, 1, 1, 2] }),
};

describe.each(Object.entries(samples))("%s", (_, content) => {
  test("is valid GLB", async () => expect(await gltfFaults(await exportSolid(content, "glb"))).toEqual([]));

  test("fits the schema and reads back", async () => {
    const text = await exportSolid(content, "json");
    expect(fitsLarSchema(JSON.parse(text))).toBe(true);
    expect(parseLarJson(text)).toEqual(content);
  });
});

test("a mesh has a closed piece for each part or each cell", () => {
  for (const [pieces, numbers, volume] of [
    ["parts", [7, 7], 6],
    ["cells", [1, 2, 3, 4], 3],
  ]) {
    const mesh = meshOf(pair, { pieces });
    expect(mesh.pieces.map(({ number }) => number)).toEqual(numbers);
    numbers.forEach((_, piece) => {
      expect(isClosed(trianglesOf(mesh, piece))).toBe(true);
      expect(volumeOf(trianglesOf(mesh, piece))).toBeCloseTo(volume, 12);
    });
  }
  expect([...meshOf(samples.line).positions.subarray(0, 6)]).toEqual([0, 0, 0, 1 / 3, 0, 0]);
});

test("OBJ has the volume, and names stay names", async () => {
  const rows = (await exportSolid(pair, "obj")).split("\n").map((row) => row.split(" "));
  const fields = (kind) => rows.filter(([first]) => first === kind).map((row) => row.slice(1));
  const points = fields("v").map((point) => point.map(Number));
  expect(fields("o")).toEqual([["Left/Brick_1_v_0_0_0"], ["Brick_1_v_0_0_0"]]);
  expect(volumeOf(fields("f").map((face) => face.map((index) => points[index - 1])))).toBeCloseTo(12, 12);
});

test("GLB has named nodes, and is turned y up without mirroring", async () => {
  const root = (await new NodeIO().readBinary(await exportSolid(pair, "glb"))).getRoot();
  const tree = (node) => [node.getName(), ...node.listChildren().map(tree)];
  expect(root.getDefaultScene().listChildren().map(tree)).toEqual([
    ["Pair", ["Left", [brick.name]], [brick.name]],
  ]);
  const [primitive] = root.listMeshes()[0].listPrimitives();
  const positions = primitive.getAttribute("POSITION");
  expect([positions.getMin([]), positions.getMax([])]).toEqual([
    [0, 0, -2],
    [1, 3, 0],
  ]);
  const corners = [...primitive.getIndices().getArray()].map((index) => positions.getElement(index, []));
  expect(volumeOf(inThrees(corners))).toBeCloseTo(6, 6);
});

test("GLB keeps the detail of a model far from the origin", async () => {
  const far = struct([translation(1e9, 0, 0), box()]);
  const [node] = (await new NodeIO().readBinary(await exportSolid(far, "glb"))).getRoot().listNodes();
  expect(node.getTranslation()).toEqual([1e9, 0, -1]);
  expect(node.getMesh().listPrimitives()[0].getAttribute("POSITION").getMax([])).toEqual([1, 1, 1]);
});

test.each([
  ['{"V": [[0, 0],\n  [1, "a"]], "EV": []}', "V[1] to be 2 finite numbers", 2, 3],
  [
    '{"items": [{"items": []},\n {"V": [[0]], "EV": [[0, 0],\n[0, 4]]}]}',
    "EV[1] to list vertex indices",
    3,
    1,
  ],
  [
    '{"items": [{"V": [[0]], "cells": [[0]]},\n {"matrix": [[1, 0, 0], [0, 1, 0]]}]}',
    "item 1 to have dimension 1",
    2,
    2,
  ],
  ['{"name": "a\\"]", "items": [\n  7]}', "a map { matrix } or a struct", 2, 3],
  ['{"items": [{"matrix": [[1]]}]}', "d rows of d + 1", 1, 12],
  ['{"V": [],\n "EV": [1,]}', '"]" is not expected', 2, 11],
  ['{"V": [] "EV": []}', "not valid JSON", 1, 10],
  ['{"V": [', "ends too soon", 1, 8],
  ["[]", "a model { V, cells } or a struct", 1, 1],
])("a fault is placed: %j", (text, words, line, column) => {
  const fault = expect.objectContaining({ message: expect.stringContaining(words), place: { line, column } });
  expect(() => parseLarJson(text)).toThrow(InputError);
  expect(() => parseLarJson(text)).toThrow(fault);
});

test("deep nesting is refused at the limit", () => {
  const nested = (depth) => '{"items":['.repeat(depth) + "]}".repeat(depth);
  expect(meshOf(parseLarJson(nested(1000))).pieces).toEqual([]);
  expect(() => parseLarJson(nested(1001))).toThrow(LimitError);
});

test.each([
  [{}],
  [{ V: [[0]] }],
  [{ V: [[0]], EV: [[0]] }],
  [{ items: [{ matrix: 1 }] }],
  [{ items: [], name: 1 }],
])("the schema and the reader both refuse %j", (data) => {
  expect(fitsLarSchema(data)).toBe(false);
  expect(() => parseLarJson(JSON.stringify(data))).toThrow(InputError);
});

test("a mesh is refused for cells of high dimension and for overflow", () => {
  expect(() => meshOf(box({ shape: Array(7).fill(1) }))).toThrow("the limit is 6");
  expect(() => meshOf(struct([scaling(1e300), box({ max: [1e300] })]))).toThrow("overflow");
});
