import { randomBytes } from "node:crypto";
import type { BigIntStats } from "node:fs";
import fs from "node:fs/promises";
import path from "node:path";
import { InputError } from "../errors.js";
import { fileError } from "./failure.js";
import { showStatus } from "./messages.js";

export interface OutputFlags {
  readonly output?: string;
  readonly force?: boolean;
}

/** To standard output, or to the file that `-o` names. `inputs` are never overwritten, even by force. */
export async function writeResult(
  data: string | Uint8Array,
  { output, force }: OutputFlags,
  inputs: readonly string[] = [],
): Promise<void> {
  if (output === undefined || output === "-") return print(data);
  try {
    const existing = await checkOutput({ output, force }, inputs);
    if (existing === "file") await replaceFile(output, data);
    else if (existing === "device") await fs.writeFile(output, data);
    else await createFile(output, data);
  } catch (error) {
    throw fileError(error, `Cannot write ${output}`);
  }
}

/** What is at the output's path now. Throws if it may not be written over. */
export async function checkOutput(
  { output, force }: OutputFlags,
  inputs: readonly string[],
): Promise<"nothing" | "file" | "device"> {
  const existing = output === undefined || output === "-" ? null : await statOrNull(output);
  if (!existing) return "nothing";
  if (existing.isDirectory()) throw new InputError(`Cannot write ${output}: it is a folder.`);
  if (!existing.isFile()) return "device";
  for (const input of await Promise.all(inputs.map(statOrNull))) {
    if (input?.ino === existing.ino && input.dev === existing.dev) {
      throw new InputError(`${output} is an input. Choose another name for the result.`);
    }
  }
  if (!force) throw new InputError(`${output} already exists. Add --force to overwrite it.`);
  return "file";
}

/** Replaces a file in one step, so that a crash leaves either version whole. Keeps its mode, owner and links to it. */
export async function replaceFile(file: string, data: string | Uint8Array): Promise<void> {
  const target = await fs.realpath(file);
  await fs.access(target, fs.constants.W_OK);
  const { mode, uid, gid } = await fs.stat(target);
  const temporary = path.join(path.dirname(target), `.plan-cells-${randomBytes(6).toString("hex")}.tmp`);
  const handle = await fs.open(temporary, "wx", 0o600);
  try {
    try {
      await handle.writeFile(data);
      // Only the superuser may give a file away.
      await handle.chown(uid, gid).catch(() => {});
      await handle.chmod(mode);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await fs.rename(temporary, target);
  } catch (error) {
    await fs.rm(temporary, { force: true });
    throw error;
  }
}

async function createFile(file: string, data: string | Uint8Array): Promise<void> {
  const handle = await fs.open(file, "wx");
  try {
    await handle.writeFile(data).finally(() => handle.close());
  } catch (error) {
    await fs.rm(file, { force: true });
    throw error;
  }
}

function statOrNull(file: string): Promise<BigIntStats | null> {
  return fs.stat(file, { bigint: true }).catch(() => null);
}

/** Resolves when the data is handed over. A reader that has closed the pipe, as `head` does, is no error. */
export function print(data: string | Uint8Array): Promise<void> {
  showStatus("");
  return new Promise((resolve, reject) => {
    process.stdout.write(data, (error) => {
      const code = (error as NodeJS.ErrnoException | null | undefined)?.code;
      if (!error || code === "EPIPE" || code === "ERR_STREAM_DESTROYED") resolve();
      else reject(fileError(error, "Cannot write the result"));
    });
  });
}
