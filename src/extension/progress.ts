import * as vscode from "vscode";
import type { RunOptions } from "./worker/pool.js";

const QUIET_MS = 400;

/** Runs a job, with a notification that can cancel it if it takes a while. */
export async function withProgress<Result>(
  title: string,
  work: (options: RunOptions) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  let notification: vscode.Progress<{ message: string }> | undefined;
  const result = work({
    signal: controller.signal,
    progress: (message) => notification?.report({ message }),
  });
  const timer = setTimeout(() => {
    const options = { title, location: vscode.ProgressLocation.Notification, cancellable: true };
    void vscode.window.withProgress(options, (progress, token) => {
      notification = progress;
      token.onCancellationRequested(() => controller.abort());
      return Promise.allSettled([result]);
    });
  }, QUIET_MS);
  return result.finally(() => clearTimeout(timer));
}
