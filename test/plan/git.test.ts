import { writeFileSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { readCommitted } from "../../src/compare/git.js";
import { commitAll, git, temporaryFolder } from "../support/folder.js";

const textOf = async (...words) => Buffer.from(await readCommitted(...words)).toString();

test("reads a file as it was committed, whatever its name", async () => {
  const name = path.join("a folder", "-plän 1.svg");
  const folder = temporaryFolder({ [name]: "first" });
  const file = path.join(folder, name);
  commitAll(folder);
  writeFileSync(file, "second");
  commitAll(folder);
  writeFileSync(file, "third");
  expect(await textOf(file)).toBe("second");
  expect(await textOf(file, "HEAD~1")).toBe("first");
  await expect(textOf(file, "nowhere")).rejects.toThrow('Git knows no commit called "nowhere".');
});

test("says plainly why there is no earlier version", async () => {
  const folder = temporaryFolder({ "plan.svg": "" });
  const file = path.join(folder, "plan.svg");
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv("GIT_CEILING_DIRECTORIES", path.dirname(folder));
  await expect(textOf(file)).rejects.toThrow("plan.svg is not in a Git repository");
  git(folder, "init");
  await expect(textOf(file)).rejects.toThrow("no commits yet");
  git(folder, "commit", "--allow-empty", "-m", "Start");
  await expect(textOf(file)).rejects.toThrow("untracked");
  vi.stubEnv("PATH", folder);
  await expect(textOf(file)).rejects.toThrow("Git was not found");
});
