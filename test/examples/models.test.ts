import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { boundingBox, exportSolid, flatten, measure, parseLarJson, traverse } from "../../src/index.js";
import { fitsLarSchema, gltfFaults } from "../support/solids.js";
import { read, runScript } from "./scripts.js";

async function runExample(name) {
  const { folder } = await runScript(read(`examples/${name}.mjs`), "out.lar.json");
  const text = readFileSync(path.join(folder, "out.lar.json"), "utf8");
  expect(fitsLarSchema(JSON.parse(text))).toBe(true);
  expect(await gltfFaults(await exportSolid(parseLarJson(text), "glb"))).toEqual([]);
  return parseLarJson(text);
}

test("the gallery has 2 curves, 7 surfaces and 8 solids", async () => {
  const placed = traverse(await runExample("gallery"));
  expect(placed.map(({ model }) => model.cellDimension).join("")).toBe("11222222233333333");
  expect(new Set(placed.map(({ name }) => name)).size).toBe(17);
});

test("the hall has 500 squares", async () => {
  const hall = flatten(await runExample("hall"), { doubled: "merge" });
  expect([hall.cells.length, hall.V.length]).toEqual([500, 2000]);
  expect(measure(hall)).toBeCloseTo(100 + 400 * 0.35 ** 2, 9);
});

test("the building's stair ends at the top floor", async () => {
  const placed = traverse(await runExample("building"));
  const topOf = (holds) => boundingBox(placed.find(holds).model).max[2];
  expect(topOf(({ name }) => name === "Stair")).toBeCloseTo(6, 9);
  expect(topOf(({ path, category }) => path.includes("Storey 3") && category === "floor")).toBeCloseTo(6, 9);
});
