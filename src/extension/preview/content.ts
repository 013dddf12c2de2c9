import * as vscode from "vscode";
import { readCommitted } from "../../compare/git.js";
import { InputError } from "../../errors.js";
import type { LivePlan } from "../plans/live-plan.js";
import type { HostMessage, Purpose, Wants } from "../protocol.js";
import type { TwoPlans } from "../worker/jobs.js";
import type { TwoModels } from "../worker/model-jobs.js";
import type { RunOptions, WorkerPool } from "../worker/pool.js";
import type { Snapshot } from "../worker/snapshot.js";

/** What a preview shows, and how the user has set it. */
export interface Showing {
  readonly purpose: Purpose;
  readonly plans: readonly LivePlan[];
  readonly wants: Wants;
}

/** The messages that bring a preview up to date, the most urgent first. */
export async function* contentOf(
  showing: Showing,
  pool: WorkerPool,
  options: RunOptions,
): AsyncGenerator<HostMessage> {
  const { purpose, plans, wants } = showing;
  const [plan] = plans;
  if (purpose.kind === "plan") {
    yield { type: "cells", scene: await plan.cells() };
    const snapshot = await plan.snapshot;
    if (wants.backdrop)
      yield { type: "backdrop", backdrop: await pool.run("backdrop", { snapshot }, options) };
    yield { type: "rooms", scene: await plan.rooms() };
    yield { type: "findings", findings: await plan.findings() };
    if (wants.solid) yield { type: "solid", solid: await pool.run("solid", { snapshot, ...wants }, options) };
  } else if (purpose.kind === "model") {
    yield { type: "solid", solid: await pool.run("model", { snapshot: await plan.snapshot }, options) };
  } else if (purpose.kind === "modelCombination") {
    const input = { operation: purpose.operation, files: await modelFilesOf(plans) };
    yield { type: "solid", solid: await pool.run("modelCombination", input, options) };
  } else if (purpose.kind === "combination") {
    const input = { ...purpose, ...(await operandsOf(plans, purpose.layers)) };
    yield { type: "result", scene: await pool.run("combination", input, options) };
  } else {
    yield { type: "result", scene: await pool.run("comparison", await versionsOf(plans), options) };
  }
}

export function titleOf({ purpose, plans, wants }: Showing): string {
  const [first, second] = plans.map(({ name }) => name);
  if (purpose.kind === "comparison") return second ? `${first} ↔ ${second}` : `${first} (HEAD) ↔ ${first}`;
  if (!("operation" in purpose)) return `${wants.mode === "rooms" ? "Rooms" : "Cells"} of ${first}`;
  const sign = { union: "∪", intersection: "∩", difference: "−", xor: "⊕" }[purpose.operation];
  const layers = purpose.kind === "combination" ? purpose.layers : [];
  return `${layers[0] ?? first} ${sign} ${layers[1] ?? second}`;
}

export function modelFilesOf(plans: readonly LivePlan[]): Promise<TwoModels["files"]> {
  return Promise.all(plans.map(async ({ name, snapshot }) => ({ name, source: (await snapshot).source })));
}

export async function operandsOf(
  plans: readonly LivePlan[],
  layers: readonly (string | null)[],
): Promise<TwoPlans> {
  const operand = async (side: number): Promise<Snapshot> => {
    const [snapshot, layer] = [await plans[side].snapshot, layers[side]];
    return layer === null ? snapshot : { ...snapshot, settings: { ...snapshot.settings, include: [layer] } };
  };
  return { snapshots: [await operand(0), await operand(1)] };
}

/** Both are read with the new one's settings, or the differences of the settings would show as changes. */
export async function versionsOf(plans: readonly LivePlan[]): Promise<TwoPlans> {
  const after = await plans.at(-1)!.snapshot;
  const source = plans.length > 1 ? (await plans[0].snapshot).source : await committedSource(plans[0].uri);
  return { snapshots: [{ ...after, source }, after] };
}

export async function committedSource(uri: vscode.Uri): Promise<Uint8Array> {
  // A repository's configuration can make Git run programs.
  if (!vscode.workspace.isTrusted) throw new InputError("Comparing with Git needs a trusted workspace.");
  if (uri.scheme !== "file")
    throw new InputError("This plan is not a file on disk, so Git has no earlier version.");
  return readCommitted(uri.fsPath);
}
