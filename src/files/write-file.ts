// Ways to write a file that lose nothing when the disk is full or the process dies.
import { randomBytes } from "node:crypto";
import fs from "node:fs/promises";
import path from "node:path";

type Content = string | Uint8Array;

/** Creates a file that does not exist yet, or leaves nothing. */
export async function createFile(file: string, data: Content, mode?: number): Promise<void> {
  const handle = await fs.open(file, "wx", mode);
  try {
    await handle
      .writeFile(data)
      .then(() => handle.sync())
      .finally(() => handle.close());
  } catch (error) {
    await fs.rm(file, { force: true });
    throw error;
  }
}

/** Writes a file in one step, so that a reader sees either version whole. Keeps its mode, and symbolic links to it. */
export async function replaceFile(file: string, data: Content): Promise<void> {
  const target = await fs.realpath(file).catch(() => file);
  const old = await fs.stat(target).catch(() => null);
  if (old) await fs.access(target, fs.constants.W_OK);
  const temporary = besides(target, "tmp");
  await createFile(temporary, data, old ? 0o600 : undefined);
  try {
    if (old) {
      // Only the superuser may give a file away, but a member may give it to the group.
      await fs
        .chown(temporary, old.uid, old.gid)
        .catch(() => fs.chown(temporary, -1, old.gid).catch(() => {}));
      await fs.chmod(temporary, old.mode);
    }
    await fs.rename(temporary, target);
  } catch (error) {
    await fs.rm(temporary, { force: true });
    throw error;
  }
}

/**
 * Changes the content of the file itself, which alone keeps its owner, ACL and hard links. That is not one step, so a
 * copy of the `old` content lies beside it meanwhile, wherever the folder takes one.
 */
export async function rewriteFile(file: string, old: Uint8Array, data: Uint8Array): Promise<void> {
  const handle = await fs.open(file, "r+");
  const copy = besides(await fs.realpath(file), "bak");
  const put = async (bytes: Uint8Array, start: number, end: number): Promise<void> => {
    for (let at = start; at < end;) at += (await handle.write(bytes, at, end - at, at)).bytesWritten;
  };
  try {
    await createFile(copy, old, 0o600).catch((error) => {
      if (!["EACCES", "EPERM"].includes(error.code)) throw error;
    });
    let isWhole = true;
    try {
      // What needs more room goes first, so that a full disk is met before anything is changed.
      await put(data, old.length, data.length);
      isWhole = false;
      await put(data, 0, Math.min(old.length, data.length));
      await handle.truncate(data.length);
      await handle.sync();
    } catch (error) {
      // If this fails too, the copy stays.
      if (!isWhole) await put(old, 0, old.length);
      await handle.truncate(old.length);
      await fs.rm(copy, { force: true });
      throw error;
    }
    await fs.rm(copy, { force: true });
  } finally {
    await handle.close();
  }
}

function besides(file: string, ending: string): string {
  return path.join(path.dirname(file), `.plan-cells-${randomBytes(6).toString("hex")}.${ending}`);
}
