import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { boundingBox, exportSolid, flatten, measure, parseLarJson, traverse } from "../../src/index.js";
import { temporaryFolder } from "../support/folder.js";
import { fitsLarSchema, gltfFaults } from "../support/solids.js";

const root = path.resolve(import.meta.dirname, "../..");
const read = (file) => readFileSync(path.join(root, file), "utf8");

/** Runs a script against the sources, so that it needs no build. */
async function runScript(contents, ...words) {
  const folder = temporaryFolder({ "apartment.svg": read("examples/apartment.svg") });
  await build({
    stdin: { contents, resolveDir: root },
    alias: { "plan-cells": path.join(root, "src/index.ts") },
    banner: { js: 'const require = (await import("node:module")).createRequire(import.meta.url);' },
    outfile: path.join(folder, "script.mjs"),
    bundle: true,
    platform: "node",
    format: "esm",
  });
  const stdout = execFileSync(process.execPath, ["script.mjs", ...words], { cwd: folder, encoding: "utf8" });
  return { folder, stdout };
}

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

test.each(["modelling", "3d"])("the scripts in docs/%s.md print what their comments say", async (page) => {
  const scripts = [...read(`docs/${page}.md`).matchAll(/```js\n([^]*?)```/g)].map(([, script]) => script);
  expect(scripts.length).toBeGreaterThan(0);
  for (const script of scripts) {
    const promised = [...script.matchAll(/^console\.log.* \/\/ (.*)$/gm)].map(([, line]) => `${line}\n`);
    const { stdout } = await runScript(script.replace("examples/", ""));
    expect(stdout).toBe(promised.join(""));
  }
});
