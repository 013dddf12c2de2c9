// The commands that take two plans or models, or two versions or layers of one plan.
import * as vscode from "vscode";
import type { BooleanOperation } from "../../boolean/operations.js";
import { InputError } from "../../errors.js";
import { formatCount } from "../../measures/format.js";
import { baseName, isModel, isSvg } from "../plans/files.js";
import type { Plans } from "../plans/plans.js";
import { committedSource } from "../preview/content.js";
import type { Previews } from "../preview/previews.js";
import { withProgress } from "../progress.js";
import { pickPlan } from "./choose.js";

const OPERATIONS: readonly (vscode.QuickPickItem & { operation: BooleanOperation })[] = [
  { operation: "union", label: "Union", description: "in either" },
  { operation: "intersection", label: "Intersection", description: "in both" },
  { operation: "difference", label: "Difference", description: "in the first but not the second" },
  { operation: "xor", label: "Xor", description: "in just one" },
];

const READINGS = [
  { evenDepth: false, label: "Every cell", description: "all that a plan's lines enclose" },
  { evenDepth: true, label: "Solid and void in turn", description: "an outline inside another is a hole" },
];

export async function combinePlans(
  first: vscode.Uri,
  given: vscode.Uri | undefined,
  plans: Plans,
  previews: Previews,
): Promise<void> {
  const second =
    given ?? (await pickPlan(`Combine ${baseName(first)} with`, first, "$(layers) Two of its own layers…"));
  if (!second) return;
  if (second instanceof vscode.Uri && isModel(second)) throw mixedOperands(second, first);
  const layers = typeof second === "string" ? await pickLayers(first, plans) : ([null, null] as const);
  const operation = layers && (await pickOperation());
  const reading =
    operation && (await vscode.window.showQuickPick(READINGS, { title: "What counts as inside" }));
  if (!reading) return;
  previews.show({ kind: "combination", operation, evenDepth: reading.evenDepth, layers }, [
    first,
    typeof second === "string" ? first : second,
  ]);
}

export async function combineModels(
  first: vscode.Uri,
  given: vscode.Uri | undefined,
  previews: Previews,
): Promise<void> {
  const second = given ?? (await pickPlan(`Combine ${baseName(first)} with`, first));
  if (!(second instanceof vscode.Uri)) return;
  if (isSvg(second)) throw mixedOperands(first, second);
  const operation = await pickOperation();
  if (operation) previews.show({ kind: "modelCombination", operation }, [first, second]);
}

export async function compareWithFile(
  plan: vscode.Uri,
  given: vscode.Uri | undefined,
  previews: Previews,
): Promise<void> {
  if (given) return void previews.show({ kind: "comparison" }, [plan, given]);
  const earlier = await pickPlan(`The earlier version of ${baseName(plan)}`, plan);
  if (earlier instanceof vscode.Uri) previews.show({ kind: "comparison" }, [earlier, plan]);
}

export async function compareWithHead(plan: vscode.Uri, previews: Previews): Promise<void> {
  // Without an earlier version, a message serves better than an empty pane.
  await committedSource(plan);
  const { plans } = previews.show({ kind: "comparison" }, [plan]);
  // There may have been a commit since the pane was opened.
  await plans[0].refresh(true);
}

async function pickOperation(): Promise<BooleanOperation | undefined> {
  return (await vscode.window.showQuickPick(OPERATIONS, { title: "Operation" }))?.operation;
}

function mixedOperands(model: vscode.Uri, plan: vscode.Uri): InputError {
  return new InputError(
    `${baseName(model)} is a model and ${baseName(plan)} a plan. Export the plan as LAR JSON, and combine that.`,
  );
}

async function pickLayers(uri: vscode.Uri, plans: Plans): Promise<readonly [string, string] | undefined> {
  const layers = await plans.using(uri, async (plan) => {
    const snapshot = await plan.snapshot;
    return withProgress(`Reading ${plan.name}`, (options) => plans.pool.run("layers", { snapshot }, options));
  });
  const items = layers
    .filter(({ segments }) => segments > 0)
    .map(({ name, kind, segments }) => ({
      label: name,
      description: `${kind}, ${formatCount(segments, "segment")}`,
      layer: `${kind}:${name}`,
    }));
  if (items.length < 2) throw new InputError(`${baseName(uri)} has fewer than two layers with lines.`);
  const first = await vscode.window.showQuickPick(items, { title: "First layer" });
  const second =
    first &&
    (await vscode.window.showQuickPick(
      items.filter((item) => item !== first),
      { title: "Second layer" },
    ));
  return second && [first.layer, second.layer];
}
