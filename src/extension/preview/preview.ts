import * as vscode from "vscode";
import { failureOf, isCancellation, reportingFailure } from "../failures.js";
import { isSameUri } from "../plans/files.js";
import type { LivePlan } from "../plans/live-plan.js";
import type { HostMessage, Mode, PreviewMessage, Purpose, Wants } from "../protocol.js";
import type { WorkerPool } from "../worker/pool.js";
import { contentOf, type Showing, titleOf } from "./content.js";
import { answerRequest } from "./requests.js";

/** The host's side of one pane. */
export class Preview implements Showing {
  wants: Wants = { mode: "cells", backdrop: false, solid: false, height: null };
  /** A hidden pane loses its page, and says so when it has one again. */
  private isReady = false;
  /** The mode that a command asked for while there was no page to tell. */
  private pendingMode?: Mode;
  private work = new AbortController();
  /** The scenes that the page has, which can be megabytes each. */
  private sent = new WeakSet<object>();
  private readonly listeners: vscode.Disposable;

  constructor(
    readonly panel: vscode.WebviewPanel,
    readonly purpose: Purpose,
    readonly plans: readonly LivePlan[],
    private readonly pool: WorkerPool,
    /** A custom editor's tab is named by VS Code. */
    readonly isEditor: boolean,
  ) {
    this.listeners = vscode.Disposable.from(
      panel.webview.onDidReceiveMessage((message: PreviewMessage) =>
        reportingFailure(() => this.receive(message)),
      ),
      panel.onDidChangeViewState(() => (this.isReady &&= panel.visible)),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => this.followCaret(textEditor)),
      ...plans.map((plan) => plan.onDidChange(() => this.update())),
      ...plans.map((plan) =>
        plan.onDidProgress((stage) => purpose.kind === "plan" && this.post({ type: "progress", stage })),
      ),
    );
    // The worker need not wait for the page to load.
    if (purpose.kind === "plan") plans[0].cells().catch(() => {});
    this.retitle();
  }

  setMode(mode: Mode): void {
    if (this.isReady) this.post({ type: "mode", mode });
    else this.pendingMode = mode;
    this.wants = { ...this.wants, mode };
    this.retitle();
  }

  dispose(): void {
    this.isReady = false;
    this.work.abort();
    this.listeners.dispose();
  }

  private async receive(message: PreviewMessage): Promise<void> {
    switch (message.type) {
      case "ready":
        [this.isReady, this.sent, this.wants] = [true, new WeakSet(), message.wants];
        if (this.pendingMode) this.setMode(this.pendingMode);
        this.pendingMode = undefined;
        return this.update();
      case "wants":
        this.wants = message.wants;
        return this.update();
      case "cancel":
        this.work.abort();
        if (this.purpose.kind === "plan") this.plans[0].cancel();
        return this.fail(new DOMException("", "AbortError"));
      case "retry":
        return this.plans[0].refresh(true);
      default:
        return answerRequest(message, this, this.pool, this.panel.viewColumn);
    }
  }

  private async update(): Promise<void> {
    this.retitle();
    this.work.abort();
    if (!this.isReady) return;
    const { signal } = (this.work = new AbortController());
    this.post({
      type: "subject",
      subject: { purpose: this.purpose, uris: this.plans.map(({ uri }) => uri.toString()) },
    });
    this.post({ type: "progress", stage: "working" });
    try {
      const content = contentOf(this, this.pool, {
        signal,
        progress: (stage) => this.post({ type: "progress", stage }),
      });
      for await (const message of content) {
        if (signal.aborted) return;
        this.postOnce(message);
      }
      this.post({ type: "progress", stage: null });
    } catch (error) {
      if (!signal.aborted) this.fail(error);
    }
  }

  private fail(error: unknown): void {
    const failure = isCancellation(error) ? { message: "Cancelled.", span: null } : failureOf(error);
    this.post({ type: "failure", failure });
  }

  private followCaret({ document, selection: { start, end } }: vscode.TextEditor): void {
    if (this.purpose.kind === "plan" && isSameUri(document.uri, this.plans[0].uri))
      this.post({ type: "caret", span: [start.line, start.character, end.line, end.character] });
  }

  private retitle(): void {
    if (!this.isEditor) this.panel.title = titleOf(this);
  }

  private postOnce(message: HostMessage): void {
    const content = "scene" in message ? message.scene : "findings" in message ? message.findings : message;
    if (!this.sent.has(content)) this.post(message);
    this.sent.add(content);
  }

  private post(message: HostMessage): void {
    if (this.isReady) void this.panel.webview.postMessage(message);
  }
}
