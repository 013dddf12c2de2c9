import { fstatSync } from "node:fs";
import fs from "node:fs/promises";
import { InputError } from "../errors.js";
import { isSameFile } from "../files/same-file.js";
import { createFile, replaceFile } from "../files/write-file.js";
import { settingsPath } from "../plan/settings-file.js";
import { fileError } from "./failure.js";
import { STANDARD_INPUT } from "./file-names.js";
import { showStatus } from "./messages.js";

export interface OutputFlags {
  readonly output?: string;
  readonly force?: boolean;
}

/** To standard output, or to the file that `-o` names. `inputs` and their settings are never overwritten, even by force. */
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

export function refuseBytesOnTerminal({
  format,
  output = "-",
}: OutputFlags & { readonly format: string }): void {
  if (format === "glb" && output === "-" && process.stdout.isTTY)
    throw new InputError("GLB is not text. Name a file with -o, or pipe the result.");
}

/** What is at the output's path now. Throws if it may not be written over. */
export async function checkOutput(
  { output, force }: OutputFlags,
  inputs: readonly string[],
): Promise<"nothing" | "file" | "device"> {
  if (output === undefined || output === "-") return "nothing";
  const files = inputs.filter((input) => input !== STANDARD_INPUT);
  for (const input of files) {
    if (await isSameFile(output, settingsPath(input)))
      throw new InputError(`${output} is the settings file of ${input}. Choose another name for the result.`);
  }
  const existing = await fs.stat(output, { bigint: true }).catch(() => null);
  if (!existing) return "nothing";
  if (existing.isDirectory()) throw new InputError(`Cannot write ${output}: it is a folder.`);
  if (!existing.isFile()) return "device";
  const piped = files.length < inputs.length ? fstatSync(0, { bigint: true }) : null;
  const isPiped = piped?.ino === existing.ino && piped.dev === existing.dev;
  if (isPiped || (await Promise.all(files.map((input) => isSameFile(output, input)))).includes(true))
    throw new InputError(`${output} is an input. Choose another name for the result.`);
  if (!force) throw new InputError(`${output} already exists. Add --force to overwrite it.`);
  return "file";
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
