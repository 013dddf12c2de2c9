import fs from "node:fs/promises";
import os from "node:os";
import path from "node:path";
import { InputError } from "../errors.js";
import { markUnicode } from "../export/csv.js";
import { formatCount } from "../measures/format.js";
import { ExitCode, fileError } from "./failure.js";
import { displayName, expandFiles, resultPaths, STANDARD_INPUT } from "./file-names.js";
import { runOnWorkers } from "./job-workers.js";
import type { Job, Outcome } from "./job.js";
import { complain, note, showStatus } from "./messages.js";
import { checkOutput, print, writeResult } from "./output.js";
import { failedOutcome, runJob } from "./run-job.js";

/** Starting a worker, and compiling the code again in it, takes about as long as reading this much. */
const BYTES_FOR_A_WORKER = 250_000;

/** Takes the results in the order of the files. */
interface Sink {
  add(result: string, index: number, widened?: string): Promise<void>;
  close(): Promise<void>;
}

/** Runs a command on each file, and gives the worst of their exit codes. */
export async function runBatch(
  command: Job["command"],
  names: readonly string[],
  flags: Job["flags"],
  workerScript: URL,
): Promise<number> {
  const files = await expandFiles(names);
  const isOneOfMany = files.length > 1 && flags.outputDir === undefined;
  const jobs = files.map((file): Job => ({ command, file, flags, isOneOfMany }));
  const sink =
    flags.outputDir === undefined ? await streamSink(files, flags) : folderSink(jobs, flags.outputDir);
  const workers = await countWorkers(files, flags.jobs);
  const pending: (Promise<Outcome> | null)[] = workers > 1 ? runOnWorkers(workerScript, jobs, workers) : [];

  let [exitCode, failures] = [ExitCode.success as number, 0];
  for (const [index, job] of jobs.entries()) {
    if (jobs.length > 1) showProgress(`[${index + 1}/${jobs.length}] ${displayName(job.file)}`);
    let outcome = await (pending[index] ?? runJob(job));
    pending[index] = null;
    try {
      if (outcome.result !== null) await sink.add(outcome.result, index, outcome.widened);
    } catch (error) {
      outcome = failedOutcome(job, error);
    }
    outcome.notes.forEach(note);
    if (outcome.failure !== null) {
      complain(outcome.failure);
      failures++;
    }
    exitCode = Math.max(exitCode, outcome.exitCode);
  }
  showStatus("");
  await sink.close();
  if (jobs.length > 1 && failures > 0) complain(`${failures} of ${formatCount(jobs.length, "plan")} failed.`);
  return exitCode;
}

function showProgress(line: string): void {
  if (process.stderr.isTTY) showStatus(line);
  else note(line);
}

async function countWorkers(files: readonly string[], wanted: number | undefined): Promise<number> {
  // Only the main thread has standard input.
  if (files.length === 1 || files.includes(STANDARD_INPUT)) return 1;
  if (wanted !== undefined) return wanted;
  const sizes = await Promise.all(
    files.map((file) =>
      fs.stat(file).then(
        ({ size }) => size,
        () => 0,
      ),
    ),
  );
  const bytes = sizes.reduce((sum, size) => sum + size, 0);
  return Math.min(os.availableParallelism(), Math.ceil(bytes / BYTES_FOR_A_WORKER));
}

/** All results in a row, on standard output or in the file that `-o` names. */
async function streamSink(files: readonly string[], flags: Job["flags"]): Promise<Sink> {
  const { format, output } = flags;
  if (files.length > 1 && (format === "svg" || format === "geojson")) {
    throw new InputError(`Each plan gives its own ${format} file. Name a folder for them with --output-dir.`);
  }
  await checkOutput(flags, files);
  // CSV is held back, since a later plan may call for a byte-order mark or another column.
  const isHeld = output !== undefined || format === "csv";
  const parts: { result: string; widened?: string }[] = [];
  let isFirst = true;
  return {
    async add(result, _, widened) {
      if (isHeld) parts.push({ result, widened });
      else await print(isFirst ? result : continuation(result, format));
      isFirst = false;
    },
    async close() {
      if (parts.length === 0) return;
      const isWide = parts.some(({ widened }) => widened === undefined);
      const texts = parts.map(({ result, widened = result }) => (isWide ? widened : result));
      const whole = texts.map((text, i) => (i === 0 ? text : continuation(text, format))).join("");
      await writeResult(format === "csv" ? markUnicode(whole) : whole, flags, files);
    },
  };
}

/** Tables are set apart by a blank line, and CSV has its header once. */
function continuation(result: string, format: string): string {
  if (format === "csv") return result.slice(result.indexOf("\n") + 1);
  return format === "table" ? `\n${result}` : result;
}

function folderSink(jobs: readonly Job[], folder: string): Sink {
  const { command, flags } = jobs[0];
  const files = jobs.map(({ file }) => file);
  const ending = `.${command === "extract" ? "cells" : command}.${flags.format === "table" ? "txt" : flags.format}`;
  const outputs = resultPaths(files, folder, ending);
  return {
    async add(result, index) {
      await fs.mkdir(path.dirname(outputs[index]), { recursive: true }).catch((error) => {
        throw fileError(error, `Cannot make the folder ${path.dirname(outputs[index])}`);
      });
      await writeResult(result, { output: outputs[index], force: flags.force }, files);
    },
    close: async () => {},
  };
}
