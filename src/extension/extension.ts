import * as vscode from "vscode";
import { registerCommands } from "./commands/commands.js";
import { closeLog } from "./failures.js";
import { Plans } from "./plans/plans.js";
import { Previews } from "./preview/previews.js";
import { Checker } from "./problems/checker.js";
import { TextAssociations } from "./problems/open-as-text.js";
import { registerQuickFixes } from "./problems/quick-fixes.js";
import { WorkerPool } from "./worker/pool.js";

/** The engine is in the worker's bundle alone, so activation loads little. */
export function activate(context: vscode.ExtensionContext): void {
  const { extensionUri, workspaceState, subscriptions } = context;
  const pool = new WorkerPool(vscode.Uri.joinPath(extensionUri, "dist", "pipeline-worker.js").fsPath);
  const plans = new Plans(pool, workspaceState);
  const associations = new TextAssociations(workspaceState);
  const checker = new Checker(plans, workspaceState, associations);
  const previews = new Previews(extensionUri, plans, checker);
  const commands = registerCommands(extensionUri, plans, previews, checker, associations);
  subscriptions.push(commands, registerQuickFixes(plans), previews, checker, plans, pool, {
    dispose: closeLog,
  });
}
