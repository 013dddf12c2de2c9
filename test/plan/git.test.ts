import { renameSync, writeFileSync } from "node:fs";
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

test("gives what a checkout would, through a filter such as LFS's and through an encoding", async () => {
  const wide = Buffer.from("\ufeff<svg>é</svg>", "utf16le");
  const folder = temporaryFolder({
    "plans/.gitattributes": "/big.svg filter=store\n/wide.svg working-tree-encoding=UTF-16LE-BOM\n",
    "plans/big.svg": "<svg/>",
    "plans/wide.svg": wide,
  });
  git(folder, "init");
  git(folder, "config", "filter.store.clean", "git hash-object -w --stdin");
  git(folder, "config", "filter.store.smudge", "xargs git cat-file blob");
  commitAll(folder);
  expect(await textOf(path.join(folder, "plans", "big.svg"))).toBe("<svg/>");
  expect(Buffer.from(await readCommitted(path.join(folder, "plans", "wide.svg")))).toEqual(wide);
});

test("in a linked worktree's hook, reads the plan and not its namesake at the top", async () => {
  const folder = temporaryFolder({ "plan.svg": "top", "floors/plan.svg": "floor" });
  commitAll(folder);
  const linked = path.join(temporaryFolder(), "linked");
  git(folder, "worktree", "add", linked);
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv("GIT_DIR", path.join(folder, ".git", "worktrees", "linked"));
  expect(await textOf(path.join(linked, "floors", "plan.svg"))).toBe("floor");
});

test("still finds a repository that only the environment names", async () => {
  const [folder, away] = [temporaryFolder({ "floors/plan.svg": "floor" }), temporaryFolder()];
  commitAll(folder);
  renameSync(path.join(folder, ".git"), path.join(away, "store"));
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv("GIT_CEILING_DIRECTORIES", path.dirname(folder));
  vi.stubEnv("GIT_DIR", path.join(away, "store"));
  vi.stubEnv("GIT_WORK_TREE", folder);
  expect(await textOf(path.join(folder, "floors", "plan.svg"))).toBe("floor");
});
