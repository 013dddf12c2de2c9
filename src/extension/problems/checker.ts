import * as vscode from "vscode";
import { isAlwaysChecked, SECTION } from "../configuration.js";
import { failureOf, isCancellation } from "../failures.js";
import { isSameUri, isSvg, openTabUris } from "../plans/files.js";
import type { LivePlan } from "../plans/live-plan.js";
import { afterRename, type Plans } from "../plans/plans.js";
import { failureDiagnostic, listDiagnostics } from "./diagnostics.js";
import type { TextAssociations } from "./open-as-text.js";

const EXTRACTED_KEY = "extracted";
const MOST_REMEMBERED = 500;

/**
 * Keeps Problems up to date. Icons and logos are SVG too, so it checks only open files that were
 * extracted or that match the configured globs.
 */
export class Checker {
  private readonly collection = vscode.languages.createDiagnosticCollection(SECTION);
  private readonly checked = new Map<string, vscode.Disposable>();
  private readonly listeners: vscode.Disposable;
  private previewed: readonly vscode.Uri[] = [];
  private extracted: string[];

  constructor(
    private readonly plans: Plans,
    private readonly memory: vscode.Memento,
    private readonly associations: TextAssociations,
  ) {
    this.extracted = memory.get<string[]>(EXTRACTED_KEY, []);
    this.listeners = vscode.Disposable.from(
      this.collection,
      vscode.window.tabGroups.onDidChangeTabs(() => this.update()),
      vscode.workspace.onDidChangeConfiguration(
        (event) => event.affectsConfiguration(SECTION) && this.update(),
      ),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => this.loadText(uri)),
      plans.onDidRename((rename) =>
        this.remember(this.extracted.map((address) => afterRename(address, rename))),
      ),
    );
    this.update();
  }

  markExtracted(uri: vscode.Uri, isExtracted: boolean): void {
    const others = this.extracted.filter((address) => address !== uri.toString());
    this.remember(isExtracted ? [...others, uri.toString()].slice(-MOST_REMEMBERED) : others);
  }

  /** A plan with a preview counts as open. */
  setPreviewed(uris: readonly vscode.Uri[]): void {
    this.previewed = uris;
    this.update();
  }

  dispose(): void {
    this.checked.forEach((check) => check.dispose());
    this.listeners.dispose();
  }

  private remember(extracted: string[]): void {
    this.extracted = extracted;
    // The name of an untitled file is soon given to another.
    void this.memory.update(
      EXTRACTED_KEY,
      extracted.filter((address) => !address.startsWith("untitled:")),
    );
    this.update();
  }

  private update(): void {
    const open = new Map([...openTabUris(), ...this.previewed].map((uri) => [uri.toString(), uri]));
    this.extracted = this.extracted.filter(
      (address) => !address.startsWith("untitled:") || open.has(address),
    );
    const isWanted = (address: string, uri = open.get(address)): boolean =>
      uri !== undefined && (this.extracted.includes(address) || (isSvg(uri) && isAlwaysChecked(uri)));
    // New checks start first, so that a renamed plan is held throughout.
    for (const [address, uri] of open)
      if (!this.checked.has(address) && isWanted(address)) this.checked.set(address, this.startChecking(uri));
    for (const [address, check] of this.checked) {
      if (isWanted(address)) continue;
      check.dispose();
      this.checked.delete(address);
    }
  }

  /** Problems offers quick fixes only for a file whose text is loaded. VS Code drops one that has no tab after a while. */
  private loadText(uri: vscode.Uri): void {
    const isOpen = [...openTabUris(), ...this.previewed].some((other) => isSameUri(other, uri));
    if (
      isOpen &&
      /\.svg$/i.test(uri.path) &&
      uri.scheme !== "untitled" &&
      this.collection.get(uri)?.some(isListed)
    )
      vscode.workspace.openTextDocument(uri).then(undefined, () => {});
  }

  private startChecking(uri: vscode.Uri): vscode.Disposable {
    const plan = this.plans.hold(uri);
    let round = 0;
    const check = async (): Promise<void> => {
      const mine = ++round;
      const diagnostics = await diagnose(plan);
      if (!diagnostics || mine !== round) return;
      this.collection.set(uri, diagnostics);
      if (diagnostics.some(isListed)) this.associations.offer(uri);
      this.loadText(uri);
    };
    const listener = plan.onDidChange(check);
    void check();
    return new vscode.Disposable(() => {
      round++;
      listener.dispose();
      this.collection.delete(uri);
      this.plans.release(plan);
    });
  }
}

function isListed({ severity }: vscode.Diagnostic): boolean {
  return severity !== vscode.DiagnosticSeverity.Hint;
}

/** Null when the work was cancelled. */
async function diagnose(plan: LivePlan): Promise<vscode.Diagnostic[] | null> {
  try {
    return listDiagnostics(plan.uri, await plan.findings());
  } catch (error) {
    return isCancellation(error) ? null : [failureDiagnostic(failureOf(error))];
  }
}
