// A click in Problems opens a file in its default editor, which for SVG shows an image and has no lines.
import * as vscode from "vscode";
import { reportingFailure, withoutLinks } from "../failures.js";
import { baseName } from "../plans/files.js";

const ANSWER_KEY = "opensPlansAsText";
const [YES, NO] = ["Open plans as text", "No"];

/** Makes plans with findings open as text, if the user agrees. It asks once in each workspace. */
export class TextAssociations {
  private answer: Thenable<boolean> | undefined;
  private readonly seen = new Set<string>();
  private writing: Promise<unknown> = Promise.resolve();

  constructor(private readonly memory: vscode.Memento) {}

  offer(plan: vscode.Uri): void {
    if (!/\.svg$/i.test(plan.path) || plan.scheme === "untitled" || this.seen.has(plan.toString())) return;
    this.seen.add(plan.toString());
    if (opensAsText(plan)) return;
    void (this.answer ??= this.ask(plan)).then((isWanted) =>
      reportingFailure(() => isWanted && this.associate(plan)),
    );
  }

  /** One after another, since each rewrites the whole setting. */
  associate(plan: vscode.Uri): Promise<void> {
    const done = this.writing.then(async () => {
      const workbench = vscode.workspace.getConfiguration("workbench");
      const isInWorkspace = vscode.workspace.getWorkspaceFolder(plan) !== undefined;
      const values = workbench.inspect<object>("editorAssociations");
      const known = isInWorkspace ? values?.workspaceValue : values?.globalValue;
      await workbench.update(
        "editorAssociations",
        { ...known, [patternOf(plan)]: "default" },
        !isInWorkspace,
      );
    });
    this.writing = done.catch(() => {});
    return done;
  }

  private async ask(plan: vscode.Uri): Promise<boolean> {
    const known = this.memory.get<boolean>(ANSWER_KEY);
    if (known !== undefined) return known;
    // Also when it is closed unanswered.
    await this.memory.update(ANSWER_KEY, false);
    const message = `A click in Problems opens ${baseName(plan)} as an image, not at the line. Open plans that have findings as text? Other SVG files stay images.`;
    const isWanted = (await vscode.window.showInformationMessage(withoutLinks(message), YES, NO)) === YES;
    await this.memory.update(ANSWER_KEY, isWanted);
    return isWanted;
  }
}

function opensAsText(plan: vscode.Uri): boolean {
  const associations =
    vscode.workspace.getConfiguration("workbench").get<Record<string, string>>("editorAssociations") ?? {};
  return [patternOf(plan), baseName(plan), "*.svg", "**/*.svg"].some(
    (pattern) => associations[pattern] === "default",
  );
}

/** With its workspace folder's name, so that a file of the same name deeper down is not caught. */
function patternOf(plan: vscode.Uri): string {
  const folder = vscode.workspace.getWorkspaceFolder(plan)?.uri.path ?? "";
  const path = plan.path.slice(folder.lastIndexOf("/") + 1).replace(/^\/(?:[a-z]:\/)?/i, "");
  return `**/${path.replace(/[*?[\]{}]/g, "?")}`;
}
