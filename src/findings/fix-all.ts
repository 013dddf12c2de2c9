import { InputError } from "../errors.js";
import type { TextEdit } from "../svg/drawing.js";
import { extractCells } from "../plan/extract-cells.js";
import { applyEdits, composeEdits } from "../svg/edit/text-edits.js";
import type { Plan } from "../plan/plan.js";
import { extractRooms } from "../plan/extract-rooms.js";
import { createFixer, type Fixer } from "./fixer.js";
import type { Repair } from "./flaw.js";
import { judgeFlaws, type JudgeOptions } from "./judge.js";

/** One fix can uncover another: a line extended to a wall turns that wall's end into an overshoot. */
const MOST_ROUNDS = 4;
/** The share of the enclosed area that rounding may account for. */
const ROUNDING = 1e-6;

export interface FixAll {
  /** One batch for the plan's text: in order, and not overlapping. */
  readonly edits: readonly TextEdit[];
  /** How many findings they fix. */
  readonly fixed: number;
}

/**
 * The edits that fix every finding that can be fixed, hints excepted. The result is read again, and
 * a round of edits is kept only if no part of the file is newly skipped and no enclosed area is lost.
 */
export function fixAll(plan: Plan, options: JudgeOptions = {}): FixAll {
  const settings = { ...plan.settings, tolerance: plan.arrangement.tolerance };
  let [current, rooms] = [plan, options.rooms];
  let all: FixAll = { edits: [], fixed: 0 };
  for (let round = 0; round < MOST_ROUNDS; round++) {
    if (round > 0) rooms &&= extractRooms({ ...current, settings: plan.settings });
    const fix = createFixer(current);
    const repairs = chooseRepairs(current, fix, { ...options, rooms });
    if (repairs.length === 0) break;
    const edits = fix(repairs);
    const next = edits && extractCells(applyEdits(current.text, edits), settings);
    if (!next || !isNoWorse(next, current)) {
      if (round > 0) break;
      throw new InputError(
        "Nothing was fixed: together the fixes would open a closed area. Apply them one at a time.",
      );
    }
    all = { edits: composeEdits(all.edits, edits, next.text), fixed: all.fixed + repairs.length };
    current = next;
  }
  return all;
}

/** The repairs that can be made together. Where two clash, the one listed first goes first. */
function chooseRepairs(plan: Plan, fix: Fixer, options: JudgeOptions): Repair[] {
  const { segmentShapes } = plan.drawing;
  const movedShapes = new Set<number>();
  const movedEnds = new Set<number>();
  const neededEdges = new Set<number | undefined>();
  const chosen: Repair[] = [];
  for (const { flaw, severity } of judgeFlaws(plan, options)) {
    const { repair } = flaw;
    if (!repair || severity === "hint") continue;
    const { moves = [], removedSegments = [] } = repair;
    const clashes =
      moves.some(({ segment, end }) => movedEnds.has(2 * segment + end)) ||
      repair.erases?.some((edge) => neededEdges.has(edge)) ||
      removedSegments.some((segment) => movedShapes.has(segmentShapes[segment]));
    if (clashes || fix([repair]) === null) continue;
    for (const { segment, end } of moves) {
      movedEnds.add(2 * segment + end);
      movedShapes.add(segmentShapes[segment]);
    }
    neededEdges.add(repair.leansOn);
    chosen.push(repair);
  }
  return chosen;
}

function isNoWorse(next: Plan, current: Plan): boolean {
  const enclosed = ({ arrangement }: Plan): number =>
    arrangement.cellAreas.reduce((sum, area) => sum + area, 0);
  return (
    next.drawing.findings.length <= current.drawing.findings.length &&
    enclosed(next) >= enclosed(current) * (1 - ROUNDING)
  );
}
