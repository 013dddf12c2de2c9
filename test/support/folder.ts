import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";

/** A folder with the given files, removed when the test ends. */
export function temporaryFolder(files = {}) {
  const folder = mkdtempSync(path.join(os.tmpdir(), "plan-cells-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

export function git(folder, ...words) {
  const settings = [
    "user.name=Test",
    "user.email=test@example.invalid",
    "commit.gpgsign=false",
    "core.autocrlf=false",
  ];
  execFileSync("git", [...settings.flatMap((setting) => ["-c", setting]), ...words], {
    cwd: folder,
    stdio: "pipe",
  });
}

export function commitAll(folder) {
  git(folder, "init");
  git(folder, "add", ".");
  git(folder, "commit", "-m", "Save");
}
