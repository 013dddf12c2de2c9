import type { Severity, SeverityChoices } from "../findings/finding.js";
import type { PlanFlags } from "./options.js";
import type { OutputFlags } from "./output.js";

export interface BatchFlags extends PlanFlags, OutputFlags {
  readonly format: string;
  readonly outputDir?: string;
  readonly jobs?: number;
}

export interface RoomsFlags {
  readonly write?: boolean;
  readonly dashboard?: boolean;
  readonly doorways?: boolean;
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
  readonly flags: BatchFlags & CheckFlags & RoomsFlags;
  /** Whether its result goes among those of other files, and so must name its own. */
  readonly isOneOfMany: boolean;
}

export interface Report {
  readonly result: string;
  readonly hasFindings?: boolean;
  /** For CSV among others that has no `floor` column: the same with one, in case another plan needs it. */
  readonly widened?: string;
}

export interface Outcome {
  /** Null when the job failed. */
  readonly result: string | null;
  readonly widened?: string;
  readonly notes: readonly string[];
  readonly failure: string | null;
  readonly exitCode: number;
}

export type Say = (message: string) => void;
