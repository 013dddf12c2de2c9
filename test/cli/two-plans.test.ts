import { writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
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
