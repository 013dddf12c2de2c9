// The entry point of a helper thread: see threads.ts.
import { parentPort } from "node:worker_threads";
import { LimitError } from "../../errors.js";
import { claimBand, searchBands, type SearchJob } from "./threads.js";

parentPort?.on("message", ({ query, owners, finished, thread, port }: SearchJob) => {
  try {
    const contacts = searchBands(query, (band) => claimBand(owners, band, thread));
    port.postMessage(
      contacts,
      Object.values(contacts).map((list) => list.buffer),
    );
  } catch (error) {
    // With no answer, the main thread does these bands again and meets the limit itself.
    if (!(error instanceof LimitError)) throw error;
  } finally {
    Atomics.store(finished, thread, 1);
    Atomics.notify(finished, thread);
    port.close();
  }
});
