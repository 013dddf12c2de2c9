import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { parseLarJson } from "../../src/export/lar-json.js";
import { boundingBox, enclosedMeasure } from "../../src/lar/index.js";
import { builtCommand } from "../support/command.js";
import { temporaryFolder } from "../support/folder.js";
import { gltfFaults } from "../support/solids.js";

const { run } = builtCommand();
const svg = (d) =>
  `<svg xmlns="http://www.w3.org/2000/svg"><path fill="none" stroke="black" d="${d}"/></svg>`;
const files = {
  "frame.svg": svg("M0 0H10V10H0zM2 2H4V4H2z"),
  "open.svg": svg("M0 0H10"),
  "flat.svg": readFileSync(new URL("../../examples/apartment.svg", import.meta.url)),
};

test("a person gets a table of volumes", async () => {
  const { status, stdout } = await run(temporaryFolder(files), "extrude frame.svg --height 2");
  expect(status).toBe(0);
  expect(stdout).toMatch(/^2 parts, 10 × 10 × 2 user units\n[^]*Cell 1 +cell +192\nCell 2 +cell +8\n$/);
});

test("several plans stack, also one named twice", async () => {
  const { stdout } = await run(
    temporaryFolder(files),
    "extrude --height 2 frame.svg frame.svg --format json",
  );
  const stack = parseLarJson(stdout);
  expect([enclosedMeasure(stack), boundingBox(stack).max[2]]).toEqual([expect.closeTo(400, 9), 4]);
});

test("the output's extension chooses the format", async () => {
  const folder = temporaryFolder(files);
  expect((await run(folder, "extrude flat.svg --building --height 2.5 -o flat.glb")).status).toBe(0);
  expect(await gltfFaults(new Uint8Array(readFileSync(path.join(folder, "flat.glb"))))).toEqual([]);
  await run(folder, "extrude flat.svg --building -o flat.obj");
  expect(readFileSync(path.join(folder, "flat.obj"), "utf8")).toContain("\no Living_room\nv ");
});

test("a plan with no cells succeeds and says why", async () => {
  const { status, stderr } = await run(temporaryFolder(files), "extrude open.svg --height 1 --format obj");
  expect([status, stderr]).toEqual([0, expect.stringContaining("No cells")]);
});

test.each([
  ["frame.svg --height 0", "above 0"],
  ["frame.svg --height tall", "above 0"],
  ["frame.svg flat.svg --building", "frame.svg has no scale"],
  ["frame.svg --height 1 -o frame.svg --force", "is an input"],
])("extrude %s is refused", async (words, message) => {
  const { status, stderr } = await run(temporaryFolder(files), `extrude ${words}`);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
