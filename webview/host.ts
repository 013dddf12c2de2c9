import type { PreviewMessage } from "../src/extension/protocol.js";

export const vscode = acquireVsCodeApi<object>();

export function post(message: PreviewMessage): void {
  vscode.postMessage(message);
}
