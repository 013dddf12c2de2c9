import * as vscode from "vscode";
import { InputError } from "../../errors.js";
import { isSameFile } from "../../files/same-file.js";
import { replaceFile } from "../../files/write-file.js";
import { limitError, readerLimits } from "../../svg/limits.js";

export function baseName(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf("/") + 1);
}

export function isSameUri(first: vscode.Uri, second: vscode.Uri): boolean {
  return first.toString() === second.toString();
}

export function isModel(uri: vscode.Uri): boolean {
  return /\.lar\.json$/i.test(uri.path);
}

export function isSvg(uri: vscode.Uri): boolean {
  return /\.svgz?$/i.test(uri.path);
}

export function findDocument(uri: vscode.Uri): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((document) => isSameUri(document.uri, uri));
}

/** The file that a tab shows, as text or in a custom editor such as the image preview. */
export function tabUri(tab: vscode.Tab | undefined): vscode.Uri | undefined {
  const input = tab?.input;
  if (input instanceof vscode.TabInputTextDiff) return input.modified;
  return input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom
    ? input.uri
    : undefined;
}

export function openTabUris(): vscode.Uri[] {
  return vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs.flatMap((tab) => tabUri(tab) ?? []));
}

export function hasTextTab(uri: vscode.Uri): boolean {
  const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  return tabs.some(({ input }) => input instanceof vscode.TabInputText && isSameUri(input.uri, uri));
}

/** Shows a plan's text where it is already, or else in `column`. */
export async function showText(
  uri: vscode.Uri,
  column: vscode.ViewColumn | undefined,
  options: vscode.TextDocumentShowOptions = {},
): Promise<vscode.TextDocument> {
  const shown = vscode.window.visibleTextEditors.find(({ document }) => isSameUri(document.uri, uri));
  const document = await vscode.workspace.openTextDocument(uri).then(undefined, () => {
    throw new InputError(`${baseName(uri)} cannot be shown as text.`);
  });
  const group = vscode.window.tabGroups.all.find(({ tabs }) =>
    tabs.some((tab) => String(tabUri(tab)) === String(uri)),
  );
  await vscode.window.showTextDocument(document, {
    viewColumn: shown?.viewColumn ?? column ?? group?.viewColumn,
    ...options,
  });
  return document;
}

/** Whether writing one would write the other. Of a remote file system we cannot tell whether it ignores case. */
export async function isSameTarget(first: vscode.Uri, second: vscode.Uri): Promise<boolean> {
  if (first.scheme === "file" && second.scheme === "file") return isSameFile(first.fsPath, second.fsPath);
  return first.toString().toLowerCase() === second.toString().toLowerCase();
}

/** Writes all of a file or nothing. VS Code's own writing empties the file first, and can miss a full disk. */
export async function writeWhole(uri: vscode.Uri, data: Uint8Array): Promise<void> {
  if (uri.scheme === "file") return replaceFile(uri.fsPath, data);
  const { fs } = vscode.workspace;
  const temporary = uri.with({ path: `${uri.path}.${Date.now()}.tmp` });
  try {
    await fs.writeFile(temporary, data);
    if ((await fs.stat(temporary)).size !== data.length) throw new Error("only a part could be written");
    await fs.rename(temporary, uri, { overwrite: true });
  } catch (error) {
    await fs.delete(temporary).then(undefined, () => {});
    throw error;
  }
}

export function exists(uri: vscode.Uri): Thenable<boolean> {
  return vscode.workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );
}

export function isNotFound(error: unknown): boolean {
  return error instanceof vscode.FileSystemError && error.code === "FileNotFound";
}

/** The unsaved text if there is any. Otherwise the bytes, which may be zipped or declare their encoding. */
export async function readSource(uri: vscode.Uri): Promise<string | Uint8Array> {
  const document = findDocument(uri);
  if (document?.isDirty || document?.isUntitled) return document.getText();
  if (uri.scheme === "untitled") throw new InputError(`${baseName(uri)} was closed.`);
  try {
    if ((await vscode.workspace.fs.stat(uri)).size > readerLimits.bytes) throw limitError("bytes");
    return await vscode.workspace.fs.readFile(uri);
  } catch (error) {
    // Some documents have no file system behind them.
    if (document && !(error instanceof InputError)) return document.getText();
    throw isNotFound(error) ? new InputError(`${baseName(uri)} was moved or deleted.`) : error;
  }
}

/** Calls back when any program changes a file in the folder of `uri`. */
export function watchFolderOf(uri: vscode.Uri, listener: (changed: vscode.Uri) => void): vscode.Disposable {
  if (uri.scheme === "untitled") return vscode.Disposable.from();
  // The file's own name could hold glob characters.
  const watcher = vscode.workspace.createFileSystemWatcher(
    new vscode.RelativePattern(vscode.Uri.joinPath(uri, ".."), "*"),
  );
  for (const event of [watcher.onDidChange, watcher.onDidCreate, watcher.onDidDelete]) event(listener);
  return watcher;
}
