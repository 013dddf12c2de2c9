import { randomBytes } from "node:crypto";
import * as vscode from "vscode";

/** The first wait for a page, in milliseconds. Each further one is twice as long, for slow connections. */
const PATIENCE_MS = 6000;

/**
 * Keeps a page in a pane whenever it is visible. VS Code now and then leaves one blank, when its
 * files are asked for before the service worker that serves them is up. It is then loaded again.
 */
export function keepPageLoaded(panel: vscode.WebviewPanel, extension: vscode.Uri): vscode.Disposable {
  let timer: NodeJS.Timeout | undefined;
  let wasVisible = panel.visible;
  const awaitPage = (patience: number): void => {
    clearTimeout(timer);
    if (!panel.visible) return;
    timer = setTimeout(() => {
      loadPage(panel.webview, extension);
      awaitPage(2 * patience);
    }, patience);
  };
  loadPage(panel.webview, extension);
  awaitPage(PATIENCE_MS);
  return vscode.Disposable.from(
    panel.webview.onDidReceiveMessage(() => clearTimeout(timer)),
    panel.onDidChangeViewState(() => {
      if (panel.visible !== wasVisible) awaitPage(PATIENCE_MS);
      wasVisible = panel.visible;
    }),
    { dispose: () => clearTimeout(timer) },
  );
}

/** Gives a webview its page. No text from a plan is ever part of it: that arrives in messages. */
function loadPage(webview: vscode.Webview, extension: vscode.Uri): void {
  const [scripts, media] = ["dist/webview", "media"].map((folder) => vscode.Uri.joinPath(extension, folder));
  const address = (folder: vscode.Uri, name: string): vscode.Uri =>
    webview.asWebviewUri(vscode.Uri.joinPath(folder, name));
  const nonce = randomBytes(18).toString("base64");
  const policy = `default-src 'none'; img-src blob:; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'; base-uri 'none'; form-action 'none'`;
  webview.options = { enableScripts: true, localResourceRoots: [scripts, media] };
  webview.html = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta property="csp-nonce" content="${nonce}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Plan Cells</title>
    <link rel="stylesheet" nonce="${nonce}" href="${address(media, "preview.css")}">
  </head>
  <body>
    <script type="module" nonce="${nonce}" src="${address(scripts, "main.js")}"></script>
  </body>
</html>`;
}
