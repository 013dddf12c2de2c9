import type { BooleanOperation } from "../../boolean/operations.js";
import {
  combineModels,
  type ModelCombination,
  type NamedModel,
  summariseCombination,
} from "../../combine/combine-models.js";
import { InputError } from "../../errors.js";
import { type SolidFormat, solidFormats } from "../../export/formats.js";
import { decodeLarJson, parseLarJson } from "../../export/lar-json.js";
import { exportSolid } from "../../export/solid.js";
import { formatMeasure } from "../../measures/format.js";
import { UnsureSolids } from "../../space/faults.js";
import { within } from "../failure.js";
import { displayName, isModelFile, STANDARD_INPUT } from "../file-names.js";
import { note } from "../messages.js";
import { checkOutput, refuseBytesOnTerminal, writeResult } from "../output.js";
import { readPair } from "../pair.js";
import { formatTable, heading } from "../table.js";
import type { BooleanFlags } from "./boolean-command.js";

const MOST_ROWS = 40;
const FLAGS_OF_PLANS = [
  "first",
  "second",
  "evenDepth",
  "include",
  "exclude",
  "scale",
  "units",
  "anchor",
  "bearing",
] as const;

export async function runModelBoolean(
  operation: BooleanOperation,
  first: string,
  second: string | undefined,
  flags: BooleanFlags,
): Promise<void> {
  if (second === undefined) throw new InputError("Give a second model.");
  const files = [first, second] as const;
  checkRequest(files, flags);
  await checkOutput(flags, files);
  const operands: NamedModel[] = [];
  for (const [side, bytes] of (await readPair(files)).entries()) {
    const name = displayName(files[side]);
    operands.push({ name, content: await within(name, () => parseLarJson(decodeLarJson(bytes))) });
  }

  let combination: ModelCombination;
  try {
    combination = combineModels(operation, operands, flags.tolerance);
  } catch (error) {
    const remedy = error instanceof UnsureSolids && error.workingTolerance;
    throw remedy ? new InputError(`${error.message} Add --tolerance ${remedy}.`) : error;
  }
  if (combination.measures.length === 0) note(`The ${operation} is empty.`);
  const result =
    flags.format === "table"
      ? cellTable(combination)
      : await exportSolid(combination.model, flags.format as SolidFormat);
  await writeResult(result, flags, files);
}

function checkRequest(files: readonly string[], flags: BooleanFlags): void {
  const plan = files.find((file) => file !== STANDARD_INPUT && !isModelFile(file));
  if (plan)
    throw new InputError(
      `${plan} is not a model. "plan-cells extrude ${plan} -o model.lar.json" makes one of a plan.`,
    );
  const flag = FLAGS_OF_PLANS.find((name) => flags[name] !== undefined);
  if (flag) throw new InputError(`--${flag.replace("Depth", "-depth")} is for plans, not models.`);
  if (!["table", ...solidFormats].includes(flags.format))
    throw new InputError(
      `A model cannot be written as ${flags.format}. Choose from: table, ${solidFormats.join(", ")}.`,
    );
  refuseBytesOnTerminal(flags);
}

function cellTable(combination: ModelCombination): string {
  const { quantity, measures, origins } = combination;
  const table = formatTable<number>(
    [
      { title: "Cell", align: "right", value: (cell) => cell + 1 },
      {
        title: quantity === "area" ? "Area" : "Volume",
        align: "right",
        value: (cell) => formatMeasure(measures[cell]),
      },
      { title: "In first", value: (cell) => origins[cell][0] ?? "-" },
      { title: "In second", value: (cell) => origins[cell][1] ?? "-" },
    ],
    [...measures.keys()],
    MOST_ROWS,
  );
  note("Add -o result.lar.json, -o result.obj or -o result.glb for the model itself.");
  return heading(undefined, summariseCombination(combination).join(", ")) + table;
}
