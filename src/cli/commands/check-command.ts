import { InputError, LimitError } from "../../errors.js";
import { checkPlan } from "../../findings/check-plan.js";
import { type Finding, severities } from "../../findings/finding.js";
import { fixAll } from "../../findings/fix-all.js";
import { formatCount } from "../../measures/format.js";
import { extractRooms } from "../../plan/extract-rooms.js";
import type { Plan } from "../../plan/plan.js";
import type { Rooms } from "../../rooms/rooms.js";
import { findingRecord } from "../../subjects/cell-subject.js";
import { applyEdits } from "../../svg/edit/text-edits.js";
import { encodeSvg } from "../../svg/index.js";
import { displayName, STANDARD_INPUT } from "../file-names.js";
import { loadSettings, openPlan, readBytes, reportUnmatched, savePlan, showStage } from "../input.js";
import type { Job, Report, Say } from "../job.js";
import { printable } from "../messages.js";

export async function reportFindings({ file, flags }: Job, say: Say): Promise<Report> {
  if (flags.fix && file === STANDARD_INPUT)
    throw new InputError("--fix changes a file, so it cannot take standard input.");
  const name = displayName(file);
  const tell = (message: string): void => say(`${name}: ${message}`);
  const roomsOf = (plan: Plan): Rooms | undefined =>
    flags.rooms === false ? undefined : explainingRooms(plan, name, tell);
  const bytes = await readBytes(file);
  let plan = await openPlan(name, bytes, await loadSettings(file, flags), flags.scale);
  let options = { severities: flags.severity, rooms: roomsOf(plan) };
  reportUnmatched(name, plan.drawing, say);

  const { edits, fixed } = flags.fix ? fixAll(plan, options) : { edits: [], fixed: 0 };
  if (fixed > 0) {
    const fixedBytes = encodeSvg(applyEdits(plan.text, edits), bytes);
    plan = await openPlan(name, fixedBytes, plan.settings);
    options = { ...options, rooms: roomsOf(plan) };
    await savePlan(file, bytes, fixedBytes, "the fixes");
    tell(`Fixed ${formatCount(fixed, "finding")}.`);
  }

  const { listed, counts } = checkPlan(plan, {
    ...options,
    limit: flags.maxFindings,
    progress: showStage(name),
  });
  const shown = severities.slice(0, severities.indexOf(flags.minSeverity ?? "information") + 1);
  const findings = listed.filter(({ severity }) => shown.includes(severity));
  const total = shown.reduce((sum, severity) => sum + counts[severity], 0);
  const omitted = total - findings.length;
  if (plan.whyEmpty !== null) tell(plan.whyEmpty);
  tell(summarise(plan, total, omitted));
  const document = {
    file: name,
    format: "plan-cells-findings/1",
    findings: findings.map(findingRecord),
    omitted,
  };
  const result =
    flags.format === "json"
      ? `${JSON.stringify(document)}\n`
      : findings.map((finding) => findingLine(name, finding)).join("");
  return { result, hasFindings: total > 0 };
}

/** A drawing too intricate for rooms can still be checked. */
function explainingRooms(plan: Plan, name: string, tell: Say): Rooms | undefined {
  try {
    return extractRooms(plan, showStage(name));
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    tell(`Checked without rooms, so doorways count as free ends. ${error.message}`);
    return undefined;
  }
}

function findingLine(
  name: string,
  { line, column, severity, message, code, related, count }: Finding,
): string {
  const others = related.filter((place) => place.line !== line || place.column !== column);
  const lines = [...new Set(others.map((place) => place.line))];
  const see = lines.length > 0 ? ` See line ${lines.join(count > 1 ? ", " : " and ")}.` : "";
  return `${printable(`${name}:${line}:${column}: ${severity}: ${message}${see} [${code}]`)}\n`;
}

function summarise({ arrangement }: Plan, total: number, omitted: number): string {
  const summary = `${total === 0 ? "No findings" : formatCount(total, "finding")} at tolerance ${arrangement.tolerance}.`;
  return omitted === 0 ? summary : `${summary} ${omitted} more not listed; raise --max-findings to see them.`;
}
