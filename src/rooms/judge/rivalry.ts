// Whether other readings fit the drawing about as well, and give other rooms.
import RBush from "rbush";
import { sum } from "../../collections.js";
import { type Bounds, overlapOf } from "../../geometry/box.js";
import { DOUBTS, RIVALRY } from "../thresholds/index.js";
import { WEIGHTS } from "../weights.js";
import type { Judged, Verdict } from "./judge-reading.js";

type Footprint = Bounds & { readonly area: number };

/** The share of a reading's rooms that its rivals dispute, the better ones having more say. */
export function measureRivalry(reading: Judged, rivals: readonly (Judged & Verdict)[]): number {
  const merits = rivals.map(meritOf);
  const says = merits.map((merit) => Math.exp((merit - Math.max(...merits)) / RIVALRY.scoreSpread));
  const disputed = sum(rivals, (rival, i) => says[i] * (1 - agreement(reading, rival)));
  return disputed / sum(says, (say) => say) || 0;
}

/** The score without the head start of the first proposal, which breaks ties and settles no doubt. */
function meritOf({ score, evidence }: Verdict): number {
  const { firstWalls, usualWalls } = WEIGHTS.reading;
  return score - firstWalls * evidence.firstWalls - usualWalls * evidence.usualWalls;
}

/** The F1 of one reading, if the other is right. */
export function agreement(first: Judged, second: Judged): number {
  if (first.tally === second.tally) return 1;
  const [own, others] = [first, second].map(footprintsOf);
  const index = new RBush<Footprint>().load(others);
  const pairs = own.filter((room) => index.search(room).some((other) => areAlike(room, other)));
  return Math.min(1, (2 * pairs.length) / (own.length + others.length)) || 0;
}

function footprintsOf({ tally, chances }: Judged): Footprint[] {
  return tally.rooms
    .filter((_, i) => chances[i] >= DOUBTS.leftOut)
    .map(({ box, area }) => ({ ...box, area }));
}

function areAlike(a: Footprint, b: Footprint): boolean {
  return (
    overlapOf(a, b) > RIVALRY.alikeBoxes && Math.min(a.area / b.area, b.area / a.area) > RIVALRY.alikeAreas
  );
}
