// What `rooms --write` and `--dashboard` do.
import path from "node:path";
import { InputError } from "../../errors.js";
import { dashboardNames, writeDashboard } from "../../export/dashboard.js";
import { formatCount } from "../../measures/format.js";
import type { Plan } from "../../plan/plan.js";
import type { Rooms } from "../../rooms/rooms.js";
import { writeRooms } from "../../subjects/write-rooms.js";
import { applyEdits } from "../../svg/edit/text-edits.js";
import { decodeSvg, encodeSvg } from "../../svg/index.js";
import { STANDARD_INPUT } from "../file-names.js";
import { readBytes, savePlan } from "../input.js";
import type { Job, Say } from "../job.js";
import { checkOutput, writeResult } from "../output.js";

/** Returns the plan with its new text. */
export async function writeIntoPlan(
  { file, flags }: Job,
  plan: Plan,
  found: Rooms,
  tell: Say,
): Promise<Plan> {
  if (file === STANDARD_INPUT)
    throw new InputError("--write and --dashboard change a file, so they cannot take standard input.");
  const { edits, ids, removed } = writeRooms(plan, found);
  const starter = writeDashboard(path.basename(file), ids);
  const outputs = (flags.dashboard ? (["yaml", "css"] as const) : []).map((kind) => ({
    kind,
    output: dashboardNames(file)[kind],
    force: flags.force,
  }));
  for (const output of outputs) await checkOutput(output, [file]);

  const [before, text] = [await readBytes(file), applyEdits(plan.text, edits)];
  if (decodeSvg(before).text !== plan.text)
    throw new InputError("Nothing was written: the file changed while it was being read.");
  if (edits.length > 0) await savePlan(file, before, encodeSvg(text, before), "the rooms");
  tell(
    edits.length > 0
      ? `Wrote ${formatCount(ids.length, "room")} into the plan.`
      : "The rooms in the plan are up to date.",
  );
  if (removed.length > 0) tell(`These rooms are gone, and so are their paths: ${removed.join(", ")}.`);
  for (const output of outputs) {
    await writeResult(starter[output.kind], output, [file]);
    tell(`Wrote ${output.output}.`);
  }
  // A copy would find the cells of a plan that has put that off.
  return Object.create(plan, { text: { value: text } });
}
