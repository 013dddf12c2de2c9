import { readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { runOnWorkers } from "../../src/cli/job-workers.js";
import { nearMiss, twoRooms } from "../plan/drawings.js";
import { builtCommand } from "../support/command.js";
import { temporaryFolder } from "../support/folder.js";

const { run } = builtCommand();
const files = { "a.svg": twoRooms, "bad.svg": "<svg", "c.svg": nearMiss };

test("workers give what one thread gives, in order, and a bad file does not stop the rest", async () => {
  const folder = temporaryFolder(files);
  const spread = await run(folder, "extract a.svg bad.svg c.svg -f json --jobs 2");
  expect(spread).toEqual(await run(folder, "extract *.svg -f json --jobs 1"));
  const documents = spread.stdout
    .trim()
    .split("\n")
    .map((json) => JSON.parse(json));
  expect(documents.map(({ file, cells }) => [file, cells.length])).toEqual([
    ["a.svg", 2],
    ["c.svg", 1],
  ]);
  expect(spread.status).toBe(2);
  expect(spread.stderr).toMatch(/\[2\/3\] bad.svg\nbad.svg:1:\d+: error[^]*1 of 3 plans failed/);
});

test("many plans make one schedule", async () => {
  const { stdout } = await run(temporaryFolder(files), "extract a.svg c.svg -f csv");
  expect(
    stdout
      .trim()
      .split("\r\n")
      .map((row) => row.split(",", 2).join()),
  ).toEqual(["file,number", "a.svg,1", "a.svg,2", "c.svg,1"]);
});

test("plans of one name get different files in the output folder", async () => {
  const folder = temporaryFolder({ "one/plan.svg": twoRooms, "two/plan.svg": twoRooms });
  expect((await run(folder, "rooms one/plan.svg two/plan.svg -f svg")).stderr).toContain("--output-dir");
  expect((await run(folder, "rooms one/plan.svg two/plan.svg -f svg --output-dir out")).status).toBe(0);
  for (const name of ["one", "two"])
    expect(readdirSync(path.join(folder, "out", name))).toEqual(["plan.rooms.svg"]);
  expect((await run(folder, "rooms one/plan.svg two/plan.svg -f svg --output-dir out")).status).toBe(2);
});

test("a worker that dies fails only its own job", async () => {
  const script = path.join(temporaryFolder(), "worker.mjs");
  writeFileSync(
    script,
    `import { parentPort } from "node:worker_threads";
    parentPort.on("message", ({ file }) => {
      if (file === "fatal") throw new Error("reached the memory limit");
      parentPort.postMessage({ result: file });
    });`,
  );
  const jobs = ["a", "fatal", "fatal", "b"].map((file) => ({ file }));
  const outcomes = await Promise.all(runOnWorkers(pathToFileURL(script), jobs, 2));
  expect(outcomes.map(({ result }) => result)).toEqual(["a", null, null, "b"]);
  expect(outcomes[1].failure).toMatch(/^fatal: error: The drawing is too large/);
});
