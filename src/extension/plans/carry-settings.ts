// Takes a plan's settings along to its new name.
import * as vscode from "vscode";
import { reportingFailure, withoutLinks } from "../failures.js";
import { baseName, exists, isSameTarget } from "./files.js";
import { type SettingsStore, settingsUri } from "./settings-store.js";

/** After a rename they are moved, and after Save As copied. Those of an earlier plan of the new name are set aside. */
export async function carrySettings(
  store: SettingsStore,
  from: vscode.Uri,
  to: vscode.Uri,
  isCopy: boolean,
): Promise<void> {
  const [source, target] = [from, to].map(settingsUri);
  const hasFile = from.scheme !== "untitled" && (await exists(source));
  const text = isCopy || store.isKept(from) ? await store.textOf(from) : null;
  // A change of letter case alone finds the plan's own file there.
  if ((await exists(target)) && !(hasFile && (await isSameTarget(source, target)))) await setAside(to);
  await store.forget(to);
  if (hasFile && !isCopy) await vscode.workspace.fs.rename(source, target);
  if (text !== null) await store.rewrite(to, () => text);
  if (!isCopy || from.scheme === "untitled") await store.forget(from);
}

async function setAside(plan: vscode.Uri): Promise<void> {
  const file = settingsUri(plan);
  const backup = await freeName(file);
  await vscode.workspace.fs.rename(file, backup);
  const message = `${baseName(file)} was left by another plan of that name, so it is now ${baseName(backup)}.`;
  void vscode.window.showWarningMessage(withoutLinks(message), "Use it for this plan").then((answer) =>
    reportingFailure(async () => {
      if (!answer) return;
      if (await exists(file)) await vscode.workspace.fs.rename(file, await freeName(file));
      await vscode.workspace.fs.rename(backup, file);
    }),
  );
}

async function freeName(file: vscode.Uri): Promise<vscode.Uri> {
  for (let count = 1; ; count++) {
    const name = file.with({ path: `${file.path}.${count > 1 ? `${count}.` : ""}bak` });
    if (!(await exists(name))) return name;
  }
}
