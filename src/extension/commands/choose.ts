// Which plan a command is about.
import * as vscode from "vscode";
import { findDocument, isModel, isSameUri, isSvg, openTabUris, tabUri } from "../plans/files.js";
import type { Previews } from "../preview/previews.js";

/** The command's own argument, else the active pane or tab, else the user's pick. */
export async function targetPlan(argument: unknown, previews: Previews): Promise<vscode.Uri | undefined> {
  if (argument instanceof vscode.Uri && argument.scheme !== "webview-panel") return argument;
  const { active } = previews;
  if (active && !isModel(active.plans[0].uri) && active.purpose.kind !== "model")
    return active.plans.at(-1)!.uri;
  // An SVG in the image preview has a tab, but no text editor.
  const uri = tabUri(vscode.window.tabGroups.activeTabGroup.activeTab);
  if (uri && (isSvg(uri) || startsLikeSvg(uri))) return uri;
  return (await pickPlan("Choose a plan")) as vscode.Uri | undefined;
}

/** The model that a command is about, if it is about one. */
export function targetModel(argument: unknown, previews: Previews): vscode.Uri | undefined {
  const isGiven = argument instanceof vscode.Uri && argument.scheme !== "webview-panel";
  const uri = isGiven
    ? argument
    : (previews.active?.plans[0].uri ?? tabUri(vscode.window.tabGroups.activeTabGroup.activeTab));
  return uri && isModel(uri) ? uri : undefined;
}

/**
 * Offers the open plans, then those nearby, then a dialog; or models, if `except` is one.
 * `extra` is listed first, and returned if it is picked.
 */
export async function pickPlan(
  title: string,
  except?: vscode.Uri,
  extra?: string,
): Promise<vscode.Uri | string | undefined> {
  const folders = [
    ...(except ? [vscode.Uri.joinPath(except, "..")] : []),
    ...(vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri),
  ];
  const wantsModel = except !== undefined && isModel(except);
  const filters: Record<string, string[]> = wantsModel
    ? { "LAR models": ["json"] }
    : { "SVG plans": ["svg", "svgz"] };
  const uris = [...openTabUris(), ...(await Promise.all(folders.map(listFolder))).flat()].filter(
    wantsModel ? isModel : isSvg,
  );
  const distinct = new Map(
    uris.filter((uri) => !except || !isSameUri(uri, except)).map((uri) => [uri.toString(), uri]),
  );
  const items: { label: string; answer?: vscode.Uri | string }[] = [
    ...(extra ? [{ label: extra, answer: extra }] : []),
    ...[...distinct.values()].map((uri) => ({ label: vscode.workspace.asRelativePath(uri), answer: uri })),
    { label: "$(folder-opened) Browse…" },
  ];
  const picked = await vscode.window.showQuickPick(items, { title });
  if (!picked) return undefined;
  return picked.answer ?? (await vscode.window.showOpenDialog({ title, filters }))?.[0];
}

function listFolder(folder: vscode.Uri): Thenable<vscode.Uri[]> {
  return vscode.workspace.fs.readDirectory(folder).then(
    (entries) => entries.map(([name]) => vscode.Uri.joinPath(folder, name)),
    () => [],
  );
}

function startsLikeSvg(uri: vscode.Uri): boolean {
  return /^\s*<[^]*?\bsvg\b/.test(findDocument(uri)?.getText(new vscode.Range(0, 0, 50, 0)) ?? "");
}
