import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { line, nearMiss, outline, svg, twoRooms } from "../plan/drawings.js";
import { builtCommand } from "../support/command.js";
import { temporaryFolder } from "../support/folder.js";

const { run } = builtCommand();
const mended = nearMiss.replace("59.5", "60");

test("findings are lines for CI, and exit 1", async () => {
  const folder = temporaryFolder({ "a.svg": nearMiss, "clean.svg": twoRooms });
  expect(await run(folder, "check clean.svg a.svg -q")).toEqual({
    status: 1,
    stderr: "",
    stdout:
      "a.svg:3:1: warning: This line stops 0.5 short of another line, which leaves a gap. See line 2. [near-miss]\n",
  });
  expect(await run(folder, "check clean.svg")).toMatchObject({ status: 0, stdout: "" });
  expect(await run(folder, "check a.svg --severity near-miss=off")).toMatchObject({ status: 0, stdout: "" });
  expect(await run(folder, "check a.svg --min-severity error")).toMatchObject({ status: 0, stdout: "" });
});

test("the list is capped, and the rest counted", async () => {
  const text = svg(outline, ...[20, 40, 60, 80].map((x) => line(x, 0, x, 59.5)));
  const { status, stdout, stderr } = await run(temporaryFolder(), "check - --max-findings 1 -f json", text);
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({ findings: [{ code: "near-miss" }], omitted: 3 });
  expect(stderr).toContain("3 more");
});

test.each([
  ["a stub wall", line(40, 0, 40, 20)],
  ["a stray line", line(20, 20, 50, 30)],
  ["an overshoot", line(40, 0, 40, 63)],
  ["a duplicate", line(10, 0, 30, 0)],
])("rooms do not explain away %s", async (_, element) => {
  expect(await run(temporaryFolder(), "check -", svg(outline, element))).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^<stdin>:3:1: /),
  });
});

test("free ends at a doorway are no findings", async () => {
  const text = svg(
    outline,
    line(40, 0, 40, 25),
    line(40, 34, 40, 60),
    '<path d="M40 25H49A9 9 0 0 1 40 34"/>',
    line(70, 0, 70, 25),
    line(70, 34, 70, 60),
  );
  expect(await run(temporaryFolder(), "check -", text)).toMatchObject({ status: 0, stdout: "" });
  expect((await run(temporaryFolder(), "check - --no-rooms", text)).status).toBe(1);
});

test.each([
  ["UTF-8 with a mark and CRLF", (text) => Buffer.from(`\ufeff${text}<!-- é -->`.replaceAll("\n", "\r\n"))],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}<!-- é -->`, "utf16le")],
  [
    "Latin-1",
    (text) => Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?><!-- é -->${text}`, "latin1"),
  ],
])("--fix keeps %s", async (_, encode) => {
  const folder = temporaryFolder({ "a.svg": encode(nearMiss) });
  expect(await run(folder, "check --fix a.svg")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("Fixed 1 finding"),
  });
  expect(readFileSync(path.join(folder, "a.svg"))).toEqual(encode(mended));
});

test("--fix keeps a file zipped, and leaves a broken one alone", async () => {
  const broken = nearMiss.replace("</svg>", "");
  const folder = temporaryFolder({ "a.svgz": gzipSync(nearMiss), "b.svg": broken });
  expect((await run(folder, "check --fix b.svg a.svgz")).status).toBe(2);
  expect(gunzipSync(readFileSync(path.join(folder, "a.svgz"))).toString()).toBe(mended);
  expect(readFileSync(path.join(folder, "b.svg"), "utf8")).toBe(broken);
});

test.skipIf(process.platform === "win32")("--fix keeps the mode and a symbolic link", async () => {
  const folder = temporaryFolder({ "a.svg": nearMiss });
  const [file, link] = ["a.svg", "link.svg"].map((name) => path.join(folder, name));
  chmodSync(file, 0o640);
  symlinkSync("a.svg", link);
  await run(folder, "check --fix link.svg");
  expect(readFileSync(file, "utf8")).toBe(mended);
  expect([statSync(file).mode & 0o777, lstatSync(link).isSymbolicLink()]).toEqual([0o640, true]);
  expect(readdirSync(folder).sort()).toEqual(["a.svg", "link.svg"]);
});
