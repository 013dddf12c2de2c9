import * as vscode from "vscode";
import { SECTION } from "../configuration.js";
import { reportingFailure } from "../failures.js";
import type { WorkerPool } from "../worker/pool.js";
import { exists, isSameUri, isSvg } from "./files.js";
import { LivePlan } from "./live-plan.js";
import { renameSettings } from "./settings-store.js";

const RENAMES_KEY = "renames";
const MOST_RENAMES_KEPT = 100;

type Rename = readonly [from: string, to: string];

/** The plans that something is showing or checking, one `LivePlan` for each file. */
export class Plans {
  private readonly holders = new Map<LivePlan, number>();
  private readonly renames = new vscode.EventEmitter<Rename>();
  readonly onDidRename = this.renames.event;
  private readonly listeners = vscode.Disposable.from(
    this.renames,
    vscode.workspace.onDidChangeTextDocument(({ document }) => this.find(document.uri)?.touch()),
    vscode.workspace.onDidCloseTextDocument((document) => reportingFailure(() => this.closed(document))),
    vscode.workspace.onDidRenameFiles(async ({ files }) => {
      for (const { oldUri, newUri } of files) await reportingFailure(() => this.renamed(oldUri, newUri));
    }),
    vscode.workspace.onDidChangeConfiguration((event) => {
      for (const plan of this.holders.keys())
        if (event.affectsConfiguration(SECTION, plan.uri)) void plan.refresh(true);
    }),
  );

  constructor(
    readonly pool: WorkerPool,
    private readonly memory: vscode.Memento,
  ) {}

  find(uri: vscode.Uri): LivePlan | undefined {
    return [...this.holders.keys()].find((plan) => isSameUri(plan.uri, uri));
  }

  /** Each call needs a `release`. */
  hold(uri: vscode.Uri): LivePlan {
    const plan = this.find(uri) ?? new LivePlan(uri, this.pool);
    this.holders.set(plan, (this.holders.get(plan) ?? 0) + 1);
    return plan;
  }

  release(plan: LivePlan): void {
    const left = (this.holders.get(plan) ?? 1) - 1;
    if (left > 0) return void this.holders.set(plan, left);
    this.holders.delete(plan);
    plan.dispose();
  }

  /** Holds an up-to-date plan while `work` runs. */
  async using<Result>(uri: vscode.Uri, work: (plan: LivePlan) => Promise<Result>): Promise<Result> {
    const plan = this.hold(uri);
    try {
      await plan.refresh();
      return await work(plan);
    } finally {
      this.release(plan);
    }
  }

  /** Where a file is now. A preview that was hidden when it was renamed remembers its old name. */
  async whereNow(address: string): Promise<vscode.Uri> {
    const renames = (await exists(vscode.Uri.parse(address)))
      ? []
      : this.memory.get<Rename[]>(RENAMES_KEY, []);
    return vscode.Uri.parse(renames.reduce(afterRename, address));
  }

  dispose(): void {
    this.listeners.dispose();
    for (const plan of this.holders.keys()) plan.dispose();
  }

  private async renamed(from: vscode.Uri, to: vscode.Uri): Promise<void> {
    const rename: Rename = [from.toString(), to.toString()];
    if (isSvg(from) && isSvg(to)) await renameSettings(from, to);
    const moves = [...this.holders.keys()].flatMap((plan) => {
      const address = afterRename(plan.uri.toString(), rename);
      return address === plan.uri.toString() ? [] : [plan.moveTo(vscode.Uri.parse(address))];
    });
    this.renames.fire(rename);
    if (moves.length === 0 && !isSvg(from)) return;
    const renames = [...this.memory.get<Rename[]>(RENAMES_KEY, []), rename].slice(-MOST_RENAMES_KEPT);
    await Promise.all([...moves, this.memory.update(RENAMES_KEY, renames)]);
  }

  /** Saving an untitled plan closes it, and opens a file with the same text. No event links the two. */
  private async closed(document: vscode.TextDocument): Promise<void> {
    const plan = this.find(document.uri);
    if (!plan) return;
    const text = document.isUntitled ? (await plan.snapshot.catch(() => null))?.source : undefined;
    const saved =
      text &&
      vscode.workspace.textDocuments.findLast((other) => !other.isUntitled && other.getText() === text);
    if (saved) await this.renamed(plan.uri, saved.uri);
    else plan.touch();
  }
}

/** The address of a file after it, or a folder around it, was renamed. */
export function afterRename(address: string, [from, to]: Rename): string {
  return address === from || address.startsWith(`${from}/`) ? to + address.slice(from.length) : address;
}
