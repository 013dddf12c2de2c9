import { groupBy } from "../collections.js";
import type { Rooms } from "../rooms/rooms.js";
import type { Drawing } from "../svg/drawing.js";
import { gatherClues } from "./gather-clues.js";
import { objectToSize, USUAL_DOOR_WIDTH, yardstickOf } from "./human-size.js";
import type { Clue, ScaleReport } from "./scale-evidence.js";
import { describeGiven, describeScale, describeUnknown, warnOfDissent } from "./scale-wording.js";

/** What the user has said, in user units. */
export interface Given {
  readonly metresPerUnit?: number;
  readonly doorWidth?: number;
  /** The scale that two anchors give. */
  readonly byAnchors?: number;
}

/** The share by which points picked on a map may miss the scale. */
const ANCHOR_SLACK = 0.03;

/** Clues that agree, the most exact first. Each has a value. */
type Party = readonly Clue[];

/** Checks a drawing's evidence against itself and against the size of people. `found` is undefined past the limits of rooms. */
export function judgeScale(drawing: Drawing, found: Rooms | undefined, given: Given): ScaleReport {
  const stick = found && yardstickOf(found, given.doorWidth !== undefined);
  const gathered = gatherClues(drawing, found?.rooms ?? [], stick);
  const clues = [...groupBy(gathered, (it) => `${it.description} ${it.metresPerUnit}`).values()].map(
    ([clue]) => clue,
  );
  const parties = formParties(clues.filter(({ objection }) => objection === null));

  // What is only stated must give the usual sizes. What is measured need only give possible ones.
  const objections = new Map(
    parties.map((party) => [
      party,
      objectToSize(valueOf(party), stick, !party.some(({ isMeasured }) => isMeasured)),
    ]),
  );
  const winner = decide(parties.filter((party) => objections.get(party) === null));
  const metresPerUnit = given.metresPerUnit ?? (winner ? valueOf(winner) : null);

  const objectionTo = (clue: Clue): string | null => {
    const party = parties.find((it) => it.includes(clue));
    if (!party) return clue.objection;
    if (given.metresPerUnit !== undefined)
      return agrees(clue, { metresPerUnit, slack: clue.slack }) ? null : "your scale differs";
    return objections.get(party) ?? (winner && party !== winner ? "better evidence says otherwise" : null);
  };
  const evidence = clues.map((clue) => {
    const { kind, description, places, lines } = clue;
    return {
      kind,
      description,
      metresPerUnit: clue.metresPerUnit,
      objection: objectionTo(clue),
      places,
      lines,
    };
  });

  if (metresPerUnit === null) {
    const estimate = found?.rooms.length ? Number((USUAL_DOOR_WIDTH / found.doorWidth).toPrecision(3)) : null;
    return {
      metresPerUnit,
      source: null,
      ...describeUnknown(evidence),
      estimatedMetresPerUnit: estimate,
      evidence,
    };
  }
  const known = { metresPerUnit, estimatedMetresPerUnit: null, evidence };
  if (given.metresPerUnit !== undefined) {
    const absurdity = objectToSize(metresPerUnit, stick, true);
    const isByAnchors = given.byAnchors === metresPerUnit;
    const rival = isByAnchors ? winner && valueOf(winner) : given.byAnchors;
    const isDisputed = rival !== undefined && Math.abs(rival / metresPerUnit - 1) > ANCHOR_SLACK;
    return {
      source: isByAnchors ? "anchors" : "user",
      ...describeGiven(metresPerUnit, isByAnchors, absurdity, isDisputed ? rival : undefined),
      ...known,
    };
  }
  const overruled = evidence.filter((it, i) => it.objection !== null && clues[i].objection === null);
  const message = describeScale(metresPerUnit, winner!);
  return { source: winner![0].kind, message, warning: warnOfDissent(overruled), ...known };
}

function formParties(clues: readonly Clue[]): Party[] {
  const parties: Clue[][] = [];
  for (const clue of clues.toSorted((a, b) => a.slack - b.slack)) {
    const party = parties.find(([leader]) => agrees(clue, leader));
    if (party) party.push(clue);
    else parties.push([clue]);
  }
  return parties;
}

function agrees(first: Clue, second: Pick<Clue, "metresPerUnit" | "slack">): boolean {
  return Math.abs(first.metresPerUnit! / second.metresPerUnit! - 1) <= Math.max(first.slack, second.slack);
}

function valueOf([leader]: Party): number {
  return leader.metresPerUnit!;
}

/** Measured evidence beats what is stated, since pages get resized. Among equals, more kinds of evidence win. */
function decide(parties: readonly Party[]): Party | undefined {
  const measured = parties.filter((party) => party.some(({ isMeasured }) => isMeasured));
  const kindsIn = (party: Party): number => new Set(party.map(({ kind }) => kind)).size;
  const [first, second] = (measured.length > 0 ? measured : [...parties]).sort(
    (a, b) => kindsIn(b) - kindsIn(a),
  );
  return second && kindsIn(first) === kindsIn(second) ? undefined : first;
}
