// VS Code has no event for Save As. It saves the new file, and then closes the old one's tab for the new one's.
import * as vscode from "vscode";
import { findDocument, hasTextTab, isSameUri, isSvg, openTabUris } from "./files.js";

/** How long the tabs may take to follow the save. */
const FOLLOWS_MS = 3000;

interface Save {
  readonly document: vscode.TextDocument;
  readonly hadTab: boolean;
  readonly time: number;
}

export function onDidSaveAs(listener: (from: vscode.Uri, to: vscode.Uri) => void): vscode.Disposable {
  let last: Save | undefined;
  // The new file may open as an image.
  const hasTab = (uri: vscode.Uri): boolean => openTabUris().some((other) => isSameUri(other, uri));
  const bare = (document?: vscode.TextDocument): string | undefined =>
    document?.getText().replace(/\s+/g, "");
  return vscode.Disposable.from(
    vscode.workspace.onDidSaveTextDocument((document) => {
      if (isSvg(document.uri)) last = { document, hadTab: hasTab(document.uri), time: Date.now() };
    }),
    vscode.window.tabGroups.onDidChangeTabs(({ closed }) => {
      if (!last || Date.now() > last.time + FOLLOWS_MS) return;
      const { document, hadTab } = last;
      const uris = closed.flatMap(({ input }) => (input instanceof vscode.TabInputText ? input.uri : []));
      const from = uris.find(
        (uri) => (uri.scheme === "untitled" || isSvg(uri)) && !isSameUri(uri, document.uri),
      );
      if (!from || !hasTab(document.uri) || hasTextTab(from)) return;
      // A file that was open already may just have been saved. Formatting on save changes a new one's text at will.
      if (hadTab && (from.scheme !== "untitled" || bare(findDocument(from)) !== bare(document))) return;
      last = undefined;
      listener(from, document.uri);
    }),
  );
}
