import * as vscode from "vscode";
import { InputError } from "../../errors.js";
import { dashboardNames, writeDashboard } from "../../export/dashboard.js";
import { formatCount } from "../../measures/format.js";
import { reportingFailure, withoutLinks } from "../failures.js";
import { editPlan } from "../plans/edit-plan.js";
import { baseName, exists, writeWhole } from "../plans/files.js";
import type { LivePlan } from "../plans/live-plan.js";
import { withProgress } from "../progress.js";
import type { WorkerPool } from "../worker/pool.js";

/** One edit, which is one step to undo. The text is shown, and left unsaved. */
export async function writeRoomsIntoPlan(plan: LivePlan, pool: WorkerPool): Promise<void> {
  const { edits, ids, removed, warning } = await editPlan(plan, "written", (snapshot) =>
    withProgress(`Finding the rooms of ${plan.name}`, (options) =>
      pool.run("writeRooms", { snapshot }, options),
    ),
  );
  const sentences = [
    edits.length > 0
      ? `Wrote ${formatCount(ids.length, "room")} into the plan. Save it to keep them.`
      : "The rooms in the plan are up to date.",
    removed.length > 0 && `These rooms are gone, and so are their paths: ${removed.join(", ")}.`,
    warning,
  ];
  const offers = plan.uri.scheme === "untitled" ? [] : ["Add a Home Assistant card"];
  void vscode.window
    .showInformationMessage(withoutLinks(sentences.filter(Boolean).join(" ")), ...offers)
    .then((answer) => reportingFailure(() => answer && addDashboard(plan.uri, ids)));
}

async function addDashboard(plan: vscode.Uri, ids: readonly string[]): Promise<void> {
  const [names, starter] = [dashboardNames(baseName(plan)), writeDashboard(baseName(plan), ids)];
  const [yaml, css] = [names.yaml, names.css].map((name) => vscode.Uri.joinPath(plan, "..", name));
  if (await exists(yaml))
    throw new InputError(`${names.yaml} already exists. Rename or delete it to get a new one.`);
  if (!(await exists(css))) await writeWhole(css, Buffer.from(starter.css));
  await writeWhole(yaml, Buffer.from(starter.yaml));
  await vscode.window.showTextDocument(yaml);
}
