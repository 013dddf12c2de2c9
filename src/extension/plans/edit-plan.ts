// Changes to a plan's text that the worker has worked out.
import * as vscode from "vscode";
import { InputError } from "../../errors.js";
import type { SpanEdit } from "../../scene/scene.js";
import { decodeSvg } from "../../svg/encoding.js";
import { toRange } from "../problems/diagnostics.js";
import type { Snapshot } from "../worker/snapshot.js";
import { showText } from "./files.js";
import type { LivePlan } from "./live-plan.js";

/** Makes the edits that `work` gives as one step to undo. The text is shown, and left unsaved. */
export async function editPlan<Result extends { readonly edits: readonly SpanEdit[] }>(
  plan: LivePlan,
  done: "fixed" | "written",
  work: (snapshot: Snapshot) => Promise<Result>,
): Promise<Result> {
  const document = await vscode.workspace.openTextDocument(plan.uri).then(undefined, () => {
    const command = done === "fixed" ? "check --fix" : "rooms --write";
    throw new InputError(
      `${plan.name} cannot be edited as text. The command "plan-cells ${command}" can change it.`,
    );
  });
  if (await isMisdecoded(document))
    throw new InputError(
      `Nothing was ${done}: ${plan.name} is open in the wrong encoding. Use "Reopen with Encoding".`,
    );
  const { version } = document;
  await plan.refresh();
  const result = await work(await plan.snapshot);
  if (result.edits.length === 0) return result;
  await showText(plan.uri, undefined, { preview: false });
  const edit = document.version === version && toEdit(document, result.edits);
  if (!edit || !(await vscode.workspace.applyEdit(edit)))
    throw new InputError(`Nothing was ${done}: the text changed meanwhile, or is read-only.`);
  return result;
}

/** Saving such a document would lose the characters that VS Code could not decode. */
export async function isMisdecoded(document: vscode.TextDocument): Promise<boolean> {
  const countIn = (text: string): number => text.split("\ufffd").length - 1;
  const shown = countIn(document.getText());
  if (shown === 0 || document.isUntitled) return false;
  try {
    // The file may hold that character itself.
    return shown > countIn(decodeSvg(await vscode.workspace.fs.readFile(document.uri)).text);
  } catch {
    return true;
  }
}

/** Null unless the document still holds what the edits replace. */
export function toEdit(
  document: vscode.TextDocument,
  edits: readonly SpanEdit[],
): vscode.WorkspaceEdit | null {
  const evenLineEnds = (text: string): string => text.replace(/\r\n?/g, "\n");
  const edit = new vscode.WorkspaceEdit();
  for (const { span, before, after } of edits) {
    if (evenLineEnds(document.getText(toRange(span))) !== evenLineEnds(before)) return null;
    edit.replace(document.uri, toRange(span), after);
  }
  return edit;
}
