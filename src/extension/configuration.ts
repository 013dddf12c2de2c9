import * as vscode from "vscode";
import { DEFAULT_LIMIT, severities } from "../findings/finding.js";
import { checkSettings } from "../plan/settings-file.js";
import type { PlanSettings } from "../plan/settings.js";
import type { Checking } from "./worker/jobs.js";

export const SECTION = "planCells";

/** What a plan's own settings file may override. */
export function defaultSettings(uri: vscode.Uri): PlanSettings {
  const configuration = vscode.workspace.getConfiguration(SECTION, uri);
  return checkSettings({
    include: configuration.get("layers.include"),
    exclude: configuration.get("layers.exclude"),
    tolerance: configuration.get("tolerance"),
    units: configuration.get("units"),
  });
}

export function fallbackScale(uri: vscode.Uri): string {
  return String(vscode.workspace.getConfiguration(SECTION, uri).get("scale") ?? "").trim();
}

export function checking(uri: vscode.Uri): Checking {
  const configuration = vscode.workspace.getConfiguration(SECTION, uri);
  const levels: readonly unknown[] = [...severities, "off"];
  const choices = Object.entries(configuration.get<object>("diagnostics.severity") ?? {});
  const limit = configuration.get<number>("diagnostics.limit") ?? DEFAULT_LIMIT;
  return {
    severities: Object.fromEntries(choices.filter(([, level]) => levels.includes(level))),
    limit: limit >= 1 ? Math.floor(limit) : DEFAULT_LIMIT,
  };
}

/** Whether a file gets diagnostics without having been extracted. */
export function isAlwaysChecked(uri: vscode.Uri): boolean {
  const globs = vscode.workspace.getConfiguration(SECTION, uri).get<string[]>("diagnostics.files");
  const folder = vscode.workspace.getWorkspaceFolder(uri);
  // The matcher reads only these two fields, and a plan in the image preview has no document.
  const document = { uri, languageId: "xml" } as vscode.TextDocument;
  const selectors = [globs ?? []]
    .flat()
    .map((glob) => ({ pattern: folder ? new vscode.RelativePattern(folder, glob) : glob }));
  return vscode.languages.match(selectors, document) > 0;
}
