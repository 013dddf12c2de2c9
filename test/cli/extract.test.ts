import { readFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { line, nearMiss, outline, rect, svg, twoRooms } from "../plan/drawings.js";
import { builtCommand, finished } from "../support/command.js";
import { temporaryFolder } from "../support/folder.js";

const { start, run } = builtCommand();
const cellCount = ({ stdout }) => JSON.parse(stdout).cells.length;
const layered = svg(`<g id="walls">${outline}</g>`, `<g id="desk, large">${rect(5, 5, 9, 9)}</g>`);

test("a person gets a table that shows the tolerance", async () => {
  expect(await run(temporaryFolder({ "a.svg": twoRooms }), "extract a.svg")).toEqual({
    status: 0,
    stderr: "",
    stdout: `2 cells, area 6000, tolerance 0.005 (from the drawing)

Cell  Area  Perimeter  Holes  Neighbours
   1  2400        200      0  2
   2  3600        240      0  1
`,
  });
});

test("options go before or after the file, and override its settings", async () => {
  const folder = temporaryFolder({ "a.svg": nearMiss, "a.svg.plan-cells.json": '{ "tolerance": 1 }' });
  expect(cellCount(await run(folder, "extract a.svg --format json"))).toBe(2);
  expect(cellCount(await run(folder, "extract --tolerance 0 --format json a.svg"))).toBe(1);
  expect(cellCount(await run(folder, "extract --no-settings -f json a.svg"))).toBe(1);
});

test("standard input may be zipped", async () => {
  expect(cellCount(await run(temporaryFolder(), "extract - -f json", gzipSync(twoRooms)))).toBe(2);
});

test("layers are listed, included and excluded", async () => {
  const folder = temporaryFolder({ "a.svg": layered });
  expect((await run(folder, "layers a.svg")).stdout).toMatch(/^walls +group +1 +4 +0 +yes$/m);
  const excluded = await run(folder, ["extract", "a.svg", "--exclude", "desk\\, large,sofa"]);
  expect(excluded.stdout).toMatch(/^1 cell, area 6000/);
  expect(excluded.stderr).toContain('No layer is called "sofa"');
  expect((await run(folder, "extract a.svg --include desk*")).stdout).toMatch(/^1 cell, area 81/);
});

test("a drawing without cells is a success that says why", async () => {
  const result = await run(temporaryFolder(), "extract - -f json", svg(line(0, 0, 9, 9)));
  expect([result.status, cellCount(result)]).toEqual([0, 0]);
  expect(result.stderr).toContain("enclose no area");
});

test("a file is overwritten only by force, and an input never", async () => {
  const folder = temporaryFolder({ "a.svg": twoRooms, "out.csv": "mine" });
  const read = (name) => readFileSync(path.join(folder, name), "utf8");
  expect(await run(folder, "extract a.svg -o out.csv")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--force"),
  });
  expect(read("out.csv")).toBe("mine");
  expect(await run(folder, "extract a.svg -o out.csv --force")).toMatchObject({ status: 0, stdout: "" });
  expect(read("out.csv")).toMatch(/^number,area/);
  expect((await run(folder, "extract a.svg -o ./a.svg --force")).status).toBe(2);
  expect(read("a.svg")).toBe(twoRooms);
});

test.each([
  ["extract missing.svg", /^missing.svg: error: Cannot read it: there is no such file/],
  ["extract .", /it is a folder/],
  ["extract empty.svg", /^empty.svg: error: .*empty/],
  ["extract broken.svg", /^broken.svg:\d+:\d+: error: /],
  ["extract set.svg", /^set.svg.plan-cells.json:1:3: error: The settings are not valid JSON/],
  ["extract a.svg --tolerance -1", /0 or more/],
  ["extract a.svg --format pdf", /json, geojson, svg, csv/],
  ["extract a.svg --scale 1:100", /needs a page size/],
  ["extract a.svg -o nowhere/out.json", /Cannot write/],
  ["extract", /missing required argument/],
  ["extrcat a.svg", /Did you mean extract/],
])("%s is exit 2 with a plain message", async (words, message) => {
  const files = {
    "a.svg": twoRooms,
    "empty.svg": "",
    "broken.svg": "<svg>\n<g></svg>",
    "set.svg": twoRooms,
    "set.svg.plan-cells.json": "{ x",
  };
  const { status, stdout, stderr } = await run(temporaryFolder(files), words);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at |bug/m);
});

test("help and the version go to standard output", async () => {
  const folder = temporaryFolder();
  expect(await run(folder, "--help")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Exit codes"),
  });
  expect(await run(folder, "check --help")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("--fix"),
  });
  expect((await run(folder, "--version")).stdout).toMatch(/^\d+\.\d+\.\d+/);
});

test("a reader that closes the pipe is no error", async () => {
  const grid = Array.from({ length: 80 }, (_, i) => line(i, 0, i, 79) + line(0, i, 79, i));
  const child = start(temporaryFolder({ "a.svg": svg(...grid) }), "extract a.svg -f json");
  child.stdout.once("data", () => child.stdout.destroy());
  expect(await finished(child)).toMatchObject({ status: 0, stderr: "" });
});
