import * as vscode from "vscode";
import { checking } from "../configuration.js";
import { editPlan, isMisdecoded, toEdit } from "../plans/edit-plan.js";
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
      const findings = await plan.findings().catch(() => null);
      if (!findings || document.version !== version || (await isMisdecoded(document))) return [];

      const actions = findings.problems.flatMap((problem) => {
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
  const { edits } = await editPlan(plan, "fixed", async (snapshot) => ({
    edits: await withProgress(`Fixing ${plan.name}`, (options) =>
      pool.run("fixAll", { snapshot, ...checking(plan.uri) }, options),
    ),
  }));
  if (edits.length === 0)
    void vscode.window.showInformationMessage("There is nothing that can be fixed safely.");
}
