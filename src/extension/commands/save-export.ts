import * as vscode from "vscode";
import { InputError } from "../../errors.js";
import { type ExportFormat, exportFormats } from "../../export/formats.js";
import { describeFileError } from "../../files/file-errors.js";
import { withoutLinks } from "../failures.js";
import { baseName, isSameTarget, writeWhole } from "../plans/files.js";
import { settingsUri } from "../plans/settings-store.js";
import { modelFilesOf, operandsOf, type Showing, versionsOf } from "../preview/content.js";
import { withProgress } from "../progress.js";
import type { Mode } from "../protocol.js";
import type { RunOptions, WorkerPool } from "../worker/pool.js";

interface Choice extends vscode.QuickPickItem {
  /** What follows the plan's name in the name of the file. */
  readonly ending: string;
  /** It gives rooms ids, which must then last. */
  readonly hasRoomIds?: boolean;
  readonly write: (options: RunOptions) => Promise<Uint8Array>;
}

const FORMATS: Record<ExportFormat, readonly [name: string, use: string]> = {
  csv: ["CSV", "a schedule for a spreadsheet"],
  svg: ["SVG", "one identified path each, over the drawing"],
  geojson: ["GeoJSON", "for a map or a GIS"],
  json: ["JSON", "everything, for a program"],
};

const SOLID_FORMATS = [
  ["glb", "GLB", "glb"],
  ["obj", "OBJ", "obj"],
  ["json", "LAR JSON", "lar.json"],
] as const;

/** Asks what to write and where. The dialog asks before it replaces a file. */
export async function exportShown(showing: Showing, pool: WorkerPool): Promise<void> {
  const { plans } = showing;
  const plan = plans.at(-1)!;
  const choice = await vscode.window.showQuickPick(choicesFor(showing, pool), {
    title: `Export from ${plan.name}`,
  });
  if (!choice) return;
  const folder =
    plan.uri.scheme === "untitled"
      ? vscode.workspace.workspaceFolders?.[0]?.uri
      : vscode.Uri.joinPath(plan.uri, "..");
  const target = await vscode.window.showSaveDialog({
    title: `Export ${choice.label}`,
    defaultUri:
      folder &&
      vscode.Uri.joinPath(folder, `${plan.name.replace(/\.(svgz?|lar\.json)$/i, "")}.${choice.ending}`),
  });
  if (!target) return;
  for (const { uri } of plans) {
    const what = (await isSameTarget(uri, target))
      ? "the plan itself"
      : (await isSameTarget(settingsUri(uri), target)) && "the plan's settings";
    if (what) throw new InputError(`Nothing was exported: that would replace ${what}. Choose another name.`);
  }

  await Promise.all(plans.map((it) => it.refresh()));
  await writeWhole(target, await withProgress(`Exporting ${choice.label}`, choice.write)).catch((error) => {
    throw new InputError(`Nothing was exported to ${baseName(target)}: ${describeFileError(error)}.`);
  });
  const snapshot = await plan.snapshot;
  if (choice.hasRoomIds) {
    const roomIds = await pool.run("roomIds", { snapshot });
    if (roomIds.length > 0) await plan.changeSettings(() => ({ roomIds }));
  }
  const isUnplaced = choice.ending.endsWith("geojson") && !snapshot.settings.anchors?.length;
  const advice = isUnplaced
    ? " It is in user units. To put it on a map, add anchors in the preview's Scale tab."
    : "";
  void vscode.window
    .showInformationMessage(withoutLinks(`Exported ${baseName(target)}.${advice}`), "Open")
    .then((answer) => answer && vscode.commands.executeCommand("vscode.open", target));
}

function choicesFor({ purpose, plans, wants }: Showing, pool: WorkerPool): Choice[] {
  const choice = (what: string, format: ExportFormat, write: Choice["write"]): Choice => ({
    label: `${what[0].toUpperCase()}${what.slice(1)} as ${FORMATS[format][0]}`,
    description: FORMATS[format][1],
    ending: `${what}.${format}`,
    write,
  });
  if (purpose.kind === "comparison") {
    return (["svg", "json"] as const).map((format) =>
      choice("changes", format, async (options) =>
        pool.run("exportComparison", { ...(await versionsOf(plans)), format }, options),
      ),
    );
  }
  if (purpose.kind === "combination") {
    return exportFormats.map((format) =>
      choice(purpose.operation, format, async (options) =>
        pool.run(
          "exportCombination",
          { ...purpose, ...(await operandsOf(plans, purpose.layers)), format },
          options,
        ),
      ),
    );
  }

  if (purpose.kind === "modelCombination") {
    const { operation } = purpose;
    return SOLID_FORMATS.map(([format, name, ending]) => ({
      label: `The ${operation} as ${name}`,
      description: format === "json" ? "every cell" : "its outer surface",
      ending: `${operation}.${ending}`,
      write: async (options) =>
        pool.run("exportModelCombination", { operation, files: await modelFilesOf(plans), format }, options),
    }));
  }

  const [plan] = plans;
  const flatAs = (mode: Mode, format: ExportFormat, doorways = false): Choice => ({
    ...choice(mode, format, async (options) =>
      pool.run("exportPlan", { snapshot: await plan.snapshot, mode, format, doorways }, options),
    ),
    ...(doorways && { label: "Rooms and doorways as GeoJSON", description: "for finding routes" }),
    hasRoomIds: mode === "rooms",
  });
  const flat = (mode: Mode): Choice[] => [
    ...(Object.keys(FORMATS) as ExportFormat[]).map((format) => flatAs(mode, format)),
    ...(mode === "rooms" ? [flatAs(mode, "geojson", true)] : []),
  ];
  const solid = (mode: Mode): Choice[] =>
    SOLID_FORMATS.map(([format, name, ending]) => ({
      label: `3D ${mode === "rooms" ? "building" : "cells"} as ${name}`,
      description: mode === "rooms" ? "floors, and walls with openings" : "a solid for each cell",
      ending: `${mode === "rooms" ? "building" : "cells"}.${ending}`,
      write: async (options) => {
        const height = mode === wants.mode ? wants.height : null;
        return pool.run("exportSolid", { snapshot: await plan.snapshot, mode, height, format }, options);
      },
    }));
  const modes: Mode[] = wants.mode === "rooms" ? ["rooms", "cells"] : ["cells", "rooms"];
  return modes.flatMap((mode) =>
    wants.solid ? [...solid(mode), ...flat(mode)] : [...flat(mode), ...solid(mode)],
  );
}
