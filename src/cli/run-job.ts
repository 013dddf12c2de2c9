import { describeFailure, ExitCode, placeError } from "./failure.js";
import { displayName } from "./file-names.js";
import type { Job, Outcome, Report, Say } from "./job.js";

/** Never rejects: a failure is an outcome, so that one bad file does not stop the rest. */
export async function runJob(job: Job): Promise<Outcome> {
  const notes: string[] = [];
  try {
    const { result, hasFindings, widened } = await report(job, (message) => notes.push(message));
    return {
      result,
      widened,
      notes,
      failure: null,
      exitCode: hasFindings ? ExitCode.findings : ExitCode.success,
    };
  } catch (error) {
    return { ...failedOutcome(job, error), notes };
  }
}

export function failedOutcome(job: Job, error: unknown): Outcome {
  const failure = describeFailure(placeError(displayName(job.file), error));
  return { result: null, notes: [], failure, exitCode: ExitCode.unusable };
}

async function report(job: Job, say: Say): Promise<Report> {
  switch (job.command) {
    case "extract":
      return (await import("./commands/extract-command.js")).reportCells(job, say);
    case "rooms":
      return (await import("./commands/rooms-command.js")).reportRooms(job, say);
    case "check":
      return (await import("./commands/check-command.js")).reportFindings(job, say);
  }
}
