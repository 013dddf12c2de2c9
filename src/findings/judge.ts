import type { Rooms } from "../rooms/rooms.js";
import type { Plan } from "../plan/plan.js";
import { findDuplicates } from "./duplicates.js";
import { createExplainer } from "./explain.js";
import { defaultSeverities, type Severity, type SeverityChoices } from "./finding.js";
import type { Flaw } from "./flaw.js";
import { findCutFlaws, findDanglingFlaws } from "./leftover-flaws.js";
import { findSlivers } from "./slivers.js";
import { Inspection } from "./inspection.js";

export interface JudgeOptions {
  readonly severities?: SeverityChoices;
  /** The plan's rooms. What their doorways and clutter explain becomes a hint. */
  readonly rooms?: Rooms;
}

export interface Verdict {
  readonly flaw: Flaw;
  readonly severity: Severity;
  /** Why it is no fault, when the rooms explain it. */
  readonly explanation: string | null;
}

const CODES: readonly string[] = Object.keys(defaultSeverities);

/** The flaws whose codes are not turned off, by code and then by rank. Past `enough`, later codes are not sought. */
export function judgeFlaws(
  plan: Plan,
  { severities = {}, rooms }: JudgeOptions,
  enough = Infinity,
): Verdict[] {
  const inspection = new Inspection(plan);
  const explain = rooms && createExplainer(inspection, rooms);
  let flaws: Flaw[] = [];
  for (const find of [findDanglingFlaws, findCutFlaws, findDuplicates, findSlivers]) {
    if (flaws.length <= enough) flaws = flaws.concat(find(inspection));
  }
  const verdicts: Verdict[] = [];
  for (const flaw of flaws.sort(byImportance)) {
    const severity = severities[flaw.code] ?? defaultSeverities[flaw.code];
    if (severity === "off") continue;
    const explanation = explain?.(flaw) ?? null;
    verdicts.push({ flaw, severity: explanation === null ? severity : "hint", explanation });
  }
  return verdicts;
}

function byImportance(first: Flaw, second: Flaw): number {
  const byCode = first.code === second.code ? 0 : CODES.indexOf(first.code) - CODES.indexOf(second.code);
  return byCode || first.rank - second.rank || first.shape - second.shape;
}
