import * as vscode from "vscode";
import { InputError } from "../../errors.js";
import { parseSettings, settingsPath, updateSettings } from "../../plan/settings-file.js";
import type { PlanSettings } from "../../plan/settings.js";
import { baseName, exists, isNotFound } from "./files.js";

export type SettingsChange = (current: PlanSettings) => Partial<PlanSettings>;

export function settingsUri(plan: vscode.Uri): vscode.Uri {
  return plan.with({ path: settingsPath(plan.path) });
}

/** The settings file beside a plan. For an untitled or read-only plan, it is kept in memory. */
export class SettingsStore {
  private unsaved: string | null = null;
  private writing: Promise<unknown> = Promise.resolve();

  constructor(private plan: vscode.Uri) {}

  async read(): Promise<PlanSettings> {
    return this.parse(await this.readText());
  }

  /** Changes are made one at a time, each on what the last one left. */
  change(change: SettingsChange): Promise<void> {
    const done = this.writing.then(async () => {
      const text = await this.readText();
      await this.writeText(updateSettings(text, change(this.parse(text))));
    });
    this.writing = done.catch(() => {});
    return done;
  }

  /** Follows the plan to a new name. What was kept in memory is saved, unless the new name has settings. */
  async moveTo(plan: vscode.Uri): Promise<void> {
    const { unsaved } = this;
    [this.plan, this.unsaved] = [plan, null];
    if (unsaved !== null && !(await exists(settingsUri(plan)))) await this.writeText(unsaved);
  }

  private get hasFile(): boolean {
    return (
      this.plan.scheme !== "untitled" && vscode.workspace.fs.isWritableFileSystem(this.plan.scheme) === true
    );
  }

  private async readText(): Promise<string | null> {
    if (!this.hasFile) return this.unsaved;
    try {
      return new TextDecoder().decode(await vscode.workspace.fs.readFile(settingsUri(this.plan)));
    } catch (error) {
      if (isNotFound(error)) return null;
      throw error;
    }
  }

  private async writeText(text: string): Promise<void> {
    if (this.hasFile) await vscode.workspace.fs.writeFile(settingsUri(this.plan), Buffer.from(text));
    else this.unsaved = text;
  }

  private parse(text: string | null): PlanSettings {
    try {
      return text === null ? {} : parseSettings(text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // Its place is not in the plan, so it goes into the message.
      const place = error.place ? `:${error.place.line}:${error.place.column}` : "";
      throw new InputError(`${baseName(settingsUri(this.plan))}${place}: ${error.message}`);
    }
  }
}

/** Takes a plan's settings file along when the plan is renamed. */
export async function renameSettings(from: vscode.Uri, to: vscode.Uri): Promise<void> {
  if ((await exists(settingsUri(from))) && !(await exists(settingsUri(to))))
    await vscode.workspace.fs.rename(settingsUri(from), settingsUri(to));
}
