#!/usr/bin/env node
import { isMainThread, parentPort } from "node:worker_threads";
import type { Job } from "./job.js";

// The command is also the script of its own worker threads.
if (isMainThread) {
  const { runProgram } = await import("./program.js");
  process.exitCode = await runProgram(process.argv.slice(2), new URL(import.meta.url));
} else {
  const { runJob } = await import("./run-job.js");
  parentPort?.on("message", async (job: Job) => parentPort?.postMessage(await runJob(job)));
}
