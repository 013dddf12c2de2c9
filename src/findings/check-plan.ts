import { foldRepeats } from "./repeats.js";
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

/** Something that the reader skipped, with the repeats that it stands for. */
interface Skipped {
  readonly finding: ReaderFinding;
  readonly severity: Severity;
  readonly repeats: readonly ReaderFinding[];
}

/** Of the repeats that a finding stands for, so many have their places given. */
const MOST_REPEATS_PLACED = 10;
const REPEAT = "The same again.";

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
  const skipped = judgeSkipped(plan, options);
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
      "flaw" in entry ? flawFinding(plan, entry, locate, fixer) : readerFinding(entry, locate),
    );
  return { listed, omitted: ranked.length - listed.length, counts };
}

/** One slip in a style sheet or an exporter is skipped in hundreds of places. Other values in one place count as alike. */
function judgeSkipped({ drawing }: Plan, { severities: choices = {}, rooms }: CheckOptions): Skipped[] {
  const findings = drawing.findings.filter(({ code }) => choices[code] !== "off");
  const foldable = rooms ? findings.filter(({ code }) => choices[code] === undefined) : [];
  const folded = foldRepeats(
    foldable,
    ({ message }) => message.replace(/"[^"]*"|\d+/g, ""),
    () => 2,
  );
  const repeats = new Set([...folded.values()].flat());
  return findings.map((finding) => ({
    finding,
    severity: repeats.has(finding) ? "hint" : ((choices[finding.code] as Severity | undefined) ?? "warning"),
    repeats: folded.get(finding) ?? [],
  }));
}

function readerFinding(
  { finding: { code, message, range }, severity, repeats }: Skipped,
  locate: Locate,
): Finding {
  return {
    code,
    severity,
    message: [message, countRepeats(repeats)].filter(Boolean).join(" "),
    ...locate(range),
    count: 1 + repeats.length,
    at: null,
    edges: [],
    related: repeats.slice(0, MOST_REPEATS_PLACED).map((it) => ({ message: REPEAT, ...locate(it.range) })),
    fix: null,
  };
}

function countRepeats({ length }: readonly unknown[]): string {
  return length === 0 ? "" : `The plan has ${length} more like it.`;
}

function flawFinding(
  plan: Plan,
  { flaw, severity, remark, repeats }: Verdict,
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
  for (const { shape } of repeats.slice(0, MOST_REPEATS_PLACED))
    related.push({ message: REPEAT, ...locate(shapes[shape].range) });
  const edits = repair && fixer?.([repair]);
  const { line, column } = locate(range);
  const message = [flaw.message(), remark, countRepeats(repeats)].filter(Boolean).join(" ");
  return {
    code,
    severity,
    message,
    range,
    line,
    column,
    count: 1 + repeats.length,
    at,
    edges,
    related,
    fix: repair && edits ? { title: repair.title, edits } : null,
  };
}
