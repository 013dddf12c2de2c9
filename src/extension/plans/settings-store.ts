import * as vscode from "vscode";
import { InputError } from "../../errors.js";
import { describeFileError } from "../../files/file-errors.js";
import { withLock } from "../../files/lock.js";
import { parseSettings, settingsPath, updateSettings } from "../../plan/settings-file.js";
import type { PlanSettings } from "../../plan/settings.js";
import { withoutLinks } from "../failures.js";
import { baseName, isNotFound, writeWhole } from "./files.js";

export type SettingsChange = (current: PlanSettings) => Partial<PlanSettings>;

/** Settings that are in no file, and the text of the file that they were made from. */
interface Kept {
  readonly text: string;
  readonly base: string | null;
}

const KEPT = "settings of ";

export function settingsUri(plan: vscode.Uri): vscode.Uri {
  return plan.with({ path: settingsPath(plan.path) });
}

/** The settings files beside plans. What cannot be written to one is kept in the workspace's storage, until it can. */
export class SettingsStore {
  private writing: Promise<unknown> = Promise.resolve();
  private readonly warned = new Set<string>();

  constructor(private readonly memory: vscode.Memento) {}

  async read(plan: vscode.Uri): Promise<PlanSettings> {
    return parse(plan, await this.textOf(plan));
  }

  /** Null for a plan that has no settings. */
  async textOf(plan: vscode.Uri): Promise<string | null> {
    return this.keptOver(plan, await readFile(plan));
  }

  change(plan: vscode.Uri, change: SettingsChange): Promise<void> {
    return this.rewrite(plan, (text) => updateSettings(text, change(parse(plan, text))));
  }

  /** Changes are made one at a time, each on what the last one left, also in another window. */
  rewrite(plan: vscode.Uri, edit: (text: string | null) => string): Promise<void> {
    const work = async (): Promise<void> => {
      const base = await readFile(plan);
      const text = edit(this.keptOver(plan, base));
      const obstacle = plan.scheme === "untitled" ? "" : await writeFile(plan, text);
      await this.memory.update(keyOf(plan), obstacle === null ? undefined : { text, base });
      if (obstacle === null) this.warned.delete(keyOf(plan));
      else if (obstacle !== "") this.warn(plan, obstacle);
    };
    const done = this.writing.then(() =>
      plan.scheme === "file" ? withLock(settingsUri(plan).fsPath, work) : work(),
    );
    this.writing = done.catch(() => {});
    return done;
  }

  isKept(plan: vscode.Uri): boolean {
    return this.memory.get(keyOf(plan)) !== undefined;
  }

  /** The plans whose settings are in no file. */
  keptPlans(): vscode.Uri[] {
    return this.memory
      .keys()
      .flatMap((key) => (key.startsWith(KEPT) ? vscode.Uri.parse(key.slice(KEPT.length)) : []));
  }

  async forget(plan: vscode.Uri): Promise<void> {
    await this.memory.update(keyOf(plan), undefined);
  }

  /** A file that someone has changed since is newer than what was kept. */
  private keptOver(plan: vscode.Uri, fileText: string | null): string | null {
    const kept = this.memory.get<Kept>(keyOf(plan));
    return kept?.base === fileText ? kept.text : fileText;
  }

  private warn(plan: vscode.Uri, obstacle: string): void {
    if (this.warned.has(keyOf(plan))) return;
    this.warned.add(keyOf(plan));
    const message = `${baseName(settingsUri(plan))} was not saved: ${obstacle}. VS Code keeps your changes for this workspace, but the command will not see them.`;
    void vscode.window.showErrorMessage(withoutLinks(message), "Try again").then((answer) => {
      this.warned.delete(keyOf(plan));
      if (answer) void this.change(plan, () => ({}));
    });
  }
}

function keyOf(plan: vscode.Uri): string {
  return KEPT + plan.toString();
}

async function readFile(plan: vscode.Uri): Promise<string | null> {
  // Git's file system reads the plan's own path from the query, whatever path it is asked for.
  if (plan.query !== "" && !isWritable(plan)) return null;
  if (plan.scheme === "untitled") return null;
  try {
    return new TextDecoder().decode(await vscode.workspace.fs.readFile(settingsUri(plan)));
  } catch (error) {
    // Some documents have no file system behind them.
    if (isNotFound(error) || vscode.workspace.fs.isWritableFileSystem(plan.scheme) === undefined) return null;
    throw error;
  }
}

/** Returns what stood in the way, or null. */
async function writeFile(plan: vscode.Uri, text: string): Promise<string | null> {
  if (!isWritable(plan)) return "the file system is read-only";
  return writeWhole(settingsUri(plan), Buffer.from(text)).then(() => null, describeFileError);
}

function isWritable({ scheme }: vscode.Uri): boolean {
  return vscode.workspace.fs.isWritableFileSystem(scheme) === true;
}

function parse(plan: vscode.Uri, text: string | null): PlanSettings {
  try {
    return text === null ? {} : parseSettings(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // Its place is not in the plan, so it goes into the message.
    const place = error.place ? `:${error.place.line}:${error.place.column}` : "";
    throw new InputError(`${baseName(settingsUri(plan))}${place}: ${error.message}`);
  }
}
