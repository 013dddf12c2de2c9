// Used before anything is installed, so it imports only from Node.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";

export const root = path.resolve(import.meta.dirname, "..", "..");
export const isWindows = process.platform === "win32";

/** A word as the Windows shell must get it, which would else split it or act on it. */
export const quoteForCmd = (word) => (/[\s&()^,;]/.test(word) ? `"${word}"` : word);

/** Runs a program to its end, and throws if it fails. */
export function run(program, words, options = {}) {
  // Windows starts npm.cmd and code.cmd only through a shell.
  const shell = isWindows && !program.endsWith(".exe");
  const quote = (word) => (shell ? quoteForCmd(word) : word);
  const { status, error } = spawnSync(quote(program), words.map(quote), {
    cwd: root,
    stdio: "inherit",
    shell,
    ...options,
  });
  if (status !== 0)
    throw new Error(
      `${path.basename(program)} ${words.join(" ")} failed${error ? `: ${error.message}` : "."}`,
    );
}

/** The full path of the first of these programs on PATH. */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? "").split(path.delimiter).filter(Boolean);
  const endings = isWindows ? [".exe", ".cmd"] : [""];
  return names
    .flatMap((name) => folders.flatMap((folder) => endings.map((ending) => path.join(folder, name + ending))))
    .find((file) => existsSync(file) && statSync(file).isFile());
}

/** Installs the locked packages, unless that was done for this lock file already. */
export function installPackages() {
  const stamp = path.join(root, "node_modules", ".plan-cells-lock");
  const lock = createHash("sha256")
    .update(readFileSync(path.join(root, "package-lock.json")))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lock) return;
  // Under npm install -g from Git, this inherits the global setting and its prefix.
  const here = ["--global=false", "--location=project", "--prefix", root];
  run(
    "npm",
    ["install", ...here, "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund", "--no-save"],
    {
      stdio: ["ignore", 2, 2],
    },
  );
  writeFileSync(stamp, lock);
}

/** Runs a script's work, and reports a failure as its message alone. */
export async function main(work) {
  try {
    await work();
  } catch (error) {
    console.error(`\n${error.message}`);
    process.exitCode = 1;
  }
}
