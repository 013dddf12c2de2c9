import type { ReaderFinding, SourceRange } from "../svg/drawing.js";
import { createPositioner } from "../svg/positions.js";
import type { Plan, Progress } from "../plan/plan.js";
import {
  DEFAULT_LIMIT,
  type Finding,
  type Findings,
  type Place,
  severities,
  type Severity,
} from "./finding.js";
import { createFixer, type Fixer } from "./fixer.js";
import { judgeFlaws, type JudgeOptions, type Verdict } from "./judge.js";

export interface CheckOptions extends JudgeOptions {
  /** How many findings to list: 200 by default. */
  readonly limit?: number;
  /** Whether to work out the text edits that fix the listed findings. */
  readonly fixes?: boolean;
  readonly progress?: Progress;
}

type Locate = (range: SourceRange) => Place;

/** What the reader skipped, and the faults in the line work. */
export function checkPlan(plan: Plan, options: CheckOptions = {}): Findings {
  options.progress?.("checking");
  return listFindings(plan, judgeFlaws(plan, options), options);
}

/** What `checkPlan` would list, without the work of counting all the rest. */
export function firstFindings(plan: Plan, limit: number): { listed: readonly Finding[]; hasMore: boolean } {
  const { listed, omitted } = listFindings(plan, judgeFlaws(plan, {}, limit), { limit });
  return { listed, hasMore: omitted > 0 };
}

function listFindings(plan: Plan, verdicts: readonly Verdict[], options: CheckOptions): Findings {
  const { limit = DEFAULT_LIMIT, fixes = false } = options;
  const skipped = plan.drawing.findings.flatMap((finding) => {
    const severity = options.severities?.[finding.code] ?? "warning";
    return severity === "off" ? [] : [{ finding, severity }];
  });
  const firstOther = verdicts.findIndex(({ flaw }) => flaw.code !== "near-miss");
  const split = firstOther < 0 ? verdicts.length : firstOther;
  const ranked = [...verdicts.slice(0, split), ...skipped, ...verdicts.slice(split)].sort(
    (first, second) => severities.indexOf(first.severity) - severities.indexOf(second.severity),
  );

  const counts = { error: 0, warning: 0, information: 0, hint: 0 };
  for (const { severity } of ranked) counts[severity]++;
  const position = createPositioner(plan.text);
  const locate: Locate = (range) => ({ range, ...position(range.start) });
  const fixer = fixes ? createFixer(plan) : null;
  const listed = ranked
    .slice(0, limit)
    .map((entry) =>
      "flaw" in entry
        ? flawFinding(plan, entry, locate, fixer)
        : readerFinding(entry.finding, entry.severity, locate),
    );
  return { listed, omitted: ranked.length - listed.length, counts };
}

function readerFinding({ code, message, range }: ReaderFinding, severity: Severity, locate: Locate): Finding {
  return { code, severity, message, ...locate(range), at: null, edges: [], related: [], fix: null };
}

function flawFinding(
  plan: Plan,
  { flaw, severity, explanation }: Verdict,
  locate: Locate,
  fixer: Fixer | null,
): Finding {
  const { code, at, edges, repair } = flaw;
  const { shapes } = plan.drawing;
  const { range, useRange } = shapes[flaw.shape];
  const related = [];
  if (flaw.related)
    related.push({ message: flaw.related.message, ...locate(shapes[flaw.related.shape].range) });
  if (useRange) related.push({ message: "It is drawn through this use.", ...locate(useRange) });
  const edits = repair && fixer?.([repair]);
  const { line, column } = locate(range);
  const message = explanation === null ? flaw.message() : `${flaw.message()} ${explanation}`;
  return {
    code,
    severity,
    message,
    range,
    line,
    column,
    at,
    edges,
    related,
    fix: repair && edits ? { title: repair.title, edits } : null,
  };
}
