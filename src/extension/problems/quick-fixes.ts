import * as vscode from "vscode";
import { InputError } from "../../errors.js";
import type { SpanEdit } from "../../scene/scene.js";
import { decodeSvg } from "../../svg/encoding.js";
import { checking } from "../configuration.js";
import { showText } from "../plans/files.js";
import type { LivePlan } from "../plans/live-plan.js";
import type { Plans } from "../plans/plans.js";
import { withProgress } from "../progress.js";
import type { WorkerPool } from "../worker/pool.js";
import { problemDiagnostic, SOURCE, toRange } from "./diagnostics.js";

export function registerQuickFixes(plans: Plans): vscode.Disposable {
  const { QuickFix } = vscode.CodeActionKind;
  const provider: vscode.CodeActionProvider = {
    async provideCodeActions(document, range, { diagnostics }) {
      const plan = plans.find(document.uri);
      if (!plan || !diagnostics.some(({ source }) => source === SOURCE)) return [];
      const { version } = document;
      await plan.refresh();
      const review = await plan.review().catch(() => null);
      if (!review || document.version !== version || (await isMisdecoded(document))) return [];

      const actions = review.problems.flatMap((problem) => {
        const edit =
          problem.fix && toRange(problem.span).intersection(range) && toEdit(document, problem.fix.edits);
        if (!edit) return [];
        const action = new vscode.CodeAction(problem.fix!.title, QuickFix);
        const isPreferred = problem.severity !== "hint";
        return [
          Object.assign(action, {
            edit,
            isPreferred,
            // From Problems, the text may have no tab, and then nothing would show that it needs saving.
            command: {
              title: "Show the fix",
              command: "planCells.showText",
              arguments: [document.uri, toRange(problem.span).start],
            },
            diagnostics: [problemDiagnostic(document.uri, problem)],
          }),
        ];
      });
      if (!actions.some(({ isPreferred }) => isPreferred)) return actions;
      const title = "Fix all gaps, overshoots and duplicates";
      const command = { title, command: "planCells.fixAll", arguments: [document.uri] };
      return [...actions, Object.assign(new vscode.CodeAction(title, QuickFix), { command })];
    },
  };
  const selector = [{ pattern: "**/*.[sS][vV][gG]" }, { scheme: "untitled" }];
  return vscode.languages.registerCodeActionsProvider(selector, provider, {
    providedCodeActionKinds: [QuickFix],
  });
}

/** Makes every safe fix in one edit, which is one step to undo. The text is shown, and left unsaved. */
export async function fixAll(plan: LivePlan, pool: WorkerPool): Promise<void> {
  const document = await vscode.workspace.openTextDocument(plan.uri).then(undefined, () => {
    throw new InputError(
      `${plan.name} cannot be edited as text. The command "plan-cells check --fix" can fix it.`,
    );
  });
  if (await isMisdecoded(document))
    throw new InputError(
      `Nothing was fixed: ${plan.name} is open in the wrong encoding. Use "Reopen with Encoding".`,
    );
  const { version } = document;
  await plan.refresh();
  const input = { snapshot: await plan.snapshot, ...checking(plan.uri) };
  const edits = await withProgress(`Fixing ${plan.name}`, (options) => pool.run("fixAll", input, options));
  if (edits.length === 0)
    return void vscode.window.showInformationMessage("There is nothing that can be fixed safely.");
  await showText(plan.uri, undefined, { preview: false });
  const edit = document.version === version && toEdit(document, edits);
  if (!edit || !(await vscode.workspace.applyEdit(edit)))
    throw new InputError("Nothing was fixed: the text changed meanwhile, or is read-only.");
}

/** Saving such a document would lose the characters that VS Code could not decode. */
async function isMisdecoded(document: vscode.TextDocument): Promise<boolean> {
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
function toEdit(document: vscode.TextDocument, edits: readonly SpanEdit[]): vscode.WorkspaceEdit | null {
  const evenLineEnds = (text: string): string => text.replace(/\r\n?/g, "\n");
  const edit = new vscode.WorkspaceEdit();
  for (const { span, before, after } of edits) {
    if (evenLineEnds(document.getText(toRange(span))) !== evenLineEnds(before)) return null;
    edit.replace(document.uri, toRange(span), after);
  }
  return edit;
}
