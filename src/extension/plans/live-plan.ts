import * as vscode from "vscode";
import type { Stage } from "../../plan/plan.js";
import type { CellScene, ProblemList, RoomScene } from "../../scene/scene.js";
import { checking, defaultSettings, fallbackScale } from "../configuration.js";
import { log } from "../failures.js";
import type { RunOptions, WorkerPool } from "../worker/pool.js";
import type { Snapshot } from "../worker/snapshot.js";
import { baseName, isSameUri, readSource, watchFolderOf } from "./files.js";
import { type SettingsChange, type SettingsStore, settingsUri } from "./settings-store.js";

/** Keystrokes closer together than this are one change. */
const SETTLE_MS = 25;

/** One state of the file and its settings, with the work on it that anyone has asked for. */
interface Revision {
  readonly snapshot: Promise<Snapshot>;
  readonly work: AbortController;
  cells?: Promise<CellScene>;
  rooms?: Promise<RoomScene>;
  findings?: Promise<ProblemList>;
}

/** Follows a file as it is edited or rewritten. Its previews and its diagnostics share the results. */
export class LivePlan {
  private readonly changes = new vscode.EventEmitter<void>();
  private readonly stages = new vscode.EventEmitter<Stage>();
  readonly onDidChange = this.changes.event;
  readonly onDidProgress = this.stages.event;

  private watcher: vscode.Disposable;
  private revision: Revision;
  private refreshing = Promise.resolve();
  private timer?: NodeJS.Timeout;

  constructor(
    public uri: vscode.Uri,
    private readonly pool: WorkerPool,
    private readonly settings: SettingsStore,
  ) {
    this.watcher = this.watch();
    this.revision = newRevision(this.load());
  }

  get name(): string {
    return baseName(this.uri);
  }

  get snapshot(): Promise<Snapshot> {
    return this.revision.snapshot;
  }

  cells(): Promise<CellScene> {
    const { revision } = this;
    return (revision.cells ??= revision.snapshot.then((snapshot) =>
      this.logged("cells", this.pool.run("cells", { snapshot }, this.runOptions(revision))),
    ));
  }

  rooms(): Promise<RoomScene> {
    const { revision } = this;
    return (revision.rooms ??= revision.snapshot.then(async (snapshot) => {
      // Each job goes after the one before, which leaves its work in the worker.
      await revision.cells;
      return this.logged("rooms", this.pool.run("rooms", { snapshot }, this.runOptions(revision)));
    }));
  }

  findings(): Promise<ProblemList> {
    const { revision } = this;
    return (revision.findings ??= this.rooms().then(async () => {
      const input = { snapshot: await revision.snapshot, ...checking(this.uri) };
      return this.logged("findings", this.pool.run("findings", input, this.runOptions(revision)));
    }));
  }

  /** Says that the text may have changed. */
  touch(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.refresh(), SETTLE_MS);
  }

  /** Reads the file again, and starts a new revision if anything differs or `always` is set. */
  refresh(always = false): Promise<void> {
    return (this.refreshing = this.refreshing.then(async () => {
      const snapshot = this.load();
      const [old, now] = await Promise.all([this.snapshot, snapshot].map((it) => it.catch(() => null)));
      if (!always && old && now && isSameSnapshot(old, now)) return;
      this.cancel();
      this.revision = newRevision(snapshot);
      this.changes.fire();
    }));
  }

  /** Stops the work on this revision. */
  cancel(): void {
    this.revision.work.abort();
  }

  async changeSettings(change: SettingsChange): Promise<void> {
    await this.settings.change(this.uri, change);
    await this.refresh();
  }

  async moveTo(uri: vscode.Uri): Promise<void> {
    this.uri = uri;
    this.watcher.dispose();
    this.watcher = this.watch();

    await this.refresh(true);
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.cancel();
    for (const part of [this.watcher, this.changes, this.stages]) part.dispose();
  }

  private watch(): vscode.Disposable {
    return watchFolderOf(this.uri, (changed) => {
      if (isSameUri(changed, this.uri) || isSameUri(changed, settingsUri(this.uri))) this.touch();
    });
  }

  private async load(): Promise<Snapshot> {
    const [source, own] = await Promise.all([readSource(this.uri), this.settings.read(this.uri)]);
    return {
      source,
      settings: { ...defaultSettings(this.uri), ...own },
      fallbackScale: fallbackScale(this.uri),
    };
  }

  private runOptions({ work }: Revision): RunOptions {
    return { signal: work.signal, progress: (stage) => this.stages.fire(stage) };
  }

  private async logged<Result>(what: string, job: Promise<Result>): Promise<Result> {
    const start = performance.now();
    const result = await job;
    log().info(`${this.name}: ${what} in ${Math.round(performance.now() - start)} ms`);
    return result;
  }
}

function newRevision(snapshot: Promise<Snapshot>): Revision {
  // Whoever asks for the snapshot hears of a failure; it is no fault if nobody does.
  snapshot.catch(() => {});
  return { snapshot, work: new AbortController() };
}

function isSameSnapshot(
  { source: first, ...firstRest }: Snapshot,
  { source: second, ...secondRest }: Snapshot,
): boolean {
  if (JSON.stringify(firstRest) !== JSON.stringify(secondRest)) return false;
  if (typeof first === "string" && typeof second === "string") return first === second;
  const bytes = (source: Snapshot["source"]): Uint8Array =>
    typeof source === "string" ? Buffer.from(source) : source;
  return Buffer.compare(bytes(first), bytes(second)) === 0;
}
