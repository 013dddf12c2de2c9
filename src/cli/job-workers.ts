import { Worker } from "node:worker_threads";
import type { Job, Outcome } from "./job.js";
import { failedOutcome } from "./run-job.js";

/**
 * Runs jobs on `size` worker threads, each a copy of `script`, and gives a promise for each job.
 * A worker that dies, as when it runs out of memory, fails only its own job and is replaced.
 */
export function runOnWorkers(script: URL, jobs: readonly Job[], size: number): Promise<Outcome>[] {
  const settlers: ((outcome: Outcome) => void)[] = [];
  const outcomes = jobs.map(() => new Promise<Outcome>((resolve) => settlers.push(resolve)));
  let next = 0;

  const startWorker = (): void => {
    const worker = new Worker(script);
    let current = next++;
    worker.postMessage(jobs[current]);
    worker.on("message", (outcome: Outcome) => {
      settlers[current](outcome);
      if (next < jobs.length) worker.postMessage(jobs[(current = next++)]);
      else void worker.terminate();
    });
    worker.on("error", (error) => {
      settlers[current](failedOutcome(jobs[current], error));
      if (next < jobs.length) startWorker();
    });
  };
  while (next < Math.min(size, jobs.length)) startWorker();
  return outcomes;
}
