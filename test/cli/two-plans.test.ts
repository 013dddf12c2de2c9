import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { boundary, box, measure, parseLarJson } from "../../src/index.js";
import { rect, svg, twoRooms } from "../plan/drawings.js";
import { builtCommand } from "../support/command.js";
import { commitAll, temporaryFolder } from "../support/folder.js";

const { run } = builtCommand();
const [left, right] = [rect(0, 0, 10, 10), rect(6, 0, 10, 10)];

test("boolean takes two files or two layers", async () => {
  const folder = temporaryFolder({
    "a.svg": svg(left),
    "b.svg": svg(right),
    "both.svg": svg(`<g id="a">${left}</g><g id="b">${right}</g>`),
  });
  const ofFiles = await run(folder, "boolean xor a.svg b.svg");
  expect(ofFiles.stdout).toMatch(/^2 cells, area 120\n/);
  expect(await run(folder, "boolean xor both.svg --first a --second b")).toEqual(ofFiles);
  expect((await run(folder, "boolean xor both.svg --first a --second c")).stderr).toContain(
    'no layer called "c"',
  );
  expect((await run(folder, "boolean xor both.svg")).status).toBe(2);
});

test("boolean takes two models, in space or in the plane", async () => {
  const { V, cells } = boundary(box());
  const folder = temporaryFolder({
    "a.lar.json": JSON.stringify({ name: "Slab", items: [box({ max: [3, 3, 1] })] }),
    "b.lar.json": JSON.stringify(box({ min: [1, 1, -1], max: [2, 2, 3] })),
    "flat.lar.json": JSON.stringify(box({ max: [2, 2] })),
    "open.lar.json": JSON.stringify({ V, FV: cells.slice(1) }),
    "broken.lar.json": '{\n"V": }',
    "a.svg": svg(left),
  });
  const { stdout } = await run(folder, "boolean union a.lar.json b.lar.json");
  expect(stdout).toMatch(/^4 cells in the union, volume 12\n[^]*2 +8 +Slab +-\n +3 +1 +Slab +Cell 1\n/);
  await run(folder, "boolean difference a.lar.json b.lar.json -o c.lar.json");
  expect(measure(parseLarJson(readFileSync(path.join(folder, "c.lar.json"), "utf8")))).toBeCloseTo(8, 12);
  expect((await run(folder, "boolean xor c.lar.json a.lar.json")).stdout).toMatch(
    /^1 cell in the xor, volume 1\n/,
  );
  expect((await run(folder, "boolean union flat.lar.json flat.lar.json")).stdout).toMatch(
    /^1 cell in the union, area 4\n/,
  );

  for (const [words, complaint] of [
    ["a.lar.json open.lar.json", /open.lar.json is not closed: the edge from vertex \d+ at/],
    ["a.lar.json broken.lar.json", /broken.lar.json:2:6: error/],
    ["a.lar.json flat.lar.json", /flat.lar.json lies in the plane/],
    ["a.lar.json a.svg", /a.svg is not a model/],
    ["a.lar.json b.lar.json --even-depth", /--even-depth is for plans/],
    ["a.lar.json b.lar.json -f csv", /cannot be written as csv/],
    ["a.svg a.svg -f obj", /Only models/],
  ])
    expect(await run(folder, `boolean union ${words}`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(complaint),
    });
});

test("compare takes two files, or one and its commit", async () => {
  const moved = twoRooms.replaceAll('"40"', '"50"');
  const folder = temporaryFolder({ "a.svg": twoRooms, "old.svg": twoRooms });
  commitAll(folder);
  for (const name of ["a.svg", "new.svg"]) writeFileSync(path.join(folder, name), moved);
  const result = await run(folder, "compare a.svg --scale 10cm");
  expect(result.stdout).toBe(`1 wall added (length 6 m), 1 wall removed (length 6 m), 2 rooms resized

Change    Area  Before               After
resized  +6 m²  Kitchen (24 m²)      Kitchen (30 m²)
resized  -6 m²  Living room (36 m²)  Living room (30 m²)
`);
  expect(await run(folder, "compare old.svg new.svg --scale 10cm")).toEqual(result);
  expect(await run(folder, "compare new.svg")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("untracked"),
  });
});
