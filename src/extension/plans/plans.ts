import * as vscode from "vscode";
import { SECTION } from "../configuration.js";
import { reportingFailure } from "../failures.js";
import type { WorkerPool } from "../worker/pool.js";
import { carrySettings } from "./carry-settings.js";
import { exists, isSameUri, openTabUris, isSvg } from "./files.js";
import { LivePlan } from "./live-plan.js";
import { onDidSaveAs } from "./save-as.js";
import { SettingsStore, settingsUri } from "./settings-store.js";

const RENAMES_KEY = "renames";
const MOST_RENAMES_KEPT = 100;

/** An untitled document closes a moment before its tab tells that it was saved. */
const SAVE_AS_MS = 200;

type Rename = readonly [from: string, to: string];

/** The plans that something is showing or checking, one `LivePlan` for each file. */
export class Plans {
  private readonly holders = new Map<LivePlan, number>();
  private readonly settings: SettingsStore;
  private carrying: Promise<void> = Promise.resolve();
  private readonly renames = new vscode.EventEmitter<Rename>();
  readonly onDidRename = this.renames.event;
  private readonly listeners = vscode.Disposable.from(
    this.renames,
    vscode.workspace.onDidChangeTextDocument(({ document }) => this.find(document.uri)?.touch()),
    vscode.workspace.onDidCloseTextDocument((document) => this.closed(document)),
    onDidSaveAs((from, to) => void (this.carrying = reportingFailure(() => this.savedAs(from, to)))),
    vscode.workspace.onDidRenameFiles(async ({ files }) => {
      for (const { oldUri, newUri } of files) {
        const isMovedToo = files.some((other) => isSameUri(other.newUri, settingsUri(newUri)));
        await reportingFailure(async () => {
          if (isSvg(newUri) && !isMovedToo) await carrySettings(this.settings, oldUri, newUri, false);
        });
        await reportingFailure(() => this.follow(oldUri, newUri));
      }
    }),
    vscode.workspace.onDidChangeConfiguration((event) => {
      for (const plan of this.holders.keys())
        if (event.affectsConfiguration(SECTION, plan.uri)) void plan.refresh(true);
    }),
  );

  constructor(
    readonly pool: WorkerPool,
    private readonly memory: vscode.Memento,
  ) {
    this.settings = new SettingsStore(memory);
    this.forgetClosed();
  }

  find(uri: vscode.Uri): LivePlan | undefined {
    return [...this.holders.keys()].find((plan) => isSameUri(plan.uri, uri));
  }

  /** Each call needs a `release`. */
  hold(uri: vscode.Uri): LivePlan {
    const plan = this.find(uri) ?? new LivePlan(uri, this.pool, this.settings);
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

  private async savedAs(from: vscode.Uri, to: vscode.Uri): Promise<void> {
    if (!this.find(from) && (await this.settings.textOf(from)) === null) return;
    await carrySettings(this.settings, from, to, true);
    await this.follow(from, to);
  }

  /** Takes the previews and the findings of a file, or of all in a folder, to its new name. */
  private async follow(from: vscode.Uri, to: vscode.Uri): Promise<void> {
    const rename: Rename = [from.toString(), to.toString()];

    const moves = [...this.holders.keys()].flatMap((plan) => {
      const address = afterRename(plan.uri.toString(), rename);
      return address === plan.uri.toString() ? [] : [plan.moveTo(vscode.Uri.parse(address))];
    });
    this.renames.fire(rename);
    if (moves.length === 0 && !isSvg(from)) return;
    const renames = [...this.memory.get<Rename[]>(RENAMES_KEY, []), rename].slice(-MOST_RENAMES_KEPT);
    await Promise.all([...moves, this.memory.update(RENAMES_KEY, renames)]);
  }

  private closed({ uri, isUntitled }: vscode.TextDocument): void {
    // If it was saved, its plan has a new name by then.
    const settle = (): void => {
      this.find(uri)?.touch();
      if (isUntitled) this.forgetClosed();
    };
    setTimeout(() => void this.carrying.then(settle), isUntitled ? SAVE_AS_MS : 0);
  }

  /** The name of an untitled file is soon given to another, which must not get its settings. */
  private forgetClosed(): void {
    const open = openTabUris().map(String);
    for (const plan of this.settings.keptPlans())
      if (plan.scheme === "untitled" && !open.includes(String(plan))) void this.settings.forget(plan);
  }
}

/** The address of a file after it, or a folder around it, was renamed. */
export function afterRename(address: string, [from, to]: Rename): string {
  return address === from || address.startsWith(`${from}/`) ? to + address.slice(from.length) : address;
}
