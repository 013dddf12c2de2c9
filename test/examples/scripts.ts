import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { temporaryFolder } from "../support/folder.js";

export const root = path.resolve(import.meta.dirname, "../..");
export const read = (file) => readFileSync(path.join(root, file), "utf8");

/** Runs a script against the sources, so that it needs no build. */
export async function runScript(contents, ...words) {
  const folder = temporaryFolder({ "examples/apartment.svg": read("examples/apartment.svg") });
  await build({
    stdin: { contents, resolveDir: root },
    alias: { "plan-cells": path.join(root, "src/index.ts") },
    banner: { js: 'const require = (await import("node:module")).createRequire(import.meta.url);' },
    outfile: path.join(folder, "examples", "script.mjs"),
    bundle: true,
    platform: "node",
    format: "esm",
  });
  const stdout = execFileSync(process.execPath, ["examples/script.mjs", ...words], {
    cwd: folder,
    encoding: "utf8",
  });
  return { folder, stdout };
}
