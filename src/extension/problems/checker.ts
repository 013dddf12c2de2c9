import * as vscode from "vscode";
import { isAlwaysChecked, SECTION } from "../configuration.js";
import { failureOf, isCancellation } from "../failures.js";
import { isSvg, openTabUris } from "../plans/files.js";
import type { LivePlan } from "../plans/live-plan.js";
import { afterRename, type Plans } from "../plans/plans.js";
import { failureDiagnostic, reviewDiagnostics } from "./diagnostics.js";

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
  ) {
    this.extracted = memory.get<string[]>(EXTRACTED_KEY, []);
    this.listeners = vscode.Disposable.from(
      this.collection,
      vscode.window.tabGroups.onDidChangeTabs(() => this.update()),
      vscode.workspace.onDidChangeConfiguration(
        (event) => event.affectsConfiguration(SECTION) && this.update(),
      ),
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

  private startChecking(uri: vscode.Uri): vscode.Disposable {
    const plan = this.plans.hold(uri);
    let round = 0;
    const check = async (): Promise<void> => {
      const mine = ++round;
      const diagnostics = await diagnose(plan);
      if (diagnostics && mine === round) this.collection.set(uri, diagnostics);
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

/** Null when the work was cancelled. */
async function diagnose(plan: LivePlan): Promise<vscode.Diagnostic[] | null> {
  try {
    return reviewDiagnostics(plan.uri, await plan.review());
  } catch (error) {
    return isCancellation(error) ? null : [failureDiagnostic(failureOf(error))];
  }
}
