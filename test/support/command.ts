import { spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll } from "vitest";
import { kernelPlugin } from "../../scripts/kernel/compile.mjs";

const REQUIRE_SHIM =
  'import { createRequire as shim } from "node:module"; const require = shim(import.meta.url);';

/** Bundles the command for this file's tests. `run(folder, words, input)` gives its status, stdout and stderr. */
export function builtCommand() {
  let outdir;
  beforeAll(async () => {
    outdir = mkdtempSync(path.join(os.tmpdir(), "plan-cells-build-"));
    writeFileSync(path.join(outdir, "package.json"), '{ "type": "module" }');
    const entryPoints = { cli: path.resolve(import.meta.dirname, "../../src/cli/main.ts") };
    await build({
      entryPoints,
      outdir,
      bundle: true,
      splitting: true,
      plugins: [await kernelPlugin()],
      platform: "node",
      format: "esm",
      banner: { js: REQUIRE_SHIM },
    });
  });
  afterAll(() => rmSync(outdir, { recursive: true, force: true }));

  const start = (cwd, words) =>
    spawn(
      process.execPath,
      [path.join(outdir, "cli.js"), ...(Array.isArray(words) ? words : words.split(" "))],
      { cwd },
    );
  const run = (cwd, words, input = "") => {
    const child = start(cwd, words);
    child.stdin.on("error", () => {}).end(input);
    return finished(child);
  };
  return { start, run };
}

export function finished(child) {
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"])
    child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  return new Promise((resolve, reject) =>
    child.on("error", reject).on("close", (status) => resolve({ status, ...output })),
  );
}
