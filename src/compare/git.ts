import { execFile } from "node:child_process";
import { realpath } from "node:fs/promises";
import path from "node:path";
import { promisify } from "node:util";
import { InputError } from "../errors.js";

const MOST_BYTES = 512 * 2 ** 20;
const TIMEOUT_MS = 60_000;

/** The bytes of a file in a commit of the repository that holds it. */
export async function readCommitted(file: string, revision = "HEAD"): Promise<Uint8Array> {
  // Git stores a symbolic link as the name of its target.
  const target = await realpath(file).catch(() => path.resolve(file));
  const name = path.basename(target);
  const git = (ifItFails: string, ...words: string[]): Promise<Buffer> =>
    runGit(path.dirname(target), words, ifItFails);

  await git(`${name} is not in a Git repository, so it has no earlier version.`, "rev-parse", "--git-dir");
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
  return git(untracked, "cat-file", "blob", `${commit.toString().trim()}:./${name}`);
}

async function runGit(folder: string, words: string[], ifItFails: string): Promise<Buffer> {
  const options = {
    encoding: "buffer",
    env: { ...process.env, LC_ALL: "C" },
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
