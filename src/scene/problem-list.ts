import { type CheckOptions, checkPlan } from "../findings/check-plan.js";
import type { Plan } from "../plan/plan.js";
import type { ProblemList } from "./scene.js";
import { createSpanner, spanEdits } from "./spans.js";

/** A plan's findings and their fixes, at lines and columns. */
export function listProblems(plan: Plan, options: CheckOptions): ProblemList {
  const { listed, counts } = checkPlan(plan, { ...options, fixes: true });
  const toSpan = createSpanner(plan.text);
  const listedFaults = listed.filter(({ severity }) => severity !== "hint").length;
  return {
    problems: listed.map(({ code, severity, message, range, at, related, fix }) => ({
      code,
      severity,
      message,
      span: toSpan(range),
      at,
      related: related.map(({ message, range }) => ({ message, span: toSpan(range) })),
      fix: fix && { title: fix.title, edits: spanEdits(plan.text, fix.edits, toSpan) },
    })),
    omitted: counts.error + counts.warning + counts.information - listedFaults,
  };
}
