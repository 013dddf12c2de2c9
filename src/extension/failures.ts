import * as vscode from "vscode";
import { InputError } from "../errors.js";
import type { Failure } from "./protocol.js";

let channel: vscode.LogOutputChannel | undefined;

/** The output channel, made at first use. */
export function log(): vscode.LogOutputChannel {
  return (channel ??= vscode.window.createOutputChannel("Plan Cells", { log: true }));
}

export function closeLog(): void {
  channel?.dispose();
  channel = undefined;
}

export function isCancellation(error: unknown): boolean {
  return (error as Error | undefined)?.name === "AbortError";
}

/** What to tell the user. A fault of our own also goes to the output channel, with its stack. */
export function failureOf(error: unknown): Failure {
  if (error instanceof InputError) {
    const { message, place } = error;
    if (!place) return { message, span: null };
    return { message, span: [place.line - 1, place.column - 1, place.line - 1, place.column] };
  }
  if (error instanceof vscode.FileSystemError) return { message: error.message, span: null };
  log().error(error instanceof Error ? error : String(error));
  const cause = error instanceof Error ? error.message : String(error);
  return { message: `Plan Cells failed: ${cause} (Its output channel has the details.)`, span: null };
}

/** Runs what the user asked for, and shows a failure as one message. */
export async function reportingFailure(work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (isCancellation(error)) return;
    const { message, span } = failureOf(error);
    const inert = withoutLinks(message);
    void vscode.window.showErrorMessage(
      span ? `Line ${span[0] + 1}, column ${span[1] + 1}: ${inert}` : inert,
    );
  }
}

/** A notification would turn [text](command:…) from a file into a link. */
export function withoutLinks(message: string): string {
  return message.replaceAll("](", "] (");
}
