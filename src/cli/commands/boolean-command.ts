import type { BooleanOperation } from "../../boolean/operations.js";
import { type Combination, combinePlans } from "../../combine/combine-plans.js";
import { exportCombination, resultRegions } from "../../combine/export-combination.js";
import { InputError } from "../../errors.js";
import type { ExportFormat } from "../../export/formats.js";
import type { Region } from "../../export/region.js";
import { formatArea, formatCount } from "../../measures/format.js";
import { displayName } from "../file-names.js";
import { loadSettings, openPlan, reportOmissions } from "../input.js";
import { note } from "../messages.js";
import type { PlanFlags } from "../options.js";
import { checkOutput, type OutputFlags, writeResult } from "../output.js";
import { noteClash, readPair } from "../pair.js";
import { placingNotes } from "../scale-notes.js";
import { formatTable, heading } from "../table.js";

const MOST_ROWS = 40;

export interface BooleanFlags extends PlanFlags, OutputFlags {
  readonly format: string;
  readonly first?: readonly string[];
  readonly second?: readonly string[];
  readonly evenDepth?: boolean;
}

export async function runBoolean(
  operation: BooleanOperation,
  firstFile: string,
  secondFile: string | undefined,
  flags: BooleanFlags,
): Promise<void> {
  if (secondFile === undefined && !(flags.first && flags.second)) {
    throw new InputError("Give a second plan, or two layers of this one with --first and --second.");
  }
  if (flags.format === "obj" || flags.format === "glb")
    throw new InputError(
      `Only models combine to ${flags.format}. "plan-cells extrude" makes a model of a plan.`,
    );
  const files = [firstFile, secondFile ?? firstFile] as const;
  await checkOutput(flags, files);
  const sources = await readPair(files);
  const plans = [];
  for (const [side, layers] of [flags.first, flags.second].entries()) {
    const name = displayName(files[side]);
    const settings = await loadSettings(files[side], { ...flags, include: layers ?? flags.include });
    const plan = await openPlan(name, sources[side], settings, flags.scale);
    const missing = layers?.find((layer) => plan.drawing.unmatchedLayers.includes(layer));
    if (missing)
      throw new InputError(`${name} has no layer called "${missing}". "plan-cells layers" lists them.`);
    reportOmissions(name, plan, note);
    if (plan.whyEmpty !== null) note(`${name}${layers ? ` (${layers.join(", ")})` : ""}: ${plan.whyEmpty}`);
    plans.push(plan);
  }
  noteClash(plans[0], plans[1]);

  const combination = combinePlans(operation, plans[0], plans[1], flags);
  if (combination.cells.length === 0) note(`The ${operation} is empty.`);
  placingNotes(flags.format, plans[0].settings).forEach(note);
  const result =
    flags.format === "table"
      ? resultTable(combination, flags)
      : exportCombination(combination, flags.format as ExportFormat);
  await writeResult(result, flags, files);
}

function resultTable(combination: Combination, { units }: PlanFlags): string {
  const { arrangement, cells, metresPerUnit, plans } = combination;
  const scale = { metresPerUnit, units: units ?? plans[0].settings.units };
  const total = cells.reduce((sum, cell) => sum + arrangement.cellAreas[cell], 0);
  const table = formatTable<Region>(
    [
      { title: "Cell", align: "right", value: ({ number }) => number },
      {
        title: "Area",
        align: "right",
        value: ({ number }) => formatArea(arrangement.cellAreas[cells[number - 1]], scale),
      },
      { title: "In first", align: "right", value: ({ properties }) => String(properties.first ?? "-") },
      { title: "In second", align: "right", value: ({ properties }) => String(properties.second ?? "-") },
    ],
    resultRegions(combination),
    MOST_ROWS,
  );
  return heading(undefined, `${formatCount(cells.length, "cell")}, area ${formatArea(total, scale)}`) + table;
}
