import { findMaskedGaps } from "./masked-gaps.js";
import type { Plan } from "../plan/plan.js";
import type { Rooms } from "../rooms/rooms.js";
import { findCracks } from "./cracks.js";
import { findDuplicates } from "./duplicates.js";
import { defaultSeverities, type Severity, type SeverityChoices } from "./finding.js";
import type { Flaw } from "./flaw.js";
import { Inspection } from "./inspection.js";
import { findCutFlaws, findDanglingFlaws } from "./leftover-flaws.js";
import { foldRepeats } from "./repeats.js";
import { findSlivers } from "./slivers.js";
import { findStrayPoints } from "./stray-points.js";
import { Surroundings } from "./surroundings.js";
import { type Assessment, triage } from "./triage.js";

export interface JudgeOptions {
  /** With `rooms`, naming a code here also lists its harmless and repeated findings, one by one. */
  readonly severities?: SeverityChoices;
  /** The plan's rooms. What they explain, what does them no harm, and repeats become hints. */
  readonly rooms?: Rooms;
}

export interface Verdict {
  readonly flaw: Flaw;
  readonly severity: Severity;
  /** What the rooms say of it. */
  readonly remark: string | null;
  /** The repeats that it stands for. */
  readonly repeats: readonly Flaw[];
  /** It is listed, or a listed finding stands for it. */
  readonly isWorthMending: boolean;
  /** Mending it is meant to change the rooms. */
  readonly changesRooms: boolean;
}

const CODES: readonly string[] = Object.keys(defaultSeverities);
const NO_FLAWS: readonly Flaw[] = [];

/** The flaws whose codes are not turned off, the most important first. Past `enough`, later codes are not sought. */
export function judgeFlaws(
  plan: Plan,
  { severities = {}, rooms }: JudgeOptions,
  enough = Infinity,
): Verdict[] {
  const inspection = new Inspection(plan, rooms?.rooms.length ? rooms.doorWidth : undefined);
  const around = rooms && new Surroundings(inspection, rooms);
  let found: Flaw[] = [
    ...findStrayPoints(inspection),
    ...(around ? [...findCracks(around), ...findMaskedGaps(around)] : []),
  ];
  for (const find of [findDanglingFlaws, findCutFlaws, findDuplicates, findSlivers]) {
    if (found.length <= enough || find === findDanglingFlaws) found = found.concat(find(inspection));
  }
  const flaws = found.filter(({ code }) => severities[code] !== "off").sort(byImportance);
  const listed = (flaw: Flaw): Verdict => ({
    flaw,
    severity: (severities[flaw.code] as Severity | undefined) ?? defaultSeverities[flaw.code],
    remark: null,
    repeats: NO_FLAWS,
    isWorthMending: severities[flaw.code] !== "hint",
    changesRooms: false,
  });
  if (!around) return flaws.map(listed);

  const assessed = triage(flaws, around)
    .map((it, i) => ({ flaw: flaws[i], ...it }))
    .sort(byUrgency);
  const isChosen = ({ code }: Flaw): boolean => severities[code] !== undefined;
  const folded = foldRepeats(
    assessed.filter(({ flaw, standing }) => standing === "listed" && !isChosen(flaw)),
    ({ cause }) => cause,
    ({ mostApart }) => mostApart,
  );
  const repeats = new Set([...folded.values()].flat());
  return assessed.map((it): Verdict => {
    const { flaw, standing, remark, changesRooms = false } = it;
    const verdict = {
      ...listed(flaw),
      remark,
      changesRooms,
      repeats: folded.get(it)?.map(({ flaw }) => flaw) ?? NO_FLAWS,
    };
    if (standing === "excused" || (standing === "harmless" && !isChosen(flaw)))
      return { ...verdict, severity: "hint", isWorthMending: false };
    return repeats.has(it) ? { ...verdict, severity: "hint" } : verdict;
  });
}

function byImportance(first: Flaw, second: Flaw): number {
  const byCode = first.code === second.code ? 0 : CODES.indexOf(first.code) - CODES.indexOf(second.code);
  return byCode || first.rank - second.rank || first.shape - second.shape;
}

/** Of gaps that matter alike, the widest is the likeliest to be seen. */
function byUrgency(first: Assessment & { flaw: Flaw }, second: Assessment & { flaw: Flaw }): number {
  const isGap = first.cause !== first.flaw.code;
  return first.urgency - second.urgency || (isGap ? second.flaw.rank - first.flaw.rank : 0);
}
