import { execFile } from "node:child_process";
import { realpath } from "node:fs/promises";
import path from "node:path";
import { promisify } from "node:util";
import { InputError } from "../errors.js";

const MOST_BYTES = 512 * 2 ** 20;
const TIMEOUT_MS = 60_000;

/** A hook inherits these from its Git. With them, any folder that Git is run in passes for the top of the work tree. */
const REPOSITORY_VARIABLES = /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|PREFIX|IMPLICIT_WORK_TREE)$/i;

/** The bytes that a checkout of a commit would give for a file, through LFS and `working-tree-encoding`. */
export async function readCommitted(file: string, revision = "HEAD"): Promise<Uint8Array> {
  // Git stores a symbolic link as the name of its target.
  const target = await realpath(file).catch(() => path.resolve(file));
  const name = path.basename(target);
  let env = Object.fromEntries(
    Object.entries(process.env).filter(([key]) => !REPOSITORY_VARIABLES.test(key)),
  );
  const git = (ifItFails: string, ...words: string[]): Promise<Buffer> =>
    runGit(path.dirname(target), env, words, ifItFails);

  const noRepository = `${name} is not in a Git repository, so it has no earlier version.`;
  await git(noRepository, "rev-parse", "--git-dir").catch((error) => {
    // A work tree with no .git in it is known only by the variables.
    const { GIT_DIR, GIT_WORK_TREE = "." } = process.env;
    if (!GIT_DIR) throw error;
    env = { ...env, GIT_DIR: path.resolve(GIT_DIR), GIT_WORK_TREE: path.resolve(GIT_WORK_TREE) };
  });
  const folder = (await git(noRepository, "rev-parse", "--show-prefix")).toString().replace(/\n$/, "");
  const noCommit =
    revision === "HEAD"
      ? `The repository has no commits yet, so ${name} has no earlier version.`
      : `Git knows no commit called "${revision}".`;
  const commit = await git(
    noCommit,
    "rev-parse",
    "--verify",
    "--quiet",
    "--end-of-options",
    `${revision}^{commit}`,
  );
  const untracked = `${name} is not in ${revision}: it is untracked, or has not been committed under this name.`;
  const blob = await git(
    untracked,
    "rev-parse",
    "--verify",
    "--quiet",
    `${commit.toString().trim()}:./${name}`,
  );
  return git(untracked, "cat-file", "--filters", `--path=${folder}${name}`, blob.toString().trim());
}

async function runGit(
  folder: string,
  env: NodeJS.ProcessEnv,
  words: string[],
  ifItFails: string,
): Promise<Buffer> {
  const options = {
    encoding: "buffer",
    env: { ...env, LC_ALL: "C" },
    maxBuffer: MOST_BYTES,
    timeout: TIMEOUT_MS,
    windowsHide: true,
  } as const;
  try {
    return (await promisify(execFile)("git", ["-C", folder, ...words], options)).stdout;
  } catch (error) {
    const { code, stderr, message } = error as { code?: number | string; stderr?: Buffer; message: string };
    if (code === "ENOENT")
      throw new InputError("Git was not found. Install it, or compare with a file instead.");
    const complaint = stderr?.toString().trim().split("\n")[0] ?? "";
    const isExpected =
      typeof code === "number" &&
      /^$|not a git repository|does not exist|exists on disk|not a valid object/i.test(complaint);
    throw new InputError(
      isExpected ? ifItFails : `Git could not read the earlier version: ${complaint || message}`,
    );
  }
}
