import * as vscode from "vscode";
import { isSameUri } from "../plans/files.js";
import type { Plans } from "../plans/plans.js";
import type { Checker } from "../problems/checker.js";
import type { Purpose, PaneSubject } from "../protocol.js";
import { keepPageLoaded } from "./html.js";
import { Preview } from "./preview.js";

const PANEL = "planCells.preview";
const PLAN_EDITOR = "planCells.planEditor";
export const MODEL_EDITOR = "planCells.modelEditor";

/** Opens panes: from commands, from "Open With", and after a reload. */
export class Previews {
  private readonly open = new Set<Preview>();
  private readonly registrations: vscode.Disposable;

  constructor(
    private readonly extension: vscode.Uri,
    private readonly plans: Plans,
    private readonly checker: Checker,
  ) {
    this.registrations = vscode.Disposable.from(
      vscode.window.registerWebviewPanelSerializer(PANEL, {
        deserializeWebviewPanel: (panel, state: { subject?: PaneSubject } | undefined) =>
          this.restore(panel, state?.subject),
      }),
      this.registerEditor(PLAN_EDITOR, { kind: "plan" }),
      this.registerEditor(MODEL_EDITOR, { kind: "model" }),
      plans.onDidRename(() => this.tellChecker()),
    );
  }

  get active(): Preview | undefined {
    return [...this.open].find(({ panel }) => panel.active);
  }

  /** Brings up the pane that shows this already, or opens one beside the active editor. */
  show(purpose: Purpose, uris: readonly vscode.Uri[]): Preview {
    const same = [...this.open].find(
      (preview) =>
        JSON.stringify(preview.purpose) === JSON.stringify(purpose) &&
        preview.plans.length === uris.length &&
        preview.plans.every((plan, i) => isSameUri(plan.uri, uris[i])),
    );
    if (same) {
      same.panel.reveal(undefined, true);
      return same;
    }
    const viewColumn = this.active?.panel.viewColumn ?? vscode.ViewColumn.Beside;
    const panel = vscode.window.createWebviewPanel(PANEL, "Plan Cells", { viewColumn, preserveFocus: true });
    return this.attach(panel, purpose, uris, false);
  }

  dispose(): void {
    this.registrations.dispose();
    this.open.forEach((preview) => preview.dispose());
  }

  private async restore(panel: vscode.WebviewPanel, subject: PaneSubject | undefined): Promise<void> {
    if (!subject) return void panel.dispose();
    const uris = await Promise.all(subject.uris.map((address) => this.plans.whereNow(address)));
    this.attach(panel, subject.purpose, uris, false);
  }

  private registerEditor(viewType: string, purpose: Purpose): vscode.Disposable {
    const provider: vscode.CustomReadonlyEditorProvider = {
      openCustomDocument: (uri) => ({ uri, dispose: () => {} }),
      resolveCustomEditor: ({ uri }, panel) => {
        this.attach(panel, purpose, [uri], true);
        if (purpose.kind === "plan") this.checker.markExtracted(uri, true);
      },
    };
    return vscode.window.registerCustomEditorProvider(viewType, provider, {
      supportsMultipleEditorsPerDocument: true,
    });
  }

  private attach(
    panel: vscode.WebviewPanel,
    purpose: Purpose,
    uris: readonly vscode.Uri[],
    isEditor: boolean,
  ): Preview {
    const plans = uris.map((uri) => this.plans.hold(uri));
    const preview = new Preview(panel, purpose, plans, this.plans.pool, isEditor);
    if (!isEditor) panel.iconPath = vscode.Uri.joinPath(this.extension, "media", "icon.png");
    const page = keepPageLoaded(panel, this.extension);
    this.open.add(preview);
    this.tellChecker();
    panel.onDidDispose(() => {
      page.dispose();
      preview.dispose();
      this.open.delete(preview);
      this.tellChecker();
      plans.forEach((plan) => this.plans.release(plan));
    });
    return preview;
  }

  private tellChecker(): void {
    const showingPlans = [...this.open].filter(({ purpose }) => purpose.kind === "plan");
    this.checker.setPreviewed(showingPlans.map(({ plans }) => plans[0].uri));
  }
}
