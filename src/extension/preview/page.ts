import { randomBytes } from "node:crypto";
import * as vscode from "vscode";

/** Gives a webview its page. No text from a plan is ever part of it: that arrives in messages. */
export function loadPage(webview: vscode.Webview, extension: vscode.Uri): void {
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
