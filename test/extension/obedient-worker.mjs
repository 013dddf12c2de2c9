// Stands in for the pipeline's worker, and behaves as each order says.
import { parentPort, threadId } from "node:worker_threads";

parentPort.on("message", ({ input }) => {
  parentPort.postMessage({ type: "stage", stage: "reading" });
  if (input === "die") process.exit(7);
  if (input === "throw") throw new Error("Broken.");
  while (input === "hang");
  // Arrays of doubles, at 8 MB each.
  globalThis.hoard = Array.from({ length: (input.megabytes ?? 0) / 8 }, () => new Array(2 ** 20).fill(0.5));
  if (input === "refuse")
    parentPort.postMessage({ type: "refusal", message: "No.", place: { line: 2, column: 3 } });
  else parentPort.postMessage({ type: "result", result: threadId });
});
