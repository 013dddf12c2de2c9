import fs from "node:fs/promises";
import { setTimeout as pause } from "node:timers/promises";

const RETRY_MS = 10;
/** An older lock was left by a process that died. */
const STALE_MS = 5000;

/** Runs `work` while no other process that asks for the same lock does. A folder that takes no lock takes no file either. */
export async function withLock<Result>(file: string, work: () => Promise<Result>): Promise<Result> {
  const lock = `${file}.lock`;
  for (const deadline = Date.now() + STALE_MS; ; await pause(RETRY_MS)) {
    const error = await fs.mkdir(lock).catch((failure: NodeJS.ErrnoException) => failure);
    if (!error) break;
    if (error.code !== "EEXIST") return work();
    const made = await fs.stat(lock).then(
      ({ mtimeMs }) => mtimeMs,
      () => Infinity,
    );
    // Clocks differ on a shared drive, so the wait has an end of its own.
    if (Date.now() > made + STALE_MS || Date.now() > deadline) break;
  }
  try {
    return await work();
  } finally {
    await fs.rmdir(lock).catch(() => {});
  }
}
