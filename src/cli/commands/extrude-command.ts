import path from "node:path";
import { InputError } from "../../errors.js";
import type { SolidFormat } from "../../export/formats.js";
import { partsOf } from "../../export/parts.js";
import { boundingBox } from "../../lar/bounds.js";
import { enclosedMeasure } from "../../lar/measure.js";
import { worldModel } from "../../lar/placement.js";
import type { Struct } from "../../lar/struct.js";
import { formatCount, formatMeasure } from "../../measures/format.js";
import { extractRooms, warnOfDoubt, whyNoRooms } from "../../plan/extract-rooms.js";
import { explainScale } from "../../plan/plan-scale.js";
import type { Plan } from "../../plan/plan.js";
import {
  defaultHeight,
  exportSolid,
  extrudeBuilding,
  extrudeCells,
  stackStoreys,
} from "../../solids/index.js";
import { within } from "../failure.js";
import { displayName, expandPatterns, STANDARD_INPUT } from "../file-names.js";
import { loadPlan, showStage } from "../input.js";
import { note } from "../messages.js";
import type { PlanFlags } from "../options.js";
import { checkOutput, type OutputFlags, refuseBytesOnTerminal, writeResult } from "../output.js";
import { scaleNotes } from "../scale-notes.js";
import { formatTable, heading } from "../table.js";

const MOST_ROWS = 40;

export interface ExtrudeFlags extends PlanFlags, OutputFlags {
  readonly format: SolidFormat | "table";
  readonly height?: number;
  readonly building?: boolean;
}

export async function runExtrude(words: readonly string[], flags: ExtrudeFlags): Promise<void> {
  // A plan named twice is two storeys.
  const files = await expandPatterns(words);
  refuseBytesOnTerminal(flags);
  await checkOutput(flags, files);
  const plans = new Map<string, Plan>();
  for (const file of new Set(files)) plans.set(file, await loadPlan(file, flags));
  const unscaled = files.filter((file) => plans.get(file)!.metresPerUnit === null);
  if (flags.building && unscaled.length > 0 && unscaled.length < files.length) {
    throw new InputError(
      `${displayName(unscaled[0])} has no scale, so it cannot be stacked with plans in metres. Give one with --scale.`,
    );
  }

  const inMetres = flags.format === "glb" && unscaled.length === 0;
  if (flags.format === "glb" && !inMetres && !flags.building)
    note(
      `${displayName(unscaled[0])}: The scale is unknown, so a user unit passes for a metre in the GLB. --scale gives the true size.`,
    );
  const solids = new Map<string, Struct>();
  for (const [file, plan] of plans)
    solids.set(file, await within(displayName(file), () => extrudePlan(file, plan, flags, inMetres)));
  const storeys = files.map((file) => solids.get(file)!);
  const content = storeys.length === 1 ? storeys[0] : stackStoreys(storeys);
  const unit = flags.building && unscaled.length === 0 ? "metres" : "user units";
  const result =
    flags.format === "table" ? partsTable(content, unit) : await exportSolid(content, flags.format);
  await writeResult(result, flags, files);
}

function extrudePlan(file: string, plan: Plan, flags: ExtrudeFlags, inMetres: boolean): Struct {
  const say = (message: string): void => note(`${displayName(file)}: ${message}`);
  const rooms = flags.building ? extractRooms(plan, showStage(file)) : undefined;
  const usual = defaultHeight(plan, rooms);
  const options = {
    height: flags.height ?? usual,
    name: file === STANDARD_INPUT ? undefined : path.parse(file).name,
  };
  if (flags.height === undefined) say(`No --height was given, so it is ${usual}.`);
  if (!rooms) {
    if (plan.whyEmpty !== null) say(plan.whyEmpty);
    return extrudeCells(plan, { ...options, inMetres });
  }
  if (rooms.rooms.length > 0 && rooms.isDoubtful) say(warnOfDoubt(rooms));
  scaleNotes(explainScale(plan), false).forEach(say);
  if (rooms.rooms.length === 0) say(whyNoRooms(plan));
  else if (plan.metresPerUnit === null) {
    say(
      `The scale is unknown, so lengths are in user units, in which a storey is about ${usual}. --scale gives metres.`,
    );
  }
  return extrudeBuilding(plan, rooms, options);
}

function partsTable(content: Struct, unit: string): string {
  const parts = partsOf(content);
  const box = boundingBox(content);
  const size = box
    ? `, ${box.max.map((high, axis) => formatMeasure(high - box.min[axis])).join(" × ")} ${unit}`
    : "";
  const table = formatTable<(typeof parts)[number]>(
    [
      { title: "Part", value: ({ name }) => name },
      { title: "Kind", value: ({ category }) => category ?? "" },
      {
        title: "Volume",
        align: "right",
        value: ({ placements }) => formatMeasure(enclosedMeasure({ items: placements.map(worldModel) })),
      },
    ],
    parts,
    MOST_ROWS,
  );
  note("Add -o model.obj, -o model.glb or -o model.lar.json for the model itself.");
  return heading(undefined, formatCount(parts.length, "part") + size) + table;
}
