import * as vscode from "vscode";
import { log, reportingFailure } from "../failures.js";
import { hasTextTab, isModel, isSameUri, showText, tabUri } from "../plans/files.js";
import type { Plans } from "../plans/plans.js";
import { MODEL_EDITOR, type Previews } from "../preview/previews.js";
import type { Checker } from "../problems/checker.js";
import type { TextAssociations } from "../problems/open-as-text.js";
import { fixAll } from "../problems/quick-fixes.js";
import type { Mode } from "../protocol.js";
import { targetModel, targetPlan } from "./choose.js";
import { exportShown } from "./save-export.js";
import { combineModels, combinePlans, compareWithFile, compareWithHead } from "./two-plans.js";
import { writeRoomsIntoPlan } from "./write-rooms.js";

/** Menus pass the file that was clicked, and the Explorer adds all that are selected. */
type Handler = (argument: unknown, selected: unknown) => unknown;

export function registerCommands(
  extension: vscode.Uri,
  plans: Plans,
  previews: Previews,
  checker: Checker,
  associations: TextAssociations,
): vscode.Disposable {
  const onPlan =
    (work: (uri: vscode.Uri, other: vscode.Uri | undefined) => unknown, takesModels = false): Handler =>
    async (argument, selected) => {
      const uri = (takesModels && targetModel(argument, previews)) || (await targetPlan(argument, previews));
      const others =
        Array.isArray(selected) && uri
          ? selected.filter((it) => it instanceof vscode.Uri && !isSameUri(it, uri))
          : [];
      if (uri) await work(uri, others.length === 1 ? others[0] : undefined);
    };
  const extract = (uri: vscode.Uri, mode: Mode): void => {
    previews.show({ kind: "plan" }, [uri]).setMode(mode);
    checker.markExtracted(uri, true);
  };
  const exportPlan = onPlan((uri) =>
    plans.using(uri, (plan) => {
      const wants = { mode: "rooms", backdrop: false, solid: false, height: null } as const;
      return exportShown({ purpose: { kind: "plan" }, plans: [plan], wants }, plans.pool);
    }),
  );

  const handlers: Record<string, Handler> = {
    extractCells: onPlan((uri) => extract(uri, "cells")),
    extractRooms: onPlan((uri) => extract(uri, "rooms")),
    export(argument, selected) {
      const { active } = previews;
      const isFromPane = !argument && active && active.purpose.kind !== "model";
      return isFromPane ? exportShown(active, plans.pool) : exportPlan(argument, selected);
    },
    fixAll: onPlan((uri) => plans.using(uri, (plan) => fixAll(plan, plans.pool))),
    writeRooms: onPlan((uri) => plans.using(uri, (plan) => writeRoomsIntoPlan(plan, plans.pool))),
    async showText(argument, place) {
      const uri = await targetPlan(argument, previews);
      const selection = place instanceof vscode.Position ? new vscode.Range(place, place) : undefined;
      if (uri)
        await showText(uri, undefined, {
          preview: false,
          selection: hasTextTab(uri) ? undefined : selection,
        });
    },
    alwaysOpenAsText: onPlan((uri) => associations.associate(uri)),
    stopChecking: onPlan((uri) => checker.markExtracted(uri, false)),
    combinePlans: onPlan(
      (uri, other) =>
        isModel(uri) ? combineModels(uri, other, previews) : combinePlans(uri, other, plans, previews),
      true,
    ),
    compareWithHead: onPlan((uri) => compareWithHead(uri, previews)),
    compareWithFile: onPlan((uri, other) => compareWithFile(uri, other, previews)),
    showModel(argument) {
      const uri =
        argument instanceof vscode.Uri ? argument : tabUri(vscode.window.tabGroups.activeTabGroup.activeTab);
      return (
        uri && vscode.commands.executeCommand("vscode.openWith", uri, MODEL_EDITOR, vscode.ViewColumn.Beside)
      );
    },
    async openExample() {
      // An untitled copy can be edited freely.
      const bytes = await vscode.workspace.fs.readFile(
        vscode.Uri.joinPath(extension, "examples", "apartment.svg"),
      );
      const document = await vscode.workspace.openTextDocument({
        language: "xml",
        content: new TextDecoder().decode(bytes),
      });
      await vscode.window.showTextDocument(document);
      extract(document.uri, "rooms");
    },
    showOutput: () => log().show(),
  };
  return vscode.Disposable.from(
    ...Object.entries(handlers).map(([name, handler]) =>
      vscode.commands.registerCommand(`planCells.${name}`, (argument, selected) =>
        reportingFailure(() => handler(argument, selected)),
      ),
    ),
  );
}
