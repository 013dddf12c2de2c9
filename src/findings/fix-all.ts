import { InputError } from "../errors.js";
import { readPlan } from "../plan/extract-cells.js";
import { extractRooms } from "../plan/extract-rooms.js";
import type { Plan } from "../plan/plan.js";
import type { Rooms } from "../rooms/rooms.js";
import type { TextEdit } from "../svg/drawing.js";
import { applyEdits, composeEdits } from "../svg/edit/text-edits.js";
import { createFixer, type Fixer } from "./fixer.js";
import { judgeFlaws, type JudgeOptions, type Verdict } from "./judge.js";
import { findUpsetRooms, isNear } from "./upset-rooms.js";

/** One fix can uncover another: a line extended to a wall turns that wall's end into an overshoot. */
const MOST_ROUNDS = 4;
/** Repairs that upset a room are withdrawn, and the rest are tried again. */
const MOST_ATTEMPTS = 4;
/** The share of the enclosed area that rounding may account for. */
const ROUNDING = 1e-6;

export interface FixAll {
  /** One batch for the plan's text: in order, and not overlapping. */
  readonly edits: readonly TextEdit[];
  /** How many findings they fix. */
  readonly fixed: number;
}

/** A plan after some repairs. */
interface Round extends FixAll {
  readonly plan: Plan;
  readonly rooms: Rooms | undefined;
}

/**
 * The edits that fix every listed finding that can be fixed, with its repeats. The result is read again, and a round of
 * edits is kept only if no part of the file is newly skipped, no enclosed area is lost, and no room changes unannounced.
 */
export function fixAll(plan: Plan, options: JudgeOptions = {}): FixAll {
  let all: Round = { plan, rooms: options.rooms, edits: [], fixed: 0 };
  const announced: Verdict[] = [];
  for (let count = 0; count < MOST_ROUNDS; count++) {
    const fix = createFixer(all.plan);
    let chosen = chooseRepairs(all.plan, fix, { ...options, rooms: all.rooms });
    announced.push(...chosen.filter(({ changesRooms }) => changesRooms));
    let next: Round | undefined;
    for (let attempt = 0; attempt < MOST_ATTEMPTS && chosen.length > 0 && !next; attempt++) {
      const round = makeRepairs(all, fix, chosen, plan);
      if (!round && count === 0 && attempt === 0)
        throw new InputError(
          "Nothing was fixed: together the fixes would open a closed area. Apply them one at a time.",
        );
      if (!round) break;
      const upset = options.rooms ? findUpsetRooms(options.rooms, round.rooms!, announced) : [];
      if (upset.length === 0) next = round;
      const innocent = chosen.filter(
        (it) => !upset.some((room) => isNear(it, room, options.rooms!.doorWidth)),
      );
      // A repair may also tip the whole reading from afar. Then only the most important half is tried.
      chosen = innocent.length < chosen.length ? innocent : chosen.slice(0, chosen.length >> 1);
    }
    if (!next) break;
    all = {
      ...next,
      edits: composeEdits(all.edits, next.edits, next.plan.text),
      fixed: all.fixed + next.fixed,
    };
  }
  return { edits: all.edits, fixed: all.fixed };
}

/** Undefined if the result is worse. Cells keep the tolerance and the scale of the `original`. */
function makeRepairs(
  { plan, rooms }: Round,
  fix: Fixer,
  chosen: readonly Verdict[],
  original: Plan,
): Round | undefined {
  const edits = fix(chosen.map(({ flaw }) => flaw.repair!));
  if (!edits) return undefined;
  const { settings, metresPerUnit, arrangement } = original;
  const read = readPlan(applyEdits(plan.text, edits), { ...settings, tolerance: arrangement.tolerance }, {});
  const next = Object.assign(read, { metresPerUnit });
  if (!isNoWorse(next, plan)) return undefined;
  return { plan: next, rooms: rooms && extractRooms({ ...next, settings }), edits, fixed: chosen.length };
}

/** The repairs that can be made together. Where two clash, the one listed first goes first. */
function chooseRepairs(plan: Plan, fix: Fixer, options: JudgeOptions): Verdict[] {
  const { segmentShapes } = plan.drawing;
  const movedShapes = new Set<number>();
  const movedEnds = new Set<number>();
  const neededEdges = new Set<number | undefined>();
  const chosen: Verdict[] = [];
  for (const verdict of judgeFlaws(plan, options)) {
    const { repair } = verdict.flaw;
    if (!repair || !verdict.isWorthMending) continue;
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
    chosen.push(verdict);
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
