import { parentPort } from "node:worker_threads";
import { InputError } from "../../errors.js";
import type { Progress } from "../../plan/plan.js";
import { jobs } from "./jobs.js";
import type { Order, Reply } from "./pool.js";

const reply = (message: Reply): void => parentPort!.postMessage(message);

parentPort!.on("message", async ({ name, input }: Order) => {
  try {
    const job = jobs[name] as (input: unknown, progress: Progress) => unknown;
    reply({ type: "result", result: await job(input, (stage) => reply({ type: "stage", stage })) });
  } catch (error) {
    // Cloning an error drops its class and its place.
    if (error instanceof InputError) reply({ type: "refusal", message: error.message, place: error.place });
    else reply({ type: "fault", error });
  }
});
