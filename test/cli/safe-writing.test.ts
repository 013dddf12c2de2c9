// Nothing that the command writes may cost the user a plan or its settings.
import { linkSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import fs from "node:fs/promises";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { withLock } from "../../src/files/lock.js";
import { replaceFile, rewriteFile } from "../../src/files/write-file.js";
import { nearMiss } from "../plan/drawings.js";
import { builtCommand } from "../support/command.js";
import { temporaryFolder } from "../support/folder.js";

const { run } = builtCommand();
const SETTINGS = '{ "units": "metric" }';

test("--fix changes the file itself, so its owner, ACL and hard links stay", async () => {
  const folder = temporaryFolder({ "a.svg": nearMiss });
  const [file, link] = ["a.svg", "link.svg"].map((name) => path.join(folder, name));
  linkSync(file, link);
  const { ino } = statSync(file);
  await run(folder, "check --fix a.svg");
  expect(statSync(file)).toMatchObject({ ino, nlink: 2 });
  expect(readFileSync(link, "utf8")).not.toBe(nearMiss);
  expect(readdirSync(folder).sort()).toEqual(["a.svg", "link.svg"]);
});

test.skipIf(process.platform === "win32").each([
  ["a.svg.plan-cells.json", "settings file of a.svg"],
  ["to-settings.json", "settings file of a.svg"],
  ["to-plan.json", "is an input"],
  ["B.svg.plan-cells.json", "settings file of b.svg"],
  ["to-nothing.json", "settings file of b.svg"],
])("even --force does not write %s", async (output, reason) => {
  const folder = temporaryFolder({ "a.svg": nearMiss, "b.svg": nearMiss, "a.svg.plan-cells.json": SETTINGS });
  const links = {
    "to-settings.json": "a.svg.plan-cells.json",
    "to-plan.json": "a.svg",
    "to-nothing.json": "b.svg.plan-cells.json",
  };
  for (const [link, target] of Object.entries(links)) symlinkSync(target, path.join(folder, link));
  expect(await run(folder, `rooms a.svg b.svg --force -o ${output}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(reason),
  });
  expect(
    ["a.svg", "a.svg.plan-cells.json"].map((name) => readFileSync(path.join(folder, name), "utf8")),
  ).toEqual([nearMiss, SETTINGS]);
});

describe("on a disk that fills up", () => {
  /** The write of this number, counted over all files, stores one byte and fails. */
  function failAt(number) {
    const open = fs.open;
    let count = 0;
    const spy = vi.spyOn(fs, "open").mockImplementation(async (...words) => {
      const handle = await open(...words);
      const write = handle.write.bind(handle);
      for (const name of ["write", "writeFile"]) {
        const whole = handle[name].bind(handle);
        handle[name] = async (data, offset = 0, ...rest) => {
          if (++count !== number) return name === "write" ? whole(data, offset, ...rest) : whole(data);
          await write(Buffer.from(data), offset, 1, offset);
          throw Object.assign(new Error("Full."), { code: "ENOSPC" });
        };
      }
      return handle;
    });
    onTestFinished(() => spy.mockRestore());
  }
  const rewrite = (file) => rewriteFile(file, Buffer.from("old"), Buffer.from("much longer"));

  test.each([
    ["replacing", 1, (file) => replaceFile(file, "much longer")],
    ["rewriting, in the copy", 1, rewrite],
    ["rewriting, in the new end", 2, rewrite],
    ["rewriting, in the old part", 3, rewrite],
  ])("%s fails, and leaves the file as it was", async (_, number, write) => {
    const folder = temporaryFolder({ a: "old" });
    failAt(number);
    await expect(write(path.join(folder, "a"))).rejects.toThrow("Full.");
    expect([readdirSync(folder), readFileSync(path.join(folder, "a"), "utf8")]).toEqual([["a"], "old"]);
  });
});

test("a lock lets no change overwrite another, and one that was left behind is broken", async () => {
  const folder = temporaryFolder({ count: "0" });
  const file = path.join(folder, "count");
  await fs.mkdir(`${file}.lock`);
  await fs.utimes(`${file}.lock`, 1, 1);
  const add = () =>
    withLock(file, async () => {
      const count = Number(await fs.readFile(file, "utf8"));
      await pause(2);
      await replaceFile(file, String(count + 1));
    });
  await add();
  await Promise.all(Array.from({ length: 10 }, add));
  expect([readFileSync(file, "utf8"), readdirSync(folder)]).toEqual(["11", ["count"]]);
});
