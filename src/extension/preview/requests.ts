// What the pane's controls ask of the plan that it shows.
import { isDeepStrictEqual } from "node:util";
import * as vscode from "vscode";
import { InputError } from "../../errors.js";
import type { Point } from "../../geometry/point.js";
import { parseLatLon } from "../../measures/anchors.js";
import { formatNumber } from "../../measures/format.js";
import { parseMetres, readScale } from "../../measures/parse-scale.js";
import type { Correction } from "../../rooms/correction.js";
import type { WallRule } from "../../rooms/wall-rule.js";
import type { Span } from "../../scene/scene.js";
import { exportShown } from "../commands/save-export.js";
import { showText } from "../plans/files.js";
import type { LivePlan } from "../plans/live-plan.js";
import { toRange } from "../problems/diagnostics.js";
import { fixAll } from "../problems/quick-fixes.js";
import type { Request } from "../protocol.js";
import type { WorkerPool } from "../worker/pool.js";
import type { Showing } from "./content.js";

export async function answerRequest(
  request: Request,
  showing: Showing,
  pool: WorkerPool,
  paneColumn: vscode.ViewColumn | undefined,
): Promise<void> {
  const plan = showing.plans.at(-1)!;
  switch (request.type) {
    case "reveal":
      return reveal(plan, request.span, paneColumn);
    case "settings":
      // A message cannot carry `undefined`, which is what removes a setting.
      return plan.changeSettings(() =>
        Object.fromEntries(Object.entries(request.changes).map(([key, value]) => [key, value ?? undefined])),
      );
    case "correct":
      return correct(plan, request.corrections);
    case "uncorrect":
      return uncorrect(plan, request.correction);
    case "rename":
      return rename(plan, request.at, request.name);
    case "scale":
      return askScale(plan, request.length, pool);
    case "anchor":
      return askAnchor(plan, request.at);
    case "wall-rule":
      return addWallRule(plan, request.at, request.isWall, pool);
    case "fix-all":
      await reveal(plan, null, paneColumn).catch(() => {});
      return fixAll(plan, pool);
    case "export":
      return exportShown(showing, pool);
  }
}

/** Shows the text where it is already, or else beside the pane. */
async function reveal(
  plan: LivePlan,
  span: Span | null,
  paneColumn: vscode.ViewColumn | undefined,
): Promise<void> {
  const { One, Beside } = vscode.ViewColumn;
  await showText(plan.uri, paneColumn === One ? Beside : One, {
    preserveFocus: true,
    selection: span ? toRange(span) : undefined,
  });
}

function correct(plan: LivePlan, added: readonly Correction[]): Promise<void> {
  return plan.changeSettings(({ corrections = [] }) => ({ corrections: [...corrections, ...added] }));
}

/** By value, since the file may have changed since the pane listed it. */
function uncorrect(plan: LivePlan, removed: Correction): Promise<void> {
  return plan.changeSettings(({ corrections = [] }) => {
    const index = corrections.findLastIndex((it) => JSON.stringify(it) === JSON.stringify(removed));
    return { corrections: corrections.filter((_, i) => i !== index) };
  });
}

async function rename(plan: LivePlan, at: Point, value: string): Promise<void> {
  const name = await vscode.window.showInputBox({ title: "Name of the room", value });
  if (name !== undefined && name !== value) await correct(plan, [{ kind: "rename", at, name: name.trim() }]);
}

/** It replaces a rule for the same lines. The readings change with the rules, so the chosen one is dropped. */
async function addWallRule(plan: LivePlan, at: Point, isWall: boolean, pool: WorkerPool): Promise<void> {
  const rule = await pool.run("wallRule", { snapshot: await plan.snapshot, at, isWall });
  if (!rule) throw new InputError("The plan has no lines.");
  const isOther = (it: WallRule): boolean => !isDeepStrictEqual({ ...it, isWall }, rule);
  await plan.changeSettings(({ wallRules = [] }) => ({
    wallRules: [...wallRules.filter(isOther), rule],
    reading: undefined,
  }));
}

async function askAnchor(plan: LivePlan, at: Point): Promise<void> {
  const words = await vscode.window.showInputBox({
    title: "Latitude and longitude of this point",
    prompt: "In degrees, as maps copy them: 48.8584, 2.2945.",
    ignoreFocusOut: true,
    validateInput: (words) => faultIn(() => parseLatLon(words)),
  });
  if (words !== undefined)
    await plan.changeSettings(({ anchors = [] }) => ({
      anchors: [...anchors.slice(0, 1), { at, ...parseLatLon(words) }],
    }));
}

function faultIn(read: () => unknown): string | null {
  try {
    read();
    return null;
  } catch (error) {
    return (error as Error).message;
  }
}

async function askScale(plan: LivePlan, length: number | null, pool: WorkerPool): Promise<void> {
  const words = await vscode.window.showInputBox({
    title:
      length === null ? "Scale of the plan" : `Real length of this line (${formatNumber(length)} user units)`,
    prompt:
      length === null
        ? "Such as 1:100, 20mm for one user unit, or 250=5m. Leave it empty to remove your scale."
        : "Such as 4.2m, 420cm or 12ft 6in.",
    validateInput: (words) =>
      faultIn(() => (length === null ? words.trim() && readScale(words) : parseMetres(words))),
  });
  if (words === undefined) return;
  let metresPerUnit: number | undefined;
  if (length !== null) metresPerUnit = parseMetres(words) / length;
  else if (words.trim() !== "")
    metresPerUnit = await pool.run("scale", { snapshot: await plan.snapshot, words });
  await plan.changeSettings(() => ({ metresPerUnit }));
}
