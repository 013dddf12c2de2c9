import type { Severity, SeverityChoices } from "../findings/finding.js";
import { describeFailure, ExitCode, placeError } from "./failure.js";
import { displayName } from "./file-names.js";
import type { PlanFlags } from "./options.js";
import type { OutputFlags } from "./output.js";

export interface BatchFlags extends PlanFlags, OutputFlags {
  readonly format: string;
  readonly outputDir?: string;
  readonly jobs?: number;
}

export interface CheckFlags {
  readonly fix?: boolean;
  readonly severity?: SeverityChoices;
  readonly minSeverity?: Severity;
  readonly maxFindings?: number;
  readonly rooms?: boolean;
}

/** One command on one file. Plain data, so that it can go to a worker thread. */
export interface Job {
  readonly command: "extract" | "rooms" | "check";
  readonly file: string;
  readonly flags: BatchFlags & CheckFlags;
  /** Whether its result goes among those of other files, and so must name its own. */
  readonly isOneOfMany: boolean;
}

export interface Report {
  readonly result: string;
  readonly hasFindings?: boolean;
}

export interface Outcome {
  /** Null when the job failed. */
  readonly result: string | null;
  readonly notes: readonly string[];
  readonly failure: string | null;
  readonly exitCode: number;
}

export type Say = (message: string) => void;

/** Never rejects: a failure is an outcome, so that one bad file does not stop the rest. */
export async function runJob(job: Job): Promise<Outcome> {
  const notes: string[] = [];
  try {
    const { result, hasFindings } = await report(job, (message) => notes.push(message));
    return { result, notes, failure: null, exitCode: hasFindings ? ExitCode.findings : ExitCode.success };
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
